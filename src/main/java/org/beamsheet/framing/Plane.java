package org.beamsheet.framing;

import org.beamsheet.model.Level.Point;
import org.jspecify.annotations.Nullable;

/** Geometry in plan. */
final class Plane {
  /** In mm: places this close are one. */
  static final double NEAR = 10;

  /** In degrees: members this close in direction are in line. */
  static final double IN_LINE = 5;

  private Plane() {}

  /** A straight stretch, with distances along it from its first point. */
  record Segment(Point from, Point to) {
    double length() {
      return distance(from, to);
    }

    /** In degrees, anticlockwise from X. */
    double bearing() {
      return Math.toDegrees(Math.atan2(to.y() - from.y(), to.x() - from.x()));
    }

    Point at(double along) {
      double share = along / length();
      return new Point(
          from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    /** Null if the point does not lie on it. */
    @Nullable Double locate(Point point) {
      double along =
          ((point.x() - from.x()) * (to.x() - from.x())
                  + (point.y() - from.y()) * (to.y() - from.y()))
              / length();
      double within = Math.max(0, Math.min(length(), along));
      return distance(at(within), point) <= NEAR ? within : null;
    }

    /** Where the two touch or cross; null if they do not, or are in line. */
    @Nullable Point meet(Segment other) {
      double turn = turn(bearing(), other.bearing());
      if (turn <= IN_LINE || turn >= 180 - IN_LINE) {
        return null;
      }
      for (Point end : new Point[] {from, to, other.from, other.to}) {
        if (locate(end) != null && other.locate(end) != null) {
          return end;
        }
      }
      Point crossing = at(length() * other.side(from) / (other.side(from) - other.side(to)));
      return locate(crossing) != null && other.locate(crossing) != null ? crossing : null;
    }

    /** In proportion to the point's distance to the left. */
    private double side(Point point) {
      return (to.x() - from.x()) * (point.y() - from.y())
          - (to.y() - from.y()) * (point.x() - from.x());
    }
  }

  static Point of(Structure.Joint joint) {
    return new Point(joint.x(), joint.y());
  }

  static Segment of(Structure.Member member) {
    return new Segment(of(member.start().joint()), of(member.end().joint()));
  }

  static double distance(Point a, Point b) {
    double dx = a.x() - b.x();
    double dy = a.y() - b.y();
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The angle between two bearings, from 0 to 180 degrees. */
  static double turn(double bearing, double other) {
    return Math.abs(Math.IEEEremainder(bearing - other, 360));
  }
}
