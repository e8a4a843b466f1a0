package org.beamsheet.audit.scheme;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The numbers within a margin of a value, in the decimals that are printed. */
public record Range(BigDecimal value, BigDecimal margin) {
  public static final Range ZERO = new Range(BigDecimal.ZERO, BigDecimal.ZERO);

  public static Range of(double value, double margin) {
    return new Range(
        BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros(),
        BigDecimal.valueOf(margin)
            .round(new MathContext(6))
            .round(new MathContext(3, RoundingMode.UP))
            .stripTrailingZeros());
  }

  Range negated() {
    return new Range(value.negate(), margin);
  }
}
