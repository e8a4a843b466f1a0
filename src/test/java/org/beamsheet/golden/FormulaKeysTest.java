package org.beamsheet.golden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamsheet.trace.Unit.MM;

import java.util.List;
import java.util.stream.Stream;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Trace;
import org.junit.jupiter.api.Test;

class FormulaKeysTest {
  /** A formula that is cited under two clauses is still one formula. */
  @Test
  void eachDeclaredFormulaAndValueHasAKeyOfItsOwn() {
    List<String> keys =
        Stream.concat(
                Catalogue.all(Formula.class).stream()
                    .map(formula -> formula.citing(Clause.STATICS))
                    .distinct()
                    .map(Formula::key),
                Catalogue.all(Reading.class).stream().distinct().map(Reading::key))
            .toList();
    assertThat(keys)
        .hasSizeGreaterThan(300)
        .doesNotHaveDuplicates()
        .allMatch(key -> key.matches("[a-z0-9_]+\\.[a-z0-9_]+"));
  }

  @Test
  void aStepKeepsTheKeyUnderAnotherNameTitleAndClause() {
    Formula formula = Formula.of("test.double", "y = 2 * x", MM, Clause.STATICS, "Double");
    Reading reading = new Reading("test.choice", "z", MM, Clause.STATICS, "Choice");
    Trace trace =
        Calc.record(
            calc -> {
              calc.apply(
                  formula.giving("u", "Other").citing(Clause.PRACTICE).noting("Note"),
                  calc.input("x", "Given", 1, MM));
              calc.choose(reading.giving("v", "Other").citing(Clause.GIVEN), 1, Text.EMPTY);
            });
    assertThat(trace.steps())
        .extracting(Step::key)
        .containsExactly("", "test.double", "test.choice");
  }
}
