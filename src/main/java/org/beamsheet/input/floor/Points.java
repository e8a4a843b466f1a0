package org.beamsheet.input.floor;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.framing.floor.Grid;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.InputLimits;
import org.beamsheet.input.value.Quantity;
import org.beamsheet.input.value.Typography;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.Level.Point;
import org.jspecify.annotations.Nullable;

/** Reads a floor's grid, and the points that are named on it. */
record Points(Grid grid) {
  private static final Pattern OFFSET = Pattern.compile("(.+?)\\h*+([+-])\\h*+([\\d.].*)");

  /** Null once a fault has been reported. */
  static @Nullable Points read(Fields floor) {
    floor.require(Key.GRID, "its lines, such as grid: {x: {1: 0, 2: 4.5}, y: {A: 0, B: 4}}");
    Fields grid = floor.map(Key.GRID);
    if (!floor.hasMap(Key.GRID)) {
      return null;
    }
    Map<String, Double> x = lines(grid, Key.GRID_X);
    Map<String, Double> y = lines(grid, Key.GRID_Y);
    return x.isEmpty() || y.isEmpty() ? null : new Points(new Grid(x, y));
  }

  private static Map<String, Double> lines(Fields grid, Key axis) {
    Item.Member given = grid.mapping().members().get(axis.word());
    if (given == null
        || !(given.value() instanceof Item.Mapping map)
        || map.members().isEmpty()
        || map.members().size() > InputLimits.GRID_LINES) {
      grid.reject(
          axis,
          "the grid needs 1 to "
              + InputLimits.GRID_LINES
              + " lines under "
              + axis
              + ", each a name and a distance; write "
              + axis
              + ": {A: 0, B: 4.2}");
      return Map.of();
    }
    Map<String, Double> lines = new LinkedHashMap<>();
    map.members()
        .forEach(
            (name, line) -> {
              try {
                lines.put(name.strip(), ordinate(name, line.value(), lines));
              } catch (BadValue e) {
                grid.reject(
                    line.position(), "grid line " + Words.quote(name) + ": " + e.getMessage());
              }
            });
    return lines.size() == map.members().size() ? Collections.unmodifiableMap(lines) : Map.of();
  }

  private static double ordinate(String name, Item value, Map<String, Double> earlier) {
    if (name.isBlank()
        || name.length() > 12
        || name.chars().anyMatch(c -> c == '/' || c == '+' || Character.isISOControl(c))
        || earlier.containsKey(name.strip())) {
      throw new BadValue("give it a name of its own, of up to 12 characters and without / or +");
    }
    if (!(value instanceof Item.Scalar scalar)
        || scalar.text().length() > InputLimits.VALUE_LENGTH) {
      throw new BadValue("write its distance from the first line, such as 4.5");
    }
    double at = Math.rint(Quantity.ORDINATE.parse(scalar.text())) + 0.0;
    if (earlier.containsValue(at)) {
      throw new BadValue(
          "another line is at this place; write each line's distance from the first, not from the one before it");
    }
    return at;
  }

  Point parse(String text) {
    String[] parts = Typography.plain(text).split("/", -1);
    if (parts.length != 2) {
      throw new BadValue(
          Words.quote(text)
              + " is not a point; write a line of x and a line of y, such as "
              + grid.name(grid.crossings().get(0)));
    }
    return new Point(
        place(parts[0].strip(), grid.x(), "x"), place(parts[1].strip(), grid.y(), "y"));
  }

  private double place(String text, Map<String, Double> lines, String axis) {
    Matcher offset = OFFSET.matcher(text);
    boolean moved = !lines.containsKey(text) && offset.matches();
    String name = moved ? offset.group(1) : text;
    Double line = lines.get(name);
    if (line == null) {
      boolean swapped = grid.x().containsKey(name) || grid.y().containsKey(name);
      throw new BadValue(
          "the grid has no line "
              + Words.quote(name)
              + " under "
              + axis
              + "; "
              + (swapped
                  ? "write the line of x first"
                  : "write " + Words.anyOf(List.copyOf(lines.keySet()))));
    }
    double distance = moved ? Math.rint(Quantity.DISTANCE.parse(offset.group(3))) : 0;
    return moved && offset.group(2).equals("-") ? line - distance : line + distance;
  }
}
