package org.beamsheet.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Letters a row of bars in one line above it, with the name in the widest gap. */
record TightBars(double right) implements BarRows.Style {
  private static final double BEND = 4.5;
  private static final double DIMENSION_ABOVE = 3.2;
  private static final double PAST_TURN = 7;

  /** A name may push the dimensions beside it apart by this much; a longer one goes below. */
  private static final double SQUEEZE = 14;

  private record Words(LabelLine above, LabelLine below) {}

  @Override public boolean joinsRows() { return true; }

@Override public double gap() {
    return 3;
  }

  @Override
  public Bounds extent(BarRow row) {
    Words words = words(row);
    DoubleSummaryStatistics across =
        Stream.of(
                DoubleStream.of(row.run().from(), row.run().to()).map(row.strip()::x),
                row.measures().stream()
                    .flatMapToDouble(one -> DoubleStream.of(one.from(), one.to()))
                    .map(row.strip()::x),
                words.above().edges(),
                words.below().edges())
            .flatMapToDouble(edges -> edges)
            .summaryStatistics();
    double below =
        !words.below().isEmpty()
            ? Lettering.LINE + 3
            : row.isTop() && !row.turns().isEmpty() ? BEND + 0.5 : 2.2;
    return new Bounds(across.getMin(), -foot(row) - Lettering.LINE - 1, across.getMax(), below);
  }

  @Override
  public void draw(Canvas canvas, BarRow row, double y) {
    row.draw(canvas, y, BEND);
    double level = y - steel(row) - DIMENSION_ABOVE;
    for (BarRow.Measure measure : row.measures()) {
      Dimensions.link(canvas, row.strip().x(measure.from()), row.strip().x(measure.to()), level);
    }
    Words words = words(row);
    words.above().draw(canvas, y - foot(row));
    words.below().draw(canvas, y + Lettering.LINE + 2);
  }

  private static double steel(BarRow row) {
    return row.isLapped() ? BarRow.LAP_OFFSET : 0;
  }

  /** How far above the bar its line of words stands. */
  private static double foot(BarRow row) {
    return steel(row)
        + (!row.measures().isEmpty()
            ? DIMENSION_ABOVE + Dimensions.OVER_TICKS
            : row.splices().isEmpty() ? 1.5 : 3);
  }

  private Words words(BarRow row) {
    Strip strip = row.strip();
    LabelLine above = new LabelLine(right);
    LabelLine below = new LabelLine(right);
    for (BarRow.Measure one : row.measures()) {
      above.add(
          Lettering.of(one.prefix() + Math.round(one.to() - one.from())),
          (strip.x(one.from()) + strip.x(one.to())) / 2);
    }
    row.splices().forEach(splice -> above.add(splice.text(), splice.x()));
    for (BarRow.Note turn : row.turns()) {
      above.add(turn.text(), turn.x() + turn.inwards() * (PAST_TURN + turn.text().width() / 2));
    }
    double from = strip.x(row.run().from());
    double to = strip.x(row.run().to());
    LabelLine.Gap gap = above.widestGap(from, to);
    Lettering bars = Lettering.bold(row.bars());
    Lettering name = bars.then(Lettering.of(row.name().substring(row.bars().length())));
    if (name.width() <= gap.width()) {
      above.add(name, gap.middle());
    } else if (bars.width() <= gap.width() + SQUEEZE) {
      above.add(bars, gap.middle());
    } else {
      below.add(bars, (from + to) / 2);
    }
    return new Words(above, below);
  }
}
