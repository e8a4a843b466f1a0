package org.beamsheet.report.dxf;

import java.util.ArrayList;
import java.util.List;
import org.beamsheet.design.result.BarEnd;
import org.beamsheet.schedule.BarShape;

/** Traces the centre line of a bar: straight lengths and true arcs, one after another. */
final class Bender {
  /**
   * A corner of a polyline. {@code bulge} is the tangent of a quarter of the arc that follows it.
   */
  record Vertex(double x, double y, double bulge) {}

  private final List<Vertex> vertices = new ArrayList<>();
  private double x;
  private double y;
  private double heading;

  /** Angles are in degrees, anticlockwise from the right. */
  private Bender(double x, double y, double heading) {
    this.x = x;
    this.y = y;
    this.heading = heading;
  }

  /** With its ends turned up (1) or down (−1). */
  static List<Vertex> bar(BarShape.Longitudinal bar, double from, double y, int way) {
    double middle = from + bar.length() / 2.0;
    Bender left = new Bender(middle, y, 180).toEnd(bar, bar.left(), -way);
    return left.back().tipToTip(bar, bar.left(), bar.right(), way).done();
  }

  /** From the middle of a bar to its tip. */
  private Bender toEnd(BarShape.Longitudinal bar, BarEnd end, int way) {
    return straight(bar.length() / 2.0 - taken(bar, end)).end(bar, end, way).straight(end.tail());
  }

  private Bender tipToTip(BarShape.Longitudinal bar, BarEnd first, BarEnd last, int way) {
    return straight(first.tail())
        .end(bar, first, way)
        .straight(bar.length() - taken(bar, first) - taken(bar, last))
        .end(bar, last, way)
        .straight(last.tail());
  }

  private static double taken(BarShape bar, BarEnd end) {
    return end.shape() == BarEnd.Shape.STRAIGHT ? 0 : end.radius() + bar.diameter();
  }

  private Bender end(BarShape bar, BarEnd end, int way) {
    return turn(way * end.degrees(), end.radius() + bar.diameter() / 2.0);
  }

  /** Given its outer top left corner, round which both hooks turn. */
  static List<Vertex> stirrup(BarShape.Stirrup link, double left, double top) {
    double radius = link.radius() + link.diameter() / 2.0;
    double corner = link.radius() + link.diameter();
    double across = link.width() - 2 * corner;
    double down = link.height() - 2 * corner;
    return hookedAt(left + link.diameter() / 2.0, top - corner, radius, link.tail())
        .straight(down)
        .turn(90, radius)
        .straight(across)
        .turn(90, radius)
        .straight(down)
        .turn(90, radius)
        .straight(across)
        .turn(BarShape.STIRRUP_HOOK, radius)
        .straight(link.tail())
        .done();
  }

  /** Given its centre line and its top, with the hooks to the right. */
  static List<Vertex> tie(BarShape.Tie tie, double x, double top) {
    double radius = tie.radius() + tie.diameter() / 2.0;
    double corner = tie.radius() + tie.diameter();
    return hookedAt(x, top - corner, radius, tie.tail())
        .straight(tie.height() - 2 * corner)
        .turn(BarShape.STIRRUP_HOOK, radius)
        .straight(tie.tail())
        .done();
  }

  /** Comes from the tip of a hook to the top of an upright leg, heading down. */
  private static Bender hookedAt(double x, double y, double radius, double tail) {
    return new Bender(x, y, 90)
        .turn(-BarShape.STIRRUP_HOOK, radius)
        .straight(tail)
        .back()
        .straight(tail)
        .turn(BarShape.STIRRUP_HOOK, radius);
  }

  /** Starts afresh from here, the other way. */
  private Bender back() {
    return new Bender(x, y, heading + 180);
  }

  private Bender straight(double length) {
    return move(length, heading, 0);
  }

  private Bender turn(int degrees, double radius) {
    double angle = Math.toRadians(degrees);
    move(
        2 * radius * Math.abs(StrictMath.sin(angle / 2)),
        heading + degrees / 2.0,
        StrictMath.tan(angle / 4));
    heading += degrees;
    return this;
  }

  private Bender move(double chord, double direction, double bulge) {
    if (chord != 0) {
      vertices.add(new Vertex(x, y, bulge));
      x += chord * StrictMath.cos(Math.toRadians(direction));
      y += chord * StrictMath.sin(Math.toRadians(direction));
    }
    return this;
  }

  private List<Vertex> done() {
    vertices.add(new Vertex(x, y, 0));
    return vertices;
  }
}
