package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.design.result.LoadSketch;
import org.beamsheet.design.result.Overview;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/**
 * The loads of a beam in one band: those that are spread lie one upon another, and are named in a
 * line above. The beam is at y = 0.
 */
final class StackedLoads {
  private static final double HEIGHT = 11;
  private static final int MOST_LINES = 2;

  private final Canvas canvas;
  private final Overview overview;
  private final LoadSketch sketch;
  private final BuiltLength along;
  private final Scale x;
  private final double right;

  /** The scale is that of the beam as built. No label passes {@code right}. */
  StackedLoads(Overview overview, LoadSketch sketch, BuiltLength along, Scale x, double right) {
    this.overview = overview;
    this.sketch = sketch;
    this.along = along;
    this.x = x;
    this.right = right;
    canvas = new Canvas(right + Canvas.MARGIN);
  }

  Drawing draw() {
    List<LoadSketch.Spread> loads =
        sketch.spread().stream()
            .filter(load -> load.pieces().stream().anyMatch(this::isShown))
            .toList();
    double top = points(spread(loads));
    canvas.line(Pen.OUTLINE, new Xy(x.at(along.from()), 0), new Xy(x.at(along.to()), 0));
    for (int node = overview.first(); node <= overview.end(); node++) {
      support(node);
    }
    sketch.couples().stream()
        .filter(couple -> along.shows(couple.at()))
        .forEach(
            couple ->
                TurningArrow.draw(
                    canvas, new Xy(x.at(along.built(couple.at())), -3), couple.clockwise()));
    Strip.title(canvas, "Loads", -HEIGHT / 2);
    List<Text> labels =
        Stream.concat(
                loads.stream().map(LoadSketch.Spread::label),
                sketch.couples().stream()
                    .filter(couple -> along.shows(couple.at()))
                    .map(LoadSketch.Couple::label)
                    .distinct())
            .toList();
    double floor = sketch.couples().isEmpty() ? top : Math.min(top, -HEIGHT - 1);
    canvas.label(names(labels), Spot.beside(new Xy(Strip.LEFT - 3, floor + 1), 1, -1));
    return canvas.fullWidth();
  }

  private boolean isShown(LoadSketch.Piece piece) {
    return piece.to() > along.node(overview.first()) + Strip.NEAR
        && piece.from() < along.node(overview.end()) - Strip.NEAR;
  }

  private void support(int node) {
    Spans.End end =
        node == 0
            ? sketch.left()
            : node == sketch.spans().size() ? sketch.right() : Spans.End.SIMPLE;
    Xy at = new Xy(x.at(along.built(along.node(node))), 0);
    if (sketch.columns().contains(node)) {
      Supports.column(canvas, at, 5);
    } else if (end == Spans.End.FIXED) {
      canvas.rectangle(Pen.MEDIUM, Canvas.BLACK, at.plus(0, -5), at.plus(node == 0 ? -2 : 2, 5));
    } else if (end == Spans.End.SIMPLE) {
      Supports.small(canvas, at);
    }
  }

  /** Gives the level reached. */
  private double spread(List<LoadSketch.Spread> loads) {
    List<List<LoadSketch.Piece>> sums =
        IntStream.rangeClosed(1, loads.size())
            .mapToObj(count -> sum(loads.subList(0, count)))
            .toList();
    DoubleSummaryStatistics range =
        DoubleStream.concat(
                DoubleStream.of(0),
                sums.stream()
                    .flatMap(List::stream)
                    .flatMapToDouble(piece -> DoubleStream.of(piece.start(), piece.end())))
            .summaryStatistics();
    Scale y = new Scale(0, -Scale.fitting(range.getMax() - range.getMin(), HEIGHT));
    for (int i = sums.size() - 1; i >= 0; i--) {
      List<Xy> outline = new ArrayList<>(List.of(new Xy(x.at(along.from()), 0)));
      for (LoadSketch.Piece piece : sums.get(i)) {
        outline.add(new Xy(x.at(piece.from()), y.at(piece.start())));
        outline.add(new Xy(x.at(piece.to()), y.at(piece.end())));
      }
      outline.add(new Xy(x.at(along.to()), 0));
      canvas.polygon(Pen.THIN, i % 2 == 0 ? Canvas.MID_GREY : Canvas.LIGHT_GREY, outline);
    }
    return y.at(range.getMax());
  }

  /** Some loads together, in straight pieces from end to end of the beam as built. */
  private List<LoadSketch.Piece> sum(List<LoadSketch.Spread> loads) {
    List<LoadSketch.Piece> all = loads.stream().flatMap(load -> load.pieces().stream()).toList();
    List<LoadSketch.Piece> sum = new ArrayList<>();
    for (int span = overview.first(); span < overview.end(); span++) {
      double start = along.node(span);
      double end = along.node(span + 1);
      double[] edges =
          DoubleStream.concat(
                  DoubleStream.of(start, end),
                  all.stream().flatMapToDouble(piece -> DoubleStream.of(piece.from(), piece.to())))
              .filter(edge -> edge >= start && edge <= end)
              .sorted()
              .toArray();
      for (int i = 1; i < edges.length; i++) {
        double from = edges[i - 1];
        double to = edges[i];
        if (to - from > Strip.NEAR) {
          List<LoadSketch.Piece> here =
              all.stream().filter(piece -> piece.from() <= from && piece.to() >= to).toList();
          sum.add(
              new LoadSketch.Piece(
                  along.built(span, from),
                  along.built(span, to),
                  intensity(here, from),
                  intensity(here, to)));
        }
      }
    }
    return sum;
  }

  private static double intensity(List<LoadSketch.Piece> pieces, double at) {
    return pieces.stream()
        .mapToDouble(
            piece ->
                piece.start()
                    + (piece.end() - piece.start())
                        * (at - piece.from())
                        / (piece.to() - piece.from()))
        .sum();
  }

  /** Loads at one point share an arrow, with their sizes above it. Gives the level reached. */
  private double points(double floor) {
    Map<Double, List<Text>> at = new TreeMap<>();
    sketch.points().stream()
        .filter(load -> along.shows(load.at()))
        .forEach(
            load ->
                at.computeIfAbsent(x.at(along.built(load.at())), key -> new ArrayList<>())
                    .add(load.label()));
    if (at.isEmpty()) {
      return floor;
    }
    double tail = -HEIGHT - 3;
    at.keySet()
        .forEach(
            position -> canvas.arrow(Pen.OUTLINE, new Xy(position, tail), new Xy(position, -0.5)));
    double width = at.values().stream().mapToDouble(labels -> sizes(labels).width() + 4).sum();
    LabelLine sizes = new LabelLine(right);
    if (width < right - Strip.LEFT) {
      at.forEach((position, labels) -> sizes.add(sizes(labels), position));
    } else {
      sizes.add(Lettering.of("Point loads as listed"), (Strip.LEFT + right) / 2);
    }
    sizes.draw(canvas, tail - 1);
    return tail - 1 - Lettering.LINE;
  }

  private static Lettering sizes(List<Text> labels) {
    List<Value> values = labels.stream().flatMap(label -> label.values().stream()).toList();
    return Lettering.of(
        values.stream()
            .map(Value::shown)
            .collect(Collectors.joining(" + ", "", " kN"))
            .replace('-', '−'));
  }

  /** A line breaks between two loads, unless one alone is too long for it. */
  private Lettering inLines(List<Text> labels) {
    double width = right - Strip.LEFT;
    Lettering done = Lettering.of("");
    Lettering line = done;
    for (int i = 0; i < labels.size(); i++) {
      Lettering next = Lettering.of(Text.of(i + 1 < labels.size() ? "{}; " : "{}", labels.get(i)));
      if (i > 0 && line.then(next).width() > width) {
        done = done.above(line);
        line = next;
      } else {
        line = line.then(next);
      }
    }
    return done.above(line).wrapped(width);
  }

  /** As many as two lines hold, from the lowest up. */
  private Lettering names(List<Text> loads) {
    for (int count = loads.size(); ; count--) {
      List<Text> labels = new ArrayList<>(loads.subList(0, count));
      if (count < loads.size()) {
        labels.add(
            Text.literal(
                count == 0
                    ? "Loads as listed"
                    : "and " + (loads.size() - count) + " more, as listed"));
      }
      Lettering names = inLines(labels);
      if (names.lines().size() <= MOST_LINES) {
        return names;
      }
    }
  }
}
