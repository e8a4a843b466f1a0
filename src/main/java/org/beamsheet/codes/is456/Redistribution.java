package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.NONE;
import static org.beamsheet.trace.Unit.PERCENT;

import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Value;

/** What 37.1.1 asks of a section from which moment has been taken. */
public final class Redistribution {
  public static final Formula AXIS =
      Formula.of(
          "redistribution.axis",
          "r_x = xu / d + abs(delta) / 100",
          NONE,
          is456("37.1.1(d)"),
          "Neutral axis with redistribution");
  public static final Value MOST_FOR_ROTATION = Value.constant(0.6, NONE);
  public static final Rule ROTATES =
      Rule.detailing(
          "rotation",
          is456("37.1.1(d)"),
          "Neutral axis limit for redistribution",
          "Redistribute less, add compression steel or deepen the section.",
          Cure.COMPRESSION_STEEL);

  public static final Reading MOMENT_CHANGE =
      new Reading(
          "elastic_forces.change", "delta_M", PERCENT, is456("37.1.1"), "Change in support moment");

  public static final Formula REDUCED_MOMENT =
      Formula.of(
          "elastic_forces.reduced",
          "Mu_hog = M * (1 + delta_M / 100)",
          KN_M,
          is456("37.1.1"),
          "Redistributed moment");

  private Redistribution() {}
}
