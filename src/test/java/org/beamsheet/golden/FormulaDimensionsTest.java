package org.beamsheet.golden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamsheet.trace.Unit.MPA;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.BeamText;
import org.beamsheet.Beamsheet;
import org.beamsheet.RandomBeams;
import org.beamsheet.design.BeamDesigner;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Dimension;
import org.beamsheet.trace.Expr;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Unit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The recorder checks the terms that a beam uses. This checks every term of every formula, used or
 * not. A formula does not declare the units of its operands, so each name may have any dimension
 * that it has elsewhere in the program.
 */
class FormulaDimensionsTest {
  private static final Set<Dimension> ANY =
      Stream.of(Unit.values()).map(Unit::dimension).collect(Collectors.toSet());
  private static final Map<String, Set<Dimension>> KNOWN = new HashMap<>();

  @BeforeAll
  static void learnTheNames() throws IOException {
    Catalogue.all(Formula.class).forEach(formula -> learn(formula.name(), formula.unit()));
    Catalogue.all(Reading.class).forEach(reading -> learn(reading.name(), reading.unit()));
    List<BeamDesign> designs =
        new ArrayList<>(RandomBeams.sample(7, 48).stream().map(BeamDesigner::design).toList());
    Stream.concat(GoldenReportsTest.examples(), Stream.of("school-floor"))
        .forEach(
            name ->
                designs.addAll(
                    Beamsheet.read(Path.of("projects", name + ".yaml")).design().result().beams()));
    designs.add(
        BeamText.of(
                "id: T, concrete: M25, steel: Fe500, span: 4, supports: fixed, section: {width: 300, depth: 450}, loads: [{torque: {dead: 3}, at: 2}]")
            .design());
    for (BeamDesign design : designs) {
      for (Step step : design.trace().steps()) {
        learn(step.value().name(), step.value().unit());
        step.symbolic()
            .ifPresent(expr -> expr.values().forEach(value -> learn(value.role(), value.unit())));
      }
    }
  }

  private static void learn(String name, Unit unit) {
    KNOWN.computeIfAbsent(name, unused -> new HashSet<>()).add(unit.dimension());
  }

  @Test
  void everyFormulaIsDimensionallySound() {
    List<Formula> formulas = Catalogue.all(Formula.class);
    assertThat(formulas).hasSizeGreaterThan(150);
    assertThat(
            formulas.stream()
                .filter(formula -> !isSound(formula))
                .map(GoldenClauseIndexTest::equation))
        .as("unsound, or using a name in a new sense that no example in projects/ shows")
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = Vu / b",
        "x = Vu / (b * d) + d",
        "x = min(fy, 415)",
        "x = sqrt(fck)",
        "x = fy * log10(d)"
      })
  void aSlipIsCaught(String stress) {
    assertThat(isSound(Formula.of("test", stress, MPA, Clause.STATICS, ""))).isFalse();
  }

  private static boolean isSound(Formula formula) {
    return possible(formula.expr()).contains(formula.unit().dimension());
  }

  /** The dimensions that an expression can have: none, if it adds or compares unlike things. */
  private static Set<Dimension> possible(Expr expr) {
    if (expr instanceof Expr.Parameter parameter) {
      return KNOWN.getOrDefault(parameter.name(), ANY);
    } else if (expr instanceof Expr.Constant constant) {
      return Set.of(constant.unit().dimension());
    } else if (expr instanceof Expr.Binary binary) {
      return switch (binary.operator()) {
        case PLUS, MINUS -> shared(binary);
        case TIMES -> products(possible(binary.left()), possible(binary.right()));
        case DIVIDE -> products(possible(binary.left()), powers(possible(binary.right()), -1));
        case POWER -> powers(possible(binary.left()), ((Expr.Constant) binary.right()).number());
      };
    } else if (expr instanceof Expr.Call call) {
      return switch (call.function()) {
        case MIN, MAX, ABS -> shared(call);
        case SQRT -> powers(shared(call), 0.5);
        default -> shared(call).contains(Dimension.NUMBER) ? Set.of(Dimension.NUMBER) : Set.of();
      };
    }
    return expr instanceof Expr.Pi ? Set.of(Dimension.NUMBER) : shared(expr);
  }

  private static Set<Dimension> shared(Expr parent) {
    Set<Dimension> shared = new HashSet<>(possible(parent.children().get(0)));
    parent.children().stream().skip(1).forEach(child -> shared.retainAll(possible(child)));
    return shared;
  }

  private static Set<Dimension> products(Set<Dimension> left, Set<Dimension> right) {
    return left.stream().flatMap(one -> right.stream().map(one::times)).collect(Collectors.toSet());
  }

  private static Set<Dimension> powers(Set<Dimension> bases, double exponent) {
    return bases.stream().map(base -> base.power(exponent)).collect(Collectors.toSet());
  }
}
