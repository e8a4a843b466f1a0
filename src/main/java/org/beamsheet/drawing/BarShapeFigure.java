package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.List;
import org.beamsheet.design.result.BarEnd;
import org.beamsheet.schedule.BarShape;

/** A small sketch of a bar for its line of the schedule, not to scale. */
final class BarShapeFigure {
  /** Room for a label, which cannot be placed left of zero. */
  private static final double LEFT = 40;

  private static final double LENGTH = 60;
  private static final double RISE = 10;
  private static final double HOOK = 5;

  private final Canvas canvas = new Canvas();

  Drawing draw(BarShape shape) {
    if (shape instanceof BarShape.Longitudinal bar) {
      longitudinal(bar);
    } else if (shape instanceof BarShape.Stirrup stirrup) {
      stirrup(stirrup);
    } else {
      tie((BarShape.Tie) shape);
    }
    return canvas.cropped();
  }

  private void longitudinal(BarShape.Longitudinal bar) {
    Xy left = new Xy(LEFT, 0);
    Xy right = left.plus(LENGTH, 0);
    canvas.line(Pen.OUTLINE, left, right);
    label(bar.length(), left.plus(LENGTH / 2, -0.5), 0, -1);
    end(bar, bar.left(), left, -1);
    end(bar, bar.right(), right, 1);
  }

  private void end(BarShape.Longitudinal bar, BarEnd end, Xy at, int outwards) {
    if (end.shape() == BarEnd.Shape.BEND) {
      canvas.line(Pen.OUTLINE, at.plus(-outwards, 0), at, at.plus(0, -RISE));
      label(bar.reach(end), at.plus(0, -RISE / 2), outwards, 0);
    } else if (end.shape() == BarEnd.Shape.HOOK) {
      List<Xy> points = new ArrayList<>();
      for (int degrees = 0; degrees <= 180; degrees += 20) {
        double angle = Math.toRadians(degrees);
        points.add(
            at.plus(
                outwards * RISE / 2 * StrictMath.sin(angle),
                RISE / 2 * (StrictMath.cos(angle) - 1)));
      }
      points.add(at.plus(-outwards * HOOK, -RISE));
      canvas.line(Pen.OUTLINE, points);
    }
  }

  private void stirrup(BarShape.Stirrup stirrup) {
    double width = 16;
    double height = 17;
    canvas.line(
        Pen.OUTLINE,
        new Xy(HOOK, HOOK + 3),
        new Xy(0, 3),
        new Xy(0, 0),
        new Xy(width, 0),
        new Xy(width, height),
        new Xy(0, height),
        new Xy(0, 0),
        new Xy(3, 0),
        new Xy(HOOK + 3, HOOK));
    canvas.label(
        Lettering.of(stirrup.width() + " × " + stirrup.height()),
        Spot.beside(new Xy(width, height / 2), 1, 0));
  }

  private void tie(BarShape.Tie tie) {
    canvas.line(
        Pen.OUTLINE,
        new Xy(HOOK, -HOOK),
        new Xy(0, 0),
        new Xy(LENGTH, 0),
        new Xy(LENGTH - HOOK, -HOOK));
    label(tie.height(), new Xy(LENGTH / 2, -0.5), 0, -1);
  }

  private void label(int length, Xy at, int dx, int dy) {
    canvas.label(Lettering.of(String.valueOf(length)), Spot.beside(at, dx, dy));
  }
}
