package org.beamsheet.design.beam.geometry;

import static org.beamsheet.trace.Unit.NONE;

import org.beamsheet.model.Support;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Expr;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/**
 * A span seen from one end. Distances {@code t} run into it from the face of the support, in mm.
 */
public record SpanEnd(BeamLine line, int span, Side side) {
  public int node() {
    return Nodes.node(span, side);
  }

  public Nodes.Kind kind() {
    return line.nodes().kind(node());
  }

  public boolean isFree() {
    return kind() == Nodes.Kind.FREE_END;
  }

  public boolean carriesMoment() {
    return line.nodes().carriesMoment(node());
  }

  public SpanEnd opposite() {
    return new SpanEnd(line, span, side.opposite());
  }

  public SpanLengths lengths() {
    return line.spans().get(span);
  }

  public double clear() {
    return line.clear(span);
  }

  /** That of the support; zero at a free end. */
  public double width() {
    return line.width(node());
  }

  /** From the end of the effective span to the face. */
  public double offset() {
    return lengths().offset(side);
  }

  /** The offset as a formula; nothing if it is zero. */
  public Expression toFace() {
    Expression excess =
        Expression.of(lengths().effective()).minus(Expression.of(lengths().clear()));
    double far = opposite().offset();
    if (offset() == 0 || far == 0) {
      return offset() == 0 ? Expression.NOTHING : excess;
    } else if (offset() == far) {
      return half(excess);
    }
    return offset() == width() / 2
        ? half(Expression.of(line.widths().get(node())))
        : excess.minus(half(Expression.of(line.widths().get(opposite().node()))));
  }

  public Value toFace(Calc calc, Reading reading) {
    return offset() == 0
        ? calc.solved(reading, 0, Text.of("the effective span ends at the face"))
        : toFace().record(calc, reading);
  }

  private static Expression half(Expression length) {
    return length.over(new Expression(new Expr.Constant(2, NONE)));
  }

  public String name() {
    return line.nodes().name(node());
  }

  public Support.Kind restsOn() {
    return line.nodes().restsOn(node());
  }

  public Calc scope(Calc calc) {
    return calc.at(new Place.End(side));
  }

  /** From the left end of the effective span, and within it. */
  public double x(double t) {
    double length = lengths().effective().base();
    return Math.max(0, Math.min(length, side == Side.LEFT ? offset() + t : length - offset() - t));
  }

  public double distance(double x) {
    return (side == Side.LEFT ? x : lengths().effective().base() - x) - offset();
  }

  public double position(double t) {
    return line.leftFace(span) + (side == Side.LEFT ? t : clear() - t);
  }
}
