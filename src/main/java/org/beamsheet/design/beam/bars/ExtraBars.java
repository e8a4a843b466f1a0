package org.beamsheet.design.beam.bars;

import java.util.ArrayList;
import java.util.List;
import org.beamsheet.model.BarGroup;
import org.beamsheet.model.BarLayer;
import org.beamsheet.model.FaceBars;

/**
 * Bars of one size that are added to the through bars of a face, and stop together.
 *
 * @param counts in each layer from the face; the first share the layer of the through bars
 */
public record ExtraBars(int diameter, List<Integer> counts) {
  public static final ExtraBars NO_BARS = new ExtraBars(0, List.of());

  public boolean isEmpty() {
    return counts.isEmpty();
  }

  public BarGroup all() {
    return new BarGroup(counts.stream().mapToInt(Integer::intValue).sum(), diameter);
  }

  public double area() {
    return all().area();
  }

  /** Through bars that have extras are one layer of one size. */
  public FaceBars addedTo(FaceBars through) {
    if (isEmpty() || !(through instanceof FaceBars.Layers real)) {
      return through;
    }
    List<BarLayer> layers =
        new ArrayList<>(List.of(outerLayer(real.layers().get(0).groups().get(0))));
    counts.stream().skip(1).forEach(count -> layers.add(BarLayer.of(count, diameter)));
    return new FaceBars.Layers(List.copyOf(layers));
  }

  public BarLayer outerLayer(BarGroup through) {
    int added = counts.get(0);
    return added == 0 || diameter == through.diameter()
        ? BarLayer.of(through.count() + added, through.diameter())
        : new BarLayer(List.of(through, new BarGroup(added, diameter)));
  }
}
