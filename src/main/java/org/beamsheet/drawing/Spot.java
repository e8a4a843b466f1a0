package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.List;

/**
 * A place for a label.
 *
 * @param across which part of the label's width lies at the point
 * @param down the share of the label's height that lies above the point
 */
record Spot(Xy at, Shape.Anchor across, double down, boolean vertical) {
  private static final double GAP = 2;

  /** Beside a point: {@code dx} and {@code dy} are each −1, 0 or 1. */
  static Spot beside(Xy point, int dx, int dy) {
    Shape.Anchor across =
        switch (dx) {
          case 1 -> Shape.Anchor.START;
          case -1 -> Shape.Anchor.END;
          default -> Shape.Anchor.MIDDLE;
        };
    return new Spot(point.plus(dx * (GAP + 1), dy * GAP), across, (1 - dy) / 2.0, false);
  }

  Spot turned() {
    return new Spot(at, across, down, true);
  }

  Spot moved(double dx, double dy) {
    return new Spot(at.plus(dx, dy), across, down, vertical);
  }

  Bounds box(Lettering text) {
    double width = vertical ? text.height() : text.width();
    double height = vertical ? text.width() : text.height();
    Xy corner = at.plus(-width * across.share(), -height * down);
    return Bounds.between(corner, corner.plus(width, height));
  }

  List<Shape> labels(Lettering text) {
    Bounds box = box(text);
    List<Shape> labels = new ArrayList<>();
    for (List<Run> line : text.lines()) {
      double baseline = Lettering.ASCENT + labels.size() * Lettering.LINE;
      Xy origin =
          vertical
              ? new Xy(box.left() + baseline, (box.top() + box.bottom()) / 2)
              : new Xy(at.x(), box.top() + baseline);
      labels.add(
          new Shape.Label(
              origin, line, Lettering.SIZE, vertical ? Shape.Anchor.MIDDLE : across, vertical));
    }
    return labels;
  }
}
