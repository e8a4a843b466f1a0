package org.beamsheet.framing.floor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamsheet.framing.floor.Layout.Holder;
import org.beamsheet.framing.floor.Layout.Patch;
import org.beamsheet.model.FloorPlan.Area;
import org.beamsheet.model.FloorPlan.Edge;
import org.beamsheet.model.Level.Point;
import org.jspecify.annotations.Nullable;

/**
 * A plan cut at every edge of a slab and every beam and wall, so that a cell has one slab and a
 * side one holder.
 */
final class Cells {
  /** By its column and its row. */
  record Cell(int i, int j) {
    Cell beyond(Edge edge) {
      int step = edge.isLow() ? -1 : 1;
      return edge.runsAlongX() ? new Cell(i, j + step) : new Cell(i + step, j);
    }
  }

  /** The lower or the left side of a cell. */
  private record Border(Cell cell, boolean alongX) {}

  private final double[] xs;
  private final double[] ys;
  private final Map<Cell, Patch> patches = new HashMap<>();
  private final Map<Border, Holder> holders = new HashMap<>();

  Cells(Layout layout, BiConsumer<Layout.Part, String> reject) {
    List<Point> points = new ArrayList<>();
    layout.holders().forEach(one -> points.addAll(List.of(one.from(), one.to())));
    layout.patches().stream()
        .map(Patch::area)
        .forEach(
            area ->
                points.addAll(
                    List.of(
                        new Point(area.left(), area.bottom()),
                        new Point(area.right(), area.top()))));
    xs = points.stream().mapToDouble(Point::x).distinct().sorted().toArray();
    ys = points.stream().mapToDouble(Point::y).distinct().sorted().toArray();
    layout
        .patches()
        .forEach(patch -> within(patch.area()).forEach(cell -> patches.put(cell, patch)));
    // A beam over a wall takes the slab, so the walls go in first.
    layout.holders().stream()
        .sorted(Comparator.comparing(one -> !one.isWall()))
        .forEach(one -> add(one, reject));
  }

  private void add(Holder holder, BiConsumer<Layout.Part, String> reject) {
    if (holder.isSkew()) {
      if (crossesASlab(holder)) {
        reject.accept(
            holder,
            holder.label()
                + " runs at a slant under a slab, and panels must be rectangles; leave that slab out, and give its load under the beams' loads");
      }
      return;
    }
    boolean alongX = holder.runsAlongX();
    Cell one = corner(holder.from().x(), holder.from().y());
    Cell other = corner(holder.to().x(), holder.to().y());
    int first = alongX ? Math.min(one.i(), other.i()) : Math.min(one.j(), other.j());
    int last = alongX ? Math.max(one.i(), other.i()) : Math.max(one.j(), other.j());
    for (int n = first; n < last; n++) {
      Holder before =
          holders.put(
              new Border(alongX ? new Cell(n, one.j()) : new Cell(one.i(), n), alongX), holder);
      if (before != null && before.isWall() == holder.isWall()) {
        reject.accept(
            holder, holder.label() + " lies along " + before.label() + "; shorten or remove one");
      }
    }
  }

  private boolean crossesASlab(Holder skew) {
    double dx = skew.to().x() - skew.from().x();
    double dy = skew.to().y() - skew.from().y();
    double[] shares =
        DoubleStream.concat(
                DoubleStream.of(xs).map(x -> (x - skew.from().x()) / dx),
                DoubleStream.of(ys).map(y -> (y - skew.from().y()) / dy))
            .filter(share -> share >= 0 && share <= 1)
            .sorted()
            .toArray();
    return IntStream.range(1, shares.length)
        .filter(n -> shares[n] - shares[n - 1] > 1e-9)
        .mapToDouble(n -> (shares[n] + shares[n - 1]) / 2)
        .anyMatch(
            share -> isSlab(corner(skew.from().x() + share * dx, skew.from().y() + share * dy)));
  }

  /** The cell that has a point within it or at its lower left. */
  Cell corner(double x, double y) {
    return new Cell(index(xs, x), index(ys, y));
  }

  private static int index(double[] lines, double at) {
    int found = Arrays.binarySearch(lines, at + 0.0);
    return found >= 0 ? found : -found - 2;
  }

  /** Row by row from the bottom. The sides of the area lie on lines. */
  List<Cell> within(Area area) {
    Cell low = corner(area.left(), area.bottom());
    Cell high = corner(area.right(), area.top());
    return IntStream.range(low.j(), high.j())
        .boxed()
        .flatMap(j -> IntStream.range(low.i(), high.i()).mapToObj(i -> new Cell(i, j)))
        .toList();
  }

  /** Those that a slab or an opening covers, row by row from the bottom. */
  List<Cell> covered() {
    return patches.keySet().stream()
        .sorted(Comparator.comparingInt(Cell::j).thenComparingInt(Cell::i))
        .toList();
  }

  Area area(Cell cell) {
    return new Area(xs[cell.i()], ys[cell.j()], xs[cell.i() + 1], ys[cell.j() + 1]);
  }

  Area around(Collection<Cell> cells) {
    IntSummaryStatistics i = cells.stream().mapToInt(Cell::i).summaryStatistics();
    IntSummaryStatistics j = cells.stream().mapToInt(Cell::j).summaryStatistics();
    return new Area(xs[i.getMin()], ys[j.getMin()], xs[i.getMax() + 1], ys[j.getMax() + 1]);
  }

  @Nullable Patch patch(Cell cell) {
    return patches.get(cell);
  }

  boolean isSlab(Cell cell) {
    Patch patch = patches.get(cell);
    return patch != null && !patch.isOpening();
  }

  @Nullable Holder holder(Cell cell, Edge edge) {
    return holders.get(new Border(edge.isLow() ? cell : cell.beyond(edge), edge.runsAlongX()));
  }

  /** The cells of an area that lie along one of its sides, in the order of their coordinates. */
  List<Cell> along(Area area, Edge edge) {
    Set<Cell> all = Set.copyOf(within(area));
    return within(area).stream().filter(cell -> !all.contains(cell.beyond(edge))).toList();
  }

  /** The groups of bare cells that beams, walls and slabs shut off from the outside. */
  List<Set<Cell>> gaps() {
    Predicate<Cell> bare =
        cell ->
            !patches.containsKey(cell)
                && cell.i() >= -1
                && cell.i() < xs.length
                && cell.j() >= -1
                && cell.j() < ys.length;
    Set<Cell> done = reachedFrom(new Cell(-1, -1), bare);
    List<Set<Cell>> gaps = new ArrayList<>();
    for (Cell cell : within(new Area(xs[0], ys[0], xs[xs.length - 1], ys[ys.length - 1]))) {
      if (bare.test(cell) && !done.contains(cell)) {
        Set<Cell> gap = reachedFrom(cell, bare);
        done.addAll(gap);
        gaps.add(gap);
      }
    }
    return gaps;
  }

  /** The cells of a kind that can be reached from one without crossing a beam or a wall. */
  Set<Cell> reachedFrom(Cell start, Predicate<Cell> kind) {
    Set<Cell> reached = new LinkedHashSet<>(List.of(start));
    Deque<Cell> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      Cell cell = open.pop();
      for (Edge edge : Edge.values()) {
        Cell next = cell.beyond(edge);
        if (holder(cell, edge) == null && kind.test(next) && reached.add(next)) {
          open.add(next);
        }
      }
    }
    return reached;
  }
}
