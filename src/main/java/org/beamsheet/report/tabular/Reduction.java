package org.beamsheet.report.tabular;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamsheet.trace.Arithmetic;
import org.beamsheet.trace.Derivation;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Expr;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Value;

/**
 * Sees a shorter formula as a longer one with some operands zero: the shear in an end span is that
 * of an inner span with no moment at one end. The working of one then shows how to get the other.
 */
final class Reduction {
  private static final int MOST_MISSING = 3;

  private final Expr formula;
  private final List<Value> slots;
  private final List<Value> given;
  private final double result;

  private Reduction(Expr formula, List<Value> slots, List<Value> given, double result) {
    this.formula = formula;
    this.slots = slots;
    this.given = given;
    this.result = result;
  }

  /** The operands with which the model's formula gives the cell's value, if there are any. */
  static Optional<List<Value>> operands(Entry model, Entry cell) {
    List<Value> given = Entries.operands(cell);
    if (Entries.shape(model).equals(Entries.shape(cell))) {
      return Entries.shape(cell).isEmpty() ? Optional.empty() : Optional.of(given);
    }
    List<Value> slots = Entries.operands(model);
    Optional<Expr> own = cell instanceof Step step ? step.symbolic() : Optional.empty();
    if (own.isEmpty()
        || slots.size() <= given.size()
        || slots.size() > given.size() + 2 * MOST_MISSING) {
      return Optional.empty();
    }
    return new Reduction(
            Entries.formula(model).orElseThrow(), slots, given, Arithmetic.evaluate(own.get()))
        .fill(new ArrayList<>(), 0, 0);
  }

  /**
   * Whether its formula adds up any number of like terms, so that a term left out is truly zero.
   */
  static boolean isSeries(Entry model) {
    return model instanceof Step step
        && step.derivation() instanceof Derivation.Computed computed
        && hasSeries(computed.formula().expr());
  }

  private static boolean hasSeries(Expr expr) {
    return expr instanceof Expr.Series || expr.children().stream().anyMatch(Reduction::hasSeries);
  }

  /** Each slot takes the cell's next operand, or one that it has had already, or zero. */
  private Optional<List<Value>> fill(List<Value> chosen, int used, int zeros) {
    if (slots.size() - chosen.size() < given.size() - used || zeros > MOST_MISSING) {
      return Optional.empty();
    } else if (chosen.size() == slots.size()) {
      return gives(chosen) ? Optional.of(chosen) : Optional.empty();
    }
    Value slot = slots.get(chosen.size());
    int earlier = slots.subList(0, chosen.size()).indexOf(slot);
    Optional<List<Value>> found = Optional.empty();
    if (used < given.size() && given.get(used).unit().dimension().equals(slot.unit().dimension())) {
      found = fill(with(chosen, given.get(used)), used + 1, zeros);
    }
    Value zero = new Value("", slot.name(), slot.role(), 0, slot.unit());
    return found.or(
        () ->
            earlier >= 0
                ? fill(with(chosen, chosen.get(earlier)), used, zeros)
                : fill(with(chosen, zero), used, zeros + 1));
  }

  private static List<Value> with(List<Value> values, Value next) {
    return Stream.concat(values.stream(), Stream.of(next)).toList();
  }

  private boolean gives(List<Value> operands) {
    Iterator<Value> next = operands.iterator();
    double value =
        Arithmetic.evaluate(Entries.replaced(formula, slot -> new Expr.Variable(next.next())));
    return Math.abs(value - result) <= 1e-12 * Math.abs(result);
  }
}
