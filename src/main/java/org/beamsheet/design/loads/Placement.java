package org.beamsheet.design.loads;

import static org.beamsheet.trace.Unit.M;

import java.util.List;
import java.util.stream.Stream;
import org.beamsheet.analysis.SimpleSpan;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/**
 * Where a load lies on a span. The lengths are those of {@link LoadShape}; a zero one is absent.
 */
public record Placement(LoadShape shape, Value a, Value c, Value b) {
  public static final Value NIL = Value.absent("");

  public static Placement whole(LoadShape shape) {
    return new Placement(shape, NIL, NIL, NIL);
  }

  public Placement shaped(LoadShape other) {
    return new Placement(other, a, c, b);
  }

  public Placement seenFrom(Side side) {
    return side == Side.LEFT ? this : new Placement(shape.mirrored(), b, c, a);
  }

  public boolean coincidesWith(Placement other) {
    return shape == other.shape && metres(a) == metres(other.a) && metres(c) == metres(other.c);
  }

  /** Equal for loads that lie alike, whichever steps gave their lengths. */
  List<Object> outline() {
    return List.of(
        shape,
        Digits.roundInput(metres(a)),
        Digits.roundInput(metres(c)),
        Digits.roundInput(metres(b)));
  }

  /** In m, on a span of that length. */
  public double start(double length) {
    return (shape == LoadShape.POINT || shape.isCouple()) && b.isAbsent()
        ? length
        : Math.min(metres(a), length);
  }

  public double end(double length) {
    return b.isAbsent() ? length : Math.min(metres(a) + metres(c), length);
  }

  /** In m, where each of the shape's formulas for a section takes over. */
  public List<Double> stretches(double length) {
    return switch (shape) {
      case UNIFORM, POINT, COUPLE, COUNTER_COUPLE -> List.of(start(length));
      case TRIANGLE -> List.of(0.0, length / 2);
      case TRAPEZOID -> List.of(0.0, metres(c), length - metres(c));
      case PATCH, RISING, FALLING -> List.of(start(length), end(length));
    };
  }

  /** The straight pieces of a load whose greatest value is w; a point load has none. */
  public List<SimpleSpan.Spread> pieces(double length, double w) {
    double from = start(length);
    double to = end(length);
    double slope = shape == LoadShape.TRIANGLE ? length / 2 : metres(c);
    return switch (shape) {
      case POINT, COUPLE, COUNTER_COUPLE -> List.of();
      case UNIFORM, PATCH -> List.of(new SimpleSpan.Spread(from, to, w, w));
      case RISING -> List.of(new SimpleSpan.Spread(from, to, 0, w));
      case FALLING -> List.of(new SimpleSpan.Spread(from, to, w, 0));
      case TRIANGLE, TRAPEZOID ->
          Stream.of(
                  new SimpleSpan.Spread(0, slope, 0, w),
                  new SimpleSpan.Spread(slope, length - slope, w, w),
                  new SimpleSpan.Spread(length - slope, length, w, 0))
              .filter(piece -> piece.to() > piece.from())
              .toList();
    };
  }

  public Operands operands() {
    return Operands.of(inMetres(a).as("a"), inMetres(c).as("c"), inMetres(b).as("b"));
  }

  private static Value inMetres(Value length) {
    return length.isAbsent() ? length : length.in(M);
  }

  private static double metres(Value length) {
    return length.isAbsent() ? 0 : length.in(M).number();
  }
}
