package org.beamsheet.input.models;

import java.util.List;
import org.beamsheet.framing.Structure.Joint;

/** The little geometry that reading needs, in mm with Z up. */
final class Geometry {
  /** What rounding in an export may account for. */
  static final double TOLERANCE = 2;

  /** The sine of 5 degrees. */
  private static final double LEAN = 0.087;

  private Geometry() {}

  static double distance(Joint a, Joint b) {
    return Math.hypot(Math.hypot(a.x() - b.x(), a.y() - b.y()), a.z() - b.z());
  }

  static boolean meet(Joint a, Joint b) {
    return distance(a, b) <= TOLERANCE;
  }

  /** Programs turn a section about the member's own axis, which in a column may point down. */
  static double angle(double own, Joint start, Joint end) {
    boolean down = start.z() - end.z() > Math.hypot(start.x() - end.x(), start.y() - end.y());
    return (down ? -own : own) % 360 + 0.0;
  }

  /** Whether a panel is a wall: its normal, by Newell's method, lies level. */
  static boolean isUpright(List<Joint> corners) {
    double x = 0;
    double y = 0;
    double z = 0;
    Joint first = corners.get(0);
    for (int i = 0; i < corners.size(); i++) {
      Joint a = corners.get(i);
      Joint b = corners.get((i + 1) % corners.size());
      x += (a.y() - b.y()) * (a.z() + b.z() - 2 * first.z());
      y += (a.z() - b.z()) * (a.x() + b.x() - 2 * first.x());
      z += (a.x() - b.x()) * (a.y() + b.y() - 2 * first.y());
    }
    return Math.abs(z) < LEAN * Math.hypot(x, y);
  }
}
