package org.beamsheet.input.beam;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.InputLimits;
import org.beamsheet.model.Method;
import org.beamsheet.model.Spans;
import org.beamsheet.model.Support;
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
    boolean listed = SupportReader.isList(beam);
    List<Spans.End> ends = listed ? List.of() : ends(beam);
    checkMomentAt(beam, listed);
    List<Double> widths = beam.numbers(Key.SUPPORT_WIDTH);
    Double restraint = beam.number(Key.LATERAL_RESTRAINT);
    Spans.Construction construction = beam.choice(Key.CONSTRUCTION, Spans.Construction.BEAM);
    if (!isGiven(beam)) {
      rejectWithoutSpan(beam);
      return null;
    }
    Key key = lengthKeys(beam).get(0);
    List<Double> lengths = lengths(beam, key);
    if (lengths.isEmpty()) {
      return null;
    }
    Spans.Measure measure = measure(key);
    Spans spans;
    if (listed) {
      SupportReader.Line line = SupportReader.read(beam, lengths.size(), widths);
      if (line == null) {
        return null;
      }
      List<Support> all = line.supports();
      spans =
          new Spans(
              measure,
              lengths,
              line.widths(),
              all.get(0).asEnd(),
              all.get(lengths.size()).asEnd(),
              line.namedEnds(),
              restraint,
              framed(beam, all, construction),
              all);
    } else {
      Function<List<Double>, Spans> on =
          each ->
              new Spans(
                  measure,
                  lengths,
                  each,
                  ends.get(0),
                  ends.get(1),
                  namedEnds(beam),
                  restraint,
                  construction,
                  List.of());
      int count = on.apply(widths).supportCount();
      spans = on.apply(widths.size() == 1 ? Collections.nCopies(count, widths.get(0)) : widths);
    }
    checkEnds(spans, beam);
    checkWidths(spans, beam, key);
    return spans;
  }

  private static void rejectWithoutSpan(Fields beam) {
    Stream.of(Key.SUPPORTS, Key.SUPPORT_WIDTH, Key.CONSTRUCTION, Key.LATERAL_RESTRAINT)
        .filter(beam::hasOwn)
        .forEach(
            key ->
                beam.reject(
                    key,
                    key + " has no effect without a span; add span, clear_span or effective_span"));
  }

  /** None once a fault has been reported. */
  private static List<Double> lengths(Fields beam, Key key) {
    if (beam.items(key).size() > InputLimits.SPANS) {
      beam.reject(
          key,
          "there are "
              + beam.items(key).size()
              + " spans, and the limit is "
              + InputLimits.SPANS
              + "; split the beam at a movement joint");
      return List.of();
    }
    return beam.numbers(key);
  }

  private static Spans.Measure measure(Key key) {
    return switch (key) {
      case SPAN -> Spans.Measure.CENTRES;
      case CLEAR_SPAN -> Spans.Measure.CLEAR;
      default -> Spans.Measure.EFFECTIVE;
    };
  }

  private static Spans.Construction framed(
      Fields beam, List<Support> supports, Spans.Construction given) {
    if (supports.stream().allMatch(support -> support.column() == null)) {
      return given;
    } else if (beam.hasOwn(Key.CONSTRUCTION) && given != Spans.Construction.FRAME) {
      beam.reject(Key.CONSTRUCTION, "a beam on columns is part of a frame; remove construction");
    }
    return Spans.Construction.FRAME;
  }

  /** From the defaults it serves the beams that it can, and the others keep the centre. */
  private static void checkMomentAt(Fields beam, boolean listed) {
    Fields method = beam.map(Key.METHOD);
    if (!method.hasOwn(Key.MOMENT_AT)
        || method.choice(Key.MOMENT_AT, Method.MomentAt.CENTRE) != Method.MomentAt.FACE) {
      return;
    }
    boolean onColumn =
        listed
            && beam.items(Key.SUPPORTS).stream()
                .anyMatch(
                    item ->
                        item instanceof Item.Mapping entry
                            && entry.members().containsKey(Key.COLUMN.word()));
    if (beam.has(Key.FORCES) || (beam.has(Key.ACTIONS) && !beam.has(Key.LOADS))) {
      method.reject(Key.MOMENT_AT, "given forces are used as they stand; remove moment_at");
    } else if (!onColumn) {
      method.reject(
          Key.MOMENT_AT,
          "moment_at: face is for a beam cast with its columns; list them under supports, or remove moment_at");
    }
  }

  private static List<Spans.End> ends(Fields beam) {
    if (beam.hasMap(Key.SUPPORTS)) {
      Fields ends = beam.map(Key.SUPPORTS);
      ends.given(Key.SUPPORT_NAME, Key.ON_WALL, Key.ON_BEAM, Key.COLUMN)
          .forEach(
              key ->
                  ends.reject(
                      key,
                      key
                          + " belongs to one support; list them all, as in supports: [{wall: 230}, {wall: 230}]"));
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
          spans.hasColumns()
              ? "a beam balanced on one column sways, which is not analysed; design each side as a cantilever"
              : "the beam is unstable: it needs two supports or a fixed end; fix an end, or list the overhang as a span of its own, as in [6, 2]");
    }
    if (spans.count() > 1
        && spans.right() == Spans.End.FREE
        && !beam.hasMap(Key.SUPPORTS)
        && spans.supports().isEmpty()) {
      beam.reject(
          Key.SUPPORTS,
          "a cantilever has one span; for an overhang write supports: {left: simple, right: free}");
    }
  }

  static void rejectCount(Fields beam, int widths, int supports) {
    beam.reject(
        Key.SUPPORT_WIDTH,
        "support_width lists "
            + widths
            + " widths, but the number of supports is "
            + supports
            + "; give one for each, or one for all");
  }

  private static void checkWidths(Spans spans, Fields beam, Key lengthKey) {
    List<Double> widths = spans.supportWidths();
    if (!widths.isEmpty() && widths.size() != spans.supportCount()) {
      rejectCount(beam, widths.size(), spans.supportCount());
      return;
    }
    for (int span = 0; span < spans.count() && spans.measure() != Spans.Measure.CLEAR; span++) {
      if (!hasClearLength(spans, span)) {
        beam.reject(
            widths.isEmpty() || !beam.has(Key.SUPPORT_WIDTH) ? lengthKey : Key.SUPPORT_WIDTH,
            "the supports leave no clear length in span "
                + (span + 1)
                + (spans.supports().isEmpty() ? "; reduce support_width" : "; narrow them")
                + " or lengthen the span");
      }
    }
  }

  /** Whether a span, counted from 0 and measured between centres, reaches past its supports. */
  public static boolean hasClearLength(Spans spans, int span) {
    return (widthAt(spans, span) + widthAt(spans, span + 1)) / 2 < spans.lengths().get(span);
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
