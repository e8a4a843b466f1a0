package org.beamsheet.input.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.beamsheet.model.Level;

/** Grid lines, each in a system that may be moved and turned in plan. */
final class Grids {
  private static final double STRETCH = 1000;

  /** Its origin in mm, and its angle in degrees. */
  private record Axes(double x, double y, double angle) {
    Level.Point global(Level.Point local) {
      double cos = Math.cos(Math.toRadians(angle));
      double sin = Math.sin(Math.toRadians(angle));
      return new Level.Point(
          x + local.x() * cos - local.y() * sin, y + local.x() * sin + local.y() * cos);
    }
  }

  private record Line(String system, Level.Grid local, Origin origin) {}

  private final Map<String, Axes> systems = new HashMap<>();
  private final Map<String, Line> lines = new LinkedHashMap<>();
  private final Notes notes;

  Grids(Notes notes) {
    this.notes = notes;
  }

  void addSystem(String name, double x, double y, double angle, Origin origin) {
    systems.put(
        name,
        new Axes(ModelLimits.coordinate(x, origin), ModelLimits.coordinate(y, origin), angle));
    ModelLimits.count(systems.size(), ModelLimits.GRIDS, "grid systems", origin);
  }

  /**
   * A line at an ordinate along the axis X or Y. Those along Z are levels, and no part of a plan.
   */
  void add(String system, String label, String axis, DoubleSupplier ordinate, Origin origin) {
    String along = axis.toUpperCase(Locale.ROOT);
    if (along.startsWith("X") || along.startsWith("Y")) {
      double at = ordinate.getAsDouble();
      add(
          system,
          label,
          along.startsWith("X")
              ? new double[] {at, 0, at, STRETCH}
              : new double[] {0, at, STRETCH, at},
          origin);
    } else if (!along.startsWith("Z")) {
      notes.add(origin, "Grid lines that are not straight and Cartesian are left off the plan.");
    }
  }

  /** A line through two points: x1, y1, x2, y2. */
  void add(String system, String label, double[] through, Origin origin) {
    double[] at =
        Arrays.stream(through).map(value -> ModelLimits.coordinate(value, origin)).toArray();
    Level.Grid grid =
        new Level.Grid(
            ModelLimits.name(label, origin),
            new Level.Point(at[0], at[1]),
            new Level.Point(at[2], at[3]));
    if (!grid.from().equals(grid.to())) {
      lines.putIfAbsent(
          system + "\n" + label + "\n" + (at[0] == at[2]), new Line(system, grid, origin));
    }
    ModelLimits.count(lines.size(), ModelLimits.GRIDS, "grid lines", origin);
  }

  List<Level.Grid> all() {
    List<Level.Grid> grids = new ArrayList<>();
    for (Line line : lines.values()) {
      if (!systems.containsKey(line.system()) && !line.system().equalsIgnoreCase("GLOBAL")) {
        notes.add(
            line.origin(),
            "A grid system whose origin and angle are not given is drawn on the model's axes.");
      }
      Axes axes = systems.getOrDefault(line.system(), new Axes(0, 0, 0));
      grids.add(
          new Level.Grid(
              line.local().label(),
              axes.global(line.local().from()),
              axes.global(line.local().to())));
    }
    return List.copyOf(grids);
  }
}
