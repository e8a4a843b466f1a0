package org.beamsheet.design.result;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Text;

/**
 * A beam line with its supports and its loads as given. Positions are in mm from the left end.
 *
 * @param spans the effective spans
 * @param columns the ends and joints, counted from 0, that stand on columns
 */
public record LoadSketch(
    List<Double> spans,
    Spans.End left,
    Spans.End right,
    List<Spread> spread,
    List<Point> points,
    List<Couple> couples,
    Set<Integer> columns)
    implements Entry.Figure.Subject {
  public LoadSketch(
      List<Double> spans,
      Spans.End left,
      Spans.End right,
      List<Spread> spread,
      List<Point> points) {
    this(spans, left, right, spread, points, List.of(), Set.of());
  }

  /** A moment at a point. */
  public record Couple(Text label, double at, boolean clockwise) {}

  /** One distributed load, drawn in a band of its own, of one or more straight pieces. */
  public record Spread(Text label, List<Piece> pieces) {}

  /** A stretch over which a load in kN/m varies linearly. */
  public record Piece(double from, double to, double start, double end) {}

  /** A point load. */
  public record Point(Text label, double at) {}

  public static Set<Integer> columnsOf(Spans spans) {
    return IntStream.rangeClosed(0, spans.count())
        .filter(spans::isColumn)
        .boxed()
        .collect(Collectors.toUnmodifiableSet());
  }
}
