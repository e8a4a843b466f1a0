package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;

import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;

/** Stability against overturning: clause 20.1. */
public final class Stability {
  public static final Rule STABLE =
      Rule.limitState(
          "overturning",
          is456("20.1"),
          "Overturning",
          "Shorten or lighten the overhang, or add dead load behind it, or anchor the far end.",
          Cure.SECTION);

  public static final Reading OVERTURNING =
      new Reading("overturning.overturning", "Mo", KN_M, is456("20.1"), "Overturning moment");

  public static final Reading RESTORING =
      new Reading("overturning.restoring", "Mr", KN_M, is456("20.1"), "Restoring moment");

  public static final Formula DOUBLED_TIE =
      Formula.of(
          "overturning.tie", "R_tie = (Mo_2 - Mr) / l", KN, is456("20.1.1"), "Tie-down force");
  public static final Reading DOUBLED =
      new Reading(
          "overturning.doubled", "Mo_2", KN_M, is456("20.1.1"), "Overturning moment, doubled");
  public static final Rule COUNTERWEIGHT =
      Rule.detailing(
          "counterweight",
          is456("20.1.1"),
          "Counterweight",
          "Add dead load behind the overhang, or anchor the far end.",
          Cure.NOTHING);

  public static final double ON_DEAD = 1.2;

  public static final double ON_IMPOSED = 1.4;

  public static final double ON_RESTORING = 0.9;

  private Stability() {}
}
