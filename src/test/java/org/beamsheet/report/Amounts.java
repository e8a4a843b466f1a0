package org.beamsheet.report;

import java.math.BigDecimal;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.oracle.Calculator;

/** Reads printed numbers and units, with its own table of the units. */
final class Amounts {
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(-?[\\d.]+)(?:e(-?\\d+)|\\*10\\^\\((-?\\d+)\\))?[ \u00a0]?([^\\d*+^=≤≥<>-]*)");

  /** In N and mm. */
  private static final Map<String, Double> UNITS =
      Map.of(
          "m", 1e3, "kN", 1e3, "kNm", 1e6, "kNm/m", 1e3, "kNm²", 1e9, "kNm³", 1e12, "kN/m²", 1e-3,
          "kN/m³", 1e-6);

  private Amounts() {}

  record Amount(BigDecimal digits, String unit) {
    double base() {
      return digits.doubleValue() * scale();
    }

    double scale() {
      return UNITS.getOrDefault(unit, 1.0);
    }

    /** Trailing zeros are not printed, so the last digit is at least the fourth. */
    boolean isRounded(double exact) {
      double fourth =
          digits.signum() == 0 ? 0 : Math.pow(10, digits.precision() - digits.scale() - 4);
      double last = Math.min(digits.ulp().doubleValue(), fourth);
      double half = Math.abs(exact) < 1e7 ? Math.min(last, 1) / 2 : fourth / 2;
      return Math.abs(exact - digits.doubleValue()) <= half * (1 + 1e-6) + 1e-9;
    }
  }

  /** Such as "126.6 kNm"; empty for anything more. */
  static Optional<Amount> of(String text) {
    Matcher found = AMOUNT.matcher(text.strip());
    if (!found.matches()) {
      return Optional.empty();
    }
    String power = found.group(2) == null ? found.group(3) : found.group(2);
    return Optional.of(
        new Amount(
            new BigDecimal(found.group(1) + (power == null ? "" : "e" + power)),
            found.group(4).strip()));
  }

  static boolean same(double one, double other) {
    return Math.abs(one - other) <= 1e-9 * Math.abs(one);
  }

  /** Not a number if the calculator cannot read it. */
  static double typedIn(String numbers) {
    try {
      return Calculator.evaluate(numbers);
    } catch (IllegalArgumentException | NoSuchElementException e) {
      return Double.NaN;
    }
  }
}
