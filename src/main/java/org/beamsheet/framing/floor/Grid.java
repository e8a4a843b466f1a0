package org.beamsheet.framing.floor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.beamsheet.model.Level;
import org.beamsheet.model.Level.Point;
import org.beamsheet.trace.Digits;

/** The named lines of a plan, each with its coordinate. Neither direction is empty. */
public record Grid(Map<String, Double> x, Map<String, Double> y) {
  /** As a user would write it, such as 1+1.8/A. */
  public String name(Point point) {
    return name(x, point.x()) + "/" + name(y, point.y());
  }

  public String name(Point from, Point to) {
    return name(from) + " to " + name(to);
  }

  /** From the line before it, or from the first if there is none. */
  private static String name(Map<String, Double> lines, double exact) {
    double at = Math.rint(exact);
    Map.Entry<String, Double> line =
        lines.entrySet().stream()
            .filter(one -> one.getValue() <= at)
            .max(Map.Entry.comparingByValue())
            .orElseGet(() -> Collections.min(lines.entrySet(), Map.Entry.comparingByValue()));
    double offset = at - line.getValue();
    return line.getKey()
        + (offset == 0 ? "" : (offset > 0 ? "+" : "-") + Digits.show(Math.abs(offset) / 1000));
  }

  public List<Point> crossings() {
    return y.values().stream()
        .flatMap(up -> x.values().stream().map(along -> new Point(along, up)))
        .toList();
  }

  List<Level.Grid> lines() {
    List<Level.Grid> lines = new ArrayList<>();
    x.forEach((name, at) -> lines.add(new Level.Grid(name, new Point(at, 0), new Point(at, 1000))));
    y.forEach((name, at) -> lines.add(new Level.Grid(name, new Point(0, at), new Point(1000, at))));
    return List.copyOf(lines);
  }
}
