package org.beamsheet.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Letters a row of bars in one line above it, with the name in the widest gap. */
record TightBars(double right) implements BarRows.Style {
  private static final double BEND = 4.5;
  private static final double DIMENSION_ABOVE = 3.2;
  private static final double PAST_TURN = 7;
  private static final double ON_BAR = 1.5;

  /** A name may push the dimensions beside it apart by this much; a longer one goes below. */
  private static final double SQUEEZE = 20;

  private record Words(LabelLine above, LabelLine onBar, LabelLine below) {}

  @Override
  public double gap() {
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
    words.onBar().draw(canvas, y - steel(row) - ON_BAR);
    words.below().draw(canvas, y + Lettering.LINE + 2);
  }

  private static double steel(BarRow row) {
    return row.isCranked() ? BEND : row.isLapped() ? BarRow.LAP_OFFSET : 0;
  }

  /** How far above the bar its line of words stands. */
  private static double foot(BarRow row) {
    return steel(row)
        + (!row.measures().isEmpty()
            ? DIMENSION_ABOVE + Dimensions.OVER_TICKS
            : row.splices().isEmpty() ? ON_BAR : 3);
  }

  private Words words(BarRow row) {
    Strip strip = row.strip();
    LabelLine above = new LabelLine(right);
    for (BarRow.Measure one : row.measures()) {
      above.add(
          Lettering.of(one.prefix() + Math.round(one.to() - one.from())),
          (strip.x(one.from()) + strip.x(one.to())) / 2);
    }
    row.splices().forEach(splice -> above.add(splice.text(), splice.x()));
    for (BarRow.Note turn : row.turns()) {
      above.add(turn.text(), turn.x() + turn.inwards() * (PAST_TURN + turn.text().width() / 2));
    }
    Words words = new Words(above, new LabelLine(right), new LabelLine(right));
    row.parts().forEach(part -> name(row, part, words));
    return words;
  }

  /** The length is left out where there is no room for it; the dimensions still give it. */
  private static void name(BarRow row, BarRow.Part part, Words words) {
    Strip strip = row.strip();
    double from = strip.x(part.from());
    double to = strip.x(part.to());
    List<LabelLine.Gap> dimensions =
        row.measures().stream()
            .map(one -> LabelLine.Gap.between(strip.x(one.from()), strip.x(one.to())))
            .toList();
    LabelLine.Gap bare = words.above().widestGap(from, to, dimensions);
    LabelLine.Gap gap = words.above().widestGap(from, to, List.of());
    Lettering bars = Lettering.bold(part.bars());
    Lettering name = bars.then(Lettering.of(part.length()));
    if (name.width() <= bare.width()) {
      words.onBar().add(name, bare.middle());
    } else if (bars.width() <= bare.width()) {
      words.onBar().add(bars, bare.middle());
    } else if (bars.width() <= gap.width() + SQUEEZE) {
      words.above().add(bars, gap.middle());
    } else {
      words.below().add(bars, (from + to) / 2);
    }
  }
}
