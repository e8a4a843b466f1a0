package org.beamsheet.input.floor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.beamsheet.framing.Line;
import org.beamsheet.framing.floor.Layout.Holder;
import org.beamsheet.framing.floor.Shed;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.keys.Position;
import org.jspecify.annotations.Nullable;

/** Writes what the panels shed on one beam as its {@code slab} loads, and its flange. */
final class PanelKeys {
  /**
   * One slab on one stretch of a span. Two that are equal differ only in their panels and spans.
   *
   * @param panel the other side of a two-way panel; null for a strip with {@code widths}
   * @param from null at the start of the span, as {@code to} is at its end
   * @param low which side of the beam it lies on
   */
  private record Part(
      int slab,
      @Nullable Double panel,
      List<Double> widths,
      double arm,
      @Nullable Double from,
      @Nullable Double to,
      boolean low) {}

  private final Line line;
  private final Holder beam;
  private final List<Shed> sheds;
  private final LayoutReader plan;

  /** For each part, its panel on each span that has it. */
  private final Map<Part, Map<Integer, String>> parts = new LinkedHashMap<>();

  PanelKeys(Line line, Holder beam, List<Shed> sheds, LayoutReader plan) {
    this.line = line;
    this.beam = beam;
    this.sheds = sheds;
    this.plan = plan;
    for (int span = 0; span < line.spanCount(); span++) {
      for (Shed shed : sheds) {
        add(span, shed);
      }
    }
  }

  private double start(int span) {
    return line.nodes().get(span).x();
  }

  private void add(int span, Shed shed) {
    double from = Math.min(beam.distanceTo(shed.from()), beam.distanceTo(shed.to()));
    double to = from + shed.to() - shed.from();
    if (shed.plain() && from >= start(span) && to <= start(span + 1)) {
      add(span, shed, shed.strips().get(0), from, to, null);
      return;
    }
    for (Shed.Strip strip : shed.strips()) {
      double first = beam.distanceTo(strip.from());
      double last = beam.distanceTo(strip.to());
      double left = Math.max(start(span), Math.min(first, last));
      double right = Math.min(start(span + 1), Math.max(first, last));
      if (right > left) {
        add(
            span,
            shed,
            strip,
            left,
            right,
            DoubleStream.of(left, right)
                .map(x -> strip.widthAt(strip.from() + Math.abs(x - first)))
                .boxed()
                .toList());
      }
    }
  }

  private void add(
      int span,
      Shed shed,
      Shed.Strip strip,
      double from,
      double to,
      @Nullable List<Double> widths) {
    boolean low = shed.edge().isLow();
    Part part =
        new Part(
            strip.slab(),
            widths == null ? Double.valueOf(shed.across()) : null,
            widths == null ? List.of() : widths,
            low ? strip.arm() : 0 - strip.arm(),
            from > start(span) ? Double.valueOf(from - start(span)) : null,
            to < start(span + 1) ? Double.valueOf(to - start(span)) : null,
            low);
    parts.computeIfAbsent(part, unused -> new LinkedHashMap<>()).put(span + 1, shed.panel());
  }

  List<Typed> loads(Position at) {
    List<Typed> loads = new ArrayList<>();
    parts.forEach(
        (part, panels) -> {
          Typed slab = new Typed(at);
          Fields keys = plan.keysOfSlab(part.slab());
          keys.given(Key.SLAB_THICKNESS, Key.FINISHES, Key.SLAB_IMPOSED)
              .forEach(key -> slab.with(key, keys.items(key).get(0)));
          List<Double> widths = part.widths().stream().distinct().toList();
          slab.with(Key.PANEL, part.panel())
              .with(Key.SLAB_WIDTH, widths.isEmpty() ? null : widths)
              .with(Key.ARM, part.arm() == 0 ? null : (Object) part.arm());
          String label = plan.slabs().get(part.slab()).name();
          loads.add(
              new Typed(at)
                  .with(Key.SLAB, slab)
                  .with(
                      Key.LOAD_NAME,
                      String.join(", ", new LinkedHashSet<>(panels.values()))
                          + (label.isEmpty() ? "" : " (" + label + ")"))
                  .with(Key.LOAD_SPAN, line.spanCount() == 1 ? null : List.copyOf(panels.keySet()))
                  .with(Key.FROM, part.from())
                  .with(Key.TO, part.to()));
        });
    return loads;
  }

  /** From the thinnest slab and the narrowest panel; null unless a slab lines one whole side. */
  @Nullable Typed flange(Position at) {
    List<List<Shed>> sides =
        sheds.stream()
            .collect(Collectors.partitioningBy(shed -> shed.edge().isLow()))
            .values()
            .stream()
            .filter(this::linesTheBeam)
            .toList();
    if (sides.isEmpty()) {
      return null;
    }
    double thickness =
        sides.stream()
            .flatMap(List::stream)
            .flatMap(shed -> shed.strips().stream())
            .mapToDouble(strip -> plan.slabs().get(strip.slab()).thickness())
            .min()
            .orElseThrow();
    double spacing =
        sides.stream()
            .mapToDouble(side -> side.stream().mapToDouble(Shed::across).min().orElseThrow())
            .average()
            .orElseThrow();
    return spacing <= beam.width()
        ? null
        : new Typed(at)
            .with(Key.FLANGE_THICKNESS, thickness)
            .with(Key.FLANGE_SPACING, spacing)
            .with(Key.SHAPE, sides.size() == 2 ? "T" : "L");
  }

  /**
   * A panel with an opening or a change of slab in it may have no slab at the level of the beam's
   * top.
   */
  private boolean linesTheBeam(List<Shed> side) {
    return side.stream().filter(Shed::uniform).mapToDouble(shed -> shed.to() - shed.from()).sum()
        >= start(line.spanCount());
  }
}
