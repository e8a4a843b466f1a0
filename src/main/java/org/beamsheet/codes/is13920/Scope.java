package org.beamsheet.codes.is13920;

import org.beamsheet.model.SeismicZone;
import org.beamsheet.trace.Clause;

/** Where IS 13920 must be followed. */
public final class Scope {
  public static final Clause ZONES = Clause.is13920("1.1.1");

  private Scope() {}

  public static boolean isCompulsoryIn(SeismicZone zone) {
    return zone != SeismicZone.II;
  }
}
