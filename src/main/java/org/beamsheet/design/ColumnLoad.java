package org.beamsheet.design;

import static org.beamsheet.trace.Unit.PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.codes.is875.LoadTables;
import org.beamsheet.codes.is875.Occupancy;
import org.beamsheet.model.FloorPlan;
import org.beamsheet.model.Load;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Value;

/**
 * What a column or a wall carries under one floor, from that floor and those above it.
 *
 * @param floors how many those are
 * @param reduced the imposed load after the reduction of IS 875 Part 2
 * @param stops whether the floor below has no column or wall at its place
 */
public record ColumnLoad(
    String floor,
    FloorPlan.Bearer bearer,
    int floors,
    TakeDown.Line load,
    int reduction,
    Step reduced,
    boolean stops) {

  /** Each column from its top down, of floors that are listed from the lowest. */
  public static List<ColumnLoad> down(List<TakeDown> building) {
    List<ColumnLoad> loads = new ArrayList<>();
    for (int top = building.size() - 1; top >= 0; top--) {
      for (FloorPlan.Bearer bearer : building.get(top).floor().bearers()) {
        if (top == building.size() - 1 || index(building.get(top + 1), bearer) < 0) {
          loads.addAll(from(top, bearer, building));
        }
      }
    }
    return loads;
  }

  private static int index(TakeDown floor, FloorPlan.Bearer bearer) {
    List<FloorPlan.Bearer> all = floor.floor().bearers();
    return IntStream.range(0, all.size())
        .filter(n -> all.get(n).isAt(bearer))
        .findFirst()
        .orElse(-1);
  }

  private static List<ColumnLoad> from(int top, FloorPlan.Bearer bearer, List<TakeDown> building) {
    List<ColumnLoad> loads = new ArrayList<>();
    List<TakeDown.Line> above = new ArrayList<>();
    boolean reducible = true;
    int floors = 0;
    for (int level = top; level >= 0 && index(building.get(level), bearer) >= 0; level--) {
      TakeDown floor = building.get(level);
      int index = index(floor, bearer);
      TakeDown.Line here = floor.bearers().get(index);
      above.add(here);
      TakeDown.Line load = TakeDown.total(here.name(), above);
      above.clear();
      above.add(load);
      floors += here.of(Load.Kind.IMPOSED) > 0 ? 1 : 0;
      reducible &=
          floor.floor().slabs().stream()
              .flatMap(slab -> Stream.ofNullable(slab.occupancy()))
              .flatMap(use -> Occupancy.named(use).stream())
              .allMatch(Occupancy::isReducible);
      int reduction = reducible ? LoadTables.reduction(floors) : 0;
      Step reduced =
          Calc.record(
                  calc ->
                      calc.apply(
                          LoadTables.REDUCED,
                          load.imposed().value().as("N"),
                          Value.constant(reduction, PERCENT).as("p")))
              .steps()
              .get(0);
      loads.add(
          new ColumnLoad(
              floor.floor().id(),
              floor.floor().bearers().get(index),
              floors,
              load,
              reduction,
              reduced,
              level > 0 && index(building.get(level - 1), bearer) < 0));
    }
    return loads;
  }
}
