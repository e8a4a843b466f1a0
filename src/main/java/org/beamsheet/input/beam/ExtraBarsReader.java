package org.beamsheet.input.beam;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.BarGroup;
import org.beamsheet.model.Bars;
import org.beamsheet.model.FaceBars;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Face;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code bars.extra}.
 *
 * @param through the bars of each face: one entry, or one a span
 */
record ExtraBarsReader(Spans spans, Map<Face, List<FaceBars>> through, Fields bars) {
  private static final int MOST_LAYERS = 6;

  static List<Bars.Extra> read(
      Fields beam, @Nullable Spans spans, Map<Face, List<FaceBars>> through) {
    Fields bars = beam.map(Key.BARS);
    List<Fields> entries = bars.maps(Key.EXTRA);
    if (!entries.isEmpty() && (beam.items(Key.LOADS).isEmpty() || beam.has(Key.FORCES))) {
      bars.reject(
          Key.EXTRA,
          "bars that stop are checked against the moments along the beam; give spans and loads, or put the bars of the section under top and bottom");
      return List.of();
    } else if (spans == null) {
      return List.of();
    }
    ExtraBarsReader reader = new ExtraBarsReader(spans, through, bars);
    List<Bars.Extra> all = new ArrayList<>();
    List<Fields> read = new ArrayList<>();
    for (Fields entry : entries) {
      Bars.Extra extra = reader.one(entry);
      if (extra != null) {
        all.add(extra);
        read.add(entry);
      }
    }
    for (int i = 0; i < all.size(); i++) {
      reader.rejectUnsupported(read.get(i), all.get(i), all);
    }
    return List.copyOf(all);
  }

  private Bars.@Nullable Extra one(Fields entry) {
    List<Key> faces = entry.given(Key.EXTRA_TOP, Key.EXTRA_BOTTOM);
    if (faces.size() != 1) {
      entry.reject(
          Key.EXTRA_BOTTOM,
          "each entry of extra has top or bottom: {top: 2-16, support: 2} or {bottom: 1-16, span: 1}");
      return null;
    }
    boolean top = faces.get(0) == Key.EXTRA_TOP;
    Key where = top ? Key.EXTRA_SUPPORT : Key.EXTRA_SPAN;
    Key wrong = top ? Key.EXTRA_SPAN : Key.EXTRA_SUPPORT;
    int count = top ? spans.supportCount() : spans.count();
    if (entry.has(wrong)) {
      entry.reject(
          wrong, "extra top bars lie over a support, and bottom bars in a span; write " + where);
      return null;
    } else if (count > 1) {
      entry.require(where, where + ": 1");
    }
    BarGroup group = entry.value(faces.get(0), BarNotation::group);
    Integer place = entry.value(where, text -> counted(text, count));
    Integer layer = entry.value(Key.LAYER, text -> counted(text, MOST_LAYERS));
    Double left = entry.number(Key.EXTRA_LEFT);
    Double right = entry.number(Key.EXTRA_RIGHT);
    return group == null || (place == null && count > 1)
        ? null
        : new Bars.Extra(
            top ? Face.TOP : Face.BOTTOM,
            group,
            requireNonNullElse(place, 1),
            requireNonNullElse(layer, 1),
            left,
            right);
  }

  private static int counted(String text, int most) {
    if (!text.matches("[1-9]\\d{0,3}") || Integer.parseInt(text) > most) {
      throw new BadValue(
          Words.quote(text) + (most == 1 ? " is not 1" : " is not a number from 1 to " + most));
    }
    return Integer.parseInt(text);
  }

  private void rejectUnsupported(Fields entry, Bars.Extra extra, List<Bars.Extra> all) {
    Key face = BarsReader.key(extra.face());
    List<FaceBars> beside = through.getOrDefault(extra.face(), List.of());
    if (!bars.has(face) || beside.stream().anyMatch(FaceBars.Area.class::isInstance)) {
      entry.reject(
          face, "extra bars join bars that run from end to end; name those, as " + face + ": 2-12");
    }
    boolean floats =
        beside.stream()
                .anyMatch(
                    one ->
                        one instanceof FaceBars.Layers real
                            && real.layers().size() + 1 < extra.layer())
            && all.stream()
                .noneMatch(
                    other ->
                        other.face() == extra.face()
                            && other.place() == extra.place()
                            && other.layer() + 1 == extra.layer());
    if (floats) {
      entry.reject(Key.LAYER, "layer " + (extra.layer() - 1) + " has no bars here; lower layer");
    }
    boolean apart =
        all.stream()
            .filter(other -> other.face() == extra.face() && other.place() == extra.place())
            .findFirst()
            .filter(
                first ->
                    !Objects.equals(first.left(), extra.left())
                        || !Objects.equals(first.right(), extra.right()))
            .isPresent();
    if (apart) {
      entry.reject(
          Key.EXTRA_LEFT,
          "extra bars at one place are checked as stopping together; give each set there the same left and right, those of the shortest");
    }
    if (extra.face() == Face.TOP) {
      rejectOverSupport(entry, extra);
    } else {
      rejectInSpan(entry, extra);
    }
  }

  private void rejectOverSupport(Fields entry, Bars.Extra extra) {
    int node = extra.place() - (spans.left() == Spans.End.FREE ? 0 : 1);
    if (node > 0 && node < spans.count()) {
      return;
    }
    Key outer = node == 0 ? Key.EXTRA_LEFT : Key.EXTRA_RIGHT;
    if ((node == 0 ? spans.left() : spans.right()) == Spans.End.SIMPLE) {
      entry.reject(
          Key.EXTRA_TOP,
          "support %s is a simple end, with no moment for extra bars; leave them out, or give the support as fixed or a column"
              .formatted(extra.place()));
    } else if (entry.has(outer)) {
      entry.reject(
          outer,
          "the beam ends at support %s, where the bars are anchored; remove %s"
              .formatted(extra.place(), outer));
    }
  }

  private void rejectInSpan(Fields entry, Bars.Extra extra) {
    int span = extra.place() - 1;
    double gaps = requireNonNullElse(extra.left(), 0.0) + requireNonNullElse(extra.right(), 0.0);
    if (spans.isCantilever(span)) {
      entry.reject(
          Key.EXTRA_BOTTOM,
          "span "
              + extra.place()
              + " has a free end, and no sagging for extra bars; leave them out");
    } else if (gaps >= spans.lengths().get(span)) {
      entry.reject(
          entry.has(Key.EXTRA_LEFT) ? Key.EXTRA_LEFT : Key.EXTRA_RIGHT,
          "left and right leave nothing of these bars; give how far they stop short of each face, in metres");
    }
  }
}
