package org.beamsheet.model;

import java.util.Locale;

/** How a project file writes a choice: {@code EQUAL_STEEL} is {@code equal-steel}. */
public final class Spelling {
  private Spelling() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
