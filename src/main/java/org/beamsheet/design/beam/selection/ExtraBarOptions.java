package org.beamsheet.design.beam.selection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.beamsheet.design.beam.bars.ExtraBars;
import org.beamsheet.model.BarGroup;
import org.beamsheet.model.BarLayer;
import org.beamsheet.model.FaceBars;
import org.jspecify.annotations.Nullable;

/**
 * The extra bars that fit among and behind one layer of through bars, in the room that a face has.
 */
record ExtraBarOptions(Arrangements room, BarGroup through) {
  private static final int MOST_CACHED = 2048;
  private static final Map<ExtraBarOptions, List<ExtraBars>> CACHE = new ConcurrentHashMap<>();

  /** The cheapest first. Through bars can take others only if they are one layer of one size. */
  static List<ExtraBars> of(Arrangements room, @Nullable FaceBars bars) {
    if (!(bars instanceof FaceBars.Layers real)
        || real.layers().size() > 1
        || real.layers().get(0).groups().size() > 1) {
      return List.of();
    }
    if (CACHE.size() > MOST_CACHED) {
      CACHE.clear();
    }
    return CACHE.computeIfAbsent(
        new ExtraBarOptions(room, real.layers().get(0).groups().get(0)),
        options -> options.enumerate(real));
  }

  private List<ExtraBars> enumerate(FaceBars bars) {
    int size = room.sizes().indexOf(through.diameter());
    List<Integer> diameters = new ArrayList<>(List.of(through.diameter()));
    diameters.addAll(room.smallerThan(size));
    List<ExtraBars> all = new ArrayList<>();
    for (int diameter : diameters) {
      addInnerLayers(all, diameter, 0, size);
      // The same number in each gap between the through bars keeps both sets evenly spaced.
      int step = through.count() - 1;
      for (int added = step;
          (diameter == through.diameter() || through.count() < 4)
              && room.fits(size, new BarLayer(List.of(through, new BarGroup(added, diameter))));
          added += step) {
        all.add(ExtraBars.of(diameter, List.of(added)));
        addInnerLayers(all, diameter, added, size);
      }
    }
    Map<ExtraBars, Double> costs = new HashMap<>();
    all.forEach(extras -> costs.put(extras, BarCost.of(extras, bars)));
    all.sort(Comparator.comparingDouble(extras -> requireNonNull(costs.get(extras))));
    return List.copyOf(all);
  }

  private void addInnerLayers(List<ExtraBars> all, int diameter, int added, int size) {
    int across = through.count() + added;
    for (int full = 0; full + 2 <= room.mostLayers(); full++) {
      for (int last = 2; last <= across; last++) {
        if ((last % 2 == 0 || across % 2 == 1)
            && room.fits(size, BarLayer.of(full > 0 ? across : last, diameter))) {
          List<Integer> counts = new ArrayList<>(List.of(added));
          counts.addAll(Collections.nCopies(full, across));
          counts.add(last);
          all.add(ExtraBars.of(diameter, counts));
        }
      }
    }
  }
}
