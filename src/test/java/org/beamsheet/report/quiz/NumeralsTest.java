package org.beamsheet.report.quiz;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.beamsheet.audit.scheme.Range;
import org.junit.jupiter.api.Test;

/** A pattern against plain comparison of the numbers. */
class NumeralsTest {
  @Test
  void aPatternTakesTheNumbersInItsRangeAndNoOthers() {
    Random random = new Random(19);
    for (int i = 0; i < 400; i++) {
      double value = Math.pow(10, i % 4 == 0 ? random.nextInt(9) - 3 : 9 * random.nextDouble() - 3);
      double margin = value * (0.01 + 0.24 * Math.pow(random.nextDouble(), 4));
      Range range = Range.of(i % 5 == 0 ? -value : value, margin);
      Pattern pattern = Pattern.compile(Numerals.within(List.of(range)));
      for (int trial = 0; trial < 100; trial++) {
        double shift = trial % 10 == 0 ? Math.pow(10, random.nextInt(5) - 2) : 1;
        BigDecimal typed =
            BigDecimal.valueOf(
                    shift * (range.value().doubleValue() + 1.5 * margin * random.nextGaussian()))
                .round(new MathContext(1 + random.nextInt(7)));
        double beyond = typed.subtract(range.value()).abs().subtract(range.margin()).doubleValue();
        if (beyond <= 0 || beyond > 2e-4 * value) {
          assertThat(pattern.matcher(typed.toPlainString()).matches())
              .as(typed + " in " + range)
              .isEqualTo(beyond <= 0);
        }
      }
    }
  }

  @Test
  void numbersAreTakenAsPeopleWriteThem() {
    String pattern = Numerals.within(List.of(Range.of(1066, 11), Range.of(0.58, 0.01), Range.ZERO));
    assertThat(List.of("1066", "1,066", "1066.", "1060.250", "+1066", ".58", "0.580", "0", "0.0"))
        .allMatch(typed -> typed.matches(pattern));
    assertThat(List.of("", ".", "10,66", "106.6", "10660", "-1066", "58", "0.058", "0.01", "x"))
        .noneMatch(typed -> typed.matches(pattern));
  }
}
