package org.beamsheet.input.value;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The units that a user may write. Sizes are in N and mm. */
public final class Units {
  /** What a unit measures, with the spellings that an error may suggest. */
  public enum Kind {
    LENGTH("a length", "mm m cm in ft"),
    AREA("an area", "mm2 cm2 m2"),
    FORCE("a force", "kN N"),
    MOMENT("a moment", "kNm Nmm Nm"),
    LINE_LOAD("a load per length", "kN/m N/m"),
    PRESSURE("a load per area", "kN/m2 N/m2 kg/m2"),
    DENSITY("a unit weight", "kN/m3 kg/m3 N/m3"),
    TIME("a time", "h min"),
    ANGLE("an angle", "deg"),
    PERCENTAGE("a percentage", "%"),
    NUMBER("a plain number", "");

    private final String noun;
    private final String usual;

    Kind(String noun, String usual) {
      this.noun = noun;
      this.usual = usual;
    }

    public String noun() {
      return noun;
    }

    public List<String> usualUnits() {
      return List.of(usual.split(" ", -1));
    }
  }

  /** A unit's kind and size. */
  public record Scale(Kind kind, double size) {}

  private static final Pattern FILLER = Pattern.compile("[\\h·⋅•∙×.*^-]");
  private static final double KILOGRAM = 9.80665;
  private static final double POUND = 4.4482216152605;
  private static final Map<String, Scale> BY_NAME = table();

  private Units() {}

  /** Case, spaces and the sign of multiplication do not matter: kNm, KN-M and kN·m are one. */
  public static Optional<Scale> named(String name) {
    Scale exact = BY_NAME.get(name.toLowerCase(Locale.ROOT));
    if (exact != null) {
      return Optional.of(exact);
    }
    String plain =
        Typography.plain(name)
            .toLowerCase(Locale.ROOT)
            .replace('²', '2')
            .replace('³', '3')
            .replace(" per ", "/");
    return Optional.ofNullable(BY_NAME.get(FILLER.matcher(plain).replaceAll("")));
  }

  private static Map<String, Scale> table() {
    Map<String, Double> lengths =
        Map.of("mm", 1.0, "cm", 10.0, "m", 1000.0, "in", 25.4, "ft", 304.8);
    Map<String, Double> forces = new HashMap<>(Map.of("n", 1.0, "kn", 1e3, "mn", 1e6));
    List.of("kg", "kgf").forEach(name -> forces.put(name, KILOGRAM));
    List.of("t", "tf", "tonf", "tonne", "tonnes")
        .forEach(name -> forces.put(name, 1000 * KILOGRAM));
    List.of("lb", "lbf").forEach(name -> forces.put(name, POUND));
    List.of("kip", "kips").forEach(name -> forces.put(name, 1000 * POUND));

    Map<String, Scale> units = new HashMap<>();
    forces.forEach((force, newtons) -> units.put(force, new Scale(Kind.FORCE, newtons)));
    lengths.forEach(
        (length, mm) -> {
          units.put(length, new Scale(Kind.LENGTH, mm));
          units.put(length + "2", new Scale(Kind.AREA, mm * mm));
          units.put("sq" + length, new Scale(Kind.AREA, mm * mm));
          forces.forEach(
              (force, newtons) -> {
                units.put(force + length, new Scale(Kind.MOMENT, newtons * mm));
                units.put(force + "/" + length, new Scale(Kind.LINE_LOAD, newtons / mm));
                units.put(force + "/" + length + "2", new Scale(Kind.PRESSURE, newtons / mm / mm));
                units.put(
                    force + "/" + length + "3", new Scale(Kind.DENSITY, newtons / mm / mm / mm));
              });
        });
    units.put("h", new Scale(Kind.TIME, 1));
    units.put("min", new Scale(Kind.TIME, 1.0 / 60));
    units.put("deg", new Scale(Kind.ANGLE, 1));
    units.put("%", new Scale(Kind.PERCENTAGE, 1));
    units.put("", new Scale(Kind.NUMBER, 1));
    alias(units, "m", "metre", "metres", "meter", "meters", "mtr", "mtrs");
    alias(units, "mm", "millimetre", "millimetres", "millimeter", "millimeters");
    alias(units, "in", "inch", "inches", "\"", "″", "”", "“", "''", "’’");
    alias(units, "ft", "foot", "feet", "'", "′", "’");
    alias(units, "kn/m2", "kpa", "kn/sqm");
    alias(units, "kn/m3", "kn/cum");
    alias(units, "n/mm2", "mpa");
    alias(units, "lb/ft", "plf");
    alias(units, "kip/ft", "klf");
    alias(units, "lb/ft2", "psf");
    alias(units, "lb/ft3", "pcf");
    alias(units, "h", "hr", "hrs", "hour", "hours");
    alias(units, "min", "minutes");
    alias(units, "deg", "°", "º", "degree", "degrees");
    alias(units, "%", "percent");
    return units;
  }

  private static void alias(Map<String, Scale> units, String name, String... others) {
    for (String other : others) {
      units.put(other, requireNonNull(units.get(name)));
    }
  }
}
