package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beamsheet.teaching.Sketch;
import org.beamsheet.trace.Text;

/** The strains over the compressed depth, the two pieces of the stress block, and their sum. */
final class BlockFigure {
  private static final double HEIGHT = 130;
  private static final double STRAINS = 60;
  private static final double STRESSES = 190;
  private static final double WIDTH = 70;
  private static final int PIECES = 24;

  private final Canvas canvas = new Canvas();
  private final Sketch.Block block;
  private final double knee;

  BlockFigure(Sketch.Block block) {
    this.block = block;
    knee = HEIGHT * (1 - block.rising());
  }

  Drawing draw() {
    strains();
    stresses();
    force(block.flatArea(), block.flatCentroid(), "Rectangle");
    force(block.risingArea(), block.risingCentroid(), block.parabolic() ? "Parabola" : "Triangle");
    label(
        Text.of(
            "Together: {} + {} = {} $fck$ $b$ $xu$, at ({} × {} + {} × {}) / {} = {} $xu$ from the face",
            three(block.flatArea()),
            three(block.risingArea()),
            three(block.area()),
            three(block.flatArea()),
            three(block.flatCentroid()),
            three(block.risingArea()),
            three(block.risingCentroid()),
            three(block.area()),
            three(block.centroid())),
        new Xy(Drawings.MAX_WIDTH / 2, HEIGHT + 14),
        0,
        1);
    return canvas.fullWidth();
  }

  private void strains() {
    canvas.polygon(
        Pen.OUTLINE,
        null,
        List.of(new Xy(STRAINS, 0), new Xy(STRAINS + WIDTH, 0), new Xy(STRAINS, HEIGHT)));
    Xy atPeak = new Xy(STRAINS + WIDTH * block.rising(), knee);
    canvas.line(Pen.CHAIN, new Xy(STRAINS, knee), new Xy(STRESSES, knee));
    canvas.line(Pen.CHAIN, new Xy(STRAINS - 10, HEIGHT), new Xy(STRESSES + WIDTH, HEIGHT));
    label(Text.of("Strain {}", block.strain()), new Xy(STRAINS + WIDTH / 2, -1), 0, -1);
    label(Text.of("{}", block.strain() * block.rising()), atPeak.plus(0, 1), 1, 1);
    label(Text.of("neutral axis"), new Xy(STRESSES + WIDTH, HEIGHT), 1, 0);
    canvas.label(
        Lettering.of(Text.of("{=}", block.depth())),
        Spot.beside(new Xy(STRAINS - 16, HEIGHT / 2), 1, 0).turned());
  }

  private void stresses() {
    canvas.rectangle(
        Pen.OUTLINE, Canvas.MID_GREY, new Xy(STRESSES, 0), new Xy(STRESSES + WIDTH, knee));
    List<Xy> rising = new ArrayList<>(List.of(new Xy(STRESSES, knee)));
    for (int i = 0; i <= PIECES; i++) {
      double down = (double) i / PIECES;
      rising.add(
          new Xy(
              STRESSES + WIDTH * (1 - (block.parabolic() ? down * down : down)),
              knee + (HEIGHT - knee) * down));
    }
    canvas.polygon(Pen.OUTLINE, Canvas.LIGHT_GREY, rising);
    label(
        Text.of("Stress {} $fck$ = {} N/mm²", block.peak(), block.peak() * block.fck().number()),
        new Xy(STRESSES + WIDTH / 2, -1),
        0,
        -1);
  }

  private void force(double area, double centroid, String piece) {
    Xy tail = new Xy(STRESSES + WIDTH + 34, HEIGHT * centroid);
    canvas.arrow(Pen.OUTLINE, tail, tail.plus(-31, 0));
    canvas.label(
        Lettering.of(Text.of("{}: {} $fck$ $b$ $xu$", piece, three(area)))
            .above(
                Lettering.of(
                    Text.of(
                        "at {} $xu$, about {} mm from the face",
                        three(centroid),
                        Math.round(centroid * block.depth().number())))),
        Spot.beside(tail, 1, 0));
  }

  private void label(Text text, Xy at, int dx, int dy) {
    canvas.label(Lettering.of(text), Spot.beside(at, dx, dy));
  }

  private static String three(double share) {
    return String.format(Locale.ROOT, "%.3f", share);
  }
}
