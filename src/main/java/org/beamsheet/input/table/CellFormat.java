package org.beamsheet.input.table;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.input.value.Units;
import org.jspecify.annotations.Nullable;

/**
 * What a spreadsheet's number format adds to a number's meaning: a unit or other words, per cent,
 * thousands, or a date. Rounding is not applied, since the full value is the one that was meant.
 *
 * @param before words before the number, as the M of M25
 * @param power the power of ten by which the number is shown larger
 */
record CellFormat(String before, String after, int power, @Nullable Oddity oddity) {
  static final CellFormat PLAIN = new CellFormat("", "", 0, null);
  private static final CellFormat DATE = new CellFormat("", "", 0, Oddity.DATE);

  /** A spreadsheet shows 15 digits, so that 1.1000000000000001 is 1.1. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?is)\"(?<quoted>[^\"]*+)\"|\\\\(?<escaped>.)|\\[[^\\]]*+]|[_*].|general|e[+-]|[,]++|.");
  private static final Pattern DIGIT = Pattern.compile("(?i)[0#?@]|general");
  private static final Pattern TIME = Pattern.compile("(?i)[dmyhs]|\\[[hms]++]");
  private static final Pattern MEANING = Pattern.compile("[\\p{L}%°'\"′″]");
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final int LAST_DAY = 2_958_465;

  /** The formats that are built in have a number, and their code need not be in the file. */
  static CellFormat of(int id, @Nullable String code) {
    if ((id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 47)
        || (id >= 50 && id <= 58)) {
      return DATE;
    }
    return of(id == 9 || id == 10 ? "0%" : requireNonNullElse(code, ""));
  }

  /** The first section, which is for positive numbers, stands for all. */
  private static CellFormat of(String code) {
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    boolean digits = false;
    int power = 0;
    int commas = 0;
    Matcher token = TOKEN.matcher(code);
    while (token.find() && !token.group().equals(";")) {
      String text = token.group();
      StringBuilder words = digits ? after : before;
      if (TIME.matcher(text).matches()) {
        return DATE;
      } else if (DIGIT.matcher(text).matches()) {
        digits = true;
        commas = 0;
        after.setLength(0);
      } else if (text.startsWith(",")) {
        commas = digits ? text.length() : 0;
      } else if (token.group("quoted") != null || token.group("escaped") != null) {
        words.append(requireNonNullElse(token.group("quoted"), token.group("escaped")));
      } else if (text.startsWith("[$")) {
        words.append(unitAsCurrency(text));
      } else if (text.length() == 1 && !text.equals(".")) {
        power += text.equals("%") ? 2 : 0;
        words.append(text);
      }
    }
    CellFormat format = new CellFormat(meant(before), meant(after), power - 3 * commas, null);
    boolean conditional =
        code.matches("(?s).*\\[[<>=].*") && code.matches("(?s).*[\"\\\\]\\h*+\\p{L}.*");
    return conditional ? new CellFormat("", "", 0, Oddity.CONDITIONAL_FORMAT) : format;
  }

  /** A unit may be typed as a symbol of currency, which is saved as [$t/m] or [$t/m-409]. */
  private static String unitAsCurrency(String code) {
    String symbol = code.replaceFirst("(?s)\\[\\$(.*?)(?:-\\p{XDigit}++)?]", "$1");
    return Units.named(symbol).isPresent() ? symbol : "";
  }

  /** Spaces, brackets and signs of currency say nothing. */
  private static String meant(StringBuilder words) {
    return MEANING.matcher(words).find() ? words.toString() : "";
  }

  String show(BigDecimal number) {
    if (oddity == Oddity.DATE && number.signum() >= 0 && number.doubleValue() <= LAST_DAY) {
      return DAY_ZERO.plusDays((long) number.doubleValue()).toString();
    }
    BigDecimal shown = number.round(SHOWN).scaleByPowerOfTen(power).stripTrailingZeros();
    return before
        + (Math.abs(shown.scale()) > SHOWN.getPrecision()
            ? shown.toString()
            : shown.toPlainString())
        + after;
  }
}
