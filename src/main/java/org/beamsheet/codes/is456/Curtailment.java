package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.MM2;
import static org.beamsheet.trace.Unit.NONE;

import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;

/** Stopping and splicing bars: 26.2.3 and 26.2.5. */
public final class Curtailment {
  public static final Formula THIRD =
      Formula.of(
          "curtailment.third",
          "As_run = As / 3",
          MM2,
          is456("26.2.3.3(a)"),
          "Minimum continuing steel");
  public static final Formula QUARTER =
      Formula.of(
          "curtailment.quarter",
          "As_run = As / 4",
          MM2,
          is456("26.2.3.3(a)"),
          "Minimum continuing steel");
  public static final Formula HOGGING_THIRD = THIRD.citing(is456("26.2.3.4"));
  public static final Rule RUNS_ON =
      Rule.detailing(
          "runs_on",
          is456("26.2.3.3(a)"),
          "Continuing steel",
          "Continue more bars for the full length.",
          Cure.MORE_STEEL);

  public static final Formula AXIS_ALONE =
      Formula.of(
          "curtailment.axis_alone",
          "xu = min(0.87 * fy * Ast / (alpha * fck * b), k * d)",
          MM,
          is456("G-1.1(a)"),
          "Neutral axis");
  public static final Formula RESISTANCE_ALONE =
      Formula.of(
          "curtailment.resistance_alone",
          "MR = alpha * fck * b * xu * (d - beta * xu)",
          KN_M,
          is456("38.1"),
          "Moment of resistance");
  public static final Reading ANCHORED_RESISTANCE =
      new Reading(
          "curtailment.anchored_resistance",
          "MR_x",
          KN_M,
          is456("26.2.1"),
          "Resistance of anchored bars");
  public static final Formula MOMENT_AT_CUT =
      Formula.of(
              "curtailment.moment_at_cut",
              "M_cut = min(MR, 0.75 * Mu)",
              KN_M,
              PRACTICE,
              "Moment at theoretical cut-off")
          .noting("at most 0.75 of the peak, for stiffness and crack control");
  public static final Reading NOT_NEEDED =
      new Reading("curtailment.not_needed", "x_c", MM, STATICS, "Theoretical cut-off from face");
  public static final Formula EXTENSION =
      Formula.of(
          "curtailment.extension",
          "l_ext = max(d, 12 * phi)",
          MM,
          is456("26.2.3.1"),
          "Extension beyond cut-off");
  public static final Reading DEVELOPED =
      new Reading(
          "curtailment.developed", "x_d", MM, is456("26.2.1"), "Length for development, from face");
  public static final Formula TOP_END =
      Formula.of(
          "curtailment.top_end",
          "x_end = max(x_c + l_ext, x_d)",
          MM,
          is456("26.2.3.1"),
          "Minimum length from face");
  public static final Formula BOTTOM_END =
      Formula.of(
          "curtailment.bottom_end",
          "x_end = min(x_c - l_ext, x_d)",
          MM,
          is456("26.2.3.1"),
          "Maximum distance from face");
  public static final Reading CUT_OFF =
      new Reading(
          "curtailment.cut_off", "x_cut", MM, is456("26.2.3.2"), "Actual cut-off from face");
  public static final Reading SHEAR_AT_CUT =
      new Reading("curtailment.shear_at_cut", "V_cut", KN, STATICS, "Shear at cut-off");
  public static final Formula TWO_THIRDS =
      Formula.of(
          "curtailment.two_thirds",
          "V_lim = 2 / 3 * VR",
          KN,
          is456("26.2.3.2(a)"),
          "Permissible shear at cut-off");
  public static final Formula THREE_QUARTERS =
      Formula.of(
          "curtailment.three_quarters",
          "V_lim = 3 / 4 * VR",
          KN,
          is456("26.2.3.2(c)"),
          "Permissible shear at cut-off");
  public static final int LARGEST_FOR_THREE_QUARTERS = 36;
  public static final Rule IN_TENSION_ZONE =
      Rule.detailing(
          "cut_off",
          is456("26.2.3.2"),
          "Curtailment in a tension zone",
          "Extend the bars, or reduce the stirrup spacing.",
          Cure.OTHER_BARS);
  public static final Rule NO_CLASH =
      Rule.detailing(
          "clash",
          GEOMETRY,
          "Extra top bars of neighbouring supports",
          "Use the same extra bars over both supports.",
          Cure.OTHER_BARS);

  public static final Reading SHEAR_AT_INFLECTION =
      new Reading("curtailment.shear_at_inflection", "V_i", KN, STATICS, "Shear at contraflexure");
  public static final Formula AT_INFLECTION =
      Formula.of(
          "curtailment.at_inflection",
          "Ld_max = M1 / V + max(d, 12 * phi)",
          MM,
          is456("26.2.3.3(c)"),
          "Permissible development length");
  public static final Rule BAR_SIZE =
      Rule.detailing(
          "inflection",
          is456("26.2.3.3(c)"),
          "Development length at contraflexure",
          "Use smaller bars, or continue more of them.",
          Cure.OTHER_BARS);

  public static final Rule RESISTS_ENVELOPE =
      Rule.detailing(
          "envelope",
          is456("26.2.3, 38.1"),
          "Resistance against the moment envelope",
          "Continue more bars, or use smaller ones.",
          Cure.OTHER_BARS);

  public static final int LARGEST_LAPPED = 32;

  /** Laps whose centres are this many lap lengths apart are staggered: 26.2.5.1(b). */
  public static final double STAGGER = 1.3;

  public static final Reading LAP_FACTOR =
      new Reading("curtailment.lap_factor", "k_lap", NONE, is456("26.2.5.1(c)"), "Lap factor");
  public static final Formula LAP =
      Formula.of(
          "curtailment.lap",
          "l_lap = k_lap * max(Ld, 30 * phi)",
          MM,
          is456("26.2.5.1(c)"),
          "Lap length");

  public static final Formula DIRECT_LAP =
      Formula.of(
          "curtailment.direct_lap",
          "l_lap = k_lap * max(2 * Ld, 30 * phi)",
          MM,
          is456("26.2.5.1(c)"),
          "Lap length in direct tension");

  private Curtailment() {}
}
