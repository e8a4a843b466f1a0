package org.beamsheet.codes.is875;

import static org.beamsheet.trace.Unit.KN_PER_M2;
import static org.beamsheet.trace.Unit.KN_PER_M3;

import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Unit;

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

  public static final Reading PLASTER =
      new Reading(
          "load_take_down.plaster_weight",
          "gamma_p",
          KN_PER_M3,
          new Clause("IS 875 Part 1", "Table 1"),
          "Unit weight of plaster");

  /** In kN/m³. */
  public static final double CEMENT_PLASTER = 20.4;

  public static final Reading ROOF_MINIMUM =
      new Reading(
          "load_take_down.roof_minimum",
          "W_min",
          Unit.KN,
          new Clause("IS 875 Part 2", "Table 2"),
          "Minimum imposed load on a roof beam");

  public static final Formula REDUCED =
      Formula.of(
          "take_down.reduction",
          "N_r = N * (1 - p / 100)",
          Unit.KN,
          new Clause("IS 875 Part 2", "3.2.1"),
          "Reduced imposed load");

  private LoadTables() {}

  /**
   * In per cent, by the floors that a column or a wall carries, the roof among them: Part 2, 3.2.1.
   */
  public static int reduction(int floors) {
    return floors > 10 ? 50 : 10 * Math.min(Math.max(floors - 1, 0), 4);
  }
}
