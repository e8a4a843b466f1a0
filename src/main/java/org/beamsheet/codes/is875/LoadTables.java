package org.beamsheet.codes.is875;

import static org.beamsheet.trace.Unit.KN_PER_M2;
import static org.beamsheet.trace.Unit.KN_PER_M3;

import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Reading;

/** What is read from the tables of IS 875. */
public final class LoadTables {
  public static final Reading UNIT_WEIGHT =
      new Reading(
          "load_take_down.unit_weight",
          "gamma",
          KN_PER_M3,
          new Clause("IS 875 Part 1", "Table 1"),
          "Unit weight of the wall");

  public static final Reading OCCUPANCY =
      new Reading(
          "load_take_down.occupancy",
          "qi",
          KN_PER_M2,
          new Clause("IS 875 Part 2", "Tables 1, 2"),
          "Imposed load on the slab");

  private LoadTables() {}
}
