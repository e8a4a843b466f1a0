package org.beamsheet.framing.floor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beamsheet.framing.floor.Bays.Bay;
import org.beamsheet.framing.floor.Cells.Cell;
import org.beamsheet.framing.floor.Layout.Holder;
import org.beamsheet.framing.floor.Shed.Strip;
import org.beamsheet.model.FloorPlan.Area;
import org.beamsheet.model.FloorPlan.Edge;

/**
 * Shares out the part of a panel that is nearest to one of its sides. Depths are measured in from
 * that side.
 */
final class Shedding {
  /**
   * In lengths of a cantilever: a shorter slab behind it is a lever on its beams, not a
   * counterweight.
   */
  private static final double LEAST_BACK_SPAN = 1.5;

  private final Cells cells;
  private final Bay bay;
  private final Edge edge;
  private final double first;
  private final double last;
  private final double across;
  private final Map<Holder, List<Strip>> strips = new LinkedHashMap<>();

  private Shedding(Cells cells, Bay bay, Edge edge) {
    this.cells = cells;
    this.bay = bay;
    this.edge = edge;
    first = start(bay.area());
    last = end(bay.area());
    across = edge.runsAlongX() ? bay.area().alongY() : bay.area().alongX();
  }

  /**
   * {@code behind} gives how far the slab runs on from a cell, away from the panel, to a support or
   * an opening.
   */
  static List<Shed> of(Cells cells, Bay bay, Edge edge, ToDoubleFunction<Cell> behind) {
    Shedding side = new Shedding(cells, bay, edge);
    Map<Holder, Double> backSpans = new HashMap<>();
    for (Cell cell : cells.along(bay.area(), edge)) {
      boolean cantilever = bay.edges().size() == 1;
      double back = cantilever ? behind.applyAsDouble(cell.beyond(edge)) : 0;
      boolean backed = back >= LEAST_BACK_SPAN * side.across;
      side.add(cell, cantilever && !backed);
      if (backed) {
        backSpans.merge(requireNonNull(cells.holder(cell, edge)), back, Math::min);
      }
    }
    boolean uniform =
        cells.within(bay.area()).stream()
                .map(cell -> requireNonNull(cells.patch(cell)).slab())
                .distinct()
                .count()
            == 1;
    boolean plain = uniform && bay.edges().size() == 4 && side.strips.size() == 1;
    List<Shed> sheds = new ArrayList<>();
    side.strips.forEach(
        (holder, some) ->
            sheds.add(
                new Shed(
                    bay.name(),
                    edge,
                    holder,
                    side.across,
                    backSpans.getOrDefault(holder, 0.0),
                    uniform,
                    plain,
                    List.copyOf(some))));
    return sheds;
  }

  private double start(Area area) {
    return edge.runsAlongX() ? area.left() : area.bottom();
  }

  private double end(Area area) {
    return edge.runsAlongX() ? area.right() : area.top();
  }

  /** How far in the side's share reaches: to the 45° lines, the middle, or a cantilever's tip. */
  private double reach(double place) {
    return switch (bay.edges().size()) {
      case 1 -> across;
      case 2 -> across / 2;
      default -> Math.min(Math.min(place - first, last - place), across / 2);
    };
  }

  /** A stretch of one slab between two depths. */
  private record Band(int slab, double near, double far) {}

  private List<Band> bands(Cell onSide) {
    Edge inwards =
        Stream.of(Edge.values())
            .filter(other -> other != edge && other.runsAlongX() == edge.runsAlongX())
            .findFirst()
            .orElseThrow();
    List<Band> bands = new ArrayList<>();
    double depth = 0;
    for (Cell cell = onSide; depth < across; cell = cell.beyond(inwards)) {
      double far =
          depth + (edge.runsAlongX() ? cells.area(cell).alongY() : cells.area(cell).alongX());
      if (cells.isSlab(cell)) {
        bands.add(new Band(requireNonNull(cells.patch(cell)).slab(), depth, far));
      }
      depth = far;
    }
    return bands;
  }

  /**
   * The row of cells that goes in from one on the side. Its widths are straight between the kinks.
   */
  private void add(Cell onSide, boolean twists) {
    List<Band> bands = bands(onSide);
    double from = start(cells.area(onSide));
    double to = end(cells.area(onSide));
    double[] places =
        DoubleStream.concat(
                DoubleStream.concat(
                        bands.stream()
                            .flatMapToDouble(band -> DoubleStream.of(band.near(), band.far())),
                        DoubleStream.of(across / 2, (last - first) / 2))
                    .flatMap(depth -> DoubleStream.of(first + depth, last - depth))
                    .filter(place -> place > from && place < to),
                DoubleStream.of(from, to))
            .distinct()
            .sorted()
            .toArray();
    for (List<Band> ofSlab :
        bands.stream()
            .collect(Collectors.groupingBy(Band::slab, TreeMap::new, Collectors.toList()))
            .values()) {
      double arm = twists ? centroid(ofSlab) : 0;
      for (int n = 1; n < places.length; n++) {
        add(
            requireNonNull(cells.holder(onSide, edge)),
            new Strip(
                ofSlab.get(0).slab(),
                places[n - 1],
                places[n],
                width(ofSlab, places[n - 1]),
                width(ofSlab, places[n]),
                arm));
      }
    }
  }

  private double width(List<Band> bands, double place) {
    return bands.stream()
        .mapToDouble(band -> Math.max(0, Math.min(band.far(), reach(place)) - band.near()))
        .sum();
  }

  private static double centroid(List<Band> bands) {
    return bands.stream()
            .mapToDouble(band -> (band.far() - band.near()) * (band.far() + band.near()) / 2)
            .sum()
        / bands.stream().mapToDouble(band -> band.far() - band.near()).sum();
  }

  private void add(Holder holder, Strip strip) {
    if (strip.area() <= 0) {
      return;
    }
    List<Strip> all = strips.computeIfAbsent(holder, unused -> new ArrayList<>());
    for (int n = 0; n < all.size(); n++) {
      Strip before = all.get(n);
      if (before.runsOnInto(strip)) {
        all.set(
            n,
            new Strip(
                strip.slab(), before.from(), strip.to(), before.start(), strip.end(), strip.arm()));
        return;
      }
    }
    all.add(strip);
  }
}
