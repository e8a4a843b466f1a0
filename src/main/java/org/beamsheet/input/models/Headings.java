package org.beamsheet.input.models;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.input.value.Units;

/** Where the columns of a model's table stand, and their units. */
final class Headings {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.{1,40}?)[ _(\\[]++([^ _(\\[)\\]]{1,12})[)\\]]?");

  private final Map<String, Integer> places = new HashMap<>();
  private final Map<Integer, String> units = new HashMap<>();
  private final Map<String, Integer> asked = new HashMap<>();

  Headings(List<String> cells) {
    for (int place = 0; place < cells.size(); place++) {
      Matcher parts = WITH_UNIT.matcher(cells.get(place));
      boolean hasUnit = parts.matches() && Units.named(parts.group(2)).isPresent();
      places.putIfAbsent(bare(hasUnit ? parts.group(1) : cells.get(place)), place);
      if (hasUnit) {
        units.put(place, parts.group(2));
      }
    }
  }

  /** Without case, spaces and punctuation, which differ between versions. */
  static String bare(String text) {
    StringBuilder bare = new StringBuilder();
    text.chars()
        .limit(200)
        .filter(Character::isLetterOrDigit)
        .forEach(letter -> bare.append(Character.toLowerCase((char) letter)));
    return bare.toString();
  }

  /** The place of the first of these names, parted by bars, that is a heading; else -1. */
  int place(String names) {
    return asked.computeIfAbsent(
        names,
        same ->
            Arrays.stream(names.split("\\|", -1))
                .map(name -> places.get(bare(name)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(-1));
  }

  void takeUnits(List<String> cells) {
    for (int place = 0; place < cells.size(); place++) {
      if (!cells.get(place).matches("-?")) {
        units.put(place, cells.get(place));
      }
    }
  }

  /** Empty if the table states none. */
  String unit(int place) {
    return units.getOrDefault(place, "");
  }
}
