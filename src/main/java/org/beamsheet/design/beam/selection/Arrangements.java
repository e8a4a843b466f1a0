package org.beamsheet.design.beam.selection;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.beamsheet.design.section.CoverDesign;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.design.section.Size;
import org.beamsheet.design.section.Specification;
import org.beamsheet.model.BarGroup;
import org.beamsheet.model.BarLayer;
import org.beamsheet.model.FaceBars;

/**
 * The ways to lay out one face: symmetrical, of at most two sizes near each other with the larger
 * in the corners, and in layers only where one will not hold them.
 *
 * @param room for each stocked size, the width inside the stirrups when it is the largest bar
 */
record Arrangements(List<Integer> sizes, List<Double> room, double aggregate, int mostLayers) {
  /** As 12 mm is to 16 mm. */
  private static final double NEAR_IN_SIZE = 0.75;

  private static final int MOST_CACHED = 256;
  private static final Map<Arrangements, List<FaceBars.Layers>> CACHE = new ConcurrentHashMap<>();

  /** A bar larger than the cover that the user gave is left out, unless all are. */
  static Arrangements of(Specification spec, Size size, int stirrupBar) {
    Double cover = spec.durability().cover();
    List<Integer> sizes =
        spec.barSizes().stream()
            .filter(
                diameter ->
                    cover == null || diameter <= cover || diameter.equals(spec.barSizes().get(0)))
            .toList();
    List<Double> room =
        sizes.stream()
            .map(diameter -> size.width() - 2 * (CoverDesign.coverFor(spec, diameter) + stirrupBar))
            .toList();
    double aggregate =
        requireNonNullElse(spec.durability().aggregate(), SectionData.USUAL_AGGREGATE);
    return new Arrangements(
        sizes, room, aggregate, size.depth() < 400 ? 2 : size.depth() < 900 ? 3 : 4);
  }

  /**
   * The sizes that may lie beside a stocked one. They depend on no other size in stock, so more
   * sizes never take an arrangement away.
   */
  List<Integer> smallerThan(int index) {
    return sizes.subList(0, index).stream()
        .filter(small -> small >= NEAR_IN_SIZE * sizes.get(index))
        .toList();
  }

  /** Every arrangement, the cheapest first. There is always one, even if it does not fit. */
  List<FaceBars.Layers> all() {
    if (CACHE.size() > MOST_CACHED) {
      CACHE.clear();
    }
    return CACHE.computeIfAbsent(this, Arrangements::enumerate);
  }

  private List<FaceBars.Layers> enumerate() {
    List<FaceBars.Layers> all = new ArrayList<>();
    for (int i = 0; i < sizes.size(); i++) {
      int most = 1;
      while (fits(i, BarLayer.of(most + 1, sizes.get(i)))) {
        most++;
      }
      addSingleLayers(all, i, most);
      addStacks(all, i, most);
    }
    if (all.isEmpty()) {
      all.add(FaceBars.Layers.of(2, sizes.get(0)));
    }
    all.sort(
        Comparator.<FaceBars.Layers>comparingDouble(BarCost::of)
            .thenComparingInt(FaceBars.Layers::count));
    return List.copyOf(all);
  }

  /** Whether a layer fits when the stocked size {@code index} is the largest bar. */
  boolean fits(int index, BarLayer layer) {
    return width(index, layer) <= room.get(index);
  }

  /** Whether it still fits where half of its bars have another lapped beside them. */
  boolean fitsLapped(BarLayer layer) {
    int index = sizes.indexOf(layer.largest());
    return index < 0
        || width(index, layer) + Math.floorDiv(layer.count(), 2) * layer.largest()
            <= room.get(index);
  }

  private double width(int index, BarLayer layer) {
    return layer.sumOfDiameters() + (layer.count() - 1) * Math.max(sizes.get(index), aggregate + 5);
  }

  private void addSingleLayers(List<FaceBars.Layers> all, int index, int most) {
    for (int large = 2; large <= most; large++) {
      all.add(FaceBars.Layers.of(large, sizes.get(index)));
      for (int size : smallerThan(index)) {
        // In a wide beam a few smaller bars give all the steps of area that are worth having.
        for (int small = 1; small <= (large == 2 ? most : 2); small++) {
          BarLayer mixed = mixed(index, large, new BarGroup(small, size));
          if ((large % 2 == 0 || small % 2 == 0) && fits(index, mixed)) {
            all.add(new FaceBars.Layers(List.of(mixed)));
          }
        }
      }
    }
  }

  private BarLayer mixed(int index, int large, BarGroup small) {
    return new BarLayer(List.of(new BarGroup(large, sizes.get(index)), small));
  }

  /** Full layers, or ones a bar short, under a last layer of the same or a smaller size. */
  private void addStacks(List<FaceBars.Layers> all, int index, int most) {
    for (int full = 1; full < mostLayers; full++) {
      for (int across = Math.max(2, most - 1); across <= most; across++) {
        List<BarLayer> under = Collections.nCopies(full, BarLayer.of(across, sizes.get(index)));
        for (int last = 2; last <= across; last++) {
          boolean inLine = last % 2 == 0 || across % 2 == 1;
          if (inLine && full * across + last > full * most) {
            all.add(stack(under, BarLayer.of(last, sizes.get(index))));
            addSmallerLast(all, index, under, last);
          }
        }
      }
    }
  }

  private void addSmallerLast(
      List<FaceBars.Layers> all, int index, List<BarLayer> under, int count) {
    for (int size : smallerThan(index)) {
      if (under.size() > 1
          || !fits(index, mixed(index, under.get(0).count(), new BarGroup(count, size)))) {
        all.add(stack(under, BarLayer.of(count, size)));
      }
    }
  }

  private static FaceBars.Layers stack(List<BarLayer> under, BarLayer last) {
    List<BarLayer> layers = new ArrayList<>(under);
    layers.add(last);
    return new FaceBars.Layers(List.copyOf(layers));
  }
}
