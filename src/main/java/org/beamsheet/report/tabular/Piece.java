package org.beamsheet.report.tabular;

import java.util.List;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/** A part of a chapter of the standard sheet. */
public sealed interface Piece {
  /**
   * Entries with the same working and the same numbers, printed once.
   *
   * @param alike grows as later entries are found to repeat it
   * @param place what to call their place, or empty if that goes without saying
   */
  record Once(List<Entry> alike, String place) {
    public Entry entry() {
      return alike.get(0);
    }
  }

  /**
   * A step worked in full.
   *
   * @param check one that follows the step and tests its value
   */
  record Line(Once step, @Nullable Once check) implements Piece {}

  /** Inputs, look-ups, decisions, remarks and checks, which are short and so run together. */
  record RunIn(List<Once> items) implements Piece {}

  /** Checks that only confirm other working, each where it is nearest to failing. */
  record Confirmed(List<Once> checks, List<Step> ratios) implements Piece {}

  /** A table or a figure of the trace's own. */
  record AsItIs(Entry entry) implements Piece {}

  /**
   * The working at like places.
   *
   * @param governing the column that is worked in numbers
   * @param constants the operands that are the same in every column, by the formulas' symbols
   * @param met detailing rules that pass, and decisions that go one way, wherever they are made
   * @param worked the cells that are worked under the table, each with its column as its place
   */
  record Grid(
      List<String> columns,
      int governing,
      List<GridRow> rows,
      List<Value> constants,
      List<GridRow> met,
      List<Once> worked,
      List<Once> remarks)
      implements Piece {}
}
