package org.beamsheet.drawing;

import java.util.List;
import org.beamsheet.teaching.Sketch;
import org.beamsheet.trace.Text;

/** A doubly reinforced section, its balanced part and its steel couple. Depths are to scale. */
final class SumFigure {
  private static final double STEEL = 100;
  private static final double HALF = 30;
  private static final double FLANGE = 18;

  private final Canvas canvas = new Canvas();
  private final Sketch.Sum sum;
  private final double scale;

  SumFigure(Sketch.Sum sum) {
    this.sum = sum;
    scale = STEEL / sum.effectiveDepth();
  }

  Drawing draw() {
    Sketch.Share first = sum.balanced();
    Sketch.Share second = sum.couple();
    concrete(90);
    compressionBars(90);
    tensionBars(90, 5);
    words(
        90,
        "Both together",
        Text.of("{} kNm", first.moment().number() + second.moment().number()),
        Text.of("{} mm² in tension", first.steel().number() + second.steel().number()));
    canvas.label(Lettering.bold("="), Spot.beside(new Xy(170, STEEL / 2), 0, 0));
    concrete(250);
    tensionBars(250, 3);
    words(250, "Balanced section", Text.of("{=}", first.moment()), Text.of("{=}", first.steel()));
    canvas.label(Lettering.bold("+"), Spot.beside(new Xy(330, STEEL / 2), 0, 0));
    canvas.polygon(Pen.DASHED, null, outline(390, STEEL + 12, false));
    compressionBars(390);
    tensionBars(390, 2);
    words(390, "Steel couple", Text.of("{=}", second.moment()), Text.of("{=}", second.steel()));
    canvas.label(
        Lettering.of(Text.of("{=}", sum.compressionSteel())),
        Spot.beside(new Xy(390 + HALF, sum.topDepth() * scale), 1, 0));
    canvas.label(
        Lettering.of(Text.of("arm {} mm", sum.effectiveDepth() - sum.topDepth())),
        Spot.beside(new Xy(390 + HALF, STEEL / 2 + 6), 1, 0));
    return canvas.fullWidth();
  }

  private void concrete(double x) {
    canvas.polygon(null, Canvas.MID_GREY, outline(x, sum.limit() * scale, sum.flanged()));
    canvas.polygon(Pen.OUTLINE, null, outline(x, STEEL + 12, sum.flanged()));
  }

  private static List<Xy> outline(double x, double depth, boolean flanged) {
    double wide = flanged ? HALF + 24 : HALF;
    double under = Math.min(FLANGE, depth);
    return List.of(
        new Xy(x - wide, 0),
        new Xy(x + wide, 0),
        new Xy(x + wide, under),
        new Xy(x + HALF, under),
        new Xy(x + HALF, depth),
        new Xy(x - HALF, depth),
        new Xy(x - HALF, under),
        new Xy(x - wide, under));
  }

  private void compressionBars(double x) {
    bars(x, 2, sum.topDepth() * scale);
  }

  private void tensionBars(double x, int count) {
    bars(x, count, STEEL);
  }

  private void bars(double x, int count, double y) {
    for (int i = 0; i < count; i++) {
      canvas.dot(new Xy(x + (HALF - 9) * (2.0 * i / (count - 1) - 1), y), 3);
    }
  }

  private void words(double x, String title, Text moment, Text steel) {
    canvas.label(Lettering.bold(title), Spot.beside(new Xy(x, -3), 0, -1));
    canvas.label(
        Lettering.of(moment).above(Lettering.of(steel)), Spot.beside(new Xy(x, STEEL + 15), 0, 1));
  }
}
