package org.beamsheet.input.beam;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.beamsheet.codes.is875.Occupancy;
import org.beamsheet.codes.is875.WallMaterial;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.InputLimits;
import org.beamsheet.input.value.Quantity;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.Load;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Digits;
import org.jspecify.annotations.Nullable;

/** Reads one entry of a beam's loads. */
final class LoadReader {
  private final Fields entry;
  private final @Nullable Spans spans;
  private final String name;
  private final @Nullable Integer span;

  private LoadReader(Fields entry, @Nullable Spans spans) {
    this.entry = entry;
    this.spans = spans;
    this.name = entry.text(Key.LOAD_NAME);
    this.span = entry.value(Key.LOAD_SPAN, LoadReader::spanNumber);
  }

  static List<Load> read(Fields beam, @Nullable Spans spans) {
    if (beam.items(Key.LOADS).size() > InputLimits.LOADS) {
      beam.reject(
          Key.LOADS,
          "there are more loads than the limit of "
              + InputLimits.show(InputLimits.LOADS)
              + "; add like loads together");
      return List.of();
    }
    List<Load> loads = new ArrayList<>();
    for (Fields entry : beam.maps(Key.LOADS)) {
      Load load = new LoadReader(entry, spans).load();
      if (load != null) {
        loads.add(load);
      }
    }
    return List.copyOf(loads);
  }

  private static int spanNumber(String text) {
    if (!text.matches("[1-9]\\d{0,3}")) {
      throw new BadValue(
          "in a load this is the number of the span that carries it; write 1 for the first");
    }
    return Integer.parseInt(text);
  }

  private @Nullable Load load() {
    if (span != null && spans != null && span > spans.count()) {
      entry.reject(
          Key.LOAD_SPAN, "there is no span " + span + "; the last is span " + spans.count());
    }
    List<Key> kinds = entry.given(Key.DEAD, Key.IMPOSED, Key.FACTORED, Key.WALL, Key.SLAB);
    if (kinds.isEmpty()) {
      entry.reject(Key.DEAD, "this entry has no load; add dead, imposed, factored, wall or slab");
      return null;
    }
    Key kind = kinds.get(0);
    if (kinds.size() > 1) {
      entry.reject(
          kinds.get(1),
          "an entry holds one load; put "
              + kind
              + " and "
              + kinds.get(1)
              + " in separate entries, each with its own dash or { }");
    }
    if (kind != Key.WALL && kind != Key.SLAB) {
      return entry.has(Key.AT) ? point(kind) : line(kind);
    }
    for (Key key : entry.given(Key.AT, Key.FROM, Key.TO)) {
      entry.reject(
          key,
          "a "
              + kind
              + " covers a whole span; remove '"
              + key
              + "', or write its weight as a dead load");
    }
    Fields inner = entry.map(kind);
    if (!entry.hasMap(kind)) {
      return null;
    }
    return kind == Key.WALL ? wall(inner) : slab(inner);
  }

  private @Nullable Load point(Key kind) {
    for (Key key : entry.given(Key.FROM, Key.TO)) {
      entry.reject(key, "'at' makes a point load and '" + key + "' a partial one; keep one");
    }
    Double force = entry.value(kind, Quantity.POINT_LOAD::parse);
    Double at = distance(Key.AT);
    return force == null || at == null
        ? null
        : new Load.Point(name, span, Load.Kind.valueOf(kind.name()), force, at);
  }

  private @Nullable Load line(Key kind) {
    List<Double> values = entry.numbers(kind);
    Double from = distance(Key.FROM);
    Double to = distance(Key.TO);
    if (to != null && to <= requireNonNullElse(from, 0.0)) {
      entry.reject(Key.TO, "the load ends before it starts; make 'to' greater than 'from'");
    } else if (from != null && !entry.has(Key.TO) && from >= shortestSpan() && isOnSpan(from)) {
      entry.reject(
          Key.FROM, "the load starts at the end of the span; make 'from' less than the span");
    }
    if (values.size() > 2) {
      entry.reject(
          kind,
          "a varying load has two values, at its start and its end; write " + kind + ": [0, 12]");
    }
    return values.isEmpty()
        ? null
        : new Load.Line(
            name,
            span,
            Load.Kind.valueOf(kind.name()),
            values.get(0),
            values.get(values.size() - 1),
            from,
            to);
  }

  private @Nullable Double distance(Key key) {
    Double distance = entry.number(key);
    if (distance != null && !isOnSpan(distance)) {
      entry.reject(
          key,
          "'"
              + key
              + "' lies beyond a span of "
              + Digits.show(shortestSpan() / 1000)
              + " m; measure it from the left end of its own span, and name that span if there are several");
    }
    return distance;
  }

  /** The effective span is not known yet, but may exceed the given length by a support's width. */
  private boolean isOnSpan(double distance) {
    if (spans == null) {
      return true;
    }
    double allowance =
        spans.supportWidths().isEmpty()
            ? SpanReader.USUAL_SUPPORT_WIDTH
            : Collections.max(spans.supportWidths());
    return distance <= shortestSpan() + (spans.measure() == Spans.Measure.CLEAR ? allowance : 0);
  }

  /** The least of the given lengths that carry this load; infinite if they are not known. */
  private double shortestSpan() {
    if (spans == null || (span != null && span > spans.count())) {
      return Double.POSITIVE_INFINITY;
    }
    return span == null ? Collections.min(spans.lengths()) : spans.lengths().get(span - 1);
  }

  private @Nullable Load wall(Fields wall) {
    wall.require(Key.WALL_THICKNESS, "that of the wall, such as thickness: 230");
    wall.require(Key.HEIGHT, "that of the wall, such as height: 3 m");
    wall.require(Key.MATERIAL, "material: brick, or a unit_weight in kN/m3");
    Double thickness = wall.number(Key.WALL_THICKNESS);
    Double height = wall.number(Key.HEIGHT);
    String material =
        wall.value(
            Key.MATERIAL,
            text ->
                Fields.oneOf(
                    text, Arrays.stream(WallMaterial.values()).map(WallMaterial::label).toList()));
    Double unitWeight = wall.number(Key.UNIT_WEIGHT);
    return thickness == null || height == null
        ? null
        : new Load.Wall(name, span, thickness, height, material, unitWeight);
  }

  private @Nullable Load slab(Fields slab) {
    slab.require(Key.SLAB_THICKNESS, "that of the slab, such as thickness: 120");
    slab.require(
        Key.SLAB_WIDTH,
        "the tributary width, such as width: 3 m, or the other side of a two-way panel, such as panel: 4 m");
    Double thickness = slab.number(Key.SLAB_THICKNESS);
    Double width = slab.number(Key.SLAB_WIDTH);
    Double panel = slab.number(Key.PANEL);
    Double finishes = slab.number(Key.FINISHES);
    boolean named =
        Boolean.TRUE.equals(
            slab.value(Key.SLAB_IMPOSED, text -> Character.isLetter(text.charAt(0))));
    Double imposed = named ? null : slab.number(Key.SLAB_IMPOSED);
    String occupancy = named ? slab.value(Key.SLAB_IMPOSED, LoadReader::occupancy) : null;
    return thickness == null
        ? null
        : new Load.Slab(name, span, thickness, width, panel, finishes, imposed, occupancy);
  }

  private static String occupancy(String text) {
    List<String> all = Arrays.stream(Occupancy.values()).map(Occupancy::label).toList();
    List<String> alike =
        all.stream().filter(label -> Words.bare(label).contains(Words.bare(text))).toList();
    return Fields.oneOf(text, alike.isEmpty() ? all : alike);
  }
}
