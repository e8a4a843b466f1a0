package org.beamsheet.design.result;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Stirrups that lift a carried beam's reaction to the top of its carrier. They are in addition to
 * the shear stirrups and of the same shape. Half lie on each side of the carried beam, the first 50
 * mm from its face; where one side lacks room, the rest lie on the other. Lengths are in mm.
 *
 * @param span counted from 1
 * @param at of the carried beam's centre, from the left end of that effective span
 * @param position of the same, along the {@link Elevation}
 * @param left how many of the {@code count} lie to its left
 * @param carried such as "SB1, support 1"
 */
public record Hanger(
    int span,
    double at,
    double position,
    int count,
    int left,
    int legs,
    int diameter,
    double spacing,
    String carried,
    double carriedWidth,
    double carriedDepth) {
  /** From the carried beam's face to the first stirrup. */
  public static final double FIRST = 50;

  /** Where each stirrup stands along the elevation, from the left. */
  public List<Double> positions() {
    double first = carriedWidth / 2 + FIRST;
    return IntStream.range(-left, count - left)
        .mapToObj(i -> position + (i < 0 ? -first + (i + 1) * spacing : first + i * spacing))
        .toList();
  }

  /** Such as "4 × 2L-8@50". */
  public String label() {
    return count + " × " + legs + "L-" + diameter + "@" + Math.round(spacing);
  }
}
