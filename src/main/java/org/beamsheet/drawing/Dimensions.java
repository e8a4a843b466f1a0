package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.List;

/** Dimension lines with oblique ticks. */
final class Dimensions {
  private static final double GAP = 2;
  private static final double TICK = 1.8;
  private static final Pen LINE = Pen.THIN.on(Layer.DIMENSIONS);
  private static final Pen STROKE = Pen.MEDIUM.on(Layer.DIMENSIONS);

  /** How far above a dimension line a label clears its ticks. */
  static final double OVER_TICKS = TICK + 1;

  private Dimensions() {}

  /** A dimension line whose text the caller places. */
  static void link(Canvas canvas, double from, double to, double y) {
    level(new Xy(from, y), new Xy(to, y), y).parts().forEach(canvas::add);
  }

  /** The distance across from {@code a} to {@code b}, which is to its right, drawn at a level. */
  static void horizontal(Canvas canvas, Xy a, Xy b, double y, Lettering text) {
    Xy middle = new Xy((a.x() + b.x()) / 2, y);
    Spot first =
        text.width() < b.x() - a.x()
            ? Spot.beside(middle, 0, -1).moved(0, 1)
            : Spot.beside(new Xy(b.x() + 1, y), 1, 0);
    canvas.dimension(
        level(a, b, y), text, middle, List.of(first, Spot.beside(middle.plus(0, TICK), 0, 1)));
  }

  /** One link of a chain of dimensions. Its text stays over it, even where it is the wider. */
  static void inChain(Canvas canvas, Xy a, Xy b, Lettering text) {
    Xy middle = new Xy((a.x() + b.x()) / 2, a.y());
    Spot above = Spot.beside(middle, 0, -1);
    canvas.dimension(
        level(a, b, a.y()),
        text,
        middle,
        List.of(above.moved(0, 1), above.moved(0, -1), Spot.beside(middle.plus(0, 1), 0, 1)));
  }

  /** The distance down between two points, drawn at {@code x}, with its text reading upwards. */
  static void vertical(Canvas canvas, Xy a, Xy b, double x, Lettering text) {
    Xy middle = new Xy(x, (a.y() + b.y()) / 2);
    List<Spot> spots = new ArrayList<>();
    if (text.width() < Math.abs(a.y() - b.y())) {
      spots.add(Spot.beside(middle, -1, 0).moved(2, 0).turned());
    }
    spots.addAll(levelSpots(middle, Math.abs(a.y() - b.y())));
    canvas.dimension(upright(a, b, x), text, middle, spots);
  }

  /** As {@link #vertical}, with its text level. */
  static void verticalWithLevelText(Canvas canvas, Xy a, Xy b, double x, Lettering text) {
    Xy middle = new Xy(x, (a.y() + b.y()) / 2);
    canvas.dimension(upright(a, b, x), text, middle, levelSpots(middle, Math.abs(a.y() - b.y())));
  }

  /**
   * The same, {@code aside} to the right of the points, with its text on the side away from them.
   */
  static void verticalBeside(Canvas canvas, Xy a, Xy b, double aside, Lettering text) {
    Xy middle = new Xy(a.x() + aside, (a.y() + b.y()) / 2);
    int way = aside > 0 ? 1 : -1;
    canvas.dimension(
        upright(a, b, middle.x()),
        text,
        middle,
        List.of(
            Spot.beside(middle, way, 0),
            Spot.beside(middle, way, -1),
            Spot.beside(middle, way, 1)));
  }

  private static List<Spot> levelSpots(Xy middle, double length) {
    Xy above = middle.plus(0, -length / 2 - TICK);
    Xy below = middle.plus(0, length / 2 + TICK);
    return List.of(
        Spot.beside(middle, -1, 0),
        Spot.beside(above, -1, -1),
        Spot.beside(above, 1, -1),
        Spot.beside(below, -1, 1));
  }

  private static Dimension level(Xy a, Xy b, double y) {
    return rule(a, new Xy(a.x(), y), b, new Xy(b.x(), y), false);
  }

  private static Dimension upright(Xy a, Xy b, double x) {
    return rule(a, new Xy(x, a.y()), b, new Xy(x, b.y()), true);
  }

  private static Dimension rule(Xy a, Xy endA, Xy b, Xy endB, boolean vertical) {
    List<Shape> parts = new ArrayList<>(List.of(line(LINE, endA, endB)));
    terminate(parts, a, endA);
    terminate(parts, b, endB);
    return new Dimension(a, b, endB, vertical, parts);
  }

  /** An extension line stops short of the object and runs just past the tick. */
  private static void terminate(List<Shape> parts, Xy object, Xy end) {
    double dx = GAP * Math.signum(end.x() - object.x());
    double dy = GAP * Math.signum(end.y() - object.y());
    if (!object.equals(end)) {
      parts.add(line(LINE, object.plus(dx, dy), end.plus(dx, dy)));
    }
    parts.add(line(STROKE, end.plus(-TICK, TICK), end.plus(TICK, -TICK)));
  }

  private static Shape line(Pen pen, Xy from, Xy to) {
    return new Shape.Path(List.of(from, to), false, pen, null);
  }
}
