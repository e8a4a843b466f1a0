package org.beamsheet.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalcTest {
  private static final Rule STRENGTH =
      Rule.limitState("strength", Clause.STATICS, "Strength", "", Cure.NOTHING);
  private static final Rule GAP = Rule.detailing("gap", Clause.GEOMETRY, "Gap", "", Cure.NOTHING);
  private static final Reading Y = new Reading("test", "y", Unit.MM, Clause.GEOMETRY, "Entry");

  private static Value mm(double number) {
    return Value.constant(number, Unit.MM);
  }

  private static Check check(double demand, double limit) {
    return Calc.record(calc -> calc.checkAtMost(STRENGTH, mm(demand), mm(limit))).checks().get(0);
  }

  @Test
  void theRoundedResultIsCarriedForward() {
    Formula third = Formula.of("test", "x = a / 3", Unit.MM, Clause.GEOMETRY, "");
    Formula thrice = Formula.of("test", "y = 3 * x", Unit.MM, Clause.GEOMETRY, "");
    Step last =
        Calc.record(calc -> calc.apply(thrice, calc.apply(third, mm(100).as("a")))).steps().get(1);
    assertThat(last.value().number()).isEqualTo(99.99);
    assertThat(last.uses()).containsExactly("x");
  }

  @Test
  void idsAreScopedAndNeverRepeat() {
    Trace trace =
        Calc.record(
            calc ->
                Stream.of(calc, calc.within("span1", ""), calc)
                    .forEach(scope -> scope.input("b", "Width", 230, Unit.MM)));
    assertThat(trace.steps()).extracting(Step::id).containsExactly("b", "span1.b", "b-2");
  }

  @Test
  void aCheckHasNoToleranceAndItsUtilisationHidesNothing() {
    assertThat(check(100, 100).ok()).isTrue();
    assertThat(check(100.01, 100).ok()).isFalse();
    assertThat(check(100.01, 100).shownUtilisation()).isEqualTo("1.0001");
    assertThat(check(0.1, 100).shownUtilisation()).isEqualTo("0.001");
    assertThat(check(1, 0).utilisation()).isEmpty();
    assertThat(Comparison.atMost(Value.constant(4.35, Unit.M), mm(4350)).holds()).isTrue();
    assertThat(Comparison.atLeast(mm(4349), Value.constant(4.35, Unit.M)).holds()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"x = sqrt(1 - 2)", "x = 1 / 0"})
  void aFormulaWithoutAValueFailsTheBeam(String equation) {
    Trace trace =
        Calc.record(
            calc -> calc.apply(Formula.of("test", equation, Unit.NONE, Clause.STATICS, "")));
    assertThat(trace.passes()).isFalse();
    assertThat(trace.steps()).isEmpty();
    assertThat(trace.notChecked()).hasSize(1);
  }

  @Test
  void aCalculationCannotStopShortAndPass() {
    assertThatThrownBy(
            () ->
                Calc.record(
                    calc -> {
                      throw new Halt();
                    }))
        .isInstanceOf(IllegalStateException.class);
    assertThat(
            Calc.firstFailure(
                Set.of("gap"),
                calc -> {
                  throw calc.stop(GAP, Text.EMPTY);
                }))
        .isPresent();
  }

  @Test
  void aSearchSeesTheFailuresThatTheSheetWouldShow() {
    Consumer<Calc> procedure =
        calc -> {
          calc.checkAtLeast(GAP, mm(10), mm(25));
          calc.checkAtMost(STRENGTH, mm(11), mm(10));
        };
    assertThat(Calc.firstFailure(Set.of(), procedure).map(Check::rule)).contains(GAP);
    assertThat(Calc.firstFailure(Set.of("gap"), procedure).map(Check::rule)).contains(STRENGTH);
    assertThat(Calc.failures(procedure)).isEqualTo(Calc.record(procedure).failures());
    assertThat(Calc.record(procedure).governing().map(Check::rule)).contains(STRENGTH);
  }

  @ParameterizedTest
  @CsvSource({"15, 4, true", "20, 6, false", "35, 7.5, true", "5, 2, false", "99, 8, false"})
  void aTableIsReadOnBetweenAndBeyondItsRows(double key, double entry, boolean interpolated) {
    LookupTable table = new LookupTable(Y, List.of(10.0, 20.0, 40.0), List.of(2.0, 6.0, 8.0), true);
    Step step = Calc.record(calc -> calc.interpolate(table, mm(key), Text.EMPTY)).steps().get(0);
    assertThat(step.value().number()).isEqualTo(entry).isEqualTo(table.at(key));
    assertThat(step.substituted().isPresent()).isEqualTo(interpolated);
  }

  @Test
  void aClosedTableIsNeverExtended() {
    LookupTable table = new LookupTable(Y, List.of(10.0, 20.0), List.of(2.0, 6.0), false);
    assertThatThrownBy(() -> table.at(20.1)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aRootIsFoundOrTheNearerEndGiven() {
    assertThat(Roots.find(x -> x * x * x - 2, 0, 100, 1e-9)).isCloseTo(Math.cbrt(2), within(1e-8));
    assertThat(Roots.find(x -> x - 5, 0, 1, 1e-9)).isEqualTo(1);
    assertThat(Roots.find(x -> x + 5, 0, 1, 1e-9)).isZero();
  }

  @Test
  void aSentenceReadsItsPatternButNeverItsArguments() {
    Value strain = new Value("e", "eps_sc", "eps_sc", 0.002, Unit.NONE);
    assertThat(Text.of("{=} at $d_prime$ in {}", strain, "$B1$ {}").plain())
        .isEqualTo("εsc = 0.002 at d′ in $B1$ {}");
    assertThat(Symbol.of("Mu_lim")).isEqualTo(new Symbol("M", false, "u,lim"));
  }
}
