package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.List;

/** Dimension lines with oblique ticks. */
final class Dimensions {
  private static final double GAP = 2;
  private static final double TICK = 1.8;

  /** How far above a dimension line a label clears its ticks. */
  static final double OVER_TICKS = TICK + 1;

  private Dimensions() {}

  /** A dimension line whose text the caller places. */
  static void link(Canvas canvas, double from, double to, double y) {
    Xy a = new Xy(from, y);
    Xy b = new Xy(to, y);
    rule(canvas, a, a, b, b);
  }

  /** The distance across from {@code a} to {@code b}, which is to its right, drawn at a level. */
  static void horizontal(Canvas canvas, Xy a, Xy b, double y, Lettering text) {
    Xy left = new Xy(a.x(), y);
    Xy right = new Xy(b.x(), y);
    Xy middle = rule(canvas, a, left, b, right);
    List<Spot> spots = new ArrayList<>();
    if (text.width() < right.x() - left.x()) {
      spots.add(Spot.beside(middle, 0, -1).moved(0, 1));
    } else {
      spots.add(Spot.beside(right.plus(1, 0), 1, 0));
    }
    spots.add(Spot.beside(middle.plus(0, TICK), 0, 1));
    canvas.label(text, middle, spots);
  }

  /** One link of a chain of dimensions. Its text stays over it, even where it is the wider. */
  static void inChain(Canvas canvas, Xy a, Xy b, Lettering text) {
    Xy middle = rule(canvas, a, a, b, b);
    Spot above = Spot.beside(middle, 0, -1);
    canvas.label(
        text,
        middle,
        List.of(above.moved(0, 1), above.moved(0, -1), Spot.beside(middle.plus(0, 1), 0, 1)));
  }

  /** The distance down between two points, drawn at {@code x}, with its text reading upwards. */
  static void vertical(Canvas canvas, Xy a, Xy b, double x, Lettering text) {
    Xy middle = rule(canvas, a, new Xy(x, a.y()), b, new Xy(x, b.y()));
    List<Spot> spots = new ArrayList<>();
    if (text.width() < Math.abs(a.y() - b.y())) {
      spots.add(Spot.beside(middle, -1, 0).moved(2, 0).turned());
    }
    spots.addAll(levelSpots(middle, Math.abs(a.y() - b.y())));
    canvas.label(text, middle, spots);
  }

  /** As {@link #vertical}, with its text level. */
  static void verticalWithLevelText(Canvas canvas, Xy a, Xy b, double x, Lettering text) {
    Xy middle = rule(canvas, a, new Xy(x, a.y()), b, new Xy(x, b.y()));
    canvas.label(text, middle, levelSpots(middle, Math.abs(a.y() - b.y())));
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

  private static Xy rule(Canvas canvas, Xy a, Xy endA, Xy b, Xy endB) {
    canvas.line(Pen.THIN, endA, endB);
    terminate(canvas, a, endA);
    terminate(canvas, b, endB);
    return new Xy((endA.x() + endB.x()) / 2, (endA.y() + endB.y()) / 2);
  }

  /** An extension line stops short of the object and runs just past the tick. */
  private static void terminate(Canvas canvas, Xy object, Xy end) {
    double dx = GAP * Math.signum(end.x() - object.x());
    double dy = GAP * Math.signum(end.y() - object.y());
    if (!object.equals(end)) {
      canvas.line(Pen.THIN, object.plus(dx, dy), end.plus(dx, dy));
    }
    canvas.line(Pen.MEDIUM, end.plus(-TICK, TICK), end.plus(TICK, -TICK));
  }
}
