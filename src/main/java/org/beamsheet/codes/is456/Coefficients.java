package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.PERCENT;

import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Value;

/** Moments and shears in continuous beams by Tables 12 and 13, under the conditions of 22.5.1. */
public final class Coefficients {
  public static final Clause CONDITIONS = is456("22.5.1");
  public static final Rule APPLY =
      Rule.detailing(
          "coefficients",
          CONDITIONS,
          "Conditions for the coefficients",
          "Write analysis: elastic.",
          Cure.NOTHING);
  public static final int FEWEST_SPANS = 3;
  public static final Formula SPREAD =
      Formula.of(
          "coefficients.spread",
          "delta_l = 100 * (l_max - l_min) / l_max",
          PERCENT,
          CONDITIONS,
          "Variation in span");
  public static final Value MOST_SPREAD = Value.constant(15, PERCENT);

  public static final Formula END_SPAN =
      moment("coefficients.end_span", 12, 10, "Moment near middle of end span");
  public static final Formula INTERIOR_SPAN =
      moment("coefficients.interior_span", 16, 12, "Moment at middle of interior span");
  public static final Formula NEXT_TO_END =
      moment("coefficients.next_to_end", 10, 9, "Moment at first interior support");
  public static final Formula INTERIOR_SUPPORT =
      moment("coefficients.interior_support", 12, 9, "Moment at other interior supports");
  public static final Formula AVERAGE =
      Formula.of(
          "coefficients.average",
          "Mu_hog = (M_1 + M_2) / 2",
          KN_M,
          CONDITIONS,
          "Average support moment");

  public static final Formula SHEAR_AT_END =
      shear("coefficients.shear_at_end", "0.4", "0.45", "Shear at the end support");
  public static final Formula SHEAR_OUTER_SIDE =
      shear(
          "coefficients.shear_outer_side",
          "0.6",
          "0.6",
          "Shear at first interior support, outer side");
  public static final Formula SHEAR_INNER_SIDE =
      shear(
          "coefficients.shear_inner_side",
          "0.55",
          "0.6",
          "Shear at first interior support, inner side");
  public static final Formula SHEAR_INTERIOR =
      shear("coefficients.shear_interior", "0.5", "0.6", "Shear at an interior support");

  private Coefficients() {}

  private static Formula moment(String key, int dead, int imposed, String title) {
    return Formula.of(
        key,
        "M = (wd / " + dead + " + wi / " + imposed + ") * l^2",
        KN_M,
        is456("Table 12"),
        title);
  }

  private static Formula shear(String key, String dead, String imposed, String title) {
    return Formula.of(
        key, "Vu = (" + dead + " * wd + " + imposed + " * wi) * l", KN, is456("Table 13"), title);
  }
}
