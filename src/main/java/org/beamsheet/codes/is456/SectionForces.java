package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.NONE;

import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Value;

/** The forces on a section at failure, and its moment of resistance: 38.1. */
public final class SectionForces {
  public static final Formula TENSION =
      Formula.of(
          "section_forces.tension",
          "T = 0.87 * fy * Ast",
          KN,
          is456("38.1(e)"),
          "Tension in steel");
  public static final Formula CONCRETE =
      Formula.of(
          "section_forces.concrete",
          "Cu = alpha * fck * b * xu",
          KN,
          is456("38.1(c)"),
          "Compression in concrete");
  public static final Formula WEB =
      CONCRETE.keyed("section_forces.web").giving("Cw", "Compression in web");
  public static final Formula STEEL =
      Formula.of(
          "section_forces.steel",
          "Cs = (fsc - fcc) * Asc",
          KN,
          is456("G-1.2"),
          "Force in compression steel");
  public static final Formula STEEL_IN_TENSION =
      Formula.of(
          "section_forces.steel_in_tension",
          "Cs = -fs2 * Asc",
          KN,
          is456("38.1(e)"),
          "Bar force, compression positive");

  public static final Reading TRIAL_AXIS =
      new Reading(
          "section_forces.trial_axis", "x_trial", MM, is456("38.1"), "Neutral axis, by trial");
  public static final Formula NEUTRAL_AXIS =
      Formula.of(
          "section_forces.neutral_axis",
          "xu = (T + Pu - Cs - Cf) / (alpha * fck * b)",
          MM,
          is456("G-1.1(a)"),
          "Neutral axis");
  public static final Formula RESISTANCE =
      Formula.of(
          "section_forces.resistance",
          "MR = Cu * (d - beta * xu) + Cf * (d - yf / 2) + Cs * (d - d_prime) - Pu * (d - D / 2)",
          KN_M,
          is456("38.1"),
          "Moment of resistance");

  public static final Reading BY_STRAINS =
      new Reading(
          "section_forces.by_strains",
          "MR_sc",
          KN_M,
          is456("38.1, Figs 21, 23"),
          "Resistance by strain compatibility");
  public static final Reading TRUE_AXIS =
      new Reading(
          "section_forces.true_axis",
          "xu_sc",
          MM,
          is456("38.1, Figs 21, 23"),
          "Neutral axis by strain compatibility");

  public static final Rule DUCTILE_FAILURE =
      Rule.detailing(
          "neutral_axis",
          is456("38.1(f), G-1.1(d)"),
          "Neutral axis limit",
          "Use less tension steel, add compression steel or deepen the section.",
          Cure.COMPRESSION_STEEL);
  public static final Rule FLEXURE =
      Rule.limitState(
          "flexure",
          is456("38.1"),
          "Moment of resistance",
          "Add steel or deepen the section.",
          Cure.STEEL_IN_EITHER_FACE);
  public static final Rule MOMENT_IS_KNOWN =
      Rule.limitState(
          "span_moment",
          is456("38.1"),
          "Data for the span moment",
          "Export forces at stations along the member, or give its length and span_load.",
          Cure.NOTHING);
  public static final Rule STATIONS_COVER =
      Rule.limitState(
          "stations_cover",
          is456("38.1"),
          "Data along the span",
          "Export every case for every member of the line, and check the unit of the stations and the width of the support.",
          Cure.NOTHING);
  public static final Rule FLEXURE_BY_STRAINS =
      Rule.detailing(
          "flexure_by_strains",
          is456("38.1, Figs 21, 23"),
          "Flexure by strain compatibility",
          "Add steel or deepen the section.",
          Cure.STEEL_IN_EITHER_FACE);
  public static final Formula AGREEMENT =
      Formula.of(
          "section_forces.agreement",
          "r_M = MR / MR_sc",
          NONE,
          PRACTICE,
          "Annex G over strain compatibility");
  public static final Value GREATEST_AGREEMENT = Value.constant(1.02, NONE);
  public static final Rule METHODS_AGREE =
      Rule.detailing(
          "second_opinion",
          PRACTICE,
          "Strain-compatibility check",
          "The bars do not reach the stresses assumed: use fewer layers or the default method, or deepen the section.",
          Cure.OTHER_BARS);

  private SectionForces() {}
}
