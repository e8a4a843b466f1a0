package org.beamsheet.input.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.keys.Position;
import org.beamsheet.input.table.DecimalMark;
import org.beamsheet.input.table.TableException;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.InputLimits;
import org.beamsheet.input.value.Typography;
import org.beamsheet.input.value.Words;

/** Turns a cell of a schedule into the value that a project file would have. */
final class ScheduleCell {
  private static final Set<Key> FREE_TEXT =
      Set.of(Key.TITLE, Key.NOTES, Key.LOAD_NAME, Key.CASE_NAME);
  private static final Set<Key> BARS = Set.of(Key.BOTTOM, Key.TOP, Key.BENT_BARS);
  private static final Set<Key> NUMBER_LISTS =
      Set.of(
          Key.SPAN,
          Key.CLEAR_SPAN,
          Key.EFFECTIVE_SPAN,
          Key.SUPPORT_WIDTH,
          Key.BAR_SIZES,
          Key.DEAD,
          Key.IMPOSED,
          Key.FACTORED);
  private static final Pattern BETWEEN_LAYERS = Pattern.compile("[;,\\n]");
  private static final Pattern BETWEEN_NUMBERS =
      Pattern.compile("[;\\n]|,(?!\\d)|(?<!\\d),|(?<=[^eE])\\+");
  private static final Pattern AMOUNT =
      Pattern.compile("([+-]?[\\d.,]*\\d(?:[eE][+-]?\\d++)?)(\\h*+[^\\d.,].*)?");
  private static final String MONTH =
      "(?:jan|feb|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]{0,6}\\.?";
  private static final Pattern DAY_FIRST =
      Pattern.compile("(?iu)\\d{1,2}[-./ ]{1,2}" + MONTH + "(?:[-/ ,]{1,2}\\d{2,4})?");
  private static final Pattern OTHER_DATE =
      Pattern.compile(
          "(?iu)"
              + MONTH
              + "[-/ ]\\d{1,4}(?:[-/ ,]{1,2}\\d{2,4})?|\\d{1,4}([-/.])\\d{1,2}\\1\\d{2,4}(?:[ T][\\d:]+)?");

  /** A workbook holds a date as its days since 1900; these are 1927 to 2064. */
  private static final Pattern DAY_NUMBER = Pattern.compile("[1-5]\\d{4}");

  private final ScheduleColumn column;
  private final TableRow row;
  private final boolean commasPartCells;

  ScheduleCell(ScheduleColumn column, TableRow row, boolean commasPartCells) {
    this.column = column;
    this.row = row;
    this.commasPartCells = commasPartCells;
  }

  Item read(String cell, Position at) {
    Key key = column.key();
    if (FREE_TEXT.contains(key)) {
      return new Item.Scalar(at, cell);
    }
    if (cell.length() > InputLimits.VALUE_LENGTH) {
      throw new BadValue(
          "this is longer than the limit of "
              + InputLimits.show(InputLimits.VALUE_LENGTH)
              + " characters; shorten it");
    }
    refuseSpoilt(cell);
    if (key == Key.ID) {
      return new Item.Scalar(at, cell);
    }
    String text = Typography.plain(Typography.unquoted(cell));
    if (!BARS.contains(key) && !NUMBER_LISTS.contains(key)) {
      return new Item.Scalar(at, withUnit(text));
    }
    List<Item> items = new ArrayList<>();
    for (String part :
        (BARS.contains(key) ? BETWEEN_LAYERS : BETWEEN_NUMBERS)
            .split(text.replaceFirst("(?s)^\\[(.*)]$", "$1"), -1)) {
      if (part.contains(",") && (commasPartCells || row.decimalMark() == DecimalMark.POINT)) {
        throw new BadValue(
            Words.quote(cell)
                + " may be one number or a list; write a decimal point, and a semicolon between the entries of a list");
      }
      items.add(new Item.Scalar(at, withUnit(part.strip())));
    }
    return items.size() == 1 ? items.get(0) : new Item.Sequence(at, items);
  }

  private void refuseSpoilt(String cell) {
    Key key = column.key();
    if (DAY_FIRST.matcher(cell).matches()
        || (key != Key.ID && OTHER_DATE.matcher(cell).matches())
        || (BARS.contains(key) && isDayNumber(cell))) {
      throw new BadValue(
          "the spreadsheet has turned this cell into a date ("
              + cell
              + "); format the column as Text and type it again"
              + (BARS.contains(key) ? ", or write bars as 3T12, which it leaves alone" : ""));
    }
    if (cell.startsWith("=") || cell.matches("#[A-Z/0]+[!?]|#N/A|#{3,}")) {
      throw new BadValue(
          Words.quote(cell)
              + " is a formula without a value; mend it, and save the sheet from a spreadsheet program");
    }
  }

  /** Under a heading in mm2, a number below that of 1982 is an area. */
  private boolean isDayNumber(String cell) {
    return DAY_NUMBER.matcher(cell).matches()
        && (column.unit().isEmpty() || Integer.parseInt(cell) >= 30_000);
  }

  /** With a decimal point, and with the heading's unit if it has none of its own. */
  private String withUnit(String text) {
    Matcher amount = AMOUNT.matcher(text);
    boolean spacedThousands =
        text.matches("\\d{1,3} \\d{3}(?:[.,]\\d+)?") && !NUMBER_LISTS.contains(column.key());
    if (!spacedThousands && !amount.matches()) {
      return text.matches("\\d+\\.") ? (text + " " + column.unit()).strip() : text;
    }
    String number = spacedThousands ? text : amount.group(1);
    String unit =
        spacedThousands || amount.group(2) == null ? " " + column.unit() : amount.group(2);
    try {
      return (new TableRow(row.sheet(), row.number(), List.of(number), row.decimalMark()).plain(0)
              + unit)
          .strip();
    } catch (TableException e) {
      throw new BadValue(String.valueOf(e.getMessage()));
    }
  }
}
