package org.beamsheet.input.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.beamsheet.input.value.Typography;
import org.jspecify.annotations.Nullable;

/** Gives the rows of a sheet, taken in order, what its merged cells show in them. */
final class MergedCells {
  /** Rows count from 1 and columns from 0, and both ends belong to the range. */
  record Range(int top, int left, int bottom, int right) {}

  private record Open(Range range, String text, @Nullable Oddity oddity) {}

  private final Deque<Range> waiting;
  private final List<Open> open = new ArrayList<>();

  MergedCells(List<Range> ranges) {
    waiting =
        new ArrayDeque<>(ranges.stream().sorted(Comparator.comparingInt(Range::top)).toList());
  }

  /**
   * A cell merged down holds its value for each row. One merged across does not for each column: 30
   * over the columns of dead and imposed load may be their sum.
   */
  void fill(int row, Cells cells) {
    open.removeIf(merged -> merged.range().bottom() < row);
    while (!waiting.isEmpty() && waiting.getFirst().top() <= row) {
      Range range = waiting.removeFirst();
      if (range.top() == row && !cells.get(range.left()).isEmpty()) {
        open.add(new Open(range, cells.get(range.left()), cells.oddity(range.left())));
      }
    }
    if (open.size() > TableFile.MOST_COLUMNS) {
      throw new TableException("row " + row, "too many cells are merged here; unmerge them");
    }
    open.forEach(merged -> cover(merged, row, cells));
    // A row that has nothing of its own only makes the one above it taller.
    if (!open.isEmpty() && !cells.isEmpty()) {
      for (Open merged : open) {
        if (merged.range().top() < row) {
          cells.set(
              merged.range().left(),
              merged.text(),
              requireNonNullElse(merged.oddity(), Oddity.MERGED_DOWN));
        }
      }
    }
  }

  /** A covered cell may keep an old value that nobody can see. */
  private static void cover(Open merged, int row, Cells cells) {
    Range range = merged.range();
    if (range.top() < row) {
      cells.set(range.left(), "", null);
    }
    boolean isDash = Typography.plain(merged.text()).equals("-");
    for (int i = range.left() + 1; i <= Math.min(range.right(), TableFile.MOST_COLUMNS); i++) {
      cells.set(i, "", isDash ? null : Oddity.MERGED_ACROSS);
    }
  }
}
