package org.beamsheet.design;

import static org.beamsheet.trace.Unit.PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.codes.is875.LoadTables;
import org.beamsheet.codes.is875.Occupancy;
import org.beamsheet.model.FloorPlan;
import org.beamsheet.model.Load;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * What a column or a wall carries under one floor, from that floor and those above it.
 *
 * @param floors how many of those put imposed load on it
 * @param reducible whether none of them is for storage, vehicles or plant
 * @param stops whether the floor below has no column or wall under it
 */
public record ColumnLoad(
    String floor,
    FloorPlan.Bearer bearer,
    int floors,
    TakeDown.Line load,
    boolean reducible,
    boolean stops) {

  /** Floor by floor from the top, of floors that are listed from the lowest. */
  public static List<ColumnLoad> down(List<TakeDown> building) {
    List<ColumnLoad> all = new ArrayList<>();
    List<ColumnLoad> above = List.of();
    for (int level = building.size() - 1; level >= 0; level--) {
      above =
          under(building.get(level), above, level == 0 ? null : building.get(level - 1).floor());
      all.addAll(above);
    }
    return all;
  }

  private static List<ColumnLoad> under(
      TakeDown floor, List<ColumnLoad> above, @Nullable FloorPlan below) {
    List<FloorPlan.Bearer> bearers = floor.floor().bearers();
    Map<Integer, List<ColumnLoad>> standing =
        above.stream().collect(Collectors.groupingBy(one -> one.bearer().standsOn(bearers)));
    boolean reducible =
        floor.floor().slabs().stream()
            .flatMap(slab -> Stream.ofNullable(slab.occupancy()))
            .flatMap(use -> Occupancy.named(use).stream())
            .allMatch(Occupancy::isReducible);
    List<ColumnLoad> loads = new ArrayList<>();
    for (int n = 0; n < bearers.size(); n++) {
      List<ColumnLoad> on = standing.getOrDefault(n, List.of());
      TakeDown.Line here = floor.bearers().get(n);
      loads.add(
          new ColumnLoad(
              floor.floor().id(),
              bearers.get(n),
              on.stream().mapToInt(ColumnLoad::floors).max().orElse(0)
                  + (here.of(Load.Kind.IMPOSED) > 0 ? 1 : 0),
              TakeDown.total(
                  here.name(),
                  Stream.concat(on.stream().map(ColumnLoad::load), Stream.of(here)).toList()),
              reducible && on.stream().allMatch(ColumnLoad::reducible),
              below != null && bearers.get(n).standsOn(below.bearers()) < 0));
    }
    return loads;
  }

  /** In per cent. */
  public int reduction() {
    return reducible ? LoadTables.reduction(floors) : 0;
  }

  /** The imposed load after the reduction of IS 875 Part 2. */
  public Step reduced() {
    return Calc.record(
            calc ->
                calc.apply(
                    LoadTables.REDUCED,
                    load.imposed().value().as("N"),
                    Value.constant(reduction(), PERCENT).as("p")))
        .steps()
        .get(0);
  }
}
