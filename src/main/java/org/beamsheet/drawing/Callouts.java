package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A column of labels to the right of a figure, each with a leader to what it names. */
final class Callouts {
  private static final double GAP = 1.5;
  private static final double ELBOW = 10;

  private record Callout(Xy target, Lettering text) {}

  private final List<Callout> callouts = new ArrayList<>();
  private final double edge;

  /** Leaders run level as far as {@code edge}, then fan out. */
  Callouts(double edge) {
    this.edge = edge;
  }

  void add(Xy target, Lettering text) {
    if (!text.lines().isEmpty()) {
      callouts.add(new Callout(target, text.wrapped(Drawings.MAX_WIDTH - edge - 2 * ELBOW)));
    }
  }

  void draw(Canvas canvas) {
    callouts.sort(Comparator.comparingDouble(callout -> callout.target().y()));
    double[] levels =
        Packing.spread(
            callouts.stream().mapToDouble(callout -> callout.target().y()).toArray(),
            callouts.stream().mapToDouble(callout -> callout.text().height() + GAP).toArray());
    for (int i = 0; i < callouts.size(); i++) {
      Xy target = callouts.get(i).target();
      Xy end = new Xy(edge + ELBOW, levels[i]);
      canvas.line(Pen.THIN, target, new Xy(edge, target.y()), end.plus(-3, 0), end);
      canvas.label(callouts.get(i).text(), end, List.of(Spot.beside(end, 1, 0)));
    }
  }
}
