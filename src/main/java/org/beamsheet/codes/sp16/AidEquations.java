package org.beamsheet.codes.sp16;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Clause.sp16;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.KN_M_PER_M;
import static org.beamsheet.trace.Unit.MM2;
import static org.beamsheet.trace.Unit.MPA;
import static org.beamsheet.trace.Unit.NONE;
import static org.beamsheet.trace.Unit.PERCENT;

import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Fork;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;

/** The equations behind the aids for flexure. R is Mu/bd², and pt and pc are per cent of bd. */
public final class AidEquations {
  private static final Clause SP16 = sp16("");

  public static final Formula LIMIT =
      Formula.of(
          "aid_equations.limit",
          "R_lim = 0.36 * k * (1 - 0.416 * k) * fck",
          MPA,
          SP16,
          "Limiting moment factor");
  public static final Formula BALANCED_STEEL =
      Formula.of(
          "aid_equations.balanced_steel",
          "pt_lim = 100 * 0.36 * fck * k / (0.87 * fy)",
          PERCENT,
          SP16,
          "Balanced steel");
  public static final Formula SINGLY_MOMENT =
      Formula.of(
          "aid_equations.singly_moment",
          "R = fy / 1.15 * pt / 100 * (1 - 1.005 * pt / 100 * fy / fck)",
          MPA,
          SP16,
          "Moment factor");
  public static final Formula SINGLY_STEEL =
      Formula.of(
          "aid_equations.singly_steel",
          "pt = 100 * fck / (2 * 1.005 * fy) * (1 - sqrt(1 - 4 * 1.005 * 1.15 * R / fck))",
          PERCENT,
          SP16,
          "Tension steel");
  public static final Formula COUPLE_STEEL =
      Formula.of(
          "aid_equations.couple_steel",
          "pt2 = 100 * (R - R_lim) / (0.87 * fy * (1 - r_c))",
          PERCENT,
          SP16,
          "Tension steel in the couple");
  public static final Formula DOUBLY_MOMENT =
      Formula.of(
          "aid_equations.doubly_moment",
          "R = R_lim + 0.87 * fy * (pt - pt_lim) / 100 * (1 - r_c)",
          MPA,
          SP16,
          "Moment factor");
  public static final Formula DOUBLY_STEEL =
      Formula.of("aid_equations.doubly_steel", "pt = pt_lim + pt2", PERCENT, SP16, "Tension steel");
  public static final Formula COMPRESSION_STEEL =
      Formula.of(
          "aid_equations.compression_steel",
          "pc = pt2 * 0.87 * fy / (fsc - 0.446 * fck)",
          PERCENT,
          SP16,
          "Compression steel");

  public static final Formula MOMENT_FACTOR =
      Formula.of("aid_equations.moment_factor", "R = Mu / (b * d^2)", MPA, SP16, "Moment factor");
  public static final Formula MOMENT_PER_WIDTH =
      Formula.of(
          "aid_equations.moment_per_width",
          "m = Mu / b",
          KN_M_PER_M,
          SP16,
          "Moment per metre of width");
  public static final Formula ON_CURVE =
      Formula.of(
          "aid_equations.on_curve", "m = R * d^2", KN_M_PER_M, SP16, "Moment per metre of width");
  public static final Formula TENSION_AREA =
      Formula.of(
          "aid_equations.tension_area",
          "Ast_req = pt * b * d / 100",
          MM2,
          GEOMETRY,
          "Tension steel required");
  public static final Formula COMPRESSION_AREA =
      Formula.of(
          "aid_equations.compression_area",
          "Asc_req = pc * b * d / 100",
          MM2,
          GEOMETRY,
          "Compression steel required");
  public static final Formula TENSION_SHARE =
      Formula.of(
          "aid_equations.tension_share",
          "pt = 100 * Ast / (b * d)",
          PERCENT,
          GEOMETRY,
          "Tension steel");
  public static final Formula COMPRESSION_SHARE =
      Formula.of(
          "aid_equations.compression_share",
          "pc = 100 * Asc / (b * d)",
          PERCENT,
          GEOMETRY,
          "Compression steel");
  public static final Formula LOWER_READING =
      Formula.of(
          "aid_equations.lower_reading",
          "R = min(first, second)",
          MPA,
          SP16,
          "The lower reading governs");
  public static final Formula LOWER_CHART_READING =
      Formula.of(
          "aid_equations.lower_chart_reading",
          "m = min(first, second)",
          KN_M_PER_M,
          SP16,
          LOWER_READING.title());
  public static final Formula TABLE_RESISTANCE =
      Formula.of(
          "aid_equations.table_resistance",
          "MR_table = R * b * d^2",
          KN_M,
          SP16,
          "Moment of resistance from the table");
  public static final Formula CHART_RESISTANCE =
      Formula.of(
          "aid_equations.chart_resistance",
          "MR_chart = m * b",
          KN_M,
          SP16,
          "Moment of resistance from the chart");

  public static final Formula FULL_SERVICE_STRESS =
      Formula.of(
          "aid_equations.full_service_stress",
          "fs = 0.58 * fy",
          MPA,
          is456("Fig. 4"),
          "Service stress, required steel");

  public static final Reading COLUMN =
      new Reading("aid_equations.column", "r_aid", NONE, SP16, "Ratio for which the aid is read");
  public static final Fork SINGLY_OR_DOUBLY =
      new Fork(SP16, "the singly reinforced aid applies", "the doubly reinforced aid applies");
  public static final Fork WITHIN_OR_LIMIT =
      new Fork(
          SP16,
          SINGLY_OR_DOUBLY.ifAtMost(),
          "steel beyond the limit adds nothing, so the limiting moment is taken");
  public static final Rule WITHIN =
      Rule.detailing(
          "sp16_range",
          SP16,
          "Within the range of the design aids",
          "Write flexure: direct, or deepen the section.",
          Cure.NOTHING);

  private AidEquations() {}
}
