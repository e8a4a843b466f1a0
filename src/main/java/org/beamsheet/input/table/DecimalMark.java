package org.beamsheet.input.table;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a file's other numbers show its decimal mark to be. It settles what 1,250 means. */
public enum DecimalMark {
  POINT,
  COMMA,
  /** Nothing shows it, and nothing hints at a comma. */
  UNKNOWN,
  /** Nothing settles it, and the file has the semicolons that go with a decimal comma. */
  DOUBTFUL;

  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][+-]?\\d++)?");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:,\\d{2}(?=,)){0,5}(?:,\\d{3}){1,5}(?:\\.\\d*)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:\\.\\d{3}){1,5}(?:,\\d*)?");
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern SPACE_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[\\h'’]\\d{3}){1,5}(?:[.,]\\d*)?");

  private static final Pattern THOUSANDS =
      Pattern.compile("([1-9]\\d?)([.,\\h])(\\d{3}(?:[.,]\\d++)?)");

  /** The mark that one cell proves. */
  static DecimalMark shownBy(String cell) {
    if (EITHER.matcher(cell).matches()) {
      return UNKNOWN;
    }
    if (cell.contains(".") && PLAIN.matcher(cell).matches()) {
      return POINT;
    }
    return cell.contains(",") && PLAIN.matcher(cell.replace(',', '.')).matches() ? COMMA : UNKNOWN;
  }

  /** Whether the text could be a thousand times more or less than it seems. */
  public boolean isAmbiguous(String text) {
    boolean doubtful =
        switch (this) {
          case POINT -> false;
          case COMMA -> text.contains(".");
          case UNKNOWN -> text.contains(",");
          case DOUBTFUL -> true;
        };
    return doubtful && EITHER.matcher(text).matches();
  }

  /** The error for a number that is ambiguous. */
  public static String doubt(String text) {
    return "'"
        + text
        + "' may have a decimal mark or a thousands separator; save the numbers with one kind of decimal mark and no separators";
  }

  /**
   * Reads 5,200 as 5200 where that is a plausible value and 5 or 6 is not, as for a span in mm.
   * Nothing is settled the other way, since too large a load must not shrink a thousandfold.
   */
  public Optional<String> inThousands(String text, DoublePredicate plausible) {
    Matcher parts = THOUSANDS.matcher(text);
    if (!parts.matches() || parts.group(2).equals(this == COMMA ? "," : ".")) {
      return Optional.empty();
    }
    int thousands = Integer.parseInt(parts.group(1));
    return Optional.of(parts.group(1) + parts.group(3).replace(',', '.'))
        .filter(number -> plausible.test(Double.parseDouble(number)))
        .filter(number -> !plausible.test(thousands) && !plausible.test(thousands + 1));
  }

  /** The number with a decimal point and no grouping; empty if the text is not a number. */
  public Optional<String> plain(String cell) {
    String text = cell.replace('−', '-').replace('–', '-');
    if (PLAIN.matcher(text).matches()) {
      return Optional.of(text);
    }
    if (SPACE_GROUPS.matcher(text).matches()) {
      text = text.replaceAll("[\\h'’]", "");
    } else if (COMMA_GROUPS.matcher(text).matches()
        && (this == POINT || !EITHER.matcher(text).matches())) {
      text = text.replace(",", "");
    } else if (POINT_GROUPS.matcher(text).matches()) {
      text = text.replace(".", "");
    }
    return Optional.of(text.replace(',', '.')).filter(number -> PLAIN.matcher(number).matches());
  }
}
