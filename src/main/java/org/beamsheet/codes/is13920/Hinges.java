package org.beamsheet.codes.is13920;

import static org.beamsheet.trace.Clause.is13920;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.MPA;
import static org.beamsheet.trace.Unit.NONE;

import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;

/** The moment of a hinge by the design curves of IS 456, with every bar at its own strain. */
public final class Hinges {
  public static final Reading AXIS =
      new Reading("hinges.axis", "xu", MM, is456("38.1"), "Neutral axis of the hinge");
  public static final Formula YIELDED =
      Formula.of("hinges.stress", "fs = fy / 1.15", MPA, is456("Fig. 23"), "Stress in the bars");
  public static final Formula STRAIN =
      Formula.of(
          "hinges.strain",
          "eps = 0.0035 * abs(xu - y) / xu",
          NONE,
          is456("38.1"),
          "Strain in the bars");
  public static final Formula ELASTIC =
      Formula.of(
          "hinges.other_stress",
          "fs = 0.0035 * Es * abs(xu - y) / xu",
          MPA,
          is456("Fig. 23"),
          "Stress in the bars");
  public static final Formula DISPLACED =
      Formula.of(
          "hinges.displaced",
          "fcc = 0.4467 * fck * (1 - max(1.75 * y / xu - 0.75, 0)^2)",
          MPA,
          is456("Fig. 21"),
          "Displaced concrete");
  public static final Formula CONCRETE =
      Formula.of(
              "hinges.concrete", "C = 0.3616 * fck * b * xu", KN, is456("Fig. 21"), "Compression")
          .noting("factors unrounded");
  public static final Reading STEEL =
      new Reading("hinges.steel", "T", KN, is456("38.1"), "Net tension, as a check");
  public static final Reading MOMENT =
      new Reading("hinges.moment", "M_sc", KN_M, is456("38.1"), "Moment by strain compatibility");
  public static final Formula NOT_BELOW_ANNEX_G =
      Formula.of(
          "hinges.greater", "M = max(M_sc, MR)", KN_M, is13920("6.3.3"), "Resistance of the hinge");

  /** The depth of the concrete's force, as a share of that of the axis. */
  public static final double CENTROID = 0.416;

  private Hinges() {}
}
