package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.MM2;

import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Fork;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;

/** Bending with a small axial force Pu, compression positive, acting at mid-depth. */
public final class AxialForce {
  public static final Formula BEAM_LIMIT =
      Formula.of(
              "axial_force.beam_limit",
              "Pu_max = share * fck * b * D",
              KN,
              PRACTICE,
              "Axial limit for a beam")
          .noting("a limit of this program, not of IS 456");
  public static final Rule IS_A_BEAM =
      Rule.detailing(
          "axial_limit",
          PRACTICE,
          "Axial compression in a beam",
          "Design the member as a column.",
          Cure.NOTHING);

  public static final Formula MOMENT_ABOUT_STEEL =
      Formula.of(
          "axial_force.moment_about_steel",
          "Mus = Mu + Pu * (d - D / 2)",
          KN_M,
          STATICS,
          "Moment about tension steel");
  public static final Fork WHOLLY_IN_TENSION =
      new Fork(STATICS, "whole section in tension", "section partly in compression");
  public static final Formula FAR_STEEL =
      Formula.of(
          "axial_force.far_steel",
          "Asc_req = abs(Mus) / (0.87 * fy * (d - d_prime))",
          MM2,
          STATICS,
          "Tension steel, opposite face");
  public static final Formula NEAR_STEEL =
      Formula.of(
          "axial_force.near_steel",
          "Ast_req = abs(Pu) / (0.87 * fy) - Asc_req",
          MM2,
          STATICS,
          "Tension steel required");
  public static final Reading NO_STEEL =
      new Reading("axial_force.no_steel", "Ast_req", MM2, STATICS, "Tension steel required");
  public static final Rule FAR_FACE =
      Rule.limitState(
          "far_face",
          STATICS,
          "Tension steel, opposite face",
          "Add bars to the opposite face.",
          Cure.MORE_STEEL);
  public static final Reading LEAST_MOMENT =
      new Reading(
          "axial_force.least_moment",
          "M_least",
          KN_M,
          is456("38.1, Figs 21, 23"),
          "Minimum coexisting moment");
  public static final Rule FAR_FACE_BY_STRAINS =
      Rule.detailing(
          "far_face_by_strains",
          is456("38.1, Figs 21, 23"),
          "Opposite face by strain compatibility",
          "Add bars to the opposite face.",
          Cure.OTHER_BARS);
  public static final Rule CARRIES_TENSION =
      Rule.limitState(
          "axial_tension",
          STATICS,
          "Axial tension capacity",
          "Add steel to both faces.",
          Cure.COMPRESSION_STEEL);

  public static final Formula EQUAL_IN_TENSION =
      Formula.of(
          "axial_force.equal_in_tension",
          "Ast_req = Mu / (0.87 * fy * (d - d_prime)) + abs(Pu) / (2 * 0.87 * fy)",
          MM2,
          STATICS,
          "Steel per face, concrete neglected");
  public static final Reading EQUAL_AXIS =
      new Reading(
          "axial_force.equal_axis", "xu_req", MM, is456("38.1"), "Neutral axis for equal steel");
  public static final Formula EQUAL_IN_COMPRESSION =
      Formula.of(
          "axial_force.equal_in_compression",
          "Ast_req = max(0{MM2}, (Mu - Pu * (D / 2 - d_prime) + Cu * (beta * xu - d_prime)) / (0.87 * fy * (d - d_prime)))",
          MM2,
          STATICS,
          "Steel required per face");
  public static final Formula AXIAL_RESISTED =
      Formula.of("axial_force.axial_resisted", "P = Cu + Cs - T", KN, STATICS, "Net axial force");
  public static final Rule EQUAL_STEEL_YIELDS =
      Rule.detailing(
          "equal_steel",
          is456("38.1(f)"),
          "Tension steel yields, with equal steel",
          "Use the equilibrium method, or deepen the section.",
          Cure.SECTION);

  private AxialForce() {}
}
