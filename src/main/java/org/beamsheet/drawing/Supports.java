package org.beamsheet.drawing;

import java.util.List;

/** The symbols for supports. */
final class Supports {
  /** How far a symbol reaches below its point. */
  static final double DEPTH = 11;

  private static final double HATCH = 3;

  private Supports() {}

  /** A triangle on hatched ground, with its apex at the point. */
  static void simple(Canvas canvas, Xy at) {
    Xy ground = at.plus(0, DEPTH - HATCH);
    canvas.polygon(Pen.MEDIUM, null, List.of(at, ground.plus(4.5, 0), ground.plus(-4.5, 0)));
    canvas.line(Pen.MEDIUM, ground.plus(-7.5, 0), ground.plus(7.5, 0));
    for (int i = 0; i < 5; i++) {
      Xy start = ground.plus(7.5 - i * HATCH, 0);
      canvas.line(Pen.THIN, start, start.plus(-HATCH, HATCH));
    }
  }

  /** A bare triangle, with its apex at the point. */
  static void small(Canvas canvas, Xy apex) {
    canvas.polygon(Pen.MEDIUM, Canvas.WHITE, List.of(apex, apex.plus(3, 5), apex.plus(-3, 5)));
  }

  /** A stub of column below the point. */
  static void column(Canvas canvas, Xy at, double length) {
    canvas.rectangle(Pen.MEDIUM, Canvas.MID_GREY, at.plus(-2, 0), at.plus(2, length));
  }

  /** A wall, hatched on its left (−1) or right (1). */
  static void fixed(Canvas canvas, Xy at, int side) {
    canvas.line(Pen.OUTLINE, at.plus(0, -DEPTH - 1), at.plus(0, DEPTH));
    for (int i = 0; i < 7; i++) {
      Xy start = at.plus(0, i * HATCH - DEPTH - 1);
      canvas.line(Pen.THIN, start, start.plus(side * 4, 4));
    }
  }
}
