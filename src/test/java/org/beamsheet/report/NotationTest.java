package org.beamsheet.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Unit.NONE;

import java.util.Collections;
import java.util.List;
import org.beamsheet.report.math.Box;
import org.beamsheet.report.math.Equation;
import org.beamsheet.report.math.MathMl;
import org.beamsheet.report.math.Notation;
import org.beamsheet.report.math.Notations;
import org.beamsheet.report.math.Typesetter;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Expr;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Expected forms follow the ordinary rules of precedence. <code>{a÷b}</code> is a stacked fraction.
 */
class NotationTest {
  private static final Operands VALUES =
      Operands.of(
          value("a", 2),
          value("b", 3),
          value("c", -4),
          value("g", 2.113e9),
          Value.constant(5, NONE).as("k"));
  private static final Typesetter HALF_EM = new Typesetter((text, italic) -> 0.5 * text.length());

  private static Value value(String name, double number) {
    return new Value(name, name, name, number, NONE);
  }

  private static Step step(String formula, Operands operands) {
    return Calc.record(
            calc ->
                calc.apply(Formula.of("test", "y = " + formula, NONE, GEOMETRY, "Test"), operands))
        .steps()
        .get(0);
  }

  private static String typed(Notation notation) throws Exception {
    return PrintedLines.typed(PrintedLines.parse(new MathMl(id -> id).of(notation)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a + (b + a)      ; a+b+a        ; 2+3+2
      a - (b - a)      ; a-(b-a)      ; 2-(3-2)
      a - (b * a)      ; a-b a        ; 2-3*2
      (a + b) * (a * b); (a+b) a b    ; (2+3)*2*3
      (a + b) / (a * b); {a+b÷a b}    ; {2+3÷2*3}
      (a / b)^2        ; ({a÷b})^(2)  ; ({2÷3})^(2)
      (a^2)^3          ; (a^(2))^(3)  ; (2^(2))^(3)
      -a^2             ; -a^(2)       ; -2^(2)
      (-a)^2           ; (-a)^(2)     ; (-2)^(2)
      -(a + b)         ; -(a+b)       ; -(2+3)
      a + (-b)         ; a+(-b)       ; 2+(-3)
      a * c^2          ; a c^(2)      ; 2*(-4)^(2)
      g^2              ; g^(2)        ; (2.113*10^(9))^(2)
      2 * k * a * 3    ; 2*5 a*3      ; 2*5*2*3
      2 * (a / b)      ; 2*{a÷b}      ; 2*{2÷3}
      min(a + b, b)    ; min(a+b,b)   ; min(2+3,3)
      """)
  void bracketsAndSignsAppearOnlyWhereNeeded(String formula, String symbolic, String substituted)
      throws Exception {
    Step step = step(formula, VALUES);
    assertThat(typed(Notations.symbolic(step.symbolic().orElseThrow()))).isEqualTo(symbolic);
    assertThat(typed(Notations.substituted(step.substituted().orElseThrow())))
        .isEqualTo(substituted);
  }

  @Test
  void changeOfUnitStaysOnTheLine() throws Exception {
    Expr sum =
        new Expr.Binary(Expr.Operator.PLUS, new Expr.Constant(1, NONE), new Expr.Constant(2, NONE));
    assertThat(
            typed(
                Notations.substituted(
                    new Expr.Binary(Expr.Operator.DIVIDE, sum, new Expr.PowerOfTen(6)))))
        .isEqualTo("(1+2)/10^(6)");
  }

  @Test
  void shortStepTakesOneLine() {
    Box box = HALF_EM.set(Equation.of(step("a * b", VALUES)).orElseThrow(), 30);
    assertThat(box.marks()).allSatisfy(mark -> assertThat(((Box.Letters) mark).y()).isZero());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sum(x)",
        "sum(x) / sum(x)",
        "sqrt(sum(x))",
        "min(sum(x), 1)",
        "(sum(x))^2",
        "abs(sum(x))",
        "sqrt(1 + sum(x) / 2)"
      })
  void longStepIsBrokenAndNotShrunk(String formula) {
    Step step = step(formula, Operands.terms("x", Collections.nCopies(30, value("x", 1234.5))));
    Box box = HALF_EM.set(Equation.of(step).orElseThrow(), 30);
    List<Box.Letters> numbers =
        box.marks().stream()
            .filter(Box.Letters.class::isInstance)
            .map(Box.Letters.class::cast)
            .filter(letters -> letters.text().equals("1234.5"))
            .toList();
    assertThat(numbers)
        .hasSizeGreaterThanOrEqualTo(30)
        .allSatisfy(
            number -> {
              assertThat(number.size()).isEqualTo(1);
              assertThat(number.x() + 3).isLessThanOrEqualTo(30);
            });
  }
}
