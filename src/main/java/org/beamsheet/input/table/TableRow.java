package org.beamsheet.input.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A row that is not empty. Its cells are text, as the user sees them, without spaces around them.
 * Before a reader relies on a cell it asks for its {@link #fault}, as {@link #word} does; a fault
 * in a cell that nothing reads is no error.
 */
public final class TableRow {
  private static final int LONGEST_QUOTE = 40;
  private static final Pattern NO_VALUE =
      Pattern.compile("(?s)=.*+|#[A-Z/0]++[!?]|#N/A|#{3,}|Err:\\d++");
  private static final Pattern DITTO =
      Pattern.compile("[\"“”„〃″]|''|,,|do\\.?|(?i:ditto|[-–—]++ ?do ?[-–—]++)");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(?:(?:grand |sub[ -]?)?totals?|sum|average) ?[:=]?");
  private static final Pattern NUMBER =
      Pattern.compile("[-+−–]?[.,]?\\d[\\d.,]*+(?:[eE][-+]?\\d++)?");

  private final TableSheet sheet;
  private final int number;
  private final List<String> cells;
  private final boolean hidden;
  private final Map<Integer, Oddity> oddities;

  TableRow(
      TableSheet sheet,
      int number,
      List<String> cells,
      boolean hidden,
      Map<Integer, Oddity> oddities) {
    this.sheet = sheet;
    this.number = number;
    this.cells = cells;
    this.hidden = hidden;
    this.oddities = oddities;
  }

  public TableSheet sheet() {
    return sheet;
  }

  /** As a spreadsheet shows it, from 1. */
  public int number() {
    return number;
  }

  /** Up to the last that is not empty. */
  public List<String> cells() {
    return cells;
  }

  /** Whether the row itself is hidden, or filtered out; its sheet may be hidden too. */
  public boolean isHidden() {
    return hidden;
  }

  /** Another row of this sheet, without cells, to place an error. */
  public TableRow other(int otherNumber) {
    return new TableRow(sheet, otherNumber, List.of(), false, Map.of());
  }

  /** The row without what it takes from merged cells above it, such as headings two rows high. */
  public TableRow unmerged() {
    if (oddities.isEmpty()) {
      return this;
    }
    Cells own = new Cells(cells);
    oddities.forEach(
        (column, oddity) ->
            own.set(column, oddity == Oddity.MERGED_DOWN ? "" : cell(column), oddity));
    return own.asRow(sheet, number, hidden);
  }

  /** The cell of a column counted from 0; empty if there is none. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The first column that is not empty. */
  public int firstFilled() {
    int column = 0;
    while (column < cells.size() - 1 && cells.get(column).isEmpty()) {
      column++;
    }
    return column;
  }

  /** Whether the row has one cell, as a title or a note has. */
  public boolean isLone() {
    return firstFilled() == cells.size() - 1;
  }

  /**
   * Whether its one cell is merged across columns, as the name of a floor above its beams may be.
   */
  public boolean isBanner() {
    return isLone() && oddities.get(cells.size()) == Oddity.MERGED_ACROSS;
  }

  public boolean saysTotal(int column) {
    return TOTAL.matcher(cell(column)).matches();
  }

  public boolean isNumber(int column) {
    return NUMBER.matcher(cell(column)).matches();
  }

  /** How many cells are numbers, which tells a row of data from a title. */
  public long numbers() {
    return IntStream.range(0, cells.size()).filter(this::isNumber).count();
  }

  /** Why the cell does not hold what the user meant by it, with the cure; empty if it does. */
  public Optional<String> fault(int column) {
    Oddity oddity = oddities.get(column);
    String cell = cell(column);
    if (oddity != null && oddity != Oddity.MERGED_DOWN) {
      return Optional.of(fault(oddity, column));
    } else if (cell.isEmpty() || isPlainlySound(cell)) {
      return Optional.empty();
    } else if (NO_VALUE.matcher(cell).matches()) {
      return Optional.of(
          quoted(column)
              + " is a formula without a value; open the file in a spreadsheet program, correct or recalculate it, and save it");
    }
    return DITTO.matcher(cell).matches()
        ? Optional.of(quoted(column) + " is a ditto mark; type the value itself")
        : Optional.empty();
  }

  /** Spares most of a million rows' cells the patterns. */
  private static boolean isPlainlySound(String cell) {
    return Character.isDigit(cell.charAt(cell.length() - 1)) && "=E".indexOf(cell.charAt(0)) < 0;
  }

  private String fault(Oddity oddity, int column) {
    return switch (oddity) {
      case DATE -> becameDate(cell(column));
      case CONDITIONAL_FORMAT ->
          "the cell's number format adds words that depend on the number; give it a plain format, with the unit in the heading";
      case MERGED_ACROSS, MERGED_DOWN ->
          "this cell is merged with one to its left; unmerge them, and give each column its own value";
      case ADRIFT ->
          quoted(column)
              + " does not stand under one heading; line the cells up under their headings, or save the table as CSV";
    };
  }

  /** The fault of a cell that holds a date. */
  public static String becameDate(String cell) {
    return "the spreadsheet has turned this cell into a date ("
        + cell
        + "); format the column as Text and type it again";
  }

  /** The cell's text, or an error that names the cell. */
  public String word(int column) {
    Optional<String> fault = fault(column);
    if (fault.isPresent()) {
      throw error(column, fault.get());
    }
    return cell(column);
  }

  /** The number in a cell, without any unit after it, or an error that names the cell. */
  public double value(int column, String number) {
    if (sheet.decimalMark().isAmbiguous(number)) {
      throw error(column, DecimalMark.doubt(number));
    }
    double value = sheet.decimalMark().plain(number).map(Double::parseDouble).orElse(Double.NaN);
    if (!Double.isFinite(value)) {
      throw error(
          column,
          cell(column).isEmpty()
              ? "the cell is empty; it needs a number"
              : quoted(column) + " is not a number");
    }
    return value;
  }

  private String quoted(int column) {
    String text = cell(column);
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }

  public TableException error(String message) {
    return new TableException(place(), message);
  }

  public TableException error(int column, String message) {
    return new TableException(place() + ", column " + letters(column), message);
  }

  /** Such as "sheet 'Floor 1', row 7". */
  public String place() {
    return (sheet.name().isEmpty() ? "" : "sheet '" + sheet.name() + "', ") + "row " + number;
  }

  /** The name of a column counted from 0: A, B, ... AA. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
