package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.MM2;
import static org.beamsheet.trace.Unit.NONE;

import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;

/**
 * Stirrups that lift a carried beam's reaction. IS 456 has no clause, and SP 34 gives no formula.
 */
public final class HangerSteel {
  private static final Clause SUSPENSION = new Clause("SP 34", "8.3(h)");
  public static final Clause JUNCTION = new Clause("SP 34", "8.12");

  public static final Reading FORCE =
      new Reading("hangers.force", "Rh", KN, is456("Table 18"), "Factored reaction to be hung");

  public static final Formula REQUIRED =
      Formula.of(
          "hangers.required", "Ash = Rh / (0.87 * fyv)", MM2, SUSPENSION, "Hanger steel required");

  public static final Reading COUNT =
      new Reading("hangers.count", "nh", NONE, PRACTICE, "Hanger stirrups");

  public static final Formula PROVIDED =
      Formula.of("hangers.provided", "Ash_p = nh * Asv", MM2, GEOMETRY, "Hanger steel provided");

  public static final Rule ENOUGH =
      Rule.detailing(
          "hanger_steel",
          SUSPENSION,
          "Hanger steel",
          "Use a heavier stirrup or more legs, or deepen the beam, so that enough hangers fit beside the joint.",
          Cure.STIRRUPS);

  public static final Reading CARRIED_DEPTH =
      new Reading("hangers.carried_depth", "Dc", MM, GEOMETRY, "Depth of the carried beam");

  public static final Rule NOT_DEEPER =
      Rule.detailing(
          "carried_depth",
          JUNCTION,
          "Carried beam no deeper than this one",
          "Deepen this beam, or make the carried beam shallower.",
          Cure.SECTION);

  public static final Reading BEARING =
      new Reading(
          "hangers.bearing",
          "ls_c",
          MM,
          GEOMETRY,
          "Width that the carried beam takes for this one");
  public static final Rule WIDE_ENOUGH =
      Rule.detailing(
          "carried_bearing",
          GEOMETRY,
          "Width for the carried beam's bars",
          "Widen this beam, or give its true width under the carried beam's supports.",
          Cure.SECTION);

  private HangerSteel() {}
}
