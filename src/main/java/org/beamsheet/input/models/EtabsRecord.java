package org.beamsheet.input.models;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.beamsheet.input.value.Units;
import org.beamsheet.input.value.Words;

/**
 * A line of an .e2k: a keyword, what it is about, and pairs such as {@code SECTION "B1"}.
 *
 * @param words without their quotation marks
 * @param pairs what follows each word that is in capitals and not in quotation marks
 */
record EtabsRecord(List<String> words, Map<String, String> pairs, Origin origin) {
  /** A quotation mark need not have a space after it. */
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^ \"]++");

  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?(?:\\d{1,20}(?:[.,]\\d{0,30})?|[.,]\\d{1,30})(?:[eE](?:-\\d{1,3}|\\+?0?\\d{1,2}))?");
  private static final int MOST_WORDS = 5000;

  static EtabsRecord of(String text, Origin origin) {
    if (text.chars().filter(each -> each == '"').count() % 2 != 0) {
      throw origin.error("a quotation mark is opened and never closed; export the model again");
    }
    List<MatchResult> found = WORD.matcher(text).results().toList();
    ModelLimits.count(found.size(), MOST_WORDS, "words in a line", origin);
    List<String> words =
        found.stream()
            .map(word -> requireNonNullElse(word.group(1), word.group()).strip())
            .toList();
    Map<String, String> pairs = new LinkedHashMap<>();
    int at = 1;
    while (at < words.size()) {
      boolean key = Character.isUpperCase(found.get(at).group().charAt(0));
      if (key) {
        pairs.put(words.get(at), at + 1 < words.size() ? words.get(at + 1) : "");
      }
      at += key ? 2 : 1;
    }
    return new EtabsRecord(words, pairs, origin);
  }

  /** The sizes, in N and mm, of a length and a stress, from the names of ETABS and SAP2000. */
  static Map<Units.Kind, Double> units(String force, String length, Origin origin) {
    double newtons = size(force.equalsIgnoreCase("ton") ? "tonf" : force, Units.Kind.FORCE, origin);
    double mm = size(length, Units.Kind.LENGTH, origin);
    return Map.of(Units.Kind.LENGTH, mm, Units.Kind.PRESSURE, newtons / mm / mm);
  }

  private static double size(String name, Units.Kind kind, Origin origin) {
    return Units.named(name)
        .filter(scale -> scale.kind() == kind)
        .orElseThrow(
            () ->
                origin.error(
                    Words.quote(name)
                        + " is not a known unit for "
                        + kind.noun()
                        + "; export the model in kN and m"))
        .size();
  }

  /** Counted from the keyword, which is 0. */
  String word(int place) {
    if (place >= words.size()) {
      throw origin.error("this line of " + words.get(0) + " is cut short; export the model again");
    }
    return ModelLimits.name(words.get(place), origin);
  }

  boolean has(String key) {
    return pairs.containsKey(key);
  }

  /** Empty if the line has no such pair. */
  String text(String key) {
    return ModelLimits.name(pairs.getOrDefault(key, ""), origin);
  }

  /** Zero if the line has no such pair. */
  double number(String key) {
    return has(key) ? parse(text(key)) : 0;
  }

  double number(int place) {
    return parse(word(place));
  }

  /** The file has the decimal mark of the computer that wrote it, and never groups digits. */
  private double parse(String text) {
    if (!NUMBER.matcher(text).matches()) {
      throw origin.error(Words.quote(text) + " is not a number");
    }
    return Double.parseDouble(text.replace(',', '.'));
  }
}
