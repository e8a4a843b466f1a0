package org.beamsheet.report.table;

import java.util.List;

/**
 * A titled table. A cell is a {@link Number}, which a spreadsheet can add up, or else text.
 *
 * @param fixed how many columns stay in view when a workbook is scrolled
 */
public record Table(String title, List<String> header, List<Table.Line> lines, int fixed) {
  /** The row, from 1, of a table's first line in a workbook. */
  public static final int FIRST_ROW = 4;

  public Table(String title, List<String> header, List<Table.Line> lines) {
    this(title, header, lines, 0);
  }

  /** An empty cell, so many characters wide, that keeps what is typed in it as text. */
  public record Blank(int width) {
    @Override
    public String toString() {
      return "";
    }
  }

  /** A row; {@code failing} if it is about a beam that fails, which one of its cells also says. */
  public record Line(boolean failing, List<Object> cells) {
    static Line of(boolean passes, Object... cells) {
      return new Line(!passes, List.of(cells));
    }
  }
}
