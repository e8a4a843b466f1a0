package org.beamsheet.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table of one argument, read by straight lines between its rows.
 *
 * @param keys ascending
 * @param openEnded whether the table itself says that its first and last rows hold beyond them
 */
public record LookupTable(
    Reading reading, List<Double> keys, List<Double> entries, boolean openEnded) {
  private static final Formula INTERPOLATION =
      Formula.of(
          "lookup_table.interpolation",
          "y = y1 + (y2 - y1) * (x - x1) / (x2 - x1)",
          Unit.NONE,
          Clause.GEOMETRY,
          "Interpolation");

  public boolean covers(double key) {
    return openEnded || (key >= keys.get(0) && key <= keys.get(keys.size() - 1));
  }

  public LookupTable keyed(String key) {
    return new LookupTable(reading.keyed(key), keys, entries, openEnded);
  }

  public LookupTable giving(String name, String title) {
    return new LookupTable(reading.giving(name, title), keys, entries, openEnded);
  }

  /** The unrounded entry, for a search. */
  public double at(double key) {
    int upper = rowAtOrAbove(key);
    if (isOnRow(key, upper)) {
      return entries.get(upper);
    }
    double share = (key - keys.get(upper - 1)) / (keys.get(upper) - keys.get(upper - 1));
    return entries.get(upper - 1) + (entries.get(upper) - entries.get(upper - 1)) * share;
  }

  /** The interpolation, or null where the key falls on a row or beyond an open end. */
  @Nullable Expr interpolation(Value key) {
    int upper = rowAtOrAbove(key.number());
    if (isOnRow(key.number(), upper)) {
      return null;
    }
    return INTERPOLATION.bind(
        key.as("x"),
        key(upper - 1, key).as("x1"),
        key(upper, key).as("x2"),
        entry(upper - 1).as("y1"),
        entry(upper).as("y2"));
  }

  /** The rows that were read, in words. */
  Text rowsRead(Value key) {
    int upper = rowAtOrAbove(key.number());
    if (!isOnRow(key.number(), upper)) {
      return Text.of(
          "{=} lies between {} (giving {}) and {} (giving {})",
          key,
          keys.get(upper - 1),
          entries.get(upper - 1),
          keys.get(upper),
          entries.get(upper));
    } else if (keys.get(upper) == key.number()) {
      return Text.of("the entry for {=}", key);
    }
    return Text.of(
        "{=} takes the entry for {} and {}", key, keys.get(upper), upper == 0 ? "below" : "above");
  }

  private int rowAtOrAbove(double key) {
    if (!covers(key)) {
      throw new IllegalArgumentException(key + " is outside " + reading.clause().text());
    }
    int row = 0;
    while (row < keys.size() - 1 && keys.get(row) < key) {
      row++;
    }
    return row;
  }

  private boolean isOnRow(double key, int upper) {
    return upper == 0 || key >= keys.get(upper);
  }

  private Value key(int row, Value like) {
    return Value.constant(keys.get(row), like.unit());
  }

  private Value entry(int row) {
    return Value.constant(entries.get(row), reading.unit());
  }
}
