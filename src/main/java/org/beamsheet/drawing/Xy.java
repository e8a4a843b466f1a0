package org.beamsheet.drawing;

/** A place on a drawing, in points. */
public record Xy(double x, double y) {
  Xy times(double factor) {
    return new Xy(x * factor, y * factor);
  }

  /** So far in a direction, in degrees anticlockwise on the page, and so far to its left. */
  Xy toward(double degrees, double along, double left) {
    double cos = degrees == 90 ? 0 : StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    return plus(along * cos - left * sin, -along * sin - left * cos);
  }

  double distanceTo(Xy other) {
    return StrictMath.hypot(other.x - x, other.y - y);
  }

  /** In degrees anticlockwise on the page. */
  double directionTo(Xy other) {
    return Math.toDegrees(StrictMath.atan2(y - other.y, other.x - x));
  }

  /** The place that lies this share of the way to another. */
  Xy partWayTo(Xy other, double share) {
    return plus(share * (other.x - x), share * (other.y - y));
  }

  Xy plus(double dx, double dy) {
    return new Xy(x + dx, y + dy);
  }
}
