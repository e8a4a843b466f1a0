package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.MM2;
import static org.beamsheet.trace.Unit.NONE;

import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Fork;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Value;

/** T and L sections: 23.1 and Annex G-2. Here b is the width of the web. */
public final class FlangedFlexure {
  public static final Formula T_WIDTH =
      Formula.of(
          "flanged_flexure.t_width",
          "bf = min(l0 / 6 + b + 6 * Df, sr)",
          MM,
          is456("23.1.2(a)"),
          "Effective flange width");
  public static final Formula L_WIDTH =
      Formula.of(
          "flanged_flexure.l_width",
          "bf = min(l0 / 12 + b + 3 * Df, b + (sr - b) / 2)",
          MM,
          is456("23.1.2(b)"),
          "Effective flange width");
  public static final Formula ISOLATED_T_WIDTH =
      Formula.of(
          "flanged_flexure.isolated_t_width",
          "bf = min(l0 / (l0 / sr + 4) + b, sr)",
          MM,
          is456("23.1.2(c)"),
          "Effective flange width");
  public static final Formula ISOLATED_L_WIDTH =
      Formula.of(
          "flanged_flexure.isolated_l_width",
          "bf = min(0.5 * l0 / (l0 / sr + 4) + b, sr)",
          MM,
          is456("23.1.2(c)"),
          "Effective flange width");
  public static final Formula CONTINUOUS_LENGTH =
      Formula.of(
          "flanged_flexure.continuous_length",
          "l0 = 0.7 * l",
          MM,
          is456("23.1.2"),
          "Distance between points of zero moment");
  public static final Rule HAS_FLANGE =
      Rule.detailing(
          "flange",
          is456("23.1.2"),
          "Flange dimensions",
          "Make the flange wider than the web and thinner than the effective depth, or leave it out.",
          Cure.SECTION);

  public static final Fork AXIS_IN_FLANGE =
      new Fork(
          is456("G-2.1"),
          "neutral axis in the flange: rectangular section of width $bf$",
          "neutral axis in the web");
  public static final Fork LIMIT_IN_FLANGE =
      new Fork(
          is456("G-2.1"),
          "limiting axis in the flange: rectangular section of width $bf$",
          "limiting axis in the web");
  public static final Formula THICKNESS_RATIO =
      Formula.of(
          "flanged_flexure.thickness_ratio",
          "r_f = Df / d",
          NONE,
          is456("G-2.2"),
          "Flange depth ratio");
  public static final Value THIN_FLANGE = Value.constant(0.2, NONE);
  public static final Fork THIN_OR_THICK =
      new Fork(is456("G-2.2"), "flange uniformly stressed", "use the equivalent depth $yf$");
  public static final Formula EQUIVALENT_DEPTH =
      Formula.of(
          "flanged_flexure.equivalent_depth",
          "yf = min(0.15 * xu + 0.65 * Df, Df)",
          MM,
          is456("G-2.2.1, G-2.3"),
          "Equivalent flange depth");
  public static final Formula LIMITING_EQUIVALENT_DEPTH =
      EQUIVALENT_DEPTH
          .keyed("flanged_flexure.limiting_equivalent_depth")
          .giving("yf_lim", "Limiting equivalent flange depth")
          .citing(is456("G-2.2.1"));

  public static final Formula LIMITING_MOMENT =
      Formula.of(
          "flanged_flexure.limiting_moment",
          "Mu_lim = 0.36 * k * (1 - 0.42 * k) * fck * b * d^2 + 0.45 * fck * (bf - b) * yf * (d - yf / 2)",
          KN_M,
          is456("G-2.2"),
          "Limiting moment");
  public static final Formula BALANCED_STEEL =
      Formula.of(
          "flanged_flexure.balanced_steel",
          "Ast_lim = (0.36 * fck * b * xu_max + 0.45 * fck * (bf - b) * yf) / (0.87 * fy)",
          MM2,
          is456("G-2.2"),
          "Balanced steel");
  public static final Formula FLANGE_MOMENT =
      Formula.of(
          "flanged_flexure.flange_moment",
          "Mu_f = 0.36 * fck * bf * Df * (d - 0.42 * Df)",
          KN_M,
          is456("G-2.1"),
          "Moment capacity of flange");
  public static final Reading AXIS_IN_WEB =
      new Reading(
          "flanged_flexure.axis_in_web", "xu_req", MM, is456("G-2.3"), "Neutral axis required");
  public static final Formula OUTSTAND_FORCE =
      Formula.of(
          "flanged_flexure.outstand_force",
          "Cf = 0.45 * fck * (bf - b) * yf",
          KN,
          is456("G-2.2"),
          "Compression in flange outstand");
  public static final Formula TOTAL_FORCE =
      Formula.of(
          "flanged_flexure.total_force", "Cu = Cw + Cf", KN, STATICS, "Compression in concrete");

  private FlangedFlexure() {}
}
