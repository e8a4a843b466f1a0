package org.beamsheet.report.tabular;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Expr;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Symbol;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * Writes the formulas of a table in symbols that the table itself defines: each is a row, or a
 * constant listed under it. So any cell can be retyped without leaving the table.
 */
final class GridSymbols {
  private final List<GridRow> rows;
  private final Map<String, Value> constants = new LinkedHashMap<>();

  /** An operand in each column that uses it. */
  private record Operand(Map<Integer, Value> values) {
    /** A zero stands for a term that a column does not have. */
    Value first() {
      return values.values().stream()
          .filter(value -> !value.isConstant())
          .findFirst()
          .orElseThrow();
    }

    boolean isConstant() {
      return values.values().stream().allMatch(value -> isSame(value, first()));
    }

    boolean isIn(GridRow row) {
      return values.entrySet().stream()
          .allMatch(cell -> isSame(cell.getValue(), row.values().get(cell.getKey())));
    }

    /** Whether the row could take it in the cells that it has left empty. */
    boolean fits(GridRow row) {
      return row.values().values().stream().allMatch(own -> own.unit() == first().unit())
          && values.entrySet().stream()
              .allMatch(
                  cell ->
                      !row.values().containsKey(cell.getKey())
                          || isSame(cell.getValue(), row.values().get(cell.getKey())));
    }

    boolean isMadeBy(GridRow row) {
      return isIn(row)
          && values.entrySet().stream()
              .anyMatch(
                  cell -> {
                    Value own = requireNonNull(row.values().get(cell.getKey()));
                    Value wanted = cell.getValue();
                    return own.name().equals(wanted.name()) || own.stepId().equals(wanted.stepId());
                  });
    }
  }

  /** Names the rows, to which it will add those that bring operands in. */
  GridSymbols(List<GridRow> rows) {
    this.rows = rows;
    for (GridRow row : rows) {
      List<String> names =
          row.entries().stream()
              .filter(Step.class::isInstance)
              .map(entry -> Names.ownName(((Step) entry).value(), Entries.place(entry)))
              .toList();
      if (!names.isEmpty()) {
        String shared = Names.common(names);
        row.name(unused(shared.isEmpty() ? names.get(0) : shared));
      }
    }
  }

  private static boolean isSame(Value value, @Nullable Value other) {
    return other != null
        && value.unit().dimension().equals(other.unit().dimension())
        && Math.abs(value.base() - other.base()) <= 1e-12 * Math.abs(value.base());
  }

  /** Names that print alike are one symbol. */
  private static boolean isSame(String name, String other) {
    return !name.isEmpty() && Symbol.of(name).equals(Symbol.of(other));
  }

  private String unused(String name) {
    String free = name;
    for (int copy = 2; isConstant(free) || row(free).isPresent(); copy++) {
      free = name + "_(" + copy + ")";
    }
    return free;
  }

  private boolean isConstant(String symbol) {
    return constants.keySet().stream().anyMatch(name -> isSame(name, symbol));
  }

  private Optional<GridRow> row(String symbol) {
    return rows.stream().filter(row -> isSame(row.symbol(), symbol)).findFirst();
  }

  /**
   * Gives a row the formula that these columns share, unless that takes more new rows than working
   * each of their cells would take lines.
   */
  void state(GridRow row, Entry model, Map<Integer, List<Value>> columns) {
    Expr formula = Entries.formula(model).orElseThrow();
    List<Operand> operands = operands(columns);
    List<Operand> brought =
        operands.stream()
            .filter(operand -> !operand.isConstant() && rows.stream().noneMatch(operand::isMadeBy))
            .toList();
    long wanted =
        brought.stream()
            .map(operand -> name(operand, row))
            .filter(name -> row(name).isEmpty())
            .distinct()
            .count();
    // In statics a symbol says which support and which pattern, and one made up here would not.
    boolean clear =
        !Entries.isStatics(model)
            || (brought.isEmpty() && columns.size() == row.cells().size() && columns.size() > 1);
    if (clear && (wanted < columns.size() || wanted == 0)) {
      Iterator<Operand> next = operands.iterator();
      row.state(
          Entries.replaced(
              formula, value -> new Expr.Variable(named(value, define(next.next(), row)))),
          columns.keySet());
    }
  }

  private static List<Operand> operands(Map<Integer, List<Value>> columns) {
    List<Operand> operands = new ArrayList<>();
    for (int column : columns.keySet()) {
      List<Value> values = requireNonNull(columns.get(column));
      for (int i = 0; i < values.size(); i++) {
        if (i == operands.size()) {
          operands.add(new Operand(new LinkedHashMap<>()));
        }
        operands.get(i).values().put(column, values.get(i));
      }
    }
    return operands;
  }

  /**
   * Where its names share no more than a letter, the formula's own name tells it from the others.
   */
  private static String name(Operand operand, GridRow user) {
    String shared = sharedName(operand, user);
    Value first = operand.first();
    boolean bare =
        shared.length() == 1 && !first.role().equals(first.name()) && !first.name().equals(shared);
    return shared.isEmpty() || bare ? first.role() : shared;
  }

  private static String sharedName(Operand operand, GridRow user) {
    List<String> names = new ArrayList<>();
    List<String> own = new ArrayList<>();
    operand
        .values()
        .forEach(
            (column, value) -> {
              if (!value.isConstant()) {
                names.add(value.name());
                own.add(Names.ownName(value, Entries.place(user.at(column))));
              }
            });
    boolean oneName = names.stream().distinct().count() == 1 && operand.isConstant();
    return Names.common(oneName ? names : own);
  }

  /** The symbol under which the table shows an operand, which is added if need be. */
  private String define(Operand operand, GridRow user) {
    String name = name(operand, user);
    for (GridRow row : rows) {
      if (!row.equals(user)
          && (operand.isMadeBy(row) || (isSame(row.symbol(), name) && operand.isIn(row)))) {
        return row.symbol();
      }
    }
    if (operand.isConstant() && row(name).isEmpty()) {
      return constant(name, operand.first());
    }
    GridRow home =
        row(name)
            .filter(row -> !row.equals(user) && row.cells().isEmpty() && operand.fits(row))
            .orElse(null);
    if (home == null) {
      home = new GridRow();
      home.name(unused(name));
      rows.add(rows.indexOf(user), home);
    }
    operand.values().forEach(home::bringIn);
    return home.symbol();
  }

  private String constant(String name, Value value) {
    for (Value known : constants.values()) {
      if (known.role().equals(name) && isSame(value, known)) {
        return known.name();
      }
    }
    String symbol = unused(name);
    constants.put(symbol, named(value, symbol).as(name));
    return symbol;
  }

  private static Value named(Value value, String name) {
    return new Value(value.stepId(), name, name, value.number(), value.unit());
  }

  List<Value> constants() {
    return List.copyOf(constants.values());
  }
}
