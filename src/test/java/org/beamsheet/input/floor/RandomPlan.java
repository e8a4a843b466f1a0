package org.beamsheet.input.floor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded floor: a grid of beams with a continuous secondary, a sunken patch, and perhaps a wall,
 * a hole and a balcony.
 */
final class RandomPlan {
  /** In dm, as are all its lengths. */
  record Box(int left, int bottom, int right, int top) {
    boolean holds(double x, double y) {
      return x > left && x < right && y > bottom && y < top;
    }
  }

  final int[] xs;
  final int[] ys;
  final int secondary;
  final boolean wall;
  final Box sunken;
  final Box hole;
  final Box balcony;

  RandomPlan(long seed) {
    Random random = new Random(7919 * seed);
    xs = lines(random, 2 + random.nextInt(2));
    ys = lines(random, 2 + random.nextInt(2));
    secondary = 10 + random.nextInt(12);
    wall = random.nextBoolean();
    sunken =
        new Box(
            random.nextInt(15),
            random.nextInt(15),
            16 + random.nextInt(14),
            16 + random.nextInt(14));
    hole = random.nextBoolean() ? new Box(right() - 7, top() - 9, right() - 2, top() - 3) : null;
    balcony = random.nextBoolean() ? new Box(5, -8 - random.nextInt(5), right() - 4, 0) : null;
  }

  private static int[] lines(Random random, int count) {
    return IntStream.iterate(0, at -> at + 34 + random.nextInt(18)).limit(count).toArray();
  }

  int right() {
    return xs[xs.length - 1];
  }

  int top() {
    return ys[ys.length - 1];
  }

  /** The project, mirrored in x or not, and then turned by a right angle or not. */
  String yaml(boolean mirrored, boolean turned) {
    BiFunction<Integer, Integer, String> point =
        (x, y) -> {
          int across = mirrored ? -x : x;
          return turned ? offset(-y) + "/" + offset(across) : offset(across) + "/" + offset(y);
        };
    Function<Box, String> ends =
        box ->
            "from: "
                + point.apply(box.left(), box.bottom())
                + ", to: "
                + point.apply(box.right(), box.top());
    List<String> beams = new ArrayList<>();
    List<String> columns = new ArrayList<>();
    for (int j = 0; j < ys.length; j++) {
      beams.add("{id: X" + j + ", " + ends.apply(new Box(0, ys[j], right(), ys[j])) + "}");
    }
    for (int i = 0; i < xs.length - (wall ? 1 : 0); i++) {
      int x = xs[i];
      beams.add("{id: Y" + i + ", " + ends.apply(new Box(x, 0, x, top())) + "}");
      IntStream.of(ys).forEach(y -> columns.add(point.apply(x, y)));
    }
    beams.add(
        "{id: S, section: {depth: 400}, "
            + (ys.length > 2 ? "on: X1, " : "")
            + ends.apply(new Box(secondary, 0, secondary, top()))
            + "}");
    List<String> slabs = new ArrayList<>();
    slabs.add(
        "{"
            + ends.apply(new Box(0, 0, right(), top()))
            + ", thickness: 120, finishes: 1, imposed: 3}");
    slabs.add("{" + ends.apply(sunken) + ", thickness: 120, finishes: 5, imposed: 2}");
    Stream.ofNullable(hole).forEach(box -> slabs.add("{" + ends.apply(box) + ", opening: true}"));
    Stream.ofNullable(balcony)
        .forEach(
            box -> slabs.add("{" + ends.apply(box) + ", thickness: 120, finishes: 1, imposed: 4}"));
    return FloorsTest.DEFAULTS
        + "floors:\n  - id: F\n    grid: {x: {O: 0}, y: {O: 0}}\n    columns: [{"
        + (turned ? "x: 400, y: 450" : "x: 450, y: 400")
        + ", above: 3, below: 3.3, at: "
        + columns
        + "}]\n"
        + (wall
            ? "    walls: [{"
                + ends.apply(new Box(right(), 0, right(), top()))
                + ", thickness: 350}]\n"
            : "")
        + "    beams: "
        + beams
        + "\n    slabs: "
        + slabs
        + "\n";
  }

  private static String offset(int dm) {
    return "O" + (dm < 0 ? "-" : "+") + Math.abs(dm) / 10.0;
  }

  /**
   * In kN, by beam: each small square of slab goes to the nearest side that carries its panel. The
   * wall is named W.
   */
  Map<String, Double> byNearestSide(boolean dead) {
    Map<String, Double> loads = new HashMap<>();
    for (double x = 0.25; x < right(); x += 0.5) {
      for (double y = -19.75; y < top(); y += 0.5) {
        double load = intensity(x, y, dead) * 0.05 * 0.05;
        List<String> nearest = y < 0 ? List.of("X0") : nearest(x, y);
        nearest.forEach(name -> loads.merge(name, load / nearest.size(), Double::sum));
      }
    }
    return loads;
  }

  private double intensity(double x, double y, boolean dead) {
    if (y < 0) {
      return balcony != null && balcony.holds(x, y) ? 4 : 0;
    } else if (hole != null && hole.holds(x, y)) {
      return 0;
    }
    return sunken.holds(x, y) ? (dead ? 8 : 2) : (dead ? 4 : 3);
  }

  private List<String> nearest(double x, double y) {
    TreeMap<Double, String> upright = new TreeMap<>(Map.of((double) secondary, "S"));
    TreeMap<Double, String> level = new TreeMap<>();
    IntStream.range(0, xs.length)
        .forEach(i -> upright.put((double) xs[i], wall && i == xs.length - 1 ? "W" : "Y" + i));
    IntStream.range(0, ys.length).forEach(j -> level.put((double) ys[j], "X" + j));
    double width = upright.higherKey(x) - upright.lowerKey(x);
    double height = level.higherKey(y) - level.lowerKey(y);
    Map<String, Double> distances = new HashMap<>();
    if (width <= 2 * height) {
      Stream.of(upright.lowerEntry(x), upright.higherEntry(x))
          .forEach(side -> distances.put(side.getValue(), Math.abs(side.getKey() - x)));
    }
    if (height <= 2 * width) {
      Stream.of(level.lowerEntry(y), level.higherEntry(y))
          .forEach(side -> distances.put(side.getValue(), Math.abs(side.getKey() - y)));
    }
    double least = Collections.min(distances.values());
    return distances.keySet().stream().filter(name -> distances.get(name) == least).toList();
  }
}
