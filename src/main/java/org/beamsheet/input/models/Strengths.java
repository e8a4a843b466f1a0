package org.beamsheet.input.models;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beamsheet.model.Materials;
import org.beamsheet.trace.Digits;
import org.jspecify.annotations.Nullable;

/** Grades from a model's strengths, or from its names. */
final class Strengths {
  /** Takes in 2500 t/m² for M25, a tonne being taken as 10 kN. */
  private static final double TOLERANCE = 0.02;

  private static final List<Integer> CONCRETES =
      IntStream.rangeClosed(3, 12).mapToObj(n -> 5 * n).toList();
  private static final List<Integer> STEELS = List.of(250, 415, 500, 550, 600);
  private static final Pattern CONCRETE =
      Pattern.compile("(?i)(?:(?<![a-z])|(?<=conc))M[ -]?([1-9][05])(?![\\d.])");
  private static final Pattern STEEL =
      Pattern.compile("(?i)(?<![a-z])(?:Fe|HYSD|Mild)[ -]?(\\d{3})(?!\\d)");

  private Strengths() {}

  /** From N/mm²; null if that is no grade. */
  static Materials.@Nullable Concrete concrete(double strength) {
    return near(CONCRETES, strength).map(Materials.Concrete::new).orElse(null);
  }

  static Materials.@Nullable Steel steel(double strength) {
    return near(STEELS, strength).map(fy -> new Materials.Steel(fy, "")).orElse(null);
  }

  /** The strength in a name such as M25 or B230X450M20; 0 if it has none. */
  static double ofConcrete(String name) {
    return named(CONCRETE, name);
  }

  /** The same for Fe500 or HYSD415. */
  static double ofSteel(String name) {
    return named(STEEL, name);
  }

  static String noGrade(double strength) {
    return "A strength of "
        + Digits.show(Math.rint(strength * 10) / 10)
        + " N/mm² is no grade of IS 456, and is not used.";
  }

  private static double named(Pattern grade, String name) {
    Matcher found = grade.matcher(name);
    return found.find() ? Integer.parseInt(found.group(1)) : 0;
  }

  private static Optional<Integer> near(List<Integer> grades, double strength) {
    return grades.stream().filter(grade -> Math.abs(strength / grade - 1) <= TOLERANCE).findFirst();
  }
}
