package org.beamsheet.input.beam;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.InputLimits;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Side;
import org.jspecify.annotations.Nullable;

/** Reads the spans and their supports. */
public final class SpanReader {
  /** The width of a support that is not given, in mm. */
  static final double USUAL_SUPPORT_WIDTH = 230;

  private SpanReader() {}

  public static boolean isGiven(Fields beam) {
    return !lengthKeys(beam).isEmpty();
  }

  static List<Key> lengthKeys(Fields beam) {
    return beam.given(Key.SPAN, Key.CLEAR_SPAN, Key.EFFECTIVE_SPAN);
  }

  static @Nullable Spans read(Fields beam) {
    List<Spans.End> ends = ends(beam);
    List<Double> widths = beam.numbers(Key.SUPPORT_WIDTH);
    Double restraint = beam.number(Key.LATERAL_RESTRAINT);
    Spans.Construction construction = beam.choice(Key.CONSTRUCTION, Spans.Construction.BEAM);
    if (!isGiven(beam)) {
      Stream.of(Key.SUPPORTS, Key.SUPPORT_WIDTH, Key.CONSTRUCTION, Key.LATERAL_RESTRAINT)
          .filter(beam::hasOwn)
          .forEach(
              key ->
                  beam.reject(
                      key,
                      key
                          + " has no effect without a span; add span, clear_span or effective_span"));
      return null;
    }
    Key key = lengthKeys(beam).get(0);
    if (beam.items(key).size() > InputLimits.SPANS) {
      beam.reject(
          key,
          "there are "
              + beam.items(key).size()
              + " spans, and the limit is "
              + InputLimits.SPANS
              + "; split the beam at a movement joint");
      return null;
    }
    List<Double> lengths = beam.numbers(key);
    if (lengths.isEmpty()) {
      return null;
    }
    Spans.Measure measure =
        switch (key) {
          case SPAN -> Spans.Measure.CENTRES;
          case CLEAR_SPAN -> Spans.Measure.CLEAR;
          default -> Spans.Measure.EFFECTIVE;
        };
    Function<List<Double>, Spans> on =
        supports ->
            new Spans(
                measure,
                lengths,
                supports,
                ends.get(0),
                ends.get(1),
                namedEnds(beam),
                restraint,
                construction,
                List.of());
    int supports = on.apply(widths).supportCount();
    Spans spans =
        on.apply(widths.size() == 1 ? Collections.nCopies(supports, widths.get(0)) : widths);
    checkEnds(spans, beam);
    checkWidths(spans, beam, key);
    return spans;
  }

  private static List<Spans.End> ends(Fields beam) {
    if (beam.hasMap(Key.SUPPORTS)) {
      Fields ends = beam.map(Key.SUPPORTS);
      return List.of(
          ends.choice(Key.LEFT, Spans.End.SIMPLE), ends.choice(Key.RIGHT, Spans.End.SIMPLE));
    }
    return switch (beam.word(Key.SUPPORTS, "simple", "cantilever", "fixed")) {
      case "cantilever" -> List.of(Spans.End.FIXED, Spans.End.FREE);
      case "fixed" -> List.of(Spans.End.FIXED, Spans.End.FIXED);
      default -> List.of(Spans.End.SIMPLE, Spans.End.SIMPLE);
    };
  }

  private static Set<Side> namedEnds(Fields beam) {
    return Stream.of(Side.values())
        .filter(
            side ->
                beam.hasMap(Key.SUPPORTS)
                    ? beam.map(Key.SUPPORTS).has(side == Side.LEFT ? Key.LEFT : Key.RIGHT)
                    : beam.has(Key.SUPPORTS))
        .collect(Collectors.toUnmodifiableSet());
  }

  private static void checkEnds(Spans spans, Fields beam) {
    if (spans.supportCount() < 2
        && spans.left() != Spans.End.FIXED
        && spans.right() != Spans.End.FIXED) {
      beam.reject(
          Key.SUPPORTS,
          "the beam is unstable: it needs two supports or a fixed end; fix an end, or list the overhang as a span of its own, as in [6, 2]");
    }
    if (spans.count() > 1 && spans.right() == Spans.End.FREE && !beam.hasMap(Key.SUPPORTS)) {
      beam.reject(
          Key.SUPPORTS,
          "a cantilever has one span; for an overhang write supports: {left: simple, right: free}");
    }
  }

  private static void checkWidths(Spans spans, Fields beam, Key lengthKey) {
    List<Double> widths = spans.supportWidths();
    if (!widths.isEmpty() && widths.size() != spans.supportCount()) {
      beam.reject(
          Key.SUPPORT_WIDTH,
          "support_width lists "
              + widths.size()
              + " widths, but the number of supports is "
              + spans.supportCount()
              + "; give one for each, or one for all");
      return;
    }
    for (int span = 0; span < spans.count() && spans.measure() != Spans.Measure.CLEAR; span++) {
      if ((widthAt(spans, span) + widthAt(spans, span + 1)) / 2 >= spans.lengths().get(span)) {
        beam.reject(
            widths.isEmpty() ? lengthKey : Key.SUPPORT_WIDTH,
            "the supports leave no clear length in span "
                + (span + 1)
                + "; reduce support_width or lengthen the span");
      }
    }
  }

  /** The length of a span, counted from 0, between the centres of its supports. */
  public static double betweenCentres(Spans spans, int span) {
    double supports = (widthAt(spans, span) + widthAt(spans, span + 1)) / 2;
    return spans.lengths().get(span) + (spans.measure() == Spans.Measure.CLEAR ? supports : 0);
  }

  /** The width of the support at a joint, counted from 0; a free end has none. */
  private static double widthAt(Spans spans, int joint) {
    int support = spans.left() == Spans.End.FREE ? joint - 1 : joint;
    if (support < 0 || support >= spans.supportCount()) {
      return 0;
    }
    return spans.supportWidths().isEmpty()
        ? USUAL_SUPPORT_WIDTH
        : spans.supportWidths().get(support);
  }
}
