package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.MM2;

import org.beamsheet.trace.Fork;
import org.beamsheet.trace.Formula;

/**
 * Rectangular sections in bending: Annex G-1. For the code's block, alpha is 0.36 and beta 0.42.
 */
public final class RectangularFlexure {
  public static final Formula LIMITING_AXIS =
      Formula.of(
          "rectangular_flexure.limiting_axis",
          "xu_max = k * d",
          MM,
          is456("38.1"),
          "Limiting neutral axis");
  public static final Formula LIMITING_MOMENT =
      Formula.of(
          "rectangular_flexure.limiting_moment",
          "Mu_lim = alpha * k * (1 - beta * k) * b * d^2 * fck",
          KN_M,
          is456("G-1.1(c)"),
          "Limiting moment");
  public static final Formula BALANCED_STEEL =
      Formula.of(
          "rectangular_flexure.balanced_steel",
          "Ast_lim = alpha * fck * b * xu_max / (0.87 * fy)",
          MM2,
          is456("G-1.1(a)"),
          "Balanced steel");
  public static final Formula REQUIRED_DEPTH =
      Formula.of(
          "rectangular_flexure.required_depth",
          "d_req = sqrt(Mu / (alpha * k * (1 - beta * k) * b * fck))",
          MM,
          is456("G-1.1(c)"),
          "Effective depth required");
  public static final Fork SINGLY_OR_DOUBLY =
      new Fork(is456("G-1.1(d)"), "singly reinforced", "doubly reinforced");

  public static final Formula REQUIRED_STEEL =
      Formula.of(
          "rectangular_flexure.required_steel",
          "Ast_req = fck / (2 * fy) * (1 - sqrt(1 - 4 * Mu / (0.87 * fck * b * d^2))) * b * d",
          MM2,
          is456("G-1.1(b)"),
          "Tension steel required");
  public static final Formula RESISTANCE =
      Formula.of(
          "rectangular_flexure.resistance",
          "MR = 0.87 * fy * Ast * d * (1 - Ast * fy / (b * d * fck))",
          KN_M,
          is456("G-1.1(b)"),
          "Moment of resistance, by Annex G");

  public static final Formula AXIS_FOR_STEEL =
      Formula.of(
          "rectangular_flexure.axis_for_steel",
          "xu_req = 0.87 * fy * Ast / (alpha * fck * b)",
          MM,
          is456("G-1.1(a)"),
          "Neutral axis for required steel");
  public static final Formula AXIS_FOR_MOMENT =
      Formula.of(
          "rectangular_flexure.axis_for_moment",
          "xu_req = d / (2 * beta) * (1 - sqrt(1 - 4 * beta * Mu / (alpha * fck * b * d^2)))",
          MM,
          is456("38.1"),
          "Neutral axis required");
  public static final Formula STEEL_FOR_FORCES =
      Formula.of(
          "rectangular_flexure.steel_for_forces",
          "Ast_req = (Cu + Cf - Pu) / (0.87 * fy)",
          MM2,
          is456("38.1"),
          "Tension steel required");

  private RectangularFlexure() {}
}
