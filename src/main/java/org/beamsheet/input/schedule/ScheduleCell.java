package org.beamsheet.input.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.keys.Position;
import org.beamsheet.input.table.DecimalMark;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.InputLimits;
import org.beamsheet.input.value.Quantity;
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
  private static final Pattern SUM = Pattern.compile("[^eE\\[;,\\s]\\h*+[+\\n]");
  private static final Pattern BETWEEN_LAYERS = Pattern.compile("[;,\\n]");
  private static final Pattern BETWEEN_NUMBERS =
      Pattern.compile("[;\\n]|,(?!\\d)|(?<!\\d),|(?<=[^eE])\\+");
  private static final Pattern AMOUNT =
      Pattern.compile("([+-]?[\\d.,]*\\d(?:[eE][+-]?\\d++)?)(\\h*+[^\\d.,].*)?");
  private static final Pattern GROUPED = Pattern.compile("(\\d[\\d., ]*\\d)((?:\\h*+\\p{L}.*)?)");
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

  private static final Pattern SIZE =
      Pattern.compile("(?i)([\\d.,]++[^x×*]*+)[x×*]\\h*+([\\d.,]++(\\D*+))");
  private static final Pattern STRENGTH =
      Pattern.compile("(?i)(\\d{2,3}+(?: ?[ds])?+)(?:[.,]0++)?+");

  private final ScheduleColumn column;
  private final TableRow row;
  private final int index;
  private final Position at;

  ScheduleCell(ScheduleColumn column, TableRow row, int index, Position at) {
    this.column = column;
    this.row = row;
    this.index = index;
    this.at = at;
  }

  /** A dash says that the cell is meant to be empty. */
  static boolean isBlank(String cell) {
    return cell.isEmpty() || Typography.plain(cell).equals("-");
  }

  /** Whether it has numbers and no unit. */
  static boolean isBare(String cell) {
    return !isBlank(cell) && cell.matches("(?:[^\\p{L}'\"′″’”]|(?<=\\d)[eE])++");
  }

  /** Whether it holds several numbers, without the brackets of a project file's list. */
  static boolean isLooseList(String cell) {
    return !cell.startsWith("[") && BETWEEN_NUMBERS.matcher(cell).find();
  }

  /** Empty for a blank cell. */
  Optional<Item> read() {
    String cell = row.cell(index);
    if (!FREE_TEXT.contains(column.key())) {
      refuseSpoilt(cell);
    }
    return isBlank(cell) ? Optional.empty() : Optional.of(value(cell));
  }

  private Item value(String cell) {
    Key key = column.key();
    if (FREE_TEXT.contains(key) || isName()) {
      return new Item.Scalar(at, cell);
    }
    String text = Typography.plain(Typography.unquoted(cell));
    Matcher strength = STRENGTH.matcher(text);
    if (key == Key.SECTION) {
      return size(text);
    } else if (key == Key.CONCRETE && strength.matches()) {
      return new Item.Scalar(at, "M" + strength.group(1));
    } else if ((key == Key.STEEL || key == Key.STIRRUP_STEEL) && strength.matches()) {
      return new Item.Scalar(at, "Fe" + strength.group(1));
    } else if (BARS.contains(key)) {
      return list(inThousands(text), BETWEEN_LAYERS);
    } else if (key.quantity() == Quantity.LINE_LOAD && SUM.matcher(text).find()) {
      // As a list, 14+12 would be a load that falls from 14 to 12: half of what is likely meant.
      throw new BadValue(
          Words.quote(text)
              + " may be a sum or a load for each span; write the total, or give each load a column, as in load1.dead and load2.dead");
    }
    return NUMBER_LISTS.contains(key)
        ? list(text, BETWEEN_NUMBERS)
        : new Item.Scalar(at, withUnit(inThousands(text)));
  }

  private boolean isName() {
    return column.key() == Key.ID || column.key() == Key.STORIES;
  }

  /** A unit after the depth is that of both, as in 9 x 18 in. */
  private Item size(String text) {
    Matcher sides = SIZE.matcher(text);
    if (!sides.matches()) {
      throw new BadValue(
          Words.quote(text) + " is not a size; write the width and the depth, as in 230 x 450");
    }
    String width = sides.group(1).strip();
    Map<String, Item.Member> keys = new LinkedHashMap<>();
    keys.put(Key.WIDTH.word(), side(width.matches("[\\d.,]++") ? width + sides.group(3) : width));
    keys.put(Key.DEPTH.word(), side(sides.group(2)));
    return new Item.Mapping(at, keys);
  }

  private Item.Member side(String length) {
    return new Item.Member(at, new Item.Scalar(at, withUnit(length)), false);
  }

  private Item list(String text, Pattern between) {
    boolean decimalCommas =
        row.sheet().freeCommas() && row.sheet().decimalMark() != DecimalMark.POINT;
    List<Item> items = new ArrayList<>();
    for (String typed : between.split(text.replaceFirst("(?s)^\\[(.*)]$", "$1"), -1)) {
      String part = inThousands(typed.strip());
      if (part.contains(",") && !decimalCommas) {
        throw new BadValue(
            Words.quote(text)
                + " may be one number or a list; write a decimal point, and a semicolon between the entries of a list");
      }
      items.add(new Item.Scalar(at, withUnit(part)));
    }
    return items.size() == 1 ? items.get(0) : new Item.Sequence(at, items);
  }

  /** Takes the separator out of 5,200 where only 5200 could be meant. */
  private String inThousands(String text) {
    Quantity quantity = BARS.contains(column.key()) ? Quantity.STEEL_AREA : column.key().quantity();
    Matcher amount = GROUPED.matcher(text);
    if (quantity == null || !amount.matches()) {
      return text;
    }
    String own = amount.group(2);
    String unit = own.isEmpty() ? column.unit() : own;
    return row.sheet()
        .decimalMark()
        .inThousands(amount.group(1), number -> quantity.accepts((number + " " + unit).strip()))
        .map(number -> number + own)
        .orElse(text);
  }

  private void refuseSpoilt(String cell) {
    if (cell.length() > InputLimits.VALUE_LENGTH) {
      throw new BadValue(
          "this is longer than the limit of "
              + InputLimits.show(InputLimits.VALUE_LENGTH)
              + " characters; shorten it");
    }
    boolean bars = BARS.contains(column.key());
    if (DAY_FIRST.matcher(cell).matches()
        || (!isName() && OTHER_DATE.matcher(cell).matches())
        || (bars && isDayNumber(cell))) {
      throw new BadValue(
          TableRow.becameDate(cell)
              + (bars ? ", or write bars as 3T12, which it leaves alone" : ""));
    }
    Optional<String> fault = row.fault(index);
    if (fault.isPresent()) {
      throw new BadValue(fault.get());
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
    DecimalMark mark = row.sheet().decimalMark();
    if (mark.isAmbiguous(number) && !isOnlyPlausibleWithPoint(number, unit)) {
      throw new BadValue(DecimalMark.doubt(number));
    }
    return (mark.plain(number).orElse(number) + unit).strip();
  }

  /** No span is 4125 m, so 4.125 has a decimal point unless the file shows decimal commas. */
  private boolean isOnlyPlausibleWithPoint(String number, String unit) {
    Quantity quantity = column.key().quantity();
    return row.sheet().decimalMark() == DecimalMark.DOUBTFUL
        && number.contains(".")
        && quantity != null
        && !quantity.accepts((number.replace(".", "") + unit).strip());
  }
}
