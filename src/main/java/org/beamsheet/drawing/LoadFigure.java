package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.beamsheet.design.result.LoadSketch;
import org.beamsheet.model.Spans;

/** A beam line with its supports, its spans and its loads. The top of the beam is at y = 0. */
final class LoadFigure {
  private static final double BEAM_DEPTH = 3;
  private static final double TALLEST_BAND = 15;
  private static final double LOWEST_BAND = 7;
  private static final double ARROW_PITCH = 15;
  private static final double POINT_ARROW = 16;
  private static final double POINT_LABEL_WIDTH = 140;
  private static final double LABEL_WIDTH = Scale.BEAM_RIGHT - Scale.BEAM_LEFT;

  private final Canvas canvas = new Canvas();
  private final LoadSketch sketch;
  private final Scale x;

  LoadFigure(LoadSketch sketch) {
    this.sketch = sketch;
    x = Scale.alongBeam(sketch.spans().stream().mapToDouble(span -> span).sum());
  }

  Drawing draw() {
    canvas.rectangle(
        Pen.MEDIUM,
        Canvas.MID_GREY,
        new Xy(Scale.BEAM_LEFT, 0),
        new Xy(Scale.BEAM_RIGHT, BEAM_DEPTH));
    supportsAndSpans();
    double heaviest = sketch.spread().stream().mapToDouble(LoadFigure::peak).max().orElse(0);
    double top = -1;
    for (LoadSketch.Spread load : sketch.spread()) {
      top = load.pieces().isEmpty() ? top : band(load, top, heaviest);
    }
    pointLoads(couples(top));
    return canvas.fullWidth();
  }

  private void supportsAndSpans() {
    int count = sketch.spans().size();
    double below = BEAM_DEPTH + Supports.DEPTH + (count > 1 ? Lettering.LINE + 2 : 0);
    double level = below + (count > 1 ? 8 : 11);
    double position = 0;
    int number = 1;
    for (int node = 0; node <= count; node++) {
      Xy at = new Xy(x.at(position), BEAM_DEPTH);
      if (support(node, at) && count > 1) {
        canvas.label(
            Lettering.bold(Integer.toString(number++)),
            Spot.beside(at.plus(0, Supports.DEPTH), 0, 1));
      }
      if (node < count) {
        double span = sketch.spans().get(node);
        position += span;
        Xy from = new Xy(at.x(), end(node) == Spans.End.FREE ? BEAM_DEPTH : below);
        Xy to = new Xy(x.at(position), end(node + 1) == Spans.End.FREE ? BEAM_DEPTH : below);
        Dimensions.horizontal(canvas, from, to, level, Lettering.of(span));
      }
    }
    Lettering title = Lettering.of(count > 1 ? "Spans, mm" : "Span, mm");
    canvas.label(title, Spot.beside(new Xy(0, level - 4), 1, 0));
  }

  private Spans.End end(int node) {
    if (node == 0) {
      return sketch.left();
    }
    return node == sketch.spans().size() ? sketch.right() : Spans.End.SIMPLE;
  }

  /** Draws the support at a node, and says whether there is one. */
  private boolean support(int node, Xy at) {
    if (sketch.columns().contains(node)) {
      Supports.column(canvas, at, Supports.DEPTH);
    } else if (end(node) == Spans.End.FIXED) {
      Supports.fixed(canvas, at, node == 0 ? -1 : 1);
    } else if (end(node) == Spans.End.SIMPLE) {
      Supports.simple(canvas, at);
    }
    return end(node) != Spans.End.FREE;
  }

  private static DoubleStream intensities(LoadSketch.Spread load) {
    return DoubleStream.concat(
        DoubleStream.of(0),
        load.pieces().stream()
            .flatMapToDouble(piece -> DoubleStream.of(piece.start(), piece.end())));
  }

  private static double peak(LoadSketch.Spread load) {
    return intensities(load).map(Math::abs).max().orElseThrow();
  }

  /** Draws a load and its label above {@code floor}, and returns the floor for the next. */
  private double band(LoadSketch.Spread load, double floor, double heaviest) {
    // Bands share a scale, except that a light load is enlarged until its arrows can be seen.
    double rise =
        Math.max(Scale.fitting(heaviest, TALLEST_BAND), Scale.fitting(peak(load), LOWEST_BAND));
    Scale y = new Scale(floor + rise * intensities(load).min().orElseThrow(), -rise);
    load.pieces().forEach(piece -> piece(piece, y));
    double top = y.at(intensities(load).max().orElseThrow());
    Lettering text = spreadLabel(load);
    Xy middle = new Xy(x.at(middle(load)), top);
    List<Spot> spots = new ArrayList<>();
    for (int shift = 0; shift < LABEL_WIDTH; shift += 4) {
      spots.add(Spot.beside(middle, 0, -1).moved(shift, 1));
      spots.add(Spot.beside(middle, 0, -1).moved(-shift, 1));
    }
    canvas.label(text, middle, spots);
    return top - text.height() - 3;
  }

  private static Lettering spreadLabel(LoadSketch.Spread load) {
    return Lettering.of(load.label()).wrapped(LABEL_WIDTH);
  }

  /** The point under load that is nearest to the middle of the load's extent. */
  private static double middle(LoadSketch.Spread load) {
    List<LoadSketch.Piece> pieces = load.pieces();
    double centre = (pieces.get(0).from() + pieces.get(pieces.size() - 1).to()) / 2;
    return pieces.stream().anyMatch(piece -> piece.from() <= centre && centre <= piece.to())
        ? centre
        : (pieces.get(0).from() + pieces.get(0).to()) / 2;
  }

  private void piece(LoadSketch.Piece piece, Scale y) {
    Xy start = new Xy(x.at(piece.from()), y.at(piece.start()));
    Xy end = new Xy(x.at(piece.to()), y.at(piece.end()));
    canvas.polygon(
        Pen.THIN,
        Canvas.LIGHT_GREY,
        List.of(new Xy(start.x(), y.origin()), start, end, new Xy(end.x(), y.origin())));
    canvas.line(Pen.MEDIUM, start, end);
    long gaps = Math.max(1, Math.round((end.x() - start.x()) / ARROW_PITCH));
    for (long i = 0; i <= gaps; i++) {
      Xy tail = start.plus((end.x() - start.x()) * i / gaps, (end.y() - start.y()) * i / gaps);
      canvas.arrow(Pen.THIN, tail, new Xy(tail.x(), y.origin()));
    }
  }

  /** Each stands above the bands, with a tick at its place. Gives the level reached. */
  private double couples(double floor) {
    double top = floor;
    for (LoadSketch.Couple couple : sketch.couples()) {
      Xy centre = new Xy(x.at(couple.at()), top - TurningArrow.RADIUS);
      TurningArrow.draw(canvas, centre, couple.clockwise());
      canvas.line(Pen.THIN, centre, centre.plus(0, TurningArrow.RADIUS));
      Lettering text = Lettering.of(couple.label()).wrapped(POINT_LABEL_WIDTH);
      double half = text.width() / 2 + 3;
      top = centre.y() - TurningArrow.RADIUS;
      canvas.label(
          text,
          Spot.beside(
              new Xy(Math.max(half, Math.min(centre.x(), Drawings.MAX_WIDTH - half)), top), 0, -1));
      top -= text.height() + 3;
    }
    return top;
  }

  /** Arrows reach down to the beam, unless they would cut through the label of a band. */
  private void pointLoads(double top) {
    double tip =
        sketch.couples().isEmpty() && sketch.spread().stream().allMatch(this::hasRoomBetweenPoints)
            ? -0.5
            : top;
    double tail = Math.min(top - 3, tip - POINT_ARROW);
    NavigableMap<Double, Lettering> labels = new TreeMap<>();
    for (LoadSketch.Point load : sketch.points()) {
      labels.merge(x.at(load.at()), Lettering.of(load.label()), Lettering::above);
    }
    List<Bounds> taken = new ArrayList<>();
    labels.forEach(
        (at, text) -> {
          Double next = labels.higherKey(at);
          double limit = (next == null ? Drawings.MAX_WIDTH : next) - 3;
          taken.add(
              pointLoad(
                  new Xy(at, tail),
                  tip,
                  text.wrapped(Math.min(limit - 3, POINT_LABEL_WIDTH)),
                  limit,
                  taken));
        });
  }

  /**
   * A label keeps to the left of {@code limit}, where the next arrow stands, and its own arrow
   * grows until the label clears those before it. Crowded labels thus climb like stairs.
   */
  private Bounds pointLoad(Xy tail, double tip, Lettering text, double limit, List<Bounds> taken) {
    double half = text.width() / 2;
    double centre = Math.max(half + 3, Math.min(tail.x(), limit - half));
    double level =
        taken.stream()
            .filter(box -> box.right() + 4 > centre - half)
            .mapToDouble(Bounds::top)
            .reduce(tail.y(), Math::min);
    Xy top = new Xy(tail.x(), level);
    Spot spot = Spot.beside(new Xy(centre, level), 0, -1);
    canvas.arrow(Pen.OUTLINE, top, new Xy(tail.x(), tip));
    canvas.label(text, top, List.of(spot));
    return spot.box(text);
  }

  /** Whether a label fits between the point loads with its middle over the load that it names. */
  private boolean hasRoomBetweenPoints(LoadSketch.Spread load) {
    double half = spreadLabel(load).width() / 2 + 6;
    double[] stops =
        DoubleStream.concat(
                DoubleStream.of(0, Drawings.MAX_WIDTH),
                sketch.points().stream().mapToDouble(point -> x.at(point.at())))
            .sorted()
            .toArray();
    for (int i = 1; i < stops.length; i++) {
      for (LoadSketch.Piece piece : load.pieces()) {
        if (Math.max(stops[i - 1] + half, x.at(piece.from()))
            <= Math.min(stops[i] - half, x.at(piece.to()))) {
          return true;
        }
      }
    }
    return load.pieces().isEmpty();
  }
}
