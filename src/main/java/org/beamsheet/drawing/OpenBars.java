package org.beamsheet.drawing;

import java.util.List;
import org.beamsheet.design.result.BarEnd;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.model.Materials;
import org.jspecify.annotations.Nullable;

/**
 * Letters a row of bars with room to spare: its name above it and its dimensions below.
 *
 * @param steel which sets the standard radius; null where the working beside the figure gives the
 *     radii
 */
record OpenBars(Materials.@Nullable Steel steel) implements BarRows.Style {
  private static final double BEND = 7;
  private static final double DIMENSION_BELOW = 15;
  private static final double GAP = 12;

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
    double half = row.parts().stream().mapToDouble(part -> name(part).width() / 2).max().orElse(0);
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
    row.draw(canvas, y, BEND);
    for (BarRow.Note splice : row.splices()) {
      Xy top = new Xy(splice.x(), y - BarRow.LAP_OFFSET);
      canvas.label(
          splice.text(),
          top,
          List.of(Spot.beside(top, 0, -1), Spot.beside(top, 1, -1), Spot.beside(top, -1, -1)));
    }
    for (BarRow.Note turn : row.turns()) {
      label(
          canvas,
          withRadius(row.run(), turn),
          new Xy(turn.x(), y),
          row.isTop() || row.isCranked() ? 1 : -1);
    }
    for (BarRow.Part part : row.parts()) {
      double left = row.strip().x(part.from());
      double right = row.strip().x(part.to());
      Xy middle = new Xy((left + right) / 2, y);
      Spot above = Spot.beside(middle, 0, -1);
      Spot higher = above.moved(0, -BarRow.LAP_OFFSET);
      double aside = (right - left) / 4;
      canvas.label(
          name(part),
          middle,
          List.of(
              above,
              higher,
              above.moved(-aside, 0),
              above.moved(aside, 0),
              higher.moved(-aside, 0),
              higher.moved(aside, 0)));
    }
    for (BarRow.Measure measure : row.measures()) {
      row.strip()
          .measure(canvas, measure.from(), measure.to(), y + DIMENSION_BELOW, measure.prefix());
    }
  }

  private BarRow.Note withRadius(Elevation.BarRun run, BarRow.Note turn) {
    BarEnd end = turn.inwards() > 0 ? run.left() : run.right();
    return steel == null || !end.isEased(steel, run.bars().diameter())
        ? turn
        : new BarRow.Note(
            turn.x(),
            turn.inwards(),
            turn.text().then(Lettering.of(", radius " + Math.round(end.radius()))));
  }

  private static Lettering name(BarRow.Part part) {
    return Lettering.bold(part.bars()).then(Lettering.of(part.length()));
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
