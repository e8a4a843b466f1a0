package org.beamsheet.drawing;

/** An upright rectangle on a drawing. */
record Bounds(double left, double top, double right, double bottom) {
  static Bounds between(Xy a, Xy b) {
    return new Bounds(
        Math.min(a.x(), b.x()),
        Math.min(a.y(), b.y()),
        Math.max(a.x(), b.x()),
        Math.max(a.y(), b.y()));
  }

  static Bounds around(Shape shape) {
    if (shape instanceof Shape.Path path) {
      return path.traced().stream().map(p -> between(p, p)).reduce(Bounds::union).orElseThrow();
    }
    if (shape instanceof Shape.Circle circle) {
      return between(circle.centre(), circle.centre()).grown(circle.radius());
    }
    Shape.Label label = (Shape.Label) shape;
    double width = TextWidth.of(label.runs(), label.size());
    double before = width * label.anchor().share();
    double ascent = Lettering.ASCENT * label.size() / Lettering.SIZE;
    double descent = Lettering.LINE * label.size() / Lettering.SIZE - ascent;
    return between(label.offset(-before, ascent), label.offset(width - before, -descent))
        .union(between(label.offset(-before, -descent), label.offset(width - before, ascent)));
  }

  Bounds grown(double by) {
    return new Bounds(left - by, top - by, right + by, bottom + by);
  }

  Bounds union(Bounds other) {
    return new Bounds(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  boolean overlaps(Bounds other) {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }

  Xy nearestTo(Xy point) {
    return new Xy(
        Math.max(left, Math.min(right, point.x())), Math.max(top, Math.min(bottom, point.y())));
  }

  /**
   * A segment misses a box if their extents are apart or all four corners lie to one side of it.
   */
  boolean isCrossedBy(Xy a, Xy b) {
    if ((a.x() <= left && b.x() <= left)
        || (a.x() >= right && b.x() >= right)
        || (a.y() <= top && b.y() <= top)
        || (a.y() >= bottom && b.y() >= bottom)) {
      return false;
    }
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    double offset = dx * ((top + bottom) / 2 - a.y()) - dy * ((left + right) / 2 - a.x());
    return Math.abs(offset) <= (Math.abs(dx) * (bottom - top) + Math.abs(dy) * (right - left)) / 2;
  }
}
