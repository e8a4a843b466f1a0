package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;

import java.util.Optional;
import org.beamsheet.analysis.Envelope;
import org.beamsheet.analysis.LoadPattern;
import org.beamsheet.design.beam.forces.Statics;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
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
    Working working) {
  static final Reading SAGGING =
      new Reading("span_forces.sagging", "Mu_sag", KN_M, STATICS, "Maximum sagging moment");
  static final Reading HOGGING =
      new Reading("span_forces.hogging", "Mu_hog", KN_M, STATICS, "Maximum hogging moment");

  /** The working of forces other than the peaks, for when they are asked for. */
  interface Working {
    /** Records the size of the greatest shear at a distance from an end. */
    Value shearAt(Calc calc, Reading reading, Side side, Value distance);

    /** As for {@link SpanActions#shearLine}. */
    Statics shearLine(Calc calc, Side side, Value x, int sign);

    /** The statics that give the envelope's value {@code sagging} at a section, if any do. */
    Optional<Statics> momentLine(Calc calc, Side side, Value x, Face tension, double sagging);

    /** The span under a pattern, before or after redistribution. */
    SpanStatics under(LoadPattern pattern, boolean reduced);
  }

  static Reading endShear(Nodes nodes, int span, Side side) {
    return new Reading(
        "span_forces.end_shear",
        side == Side.LEFT ? "Vu_L" : "Vu_R",
        KN,
        STATICS,
        "Maximum " + side.label() + " shear at support " + nodes.support(Nodes.node(span, side)));
  }
}
