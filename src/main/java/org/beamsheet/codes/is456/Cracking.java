package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.MPA;
import static org.beamsheet.trace.Unit.NONE;

import org.beamsheet.model.Exposure;
import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;

/** The width of flexural cracks by Annex F, and its limits in 35.3.2. */
public final class Cracking {
  private static final Clause ANNEX = is456("Annex F");

  public static final Formula STRESS_LIMIT =
      Formula.of("cracking.stress_limit", "fs_max = 0.8 * fy", MPA, ANNEX, "Limiting steel stress");
  public static final Formula TO_BAR =
      Formula.of(
          "cracking.to_bar",
          "a_cr = sqrt(u^2 + v^2) - phi / 2",
          MM,
          ANNEX,
          "Distance to nearest bar");
  public static final Formula COVER =
      Formula.of("cracking.cover", "C_min = y - phi / 2", MM, ANNEX, "Cover to that bar");
  public static final Formula STRAIN =
      Formula.of(
          "cracking.strain",
          "eps_1 = fs / Es * (a - x) / (d - x)",
          NONE,
          ANNEX,
          "Strain at that level");
  public static final Formula MEAN_STRAIN =
      Formula.of(
          "cracking.mean_strain",
          "eps_m = max(eps_1 - 1{MPA} * b * (D - x) * (a - x) / (3 * Es * Ast * (d - x)), 0)",
          NONE,
          ANNEX,
          "Mean strain");
  public static final Formula WIDTH =
      Formula.of(
          "cracking.width",
          "crack_width = 3 * a_cr * eps_m / (1 + 2 * (a_cr - C_min) / (D - x))",
          MM,
          ANNEX,
          "Crack width");
  public static final Reading LIMIT =
      new Reading("cracking.limit", "w_max", MM, is456("35.3.2"), "Permissible crack width");

  public static final Rule STEEL_IS_ELASTIC =
      Rule.detailing(
          "service_stress", ANNEX, "Service steel stress", "Add tension steel.", Cure.MORE_STEEL);
  public static final Rule NARROW_ENOUGH =
      Rule.limitState(
          "crack",
          is456("35.3.2"),
          "Crack width",
          "Use more and smaller bars, add tension steel, or deepen the section.",
          Cure.OTHER_BARS);
  public static final Rule CAN_BE_CALCULATED =
      Rule.detailing(
          "crack_data",
          ANNEX,
          "Data for a crack width",
          "Give the bars and the service moment of a section in bending, or remove crack_width.",
          Cure.NOTHING);

  public static final Reading DEPTH_ON_SIDE =
      new Reading("crack_width.side_depth", "a", MM, is456("Annex F"), "Depth of the point");

  private Cracking() {}

  /** In mm. From moderate exposure on, concrete meets weather, moisture or soil. */
  public static double limit(Exposure exposure) {
    return switch (exposure) {
      case MILD -> 0.3;
      case MODERATE, SEVERE -> 0.2;
      case VERY_SEVERE, EXTREME -> 0.1;
    };
  }
}
