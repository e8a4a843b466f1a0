package org.beamsheet.design.result;

import org.beamsheet.trace.Entry;
import org.jspecify.annotations.Nullable;

/**
 * A section as a problem states it: not to scale, and with no bar that is still to be chosen. Every
 * text is a label, and empty where there is nothing to show.
 */
public record GivenSection(
    String width,
    String depth,
    String effectiveDepth,
    boolean hogs,
    String top,
    String bottom,
    @Nullable Slab flange)
    implements Entry.Figure.Subject {

  /** A flange; an L-beam's lies to the right of the web. */
  public record Slab(String width, String thickness, boolean oneSided) {}
}
