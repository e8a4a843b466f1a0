package org.beamsheet.input.forces;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Words;

/**
 * Members or cases by their numbers, as STAAD.Pro lists them: {@code 11 TO 15 21 31 TO 39 BY 2}.
 */
final class NumberList {
  private static final String RUN =
      "(\\d{1,9})(?: ++TO ++(\\d{1,9})(?: ++BY ++([1-9]\\d{0,8}))?+)?+";
  private static final Pattern ONE = Pattern.compile(RUN + "(?: ++|$)", Pattern.CASE_INSENSITIVE);

  /** A case's title follows its number. */
  private static final Pattern NUMBERED = Pattern.compile("(\\d{1,9})(?:[ :].*)?");

  private NumberList() {}

  /** Whether the text is more than one number, and nothing but a list. */
  static boolean isOne(String text) {
    return text.contains(" ") && ONE.matcher(text).replaceAll("").isEmpty();
  }

  /**
   * The names that the list takes in. A range may have gaps, as a model's numbers do, but each
   * number that is written must be there, so that an export which stops short is noticed.
   *
   * @param lacking the error for a number that is not there
   */
  static List<String> select(String list, Set<String> names, Function<String, BadValue> lacking) {
    NavigableMap<Integer, List<String>> byNumber = new TreeMap<>();
    for (String name : names) {
      Matcher numbered = NUMBERED.matcher(name);
      if (numbered.matches()) {
        byNumber
            .computeIfAbsent(Integer.valueOf(numbered.group(1)), unused -> new ArrayList<>())
            .add(name);
      }
    }
    List<String> found = new ArrayList<>();
    for (MatchResult run : ONE.matcher(list).results().toList()) {
      int first = Integer.parseInt(run.group(1));
      int last = Integer.parseInt(requireNonNullElse(run.group(2), run.group(1)));
      int step = Integer.parseInt(requireNonNullElse(run.group(3), "1"));
      if (last < first) {
        throw new BadValue(
            Words.quote(run.group().strip()) + " runs backwards; write the lower number first");
      } else if (!byNumber.containsKey(first) || !byNumber.containsKey(last)) {
        throw lacking.apply(String.valueOf(byNumber.containsKey(first) ? last : first));
      }
      byNumber.subMap(first, true, last, true).entrySet().stream()
          .filter(each -> (each.getKey() - first) % step == 0)
          .forEach(each -> found.addAll(each.getValue()));
    }
    return found;
  }
}
