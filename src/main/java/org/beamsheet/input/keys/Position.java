package org.beamsheet.input.keys;

import org.beamsheet.input.table.TableRow;

/**
 * A place in a file, counted from 1.
 *
 * @param column 0 for the whole row of a table
 * @param table the schedule that the place is in; empty for the project file
 */
public record Position(int line, int column, String table) {
  public static final Position START = new Position(1, 1);

  public Position(int line, int column) {
    this(line, column, "");
  }

  /** The place just after a text that starts the file. */
  public static Position after(String text) {
    int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
    return new Position(line, text.length() - text.lastIndexOf('\n'));
  }

  /** As an editor or a spreadsheet shows it. */
  public String name(String projectFile) {
    return table.isEmpty()
        ? projectFile + ":" + line + ":" + column
        : table + ", row " + line + (column == 0 ? "" : ", column " + TableRow.letters(column - 1));
  }

  /** The line or row, for a message that stands at another place. */
  public String lineName(Position from) {
    String file = table.isEmpty() ? "the project file" : table;
    return (table.isEmpty() ? "line " : "row ")
        + line
        + (table.equals(from.table) ? "" : " of " + file);
  }
}
