package org.beamsheet.drawing;

import org.beamsheet.design.result.CrossSection;

/** What a shape shows. The names are those of the layers in a DXF. */
public enum Layer {
  CONCRETE,
  SUPPORTS,
  SLAB,
  BARS_TOP,
  BARS_BOTTOM,
  BARS_SIDE,
  STIRRUPS,
  HANGERS,
  BARS_DRAWN_OUT,
  DIMENSIONS,
  GUIDES,
  TEXT,
  FAILURES;

  static Layer of(CrossSection.Purpose purpose) {
    return switch (purpose) {
      case TOP -> BARS_TOP;
      case BOTTOM -> BARS_BOTTOM;
      case SIDE -> BARS_SIDE;
    };
  }
}
