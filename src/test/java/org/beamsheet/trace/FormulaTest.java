package org.beamsheet.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are worked by hand. */
class FormulaTest {
  private static Value value(String name, double number, Unit unit) {
    return new Value(name, name, name, number, unit);
  }

  private static Step apply(String equation, Unit unit, Operands... operands) {
    return Calc.record(
            calc ->
                calc.apply(Formula.of("test", equation, unit, Clause.STATICS, "Test"), operands))
        .steps()
        .get(0);
  }

  private static String symbols(Step step) {
    return CalculatorText.of(step.symbolic().orElseThrow());
  }

  private static String numbers(Step step) {
    return CalculatorText.of(step.substituted().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2 + 3 * 4; 14",
        "10 - (4 - 1); 7",
        "10 - 4 - 1; 5",
        "24 / (4 * 2); 3",
        "24 / 4 * 2; 12",
        "-3^2; -9",
        "(1 + 2)^2; 9",
        "min(5, 3, 4) + max(1, 2); 5",
        "sqrt(abs(2 - 11)); 3",
        "sin(30) + cos(90) + tan(45); 1.5",
        "log10(1000) * pi; 9.425"
      })
  void anExpressionIsReadAndPrintedAsACalculatorWould(String text, double result) {
    Step step = apply("x = " + text, Unit.NONE);
    assertThat(step.value().number()).isEqualTo(result);
    assertThat(symbols(step)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 +", "(1 + 2", "1 + 2)", "2 ** 3", "300{FEET}", "cube(2)", ""})
  void aMalformedFormulaIsRefused(String text) {
    assertThatThrownBy(() -> Formula.of("test", "x = " + text, Unit.NONE, Clause.STATICS, ""))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void powersOfTenAppearOnlyWhereUnitsNeedThem() {
    Step stress =
        apply(
            "tau = V / (b * d)",
            Unit.MPA,
            value("V", 90, Unit.KN),
            value("b", 300, Unit.MM),
            value("d", 500, Unit.MM));
    assertThat(numbers(stress)).isEqualTo("90 * 10^3 / (300 * 500)");
    assertThat(stress.value().number()).isEqualTo(0.6);
    Step moment =
        apply("M = w * l^2 / 8", Unit.KN_M, value("w", 20, Unit.KN_PER_M), value("l", 6, Unit.M));
    assertThat(numbers(moment)).isEqualTo("20 * 6^2 / 8");
    assertThat(moment.value().number()).isEqualTo(90);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x = l + V", "x = l * l", "x = min(l, 300)", "x = l * sin(l)"})
  void unlikeDimensionsAreRefused(String equation) {
    assertThatThrownBy(
            () -> apply(equation, Unit.MM, value("l", 6, Unit.M), value("V", 1, Unit.KN)))
        .hasMessageContaining("Unlike dimensions");
  }

  @Test
  void absentTermsAndUnitFactorsDropOut() {
    Step step =
        apply(
            "x = min(a * k, c) - c * a / 2{MM}",
            Unit.MM,
            value("a", 7, Unit.MM),
            Value.absent("c"),
            Value.unity("k"));
    assertThat(symbols(step)).isEqualTo("a");
    assertThat(step.uses()).containsExactly("a");
    assertThat(numbers(apply("x = c - a", Unit.MM, value("a", -7, Unit.MM), Value.absent("c"))))
        .isEqualTo("-(-7)");
  }

  @Test
  void theFirstOperandWithANameWinsAndKeepsItsOwnSymbol() {
    Step step =
        apply("x = 2 * b", Unit.MM, value("bf", 900, Unit.MM).as("b"), value("b", 300, Unit.MM));
    assertThat(symbols(step)).isEqualTo("2 * bf");
    assertThat(step.value().number()).isEqualTo(1800);
    assertThatThrownBy(() -> apply("x = 2 * b", Unit.MM)).hasMessageContaining("No value for b");
  }

  @Test
  void aSumIsWrittenOutTermByTerm() {
    Step step =
        apply(
            "x = sum(2 * w)",
            Unit.KN,
            Operands.terms("w", List.of(value("w1", 3, Unit.KN), value("w2", 4, Unit.KN))));
    assertThat(numbers(step)).isEqualTo("2 * 3 + 2 * 4");
    assertThat(step.value().number()).isEqualTo(14);
  }

  @Test
  void binaryNoiseInADifferenceIsZero() {
    assertThat(apply("x = 0.1 + 0.2 - 0.3", Unit.NONE).value().shown()).isEqualTo("0");
  }
}
