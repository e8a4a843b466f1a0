package org.beamsheet.framing.floor;

import java.util.List;
import org.beamsheet.framing.floor.Layout.Holder;
import org.beamsheet.model.FloorPlan.Edge;

/**
 * What one side of a panel puts on one beam or wall. Places are coordinates along that side.
 *
 * @param across the panel's other side
 * @param backSpan the least span of the slab that takes a cantilever's moment; 0 if none does
 * @param uniform whether the panel is all of one slab
 * @param plain whether it is the whole triangle or trapezoid of a two-way panel of one slab
 */
public record Shed(
    String panel,
    Edge edge,
    Holder holder,
    double across,
    double backSpan,
    boolean uniform,
    boolean plain,
    List<Strip> strips) {
  /**
   * A length of the side, and the width of one slab that it takes.
   *
   * @param arm from the holder to the middle of a cantilever with no slab behind it, else 0
   */
  public record Strip(int slab, double from, double to, double start, double end, double arm) {
    public double widthAt(double place) {
      return start + (end - start) * (place - from) / (to - from);
    }

    double area() {
      return (start + end) / 2 * (to - from);
    }

    boolean runsOnInto(Strip next) {
      return slab == next.slab
          && to == next.from
          && arm == next.arm
          && end == next.start
          && Math.abs(widthAt(next.to) - next.end) < 1e-6;
    }
  }

  public double from() {
    return strips.stream().mapToDouble(Strip::from).min().orElseThrow();
  }

  public double to() {
    return strips.stream().mapToDouble(Strip::to).max().orElseThrow();
  }
}
