package org.beamsheet.report.view;

import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Unit.NONE;
import static org.beamsheet.trace.Unit.PERCENT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamsheet.trace.Arithmetic;
import org.beamsheet.trace.Expr;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Unit;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * A line of explanations.txt: words with values in braces, and the conditions under which they are
 * said. Sums are worked in N and mm.
 */
record Sentence(List<Condition> conditions, String pattern, List<Quote> quotes) {
  private static final Pattern CONDITIONAL = Pattern.compile("if ([^:]+):\\s*(.*)");
  private static final Pattern BRACES = Pattern.compile("\\{(=?)([^{}]*?)(?: in (\\S+))?}");
  private static final MathContext FIGURES = new MathContext(3);

  /** Finds a value by its name. */
  interface Values {
    Optional<Value> find(String name);
  }

  /** One sum is less than another. */
  record Condition(Expr lesser, Expr greater) {
    static Condition parse(String text) {
      String[] sides = text.split("[<>]", -1);
      if (sides.length != 2) {
        throw new IllegalArgumentException("write a condition as a < b or a > b");
      }
      int lesser = text.contains("<") ? 0 : 1;
      return new Condition(sum(sides[lesser]), sum(sides[1 - lesser]));
    }

    boolean holds(Values values) {
      return evaluate(lesser, values) < evaluate(greater, values);
    }
  }

  /** A value of the sheet, or a sum in a unit. */
  record Quote(Expr expr, @Nullable Unit unit) {
    Optional<Value> in(Values values) {
      if (unit == null && expr instanceof Expr.Parameter name) {
        return values.find(name.name());
      }
      Unit shown = unit == null ? NONE : unit;
      double base = evaluate(expr, values);
      double number = shown == PERCENT ? 100 * base : shown.fromBase(base);
      return Double.isFinite(number)
          ? Optional.of(
              Value.constant(BigDecimal.valueOf(number).round(FIGURES).doubleValue(), shown))
          : Optional.empty();
    }
  }

  /** Throws IllegalArgumentException with what to mend. */
  static Sentence parse(String line) {
    Matcher conditional = CONDITIONAL.matcher(line);
    boolean guarded = conditional.matches();
    List<Condition> conditions =
        guarded
            ? Arrays.stream(conditional.group(1).split(" and ")).map(Condition::parse).toList()
            : List.of();
    String words = guarded ? conditional.group(2) : line;
    if (BRACES.matcher(words).replaceAll("").matches(".*[{}].*")) {
      throw new IllegalArgumentException("a brace has no partner");
    }
    List<Quote> quotes =
        BRACES
            .matcher(words)
            .results()
            .map(found -> new Quote(sum(found.group(2)), unit(found.group(3))))
            .toList();
    return new Sentence(conditions, BRACES.matcher(words).replaceAll("{$1}"), quotes);
  }

  /** Empty if a condition fails, or if a value is not to be had here. */
  Optional<Text> said(Values values) {
    if (!conditions.stream().allMatch(condition -> condition.holds(values))) {
      return Optional.empty();
    }
    List<Object> quoted = new ArrayList<>();
    quotes.forEach(quote -> quote.in(values).ifPresent(quoted::add));
    return quoted.size() == quotes.size()
        ? Optional.of(new Text(pattern, quoted))
        : Optional.empty();
  }

  /** Those of the values that it quotes or tests. */
  Stream<String> names() {
    return Stream.concat(
            quotes.stream().map(Quote::expr),
            conditions.stream().flatMap(each -> Stream.of(each.lesser(), each.greater())))
        .flatMap(Sentence::names);
  }

  private static Stream<String> names(Expr expr) {
    return expr instanceof Expr.Parameter value
        ? Stream.of(value.name())
        : expr.children().stream().flatMap(Sentence::names);
  }

  private static @Nullable Unit unit(@Nullable String symbol) {
    return symbol == null
        ? null
        : Arrays.stream(Unit.values())
            .filter(unit -> unit.symbol().equals(symbol))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(symbol + " is not a unit as the sheets write it"));
  }

  private static Expr sum(String text) {
    try {
      return Formula.of("", "x = " + text, NONE, PRACTICE, "").expr();
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("'" + text.strip() + "' is not a name or a sum", e);
    }
  }

  /** Not a number if a value is missing, so that no comparison holds. */
  private static double evaluate(Expr expr, Values values) {
    return Arithmetic.evaluate(bound(expr, values));
  }

  private static Expr bound(Expr expr, Values values) {
    if (expr instanceof Expr.Parameter name) {
      return new Expr.Constant(values.find(name.name()).map(Value::base).orElse(Double.NaN), NONE);
    }
    return expr instanceof Expr.Series
        ? new Expr.Constant(Double.NaN, NONE)
        : expr.map(child -> bound(child, values));
  }
}
