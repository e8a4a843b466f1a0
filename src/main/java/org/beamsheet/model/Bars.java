package org.beamsheet.model;

import org.beamsheet.trace.Face;
import org.jspecify.annotations.Nullable;

/** The bars that the user gave. */
public record Bars(
    @Nullable FaceBars bottom,
    @Nullable FaceBars top,
    @Nullable Stirrups stirrups,
    @Nullable BentUp bentUp) {
  /** Main bars bent up at one section, at an angle in degrees. */
  public record BentUp(BarGroup bars, double angle) {}

  public boolean hasMainBars() {
    return bottom != null || top != null;
  }

  /** The bars that the user gave for a face. */
  public @Nullable FaceBars in(Face face) {
    return face == Face.TOP ? top : bottom;
  }
}
