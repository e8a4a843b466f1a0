package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A rectangle at any angle on a drawing.
 *
 * @param turn of its length, in degrees anticlockwise
 * @param corners in order round it
 */
record Slant(Xy centre, double turn, List<Xy> corners, Bounds bounds) {
  static Slant of(Xy centre, double turn, double length, double width) {
    List<Xy> corners =
        List.of(
            centre.toward(turn, -length / 2, -width / 2),
            centre.toward(turn, length / 2, -width / 2),
            centre.toward(turn, length / 2, width / 2),
            centre.toward(turn, -length / 2, width / 2));
    return new Slant(
        centre,
        turn,
        corners,
        Bounds.between(corners.get(0), corners.get(2))
            .union(Bounds.between(corners.get(1), corners.get(3))));
  }

  /** About a centre line. */
  static Slant along(Xy from, Xy to, double width) {
    return of(from.partWayTo(to, 0.5), from.directionTo(to), from.distanceTo(to), width);
  }

  static Slant of(Bounds box) {
    return of(
        new Xy((box.left() + box.right()) / 2, (box.top() + box.bottom()) / 2),
        0,
        box.right() - box.left(),
        box.bottom() - box.top());
  }

  double length() {
    return corners.get(0).distanceTo(corners.get(1));
  }

  double width() {
    return corners.get(1).distanceTo(corners.get(2));
  }

  Slant grown(double by) {
    return of(centre, turn, length() + 2 * by, width() + 2 * by);
  }

  /** Two convex shapes are apart only if a side of one has all of the other beyond it. */
  boolean overlaps(Slant other) {
    return bounds.overlaps(other.bounds) && !hasBeyondASide(other) && !other.hasBeyondASide(this);
  }

  private boolean hasBeyondASide(Slant other) {
    return IntStream.range(0, 4)
        .anyMatch(side -> other.corners.stream().allMatch(corner -> inside(side, corner) < 0));
  }

  boolean holds(Slant other) {
    return IntStream.range(0, 4)
        .allMatch(side -> other.corners.stream().allMatch(corner -> inside(side, corner) >= 0));
  }

  /** Positive on the inner side, and in proportion to the distance. */
  private double inside(int side, Xy point) {
    Xy a = corners.get(side);
    Xy b = corners.get((side + 1) % 4);
    return (b.y() - a.y()) * (point.x() - a.x()) - (b.x() - a.x()) * (point.y() - a.y());
  }

  /** The shares of the way along a line between which it is inside. */
  record Stretch(double from, double to) {}

  Optional<Stretch> crossing(Xy a, Xy b) {
    double from = 0;
    double to = 1;
    for (int side = 0; side < 4; side++) {
      double first = inside(side, a);
      double last = inside(side, b);
      if (first < 0 && last < 0) {
        return Optional.empty();
      } else if (first < 0) {
        from = Math.max(from, first / (first - last));
      } else if (last < 0) {
        to = Math.min(to, first / (first - last));
      }
    }
    return from < to ? Optional.of(new Stretch(from, to)) : Optional.empty();
  }

  /** The corners of the part of another that lies inside; none if no part does. */
  List<Xy> partOf(Slant other) {
    List<Xy> points = other.corners;
    for (int side = 0; side < 4; side++) {
      List<Xy> kept = new ArrayList<>();
      for (int i = 0; i < points.size(); i++) {
        Xy a = points.get(i);
        Xy b = points.get((i + 1) % points.size());
        double first = inside(side, a);
        double last = inside(side, b);
        if (first >= 0) {
          kept.add(a);
        }
        if (first * last < 0) {
          kept.add(a.partWayTo(b, first / (first - last)));
        }
      }
      points = kept;
    }
    return points;
  }
}
