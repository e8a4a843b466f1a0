package org.beamsheet.design.section;

import java.util.List;
import java.util.function.Supplier;
import org.beamsheet.model.FaceBars;
import org.beamsheet.model.Stirrups;
import org.beamsheet.trace.Face;
import org.jspecify.annotations.Nullable;

/**
 * The bars proposed for a section.
 *
 * @param alternatives other cages that pass, to be listed beside this one; they are looked for when
 *     asked for
 */
public record Cage(
    @Nullable FaceBars bottom,
    @Nullable FaceBars top,
    Stirrups stirrups,
    Counting counting,
    Supplier<List<Cage>> alternatives) {
  /** The diameter assumed for steel that is given only as an area. */
  public static final int NOMINAL_BAR = 20;

  public static final Supplier<List<Cage>> NO_OTHERS = List::of;

  /** Which bars in the compressed face count as compression steel. */
  public enum Counting {
    NONE,
    ALL,
    /** Those of 0.2 % of the section or more, or any that it would be over-reinforced without. */
    BY_SIZE
  }

  public static Cage of(
      Face main,
      @Nullable FaceBars mainBars,
      @Nullable FaceBars otherBars,
      Stirrups stirrups,
      Counting counting) {
    return main == Face.BOTTOM
        ? new Cage(mainBars, otherBars, stirrups, counting, NO_OTHERS)
        : new Cage(otherBars, mainBars, stirrups, counting, NO_OTHERS);
  }

  public @Nullable FaceBars bars(Face face) {
    return face == Face.TOP ? top : bottom;
  }

  public Cage beside(Supplier<List<Cage>> others) {
    return new Cage(bottom, top, stirrups, counting, others);
  }

  public int largestBar() {
    return Math.max(largest(bottom), largest(top));
  }

  private static int largest(@Nullable FaceBars bars) {
    if (bars instanceof FaceBars.Layers layers) {
      return layers.largest();
    }
    return bars == null ? 0 : NOMINAL_BAR;
  }
}
