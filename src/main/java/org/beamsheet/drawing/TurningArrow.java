package org.beamsheet.drawing;

/** The curved arrow of a couple, over the point at which it acts. */
final class TurningArrow {
  static final double RADIUS = 8;
  private static final int CHORDS = 12;

  private TurningArrow() {}

  static void draw(Canvas canvas, Xy centre, boolean clockwise) {
    Xy last = on(centre, clockwise, 0);
    for (int i = 1; i <= CHORDS; i++) {
      Xy next = on(centre, clockwise, Math.PI * i / CHORDS);
      canvas.line(Pen.OUTLINE, last, next);
      last = next;
    }
    canvas.arrow(Pen.OUTLINE, last, last.plus(0, RADIUS));
  }

  private static Xy on(Xy centre, boolean clockwise, double angle) {
    return centre.plus((clockwise ? -RADIUS : RADIUS) * Math.cos(angle), -RADIUS * Math.sin(angle));
  }
}
