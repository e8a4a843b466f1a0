package org.beamsheet.drawing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.beamsheet.design.result.BarEnd;
import org.beamsheet.design.result.Elevation;

/** Letters a row of bars with room to spare: its name above it and its dimensions below. */
final class OpenBars implements BarRows.Style {
  private static final double BEND = 7;
  private static final double DIMENSION_BELOW = 15;
  private static final double GAP = 12;

  @Override
  public boolean joinsRows() {
    return false;
  }

  @Override
  public double gap() {
    return GAP;
  }

  @Override
  public Bounds extent(BarRow row) {
    Strip strip = row.strip();
    Elevation.BarRun run = row.run();
    List<BarRow.Measure> measures = row.measures();
    double centre = (strip.x(run.from()) + strip.x(run.to())) / 2;
    double half = Lettering.of(row.name()).width() / 2;
    double left =
        strip.x(measures.stream().mapToDouble(BarRow.Measure::from).reduce(run.from(), Math::min));
    double right =
        strip.x(measures.stream().mapToDouble(BarRow.Measure::to).reduce(run.to(), Math::max));
    boolean turned =
        run.left().shape() != BarEnd.Shape.STRAIGHT || run.right().shape() != BarEnd.Shape.STRAIGHT;
    double below =
        measures.isEmpty() ? (row.isTop() && turned ? Lettering.LINE + 3 : 3) : DIMENSION_BELOW + 3;
    return new Bounds(
        Math.min(left, centre - half), -Lettering.LINE - 6, Math.max(right, centre + half), below);
  }

  @Override
  public void draw(Canvas canvas, BarRow row, double y) {
    List<Bounds> lengths = row.draw(canvas, y, BEND);
    for (BarRow.Note splice : row.splices()) {
      Xy top = new Xy(splice.x(), y - BarRow.LAP_OFFSET);
      canvas.label(
          splice.text(),
          top,
          List.of(Spot.beside(top, 0, -1), Spot.beside(top, 1, -1), Spot.beside(top, -1, -1)));
    }
    for (BarRow.Note turn : row.turns()) {
      Bounds length = lengths.get(turn.inwards() > 0 ? 0 : lengths.size() - 1);
      label(canvas, turn, new Xy(turn.x(), length.top()), row.isTop() ? 1 : -1);
    }
    Bounds longest =
        Collections.max(lengths, Comparator.comparingDouble(box -> box.right() - box.left()));
    Xy middle = new Xy((longest.left() + longest.right()) / 2, longest.top());
    Spot above = Spot.beside(middle, 0, -1);
    double aside = (longest.right() - longest.left()) / 4;
    canvas.label(
        Lettering.of(row.name()),
        middle,
        List.of(
            above,
            above.moved(-aside, 0),
            above.moved(aside, 0),
            above.moved(0, -BarRow.LAP_OFFSET)));
    for (BarRow.Measure measure : row.measures()) {
      row.strip()
          .measure(canvas, measure.from(), measure.to(), y + DIMENSION_BELOW, measure.prefix());
    }
  }

  private static void label(Canvas canvas, BarRow.Note turn, Xy at, int way) {
    int inwards = turn.inwards();
    canvas.label(
        turn.text(),
        at,
        List.of(
            Spot.beside(at, inwards, way),
            Spot.beside(at.plus(6 * inwards, 0), inwards, way),
            Spot.beside(at, inwards, -way),
            Spot.beside(at, -inwards, 0)));
  }
}
