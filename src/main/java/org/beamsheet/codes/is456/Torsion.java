package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.KN_M_PER_M;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.MM2;
import static org.beamsheet.trace.Unit.MPA;

import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Fork;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Value;

/** Torsion: clause 41, with the stirrups of 26.5.1.7. */
public final class Torsion {
  public static final Formula MOMENT =
      Formula.of(
          "torsion.moment",
          "Mt = Tu * (1 + D / b) / 1.7",
          KN_M,
          is456("41.4.2"),
          "Moment due to torsion");
  public static final Formula EQUIVALENT_MOMENT =
      Formula.of(
          "torsion.equivalent_moment", "Me1 = Mu + Mt", KN_M, is456("41.4.2"), "Equivalent moment");
  public static final Fork REVERSES =
      new Fork(
          is456("41.4.2.1"),
          "no torsion steel on the opposite face",
          "tension steel required on the opposite face");
  public static final Formula OPPOSITE_MOMENT =
      Formula.of(
          "torsion.opposite_moment",
          "Me2 = Mt - Mu",
          KN_M,
          is456("41.4.2.1"),
          "Equivalent moment, opposite face");

  public static final Formula EQUIVALENT_SHEAR =
      Formula.of(
          "torsion.equivalent_shear",
          "Ve = Vu + 1.6 * Tu / b",
          KN,
          is456("41.3.1"),
          "Equivalent shear");
  public static final Formula EQUIVALENT_STRESS =
      Formula.of(
          "torsion.equivalent_stress",
          "tau_ve = Ve / (b * d)",
          MPA,
          is456("41.3.1"),
          "Equivalent shear stress");
  public static final Fork NEEDS_HOOPS =
      new Fork(
          is456("41.3.2, 41.3.3"),
          "minimum stirrups",
          "closed stirrups required for torsion and shear");
  public static final Formula CORNERS_ACROSS =
      Formula.of(
          "torsion.corners_across",
          "b1 = b - 2 * (c + phi_s) - phi",
          MM,
          is456("41.4.3"),
          "Corner bar centres, across");
  public static final Formula CORNERS_DOWN =
      Formula.of(
          "torsion.corners_down",
          "d1 = D - y_top - y_bot",
          MM,
          is456("41.4.3"),
          "Corner bar centres, vertical");
  public static final Formula HOOP_AREA =
      Formula.of(
          "torsion.hoop_area", "Asv_o = 2 * pi * phi_s^2 / 4", MM2, GEOMETRY, "Area of outer legs");
  public static final Formula SPACING_FOR_TORSION =
      Formula.of(
          "torsion.spacing_for_torsion",
          "sv_t = 0.87 * fyv * Asv / (Tu / (b1 * d1) + Vu / (2.5 * d1))",
          MM,
          is456("41.4.3"),
          "Spacing for torsion with shear");
  public static final Formula SPACING_FOR_STRENGTH =
      Formula.of(
          "torsion.spacing_for_strength",
          "sv_req = min(sv_t, 0.87 * fyv * Asv / ((tau_ve - tau_c) * b))",
          MM,
          is456("41.4.3"),
          "Spacing for strength");
  public static final Rule STRENGTH =
      Rule.limitState(
          "torsion",
          is456("41.4.3"),
          "Stirrups for torsion with shear",
          "Reduce the stirrup spacing or use a larger bar.",
          Cure.STIRRUPS);
  public static final Rule HAS_CORNER_BARS =
      Rule.detailing(
          "corner_bars",
          is456("26.5.1.7(b)"),
          "Corner bars",
          "Give at least two bars in the top and in the bottom.",
          Cure.OTHER_BARS);

  public static final Formula SHORT_SIDE =
      Formula.of(
          "torsion.short_side",
          "x1 = min(b, D) - 2 * c - phi_s",
          MM,
          is456("26.5.1.7(a)"),
          "Short side of the stirrup");
  public static final Formula LONG_SIDE =
      Formula.of(
          "torsion.long_side",
          "y1 = max(b, D) - 2 * c - phi_s",
          MM,
          is456("26.5.1.7(a)"),
          "Long side of the stirrup");
  public static final Formula GREATEST_SPACING =
      Formula.of(
          "torsion.greatest_spacing",
          "sv_tor = min(x1, (x1 + y1) / 4, 300{MM})",
          MM,
          is456("26.5.1.7(a)"),
          "Maximum spacing with torsion");
  public static final Rule SPACING_LIMIT =
      Rule.detailing(
          "hoop_spacing",
          is456("26.5.1.7(a)"),
          "Spacing of stirrups with torsion",
          "Reduce the stirrup spacing.",
          Cure.SECTION);
  public static final Value SIDE_BARS_ABOVE = Value.constant(450, MM);
  public static final Fork NEEDS_SIDE_BARS =
      new Fork(is456("26.5.1.7(b)"), "no side-face steel", "side-face steel required for torsion");

  public static final Formula FACTORED_TORQUE =
      Formula.of(
          "torsion.factored_torque",
          "tu = 1.5 * t",
          KN_M_PER_M,
          is456("Table 18"),
          "Factored torque");
  public static final Formula FACTORED_POINT_TORQUE =
      Formula.of(
          "torsion.factored_point_torque",
          "Tu = 1.5 * t",
          KN_M,
          is456("Table 18"),
          "Factored torque");
  public static final Rule IS_HELD =
      Rule.limitState(
          "torque_held",
          is456("41.1"),
          "Restraint against twist",
          "Fix an end, or stand the beam on a column; or balance the torque with a slab behind.",
          Cure.NOTHING);
  public static final Rule IS_COVERED =
      Rule.detailing(
          "torque_covered",
          is456("41.4.2"),
          "One section under a shared torque",
          "Keep one section between the supports that hold the twist, or put a column at the change.",
          Cure.NOTHING);

  private Torsion() {}
}
