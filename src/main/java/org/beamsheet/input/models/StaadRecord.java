package org.beamsheet.input.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Words;

/**
 * One command of STAAD.Pro, or one item of its data, with a place from which its words are read.
 */
final class StaadRecord {
  private static final Pattern BETWEEN = Pattern.compile("[ ,]++");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d{1,20}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:E[-+]?0?\\d{1,2})?");
  private static final Pattern REPEATED = Pattern.compile("(\\d{1,3})\\*([-+.\\d]++)");

  private final Origin origin;
  private final String typed;
  private final List<String> words;
  private final String text;
  private int at;

  StaadRecord(Origin origin, String typed) {
    this.origin = origin;
    this.typed = typed;
    this.words =
        BETWEEN
            .splitAsStream(typed.toUpperCase(Locale.ROOT))
            .filter(word -> !word.isEmpty())
            .toList();
    this.text = String.join(" ", words);
  }

  Origin origin() {
    return origin;
  }

  String typed() {
    return typed;
  }

  /** In capitals, with one space between words. */
  String text() {
    return text;
  }

  boolean hasNext() {
    return at < words.size();
  }

  /** The next word; empty at the end. */
  String peek() {
    return hasNext() ? words.get(at) : "";
  }

  String next() {
    return hasNext() ? words.get(at++) : "";
  }

  StaadRecord skip(int count) {
    at += count;
    return this;
  }

  /** Takes the next word if it starts so, since keywords may be cut short. */
  boolean take(String start) {
    boolean found = peek().startsWith(start);
    at += found ? 1 : 0;
    return found;
  }

  boolean atWhole() {
    return WHOLE.matcher(peek()).matches();
  }

  boolean atNumber() {
    return NUMBER.matcher(peek()).matches();
  }

  int whole() {
    if (!atWhole()) {
      throw expected("a whole number");
    }
    return Integer.parseInt(next());
  }

  double number() {
    if (!atNumber()) {
      throw expected("a number");
    }
    return Double.parseDouble(next());
  }

  /** The rest as numbers, where 3*0 stands for three zeros. */
  List<Double> numbers() {
    List<Double> numbers = new ArrayList<>();
    while (hasNext()) {
      Matcher repeated = REPEATED.matcher(peek());
      if (repeated.matches()
          && NUMBER.matcher(repeated.group(2)).matches()
          && numbers.size() < 1000) {
        numbers.addAll(
            Collections.nCopies(
                Integer.parseInt(repeated.group(1)), Double.valueOf(repeated.group(2))));
        at++;
      } else {
        numbers.add(number());
      }
    }
    return numbers;
  }

  void end() {
    if (hasNext()) {
      throw expected("the end of the item");
    }
  }

  BadValue expected(String what) {
    return origin.error(
        Words.quote(typed)
            + " has "
            + (hasNext() ? Words.quote(peek()) : "nothing")
            + " in place of "
            + what);
  }
}
