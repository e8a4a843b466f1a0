package org.beamsheet.design.beam.forces.given;

import java.util.function.IntToDoubleFunction;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.beam.geometry.SpanLengths;
import org.beamsheet.model.Method;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Side;

/**
 * Turns a position along an effective span into one from the centre of its left support. An end of
 * the effective span answers for all that lies beyond it.
 *
 * @param from where the hogging moment starts to count, and {@code to} where it ceases: the centre
 *     of a support, or the face of a column that is designed there
 */
record SpanAxis(double effective, double centres, double shift, double from, double to) {

  static SpanAxis of(BeamLine line, int span, Method.MomentAt momentAt) {
    Spans spans = line.nodes().spans();
    double centres = spans.lengths().get(span);
    IntToDoubleFunction within =
        node -> momentAt == Method.MomentAt.FACE && spans.isColumn(node) ? line.width(node) / 2 : 0;
    SpanLengths lengths = line.spans().get(span);
    return new SpanAxis(
        lengths.effective().base(),
        centres,
        line.width(span) / 2 - lengths.leftOffset(),
        within.applyAsDouble(span),
        centres - within.applyAsDouble(span + 1));
  }

  double station(double x) {
    return x <= 0 ? 0 : x >= effective ? centres : Math.max(0, Math.min(centres, x + shift));
  }

  /** The same for a distance from one end. */
  double station(Side side, double distance) {
    return station(side == Side.LEFT ? distance : effective - distance);
  }

  double position(double station) {
    return Math.max(0, Math.min(effective, station - shift));
  }

  double counted(Face tension, double station) {
    return tension == Face.TOP ? Math.max(from, Math.min(to, station)) : station;
  }
}
