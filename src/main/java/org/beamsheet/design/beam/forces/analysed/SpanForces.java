package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;

import org.beamsheet.analysis.Envelope;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/**
 * What a method of analysis finds for one span.
 *
 * @param sagging absent for a span with a free end
 * @param saggingAt in m
 */
record SpanForces(
    Envelope envelope,
    Value sagging,
    double saggingAt,
    Value leftShear,
    Value rightShear,
    ShearWorking shearAt) {
  static final Reading SAGGING =
      new Reading("span_forces.sagging", "Mu_sag", KN_M, STATICS, "Greatest sagging moment");
  static final Reading HOGGING =
      new Reading("span_forces.hogging", "Mu_hog", KN_M, STATICS, "Greatest hogging moment");

  /** Records the size of the greatest shear at a distance from an end. */
  interface ShearWorking {
    Value record(Calc calc, Reading reading, Side side, Value distance);
  }

  static Reading endShear(Nodes nodes, int span, Side side) {
    return new Reading(
        "span_forces.end_shear",
        side == Side.LEFT ? "Vu_L" : "Vu_R",
        KN,
        STATICS,
        "Greatest shear at support " + nodes.support(Nodes.node(span, side)));
  }
}
