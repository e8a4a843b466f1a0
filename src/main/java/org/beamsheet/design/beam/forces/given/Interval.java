package org.beamsheet.design.beam.forces.given;

import java.util.OptionalDouble;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Side;
import org.jspecify.annotations.Nullable;

/**
 * One case from a station to the next. If the load between them acts one way, the shear lies
 * between those at the stations, and the moment between the chord and the two tangents.
 *
 * @param bulge the face that the load between pulls; null if the moment is taken as straight
 */
record Interval(Point left, Point right, @Nullable Face bulge) {

  static Interval between(Point left, Point right) {
    double down = left.onLeft().size() - right.onLeft().size();
    double alsoDown = right.onRight().size() - left.onRight().size();
    if (Math.max(down, alsoDown) > 0) {
      return new Interval(left, right, Face.BOTTOM);
    }
    return new Interval(left, right, Math.min(down, alsoDown) < 0 ? Face.TOP : null);
  }

  /** The forces of one point, held over a length. */
  static Interval flat(Point point, double from, double to) {
    return new Interval(point.at(from), point.at(to), null);
  }

  double length() {
    return right.x() - left.x();
  }

  Point end(Side side) {
    return side == Side.LEFT ? left : right;
  }

  /** The rate at which the moment on a face can grow away from one station, in kN. */
  Read slope(Side from, Face tension) {
    return end(from).shear(tension == Face.BOTTOM ? from : from.opposite());
  }

  /** No moment that puts this face in tension is greater. */
  double moment(Face tension, double x) {
    double start = left.moment(tension).size();
    double finish = right.moment(tension).size();
    double s = Math.max(0, Math.min(x - left.x(), length()));
    double chord = start + (finish - start) * s / length();
    return tension != bulge
        ? chord
        : Math.max(
            chord,
            Math.min(
                start + slope(Side.LEFT, tension).size() * s / 1e3,
                finish + slope(Side.RIGHT, tension).size() * (length() - s) / 1e3));
  }

  /** Where the tangents meet, if the moment can peak between the stations. */
  OptionalDouble apex(Face tension) {
    double rise = slope(Side.LEFT, tension).size();
    double fall = slope(Side.RIGHT, tension).size();
    if (tension != bulge || rise <= 0 || fall <= 0) {
      return OptionalDouble.empty();
    }
    double gain = right.moment(tension).size() - left.moment(tension).size();
    double s = (1e3 * gain + fall * length()) / (rise + fall);
    return s > 0 && s < length() ? OptionalDouble.of(left.x() + s) : OptionalDouble.empty();
  }

  MomentBound at(Face tension, double x) {
    return new MomentBound(this, tension, x, ForceCase.clean(moment(tension, x)));
  }

  /** The greatest moment on a face between two places, which overlap the interval. */
  MomentBound peak(Face tension, double from, double to) {
    double start = Math.max(from, left.x());
    double finish = Math.min(to, right.x());
    MomentBound peak = at(tension, start).orMore(at(tension, finish));
    double apex = apex(tension).orElse(start);
    return apex > start && apex < finish ? peak.orMore(at(tension, apex)) : peak;
  }

  Read shear(Side bearingOn) {
    return left.shear(bearingOn).orMore(right.shear(bearingOn));
  }

  Read torsion() {
    return left.torsion().orMore(right.torsion());
  }
}
