package org.beamsheet.input.value;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the readers of STAAD.Pro's forces and of its models both know of its files. */
public final class Staad {
  /** A line of the input as the output repeats it, after its number. */
  public static final Pattern ECHO = Pattern.compile("(\\d{1,7})\\.(?: ++(.*+))?");

  private static final Pattern OUTPUT =
      Pattern.compile(
          "(?m)^ *+(?:\\d++\\. ++STAAD\\b|MEMBER END FORCES ++STRUCTURE TYPE)|-- PAGE NO\\. ++\\d");

  /** By the first three letters, which are all that STAAD.Pro reads. In N and mm. */
  private static final Map<String, Double> LENGTHS =
      Map.of(
          "INC", 25.4, "IN", 25.4, "FEE", 304.8, "FT", 304.8, "CM", 10.0, "MET", 1e3, "MMS", 1.0,
          "MM", 1.0, "DME", 100.0, "KM", 1e6);

  private static final Map<String, Double> FORCES =
      Map.of(
          "KIP",
          4448.2216152605,
          "POU",
          4.4482216152605,
          "KG",
          9.80665,
          "KGS",
          9.80665,
          "MTO",
          9806.65,
          "NEW",
          1.0,
          "KN",
          1e3,
          "KNS",
          1e3,
          "MNS",
          1e6,
          "DNS",
          10.0);

  private Staad() {}

  /** Whether a file that starts so is STAAD.Pro's printed output, an .anl. */
  public static boolean isOutput(String start) {
    return OUTPUT.matcher(start).find();
  }

  /** A unit of length or force, from its name in capitals. */
  public static Optional<Units.Scale> unit(String word) {
    String key = word.substring(0, Math.min(3, word.length()));
    return Optional.ofNullable(LENGTHS.get(key))
        .map(size -> new Units.Scale(Units.Kind.LENGTH, size))
        .or(
            () ->
                Optional.ofNullable(FORCES.get(key))
                    .map(size -> new Units.Scale(Units.Kind.FORCE, size)));
  }
}
