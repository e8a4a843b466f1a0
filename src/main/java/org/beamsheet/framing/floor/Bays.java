package org.beamsheet.framing.floor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.framing.floor.Cells.Cell;
import org.beamsheet.framing.floor.Layout.Patch;
import org.beamsheet.framing.floor.Layout.Way;
import org.beamsheet.model.FloorPlan.Area;
import org.beamsheet.model.FloorPlan.Edge;
import org.beamsheet.model.Level.Point;

/**
 * Cuts the slabs into rectangular panels at the beams and walls, and finds the sides that carry
 * each.
 */
final class Bays {
  /** A panel longer than this many times its width spans one way. */
  private static final double ONE_WAY = 2;

  /** A panel before its load is shared out. Its area may take in openings. */
  record Bay(String name, Area area, Set<Cell> slab, Set<Edge> edges) {}

  private final Cells cells;
  private final Grid grid;
  private final BiConsumer<Layout.Part, String> reject;
  private final List<Bay> found = new ArrayList<>();

  private Bays(Cells cells, Grid grid, BiConsumer<Layout.Part, String> reject) {
    this.cells = cells;
    this.grid = grid;
    this.reject = reject;
  }

  /** Numbered row by row from the bottom left. One that is at fault is left out. */
  static List<Bay> of(Cells cells, Grid grid, BiConsumer<Layout.Part, String> reject) {
    Bays bays = new Bays(cells, grid, reject);
    Set<Cell> done = new HashSet<>();
    for (Cell cell : cells.covered()) {
      if (cells.isSlab(cell) && !done.contains(cell)) {
        Set<Cell> slab = cells.reachedFrom(cell, cells::isSlab);
        done.addAll(slab);
        bays.divide(slab);
      }
    }
    return bays.found;
  }

  /** Slabs that make no one rectangle, as balconies round a corner, may each be a panel. */
  private void divide(Set<Cell> slab) {
    Way first = wayOf(slab);
    boolean alike =
        slab.stream()
            .map(cell -> patch(cell).spans())
            .allMatch(way -> way == Way.AS_HELD || way == first);
    if (alike && isRectangle(slab)) {
      add(slab);
      return;
    }
    Set<Cell> done = new HashSet<>();
    for (Cell cell : slab) {
      if (!done.contains(cell)) {
        Set<Cell> part = cells.reachedFrom(cell, other -> patch(cell).equals(cells.patch(other)));
        done.addAll(part);
        if (isRectangle(part)) {
          add(part);
        } else {
          fault(
              part,
              "is no rectangle between its beams; draw slabs to the beams' centre lines, add a beam that cuts it, or give it as rectangles that each have 'spans'");
        }
      }
    }
  }

  /** That of the earliest slab: a later one over a part of the panel cannot turn the whole. */
  private Way wayOf(Set<Cell> slab) {
    return slab.stream()
        .map(this::patch)
        .min(Comparator.comparingInt(Patch::slab))
        .orElseThrow()
        .spans();
  }

  private Patch patch(Cell cell) {
    return requireNonNull(cells.patch(cell));
  }

  /** What it lacks of one must be openings, and no beam may run into it. */
  private boolean isRectangle(Set<Cell> slab) {
    Set<Cell> all = Set.copyOf(cells.within(cells.around(slab)));
    return all.stream()
            .allMatch(
                cell -> slab.contains(cell) || (cells.patch(cell) != null && !cells.isSlab(cell)))
        && all.stream()
            .noneMatch(
                cell ->
                    Stream.of(Edge.values())
                        .anyMatch(
                            edge ->
                                all.contains(cell.beyond(edge))
                                    && cells.holder(cell, edge) != null));
  }

  private void add(Set<Cell> slab) {
    Area area = cells.around(slab);
    Way said = wayOf(slab);
    Set<Edge> held = EnumSet.allOf(Edge.class);
    held.removeIf(
        edge ->
            cells.along(area, edge).stream().anyMatch(cell -> cells.holder(cell, edge) == null));
    Way way =
        said != Way.AS_HELD || held.size() < 4
            ? said
            : area.alongY() > ONE_WAY * area.alongX()
                ? Way.X
                : area.alongX() > ONE_WAY * area.alongY() ? Way.Y : Way.AS_HELD;
    Set<Edge> edges = EnumSet.copyOf(held);
    edges.removeIf(edge -> way == (edge.runsAlongX() ? Way.X : Way.Y));
    long directions = edges.stream().map(Edge::runsAlongX).distinct().count();
    if (edges.size() == 4 || directions == 1) {
      found.add(new Bay("P" + (found.size() + 1), area, slab, Collections.unmodifiableSet(edges)));
      return;
    }
    String free =
        Stream.of(Edge.values())
            .filter(edge -> !held.contains(edge))
            .map(edge -> side(area, edge))
            .collect(Collectors.joining(", or from "));
    fault(
        slab,
        "has no beam or wall all along its edge from "
            + free
            + "; add one"
            + (edges.isEmpty()
                ? ", or stop the slab where its beam does and give the rest as a load"
                : ", or say which way it spans with spans: x or y"));
  }

  private String side(Area area, Edge edge) {
    double x = edge == Edge.RIGHT ? area.right() : area.left();
    double y = edge == Edge.TOP ? area.top() : area.bottom();
    return grid.name(
        new Point(x, y), edge.runsAlongX() ? new Point(area.right(), y) : new Point(x, area.top()));
  }

  private void fault(Set<Cell> slab, String words) {
    Area area = cells.around(slab);
    reject.accept(
        patch(slab.iterator().next()),
        "the panel from "
            + grid.name(new Point(area.left(), area.bottom()), new Point(area.right(), area.top()))
            + " "
            + words);
  }
}
