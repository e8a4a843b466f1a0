package org.beamsheet.input.beam;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Quantity;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.Durability;
import org.beamsheet.model.Exposure;
import org.beamsheet.model.Materials;
import org.beamsheet.trace.Digits;

/** Reads the grades and what decides the cover. */
public final class MaterialReader {
  public static final List<String> CONCRETES =
      IntStream.rangeClosed(3, 12).mapToObj(n -> "M" + 5 * n).toList();
  private static final Pattern STEEL = Pattern.compile("fe(?:(250)|(415|500|550|600)([ds]?))");
  private static final List<Double> FIRE_RATINGS = List.of(0.5, 1.0, 1.5, 2.0, 3.0, 4.0);

  /** Stands in for grades already reported as bad, so that the rest of the beam is still read. */
  private static final Materials UNREAD =
      new Materials(new Materials.Concrete(0), new Materials.Steel(0, ""), null);

  private MaterialReader() {}

  static Materials materials(Fields beam) {
    beam.require(Key.CONCRETE, "a grade such as concrete: M25, here or under defaults");
    beam.require(Key.STEEL, "a grade such as steel: Fe500, here or under defaults");
    Materials.Concrete concrete = beam.value(Key.CONCRETE, MaterialReader::concrete);
    Materials.Steel steel = beam.value(Key.STEEL, MaterialReader::steel);
    Materials.Steel stirrups = beam.value(Key.STIRRUP_STEEL, MaterialReader::steel);
    return concrete == null || steel == null ? UNREAD : new Materials(concrete, steel, stirrups);
  }

  static Durability durability(Fields beam) {
    return new Durability(
        beam.value(Key.EXPOSURE, MaterialReader::exposure),
        requireNonNullElse(
                beam.value(Key.FIRE_RATING, MaterialReader::fireRating), Optional.<Double>empty())
            .orElse(null),
        beam.number(Key.COVER),
        beam.number(Key.AGGREGATE));
  }

  static Materials.Concrete concrete(String text) {
    String grade = Words.bare(text).toUpperCase(Locale.ROOT);
    if (!CONCRETES.contains(grade)) {
      throw new BadValue(Words.quote(text) + " is not a grade; write " + Words.anyOf(CONCRETES));
    }
    return new Materials.Concrete(Integer.parseInt(grade.substring(1)));
  }

  static Materials.Steel steel(String text) {
    Matcher grade = STEEL.matcher(Words.bare(text));
    if (!grade.matches()) {
      throw new BadValue(
          Words.quote(text)
              + " is not a grade; write Fe250, or Fe415, Fe500, Fe550 or Fe600 with or without D or S");
    }
    return grade.group(1) != null
        ? new Materials.Steel(Integer.parseInt(grade.group(1)), "")
        : new Materials.Steel(
            Integer.parseInt(grade.group(2)), grade.group(3).toUpperCase(Locale.ROOT));
  }

  private static Exposure exposure(String text) {
    List<String> labels = Arrays.stream(Exposure.values()).map(Exposure::label).toList();
    return List.of(Exposure.values()).get(labels.indexOf(Fields.oneOf(text, labels)));
  }

  private static Optional<Double> fireRating(String text) {
    if (text.equalsIgnoreCase("none")) {
      return Optional.empty();
    }
    double hours = Quantity.FIRE_RATING.parse(text);
    if (!FIRE_RATINGS.contains(hours)) {
      throw new BadValue(
          Words.quote(text)
              + " is not a rating of IS 456 Table 16A; write "
              + Words.anyOf(FIRE_RATINGS.stream().map(Digits::show).toList())
              + " h");
    }
    return Optional.of(hours);
  }
}
