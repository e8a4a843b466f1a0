package org.beamsheet.drawing;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.beamsheet.model.Level;

/**
 * The part of a level that one key plan shows, and where it falls on the paper.
 *
 * @param area in mm, with the least y as its top
 * @param scale the 100 of 1:100
 */
record PlanWindow(Bounds area, int scale) {
  static final int LARGEST_SCALE = 50;

  /** Round the area, for marks and for a little of the next part. */
  private static final double MARGIN = 22;

  /** For the names of grids, above the border and to its right. */
  private static final double BAND = 20;

  private static final double BETWEEN_TICKS = 34;

  /** For the coordinates, to the left of the border and under it. */
  private static final double RULER = 13;

  private static final double POINTS_IN_A_MM = 72 / 25.4;
  private static final int[] SCALES = {50, 75, 100, 125, 150, 200, 250, 300, 400};

  /** Round all that stands on a level. */
  static Bounds around(Level level) {
    return Stream.of(
            level.columns().stream()
                .map(column -> near(column.at(), Math.max(column.width(), column.depth()))),
            level.walls().stream()
                .map(
                    wall ->
                        near(wall.from(), wall.thickness())
                            .union(near(wall.to(), wall.thickness()))),
            level.lines().stream()
                .flatMap(line -> line.nodes().stream())
                .map(node -> near(node, 0)))
        .flatMap(each -> each)
        .reduce(Bounds::union)
        .orElseThrow();
  }

  private static Bounds near(Level.Point point, double size) {
    return new Bounds(point.x(), point.y(), point.x(), point.y()).grown(size / 2);
  }

  /** At the largest usual scale at which the area fits so many points. */
  static PlanWindow fitting(Bounds area, double width, double height) {
    double least =
        Math.max(
            needed(area.right() - area.left(), width), needed(area.bottom() - area.top(), height));
    for (int power = 1; ; power *= 10) {
      for (int usual : SCALES) {
        if (usual * power >= least) {
          return new PlanWindow(area, usual * power);
        }
      }
    }
  }

  private static double needed(double length, double room) {
    return length * POINTS_IN_A_MM / (room - 2 * MARGIN - RULER - BAND - 1);
  }

  /** Parted across the side that sets its scale: the left half first, or the upper. */
  List<Bounds> halves(double width, double height) {
    double x = (area.left() + area.right()) / 2;
    double y = (area.top() + area.bottom()) / 2;
    return needed(area.right() - area.left(), width) >= needed(area.bottom() - area.top(), height)
        ? List.of(
            new Bounds(area.left(), area.top(), x, area.bottom()),
            new Bounds(x, area.top(), area.right(), area.bottom()))
        : List.of(
            new Bounds(area.left(), y, area.right(), area.bottom()),
            new Bounds(area.left(), area.top(), area.right(), y));
  }

  boolean holds(Level.Point point) {
    Xy place = new Xy(point.x(), point.y());
    return area.nearestTo(place).distanceTo(place) == 0;
  }

  /** In points, of a length in mm. */
  double length(double mm) {
    return mm * POINTS_IN_A_MM / scale;
  }

  Xy at(Level.Point point) {
    return new Xy(
        RULER + MARGIN + length(point.x() - area.left()),
        1 + BAND + MARGIN + length(area.bottom() - point.y()));
  }

  /** The area on the paper. */
  Bounds core() {
    return Bounds.between(
        at(new Level.Point(area.left(), area.top())),
        at(new Level.Point(area.right(), area.bottom())));
  }

  Bounds border() {
    return core().grown(MARGIN);
  }

  /** The border with the bands for the names of grids. */
  Bounds withBands() {
    Bounds border = border();
    return new Bounds(border.left(), border.top() - BAND, border.right() + BAND, border.bottom());
  }

  /** The finished drawing, with the border and its coordinates in m. */
  Drawing bordered(Canvas canvas) {
    Bounds border = border();
    Pen pen = Pen.THIN.on(Layer.GUIDES);
    canvas.frame(pen, new Xy(border.left(), border.top()), new Xy(border.right(), border.bottom()));
    for (long metres : ticks(area.left(), area.right())) {
      Xy tick = new Xy(at(new Level.Point(1000.0 * metres, 0)).x(), border.bottom());
      canvas.line(pen, tick, tick.plus(0, 2.5));
      canvas.add(figure(metres, tick.plus(0, 10), 0));
    }
    for (long metres : ticks(area.top(), area.bottom())) {
      Xy tick = new Xy(border.left(), at(new Level.Point(0, 1000.0 * metres)).y());
      canvas.line(pen, tick, tick.plus(-2.5, 0));
      canvas.add(figure(metres, tick.plus(-5.5, 0), 90));
    }
    return canvas.sheet(border.right() + BAND + 1, border.bottom() + RULER);
  }

  /** Round numbers of metres, far enough apart for the longest of them. */
  private long[] ticks(double from, double to) {
    long step = 1;
    for (int i = 0; length(1000.0 * step) < BETWEEN_TICKS; i++) {
      step = i % 3 == 1 ? step * 5 / 2 : step * 2;
    }
    long apart = step;
    double beyond = MARGIN / 2 / length(1);
    return LongStream.rangeClosed(
            (long) Math.ceil((from - beyond) / 1000 / apart),
            (long) Math.floor((to + beyond) / 1000 / apart))
        .map(count -> count * apart)
        .toArray();
  }

  private static Shape figure(long metres, Xy at, double turn) {
    return new Shape.Label(
        at,
        Lettering.of(Long.toString(metres).replace('-', '−')).lines().get(0),
        PlanLabels.SIZE,
        Shape.Anchor.MIDDLE,
        turn,
        Layer.GUIDES);
  }
}
