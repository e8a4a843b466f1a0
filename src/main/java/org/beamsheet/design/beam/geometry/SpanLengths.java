package org.beamsheet.design.beam.geometry;

import static org.beamsheet.trace.Unit.M;

import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/**
 * The effective and clear lengths of one span of a line.
 *
 * @param leftOffset mm from the end of the effective span to the face of the support
 */
public record SpanLengths(
    Value effective, Value clear, double leftOffset, double rightOffset, boolean widthsGiven) {
  public double offset(Side side) {
    return side == Side.LEFT ? leftOffset : rightOffset;
  }

  /**
   * Whether a point {@code x} m from the left end of the effective span lies over the support at
   * one end. Of a support whose width is assumed, only that end itself is sure to.
   */
  public boolean isOverSupport(Side side, double x) {
    double fromEnd = side == Side.LEFT ? M.toBase(x) : effective.base() - M.toBase(x);
    return fromEnd < Math.max(widthsGiven ? offset(side) - 1e-6 : 0, 1e-6);
  }

  /** The effective span in metres, as statics takes it. */
  public Value metres() {
    return effective.in(M).as("l");
  }
}
