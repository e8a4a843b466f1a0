package org.beamsheet.trace;

import java.util.Locale;

/** An end of a span. */
public enum Side {
  LEFT,
  RIGHT;

  public Side opposite() {
    return this == LEFT ? RIGHT : LEFT;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
