package org.beamsheet.trace;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.NONE;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A formula put together from parts, for sums whose terms depend on the loads. Null is nothing. */
public record Expression(@Nullable Expr expr) {
  public static final Expression NOTHING = new Expression(null);

  public static Expression parse(String text) {
    return new Expression(Formula.of("", "x = " + text, NONE, STATICS, "").expr());
  }

  public static Expression of(Value value) {
    return value.isAbsent() ? NOTHING : new Expression(new Expr.Variable(value));
  }

  public static <T> Expression sum(List<T> items, Function<T, Expression> term) {
    Expression sum = NOTHING;
    for (T item : items) {
      sum = sum.plus(term.apply(item));
    }
    return sum;
  }

  /** With values in place of its names. */
  public Expression with(Operands... operands) {
    Expr bound = formula(new Reading("", "x", NONE, STATICS, ""), Text.EMPTY).bind(operands);
    return bound instanceof Expr.Constant ? NOTHING : new Expression(bound);
  }

  public Expression plus(Expression other) {
    if (expr == null || other.expr == null) {
      return expr == null ? other : this;
    }
    if (other.expr instanceof Expr.Binary sum && startsWithMinus(sum)) {
      return plus(new Expression(sum.left())).join(sum.operator(), new Expression(sum.right()));
    }
    return other.expr instanceof Expr.Negation negative
        ? minus(new Expression(negative.operand()))
        : join(Expr.Operator.PLUS, other);
  }

  /** Such a sum is added term by term, or it would print as a + −b. */
  private static boolean startsWithMinus(Expr expr) {
    return expr instanceof Expr.Negation
        || (expr instanceof Expr.Binary sum
            && (sum.operator() == Expr.Operator.PLUS || sum.operator() == Expr.Operator.MINUS)
            && startsWithMinus(sum.left()));
  }

  public Expression minus(Expression other) {
    if (other.expr == null) {
      return this;
    } else if (other.expr instanceof Expr.Negation negative) {
      return plus(new Expression(negative.operand()));
    }
    return expr == null
        ? new Expression(new Expr.Negation(other.expr))
        : join(Expr.Operator.MINUS, other);
  }

  public Expression times(Value other) {
    return join(Expr.Operator.TIMES, of(other));
  }

  public Expression times(Expression other) {
    return join(Expr.Operator.TIMES, other);
  }

  public Expression factored(double factor) {
    return new Expression(new Expr.Constant(factor, NONE)).join(Expr.Operator.TIMES, this);
  }

  public Expression over(Expression other) {
    return join(Expr.Operator.DIVIDE, other);
  }

  public Expression size() {
    return expr == null ? this : new Expression(new Expr.Call(Expr.Builtin.ABS, List.of(expr)));
  }

  /** The greater of the two. */
  public Expression orMore(Expression other) {
    if (expr == null || other.expr == null) {
      return expr == null ? other : this;
    }
    return new Expression(new Expr.Call(Expr.Builtin.MAX, List.of(expr, other.expr)));
  }

  public Expression orZero(Unit unit) {
    return expr == null
        ? this
        : new Expression(
            new Expr.Call(Expr.Builtin.MAX, List.of(expr, new Expr.Constant(0, unit))));
  }

  private Expression join(Expr.Operator operator, Expression other) {
    boolean product = operator == Expr.Operator.TIMES || operator == Expr.Operator.DIVIDE;
    if (product && expr instanceof Expr.Negation negative) {
      return NOTHING.minus(new Expression(negative.operand()).join(operator, other));
    }
    return expr == null || other.expr == null
        ? NOTHING
        : new Expression(new Expr.Binary(operator, expr, other.expr));
  }

  public Value record(Calc calc, Reading reading) {
    return record(calc, reading, Text.EMPTY);
  }

  public Value record(Calc calc, Reading reading, Text remark) {
    return expr == null
        ? calc.solved(reading, 0, Text.of("no load causes any"))
        : calc.apply(formula(reading, remark));
  }

  /** As {@link #record}, but nothing is absent and a lone value is itself. */
  public Value recordIfNew(Calc calc, Reading reading) {
    if (expr == null) {
      return Value.absent(reading.name());
    }
    return expr instanceof Expr.Variable lone ? lone.value() : record(calc, reading);
  }

  /** A formula with a remark that cites other steps, so that the sheet keeps them beside it. */
  public static Formula noting(Formula formula, Text remark) {
    return new Formula(
        formula.key(),
        formula.name(),
        formula.expr(),
        formula.unit(),
        formula.clause(),
        formula.title(),
        remark);
  }

  private Formula formula(Reading reading, Text remark) {
    Expr body = expr == null ? new Expr.Constant(0, reading.unit()) : expr;
    return new Formula(
        reading.key(),
        reading.name(),
        body,
        reading.unit(),
        reading.clause(),
        reading.title(),
        remark);
  }
}
