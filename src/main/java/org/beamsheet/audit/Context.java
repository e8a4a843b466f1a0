package org.beamsheet.audit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * The values that a calculation had reached at one step, by name. Those in {@code used} stand in
 * for its own.
 */
record Context(List<Step> steps, Step at, Map<String, Double> used) implements Operands {
  /** The nearest before it at its place; failing that, the first in the beam. */
  @Override
  public @Nullable Value operand(String name) {
    String place = at.place().id();
    for (int i = steps.indexOf(at); i >= 0; i--) {
      Step step = steps.get(i);
      String own = step.place().id();
      Optional<Value> found =
          step.value().name().equals(name)
              ? Optional.of(step.value())
              : step.symbolic().stream()
                  .flatMap(formula -> formula.values().stream())
                  .filter(value -> value.role().equals(name))
                  .findFirst();
      if (found.isPresent() && (own.isEmpty() || (place + ".").startsWith(own + "."))) {
        return taken(found.get());
      }
    }
    return steps.stream()
        .map(Step::value)
        .filter(value -> value.name().equals(name))
        .findFirst()
        .map(this::taken)
        .orElse(name.equals("fcc") ? Value.absent(name) : null);
  }

  Value taken(Value value) {
    Double base = used.get(value.stepId());
    return base == null
        ? value
        : new Value(
            value.stepId(),
            value.name(),
            value.role(),
            Digits.roundInput(value.unit().fromBase(base)),
            value.unit());
  }

  /** The formula as a step; empty if a value is lacking, or the result is no number. */
  Optional<Step> work(Formula formula, Operands... first) {
    Operands all = Operands.of(Operands.of(first), this);
    try {
      return Calc.record(calc -> calc.apply(formula, all)).steps().stream()
          .findFirst()
          .filter(step -> Double.isFinite(step.value().number()));
    } catch (IllegalArgumentException | IllegalStateException | ArithmeticException lacking) {
      return Optional.empty();
    }
  }
}
