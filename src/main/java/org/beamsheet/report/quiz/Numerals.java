package org.beamsheet.report.quiz;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.beamsheet.audit.scheme.Range;

/** A regular expression for the decimal numerals in a range, which a browser can test unaided. */
final class Numerals {
  /** The ends of a range are moved outwards to so many figures. */
  private static final int FIGURES = 5;

  private Numerals() {}

  /** The ranges must not straddle zero. */
  static String within(List<Range> ranges) {
    return ranges.stream().map(Numerals::within).collect(Collectors.joining("|", "(?:", ")"));
  }

  private static String within(Range range) {
    BigDecimal size = range.value().abs();
    if (size.signum() == 0) {
      return "0+(?:\\.0*)?";
    }
    int decimals = Math.max(0, FIGURES - size.precision() + size.scale());
    long from = units(size.subtract(range.margin()), decimals);
    long to = units(size.add(range.margin()), decimals);
    List<String> blocks = new ArrayList<>();
    while (from <= to) {
      int free = 0;
      long width = 1;
      while (from > 0 && from % (width * 10) == 0 && from + width * 10 - 1 <= to) {
        width *= 10;
        free++;
      }
      blocks.add(block(from, free, decimals));
      from += width;
    }
    return (range.value().signum() < 0 ? "(?:-|−)" : "\\+?")
        + "0*(?:"
        + String.join("|", blocks)
        + ")";
  }

  private static long units(BigDecimal number, int decimals) {
    return number.movePointRight(decimals).setScale(0, RoundingMode.FLOOR).longValue();
  }

  /** The numerals that start as this number does, whatever its last free digits and any more. */
  private static String block(long units, int free, int decimals) {
    String digits = Long.toString(units);
    digits = "0".repeat(Math.max(0, decimals - digits.length())) + digits;
    int point = digits.length() - decimals;
    int fixed = digits.length() - free;
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < point; i++) {
      out.append(i < fixed ? digits.substring(i, i + 1) : "\\d");
      out.append(point - i == 4 ? ",?" : "");
    }
    String fraction = fixed > point ? digits.substring(point, fixed) : "";
    String needed = fraction.replaceFirst("0+$", "");
    int zeros = fraction.length() - needed.length();
    String rest = zeros == 0 ? "\\d*" : "(?:0*|0{" + zeros + "}\\d*)";
    return out + (needed.isEmpty() ? "(?:\\." + rest + ")?" : "\\." + needed + rest);
  }
}
