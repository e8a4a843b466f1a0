package org.beamsheet.input.beam;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.model.BarGroup;
import org.beamsheet.model.BarLayer;
import org.beamsheet.model.Bars;
import org.beamsheet.model.FaceBars;
import org.beamsheet.model.OfficeRules;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Face;
import org.jspecify.annotations.Nullable;

/** Reads the bars that a beam gives, and the office's limits on the rest. */
final class BarsReader {
  private BarsReader() {}

  static Bars read(Fields beam, @Nullable Spans spans) {
    Fields bars = beam.map(Key.BARS);
    Map<Face, List<FaceBars>> faces = new EnumMap<>(Face.class);
    Map<Face, List<FaceBars>> bySpan = new EnumMap<>(Face.class);
    for (Face face : Face.values()) {
      List<FaceBars> each = inEachSpan(beam, key(face), spans);
      faces.put(face, each);
      if (each.stream().distinct().count() > 1) {
        bySpan.put(face, each);
      }
    }
    StirrupsReader stirrups = new StirrupsReader(beam, spans);
    return new Bars(
        faces.getOrDefault(Face.BOTTOM, List.of()).stream().findFirst().orElse(null),
        faces.getOrDefault(Face.TOP, List.of()).stream().findFirst().orElse(null),
        stirrups.kind(),
        bentUp(bars),
        Map.copyOf(bySpan),
        ExtraBarsReader.read(beam, spans, faces),
        stirrups.zones(),
        office(beam.map(Key.DETAILING)));
  }

  static Key key(Face face) {
    return face == Face.TOP ? Key.TOP : Key.BOTTOM;
  }

  /** One entry if the bars run from end to end, and none if there are none. */
  private static List<FaceBars> inEachSpan(Fields beam, Key key, @Nullable Spans spans) {
    Fields bars = beam.map(Key.BARS);
    if (!bars.hasMap(key)) {
      return Stream.ofNullable(face(bars, key)).toList();
    }
    bars.map(key).require(Key.BAR_SPANS, "spans: [3-16, 2-16]");
    List<FaceBars> each = new ArrayList<>();
    for (Fields entry : entries(bars, key, Key.BAR_SPANS, spans)) {
      FaceBars inSpan = face(entry, key);
      if (inSpan instanceof FaceBars.Area) {
        entry.reject(key, "an area cannot be given for one span; name its bars, such as 3-16");
      } else if (inSpan != null) {
        each.add(inSpan);
      }
    }
    return spans != null && each.size() == spans.count() ? List.copyOf(each) : List.of();
  }

  /** Each entry of {@code key: {spans: […]}} as if it stood alone under that key. */
  static List<Fields> entries(Fields bars, Key key, Key list, @Nullable Spans spans) {
    Fields holder = bars.map(key);
    List<Item> items = holder.items(list);
    if (holder.has(list) && (spans == null || items.size() != spans.count())) {
      holder.reject(
          list,
          spans == null
              ? "bars for each span need the spans; add span, clear_span or effective_span"
              : "%s has %s under spans, and the beam has %s; give one entry for each span"
                  .formatted(key, items.size(), spans.count()));
      return List.of();
    }
    return items.stream()
        .map(
            item ->
                new Item.Mapping(
                    item.position(),
                    Map.of(key.word(), new Item.Member(item.position(), item, false))))
        .flatMap(alone -> Stream.ofNullable(bars.asMap(key, alone)))
        .toList();
  }

  private static @Nullable FaceBars face(Fields bars, Key key) {
    List<FaceBars> entries = bars.values(key, BarNotation::layerOrArea);
    if (entries.size() <= 1) {
      return entries.isEmpty() ? null : entries.get(0);
    }
    List<BarLayer> layers = new ArrayList<>();
    for (FaceBars entry : entries) {
      if (entry instanceof FaceBars.Layers layer) {
        layers.addAll(layer.layers());
      } else {
        bars.reject(
            key,
            "an area cannot be one of several layers; give bars in each layer, or one area for the face");
      }
    }
    return new FaceBars.Layers(List.copyOf(layers));
  }

  private static Bars.@Nullable BentUp bentUp(Fields bars) {
    Fields bent = bars.map(Key.BENT_UP);
    if (bars.hasMap(Key.BENT_UP)) {
      bent.require(Key.BENT_BARS, "bars: 2-20");
      bent.require(Key.ANGLE, "angle: 45");
    }
    BarGroup group = bent.value(Key.BENT_BARS, BarNotation::group);
    Double angle = bent.number(Key.ANGLE);
    return group == null || angle == null ? null : new Bars.BentUp(group, angle);
  }

  private static OfficeRules office(Fields limits) {
    OfficeRules usual = OfficeRules.USUAL;
    OfficeRules rules =
        new OfficeRules(
            requireNonNullElse(limits.number(Key.MAX_STIRRUP_SPACING), usual.maxStirrupSpacing()),
            requireNonNullElse(limits.number(Key.MIN_STIRRUP_SPACING), usual.minStirrupSpacing()),
            requireNonNullElse(limits.number(Key.MAX_LEG_SPACING), usual.maxLegSpacing()),
            requireNonNullElse(limits.number(Key.STOCK_LENGTH), usual.stockLength()));
    if (rules.minStirrupSpacing() > rules.maxStirrupSpacing()) {
      limits.reject(
          limits.has(Key.MIN_STIRRUP_SPACING) ? Key.MIN_STIRRUP_SPACING : Key.MAX_STIRRUP_SPACING,
          "min_stirrup_spacing, %s mm, is above max_stirrup_spacing, %s mm; change one of them"
              .formatted(
                  Digits.show(rules.minStirrupSpacing()), Digits.show(rules.maxStirrupSpacing())));
    }
    return rules;
  }
}
