package org.beamsheet.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.report.Amounts.Amount;
import org.beamsheet.report.PrintedSheet.Quantity;
import org.beamsheet.report.PrintedSheet.Said;
import org.beamsheet.report.PrintedSheet.Table;

/**
 * Finds a table's symbols as a checker would: in the column, else among the constants beneath, else
 * in the numbered lines.
 *
 * @param lines every value, in N and mm, that numbered lines give to each symbol
 */
record TableReader(Table table, Map<String, Set<Double>> lines) {
  private static final Pattern COMPARISON = Pattern.compile("«([^»≤≥<>]+) ([≤≥<>]) ([^»]+)»");
  private static final Pattern BARS = Pattern.compile("(\\d+)-\\d+");

  /** The two sides, in N and mm. */
  record Sides(double left, String sign, double right) {
    boolean holds() {
      return switch (sign) {
        case "≤" -> left < right || Amounts.same(left, right);
        case "≥" -> left > right || Amounts.same(left, right);
        case "<" -> left < right;
        default -> left > right;
      };
    }
  }

  static String symbol(Quantity row) {
    return String.join(",", Statement.of(row.formula()).symbols());
  }

  /** The number of a cell, without the letter of its pattern of load. */
  static Optional<Amount> amount(Quantity row, int column) {
    return Amounts.of(row.cells().get(column).text().split(" ", -1)[0])
        .filter(amount -> amount.unit().isEmpty())
        .map(amount -> new Amount(amount.digits(), row.unit()));
  }

  List<Statement> constants() {
    return table.beneath().stream()
        .filter(said -> said.number().isEmpty() && said.title().isEmpty())
        .filter(said -> said.working().matches("«[^»]*»"))
        .map(said -> Statement.of(said.working()))
        .filter(statement -> statement.result().isPresent())
        .toList();
  }

  /** Rows may share a symbol as branches of one quantity, if no place has two values for it. */
  boolean hasOneMeaning(String symbol) {
    List<Quantity> rows = table.rows().stream().filter(row -> symbol(row).equals(symbol)).toList();
    long beneath = constants().stream().filter(one -> one.symbols().contains(symbol)).count();
    return beneath + Math.min(rows.size(), 1) == 1
        && IntStream.range(0, table.places().size())
            .allMatch(
                column ->
                    rows.stream()
                            .filter(row -> !row.cells().get(column).text().isEmpty())
                            .map(row -> number(row, column))
                            .distinct()
                            .count()
                        <= 1);
  }

  /** What is worked beneath the table for a cell. */
  Stream<Said> worked(Quantity row, int column) {
    return table.beneath().stream()
        .filter(
            said ->
                !said.number().isEmpty()
                    && said.number().replace("*", "").equals(row.number())
                    && said.place()
                        .replace("Worked for ", "")
                        .equalsIgnoreCase(table.places().get(column)));
  }

  /** In N and mm; not a number if a symbol is missing or has several values. */
  double evaluate(String formula, int column) {
    return Amounts.of(formula)
        .map(Amount::base)
        .orElseGet(
            () ->
                Amounts.typedIn(
                    Statement.SYMBOL
                        .matcher(formula)
                        .replaceAll(symbol -> "(" + value(symbol.group(), column) + ")")
                        .replace('E', 'e')));
  }

  Optional<Sides> compare(String text, int column) {
    Matcher found = COMPARISON.matcher(text);
    return found.find()
        ? Optional.of(
            new Sides(
                evaluate(found.group(1), column), found.group(2), evaluate(found.group(3), column)))
        : Optional.empty();
  }

  private double value(String symbol, int column) {
    for (Quantity row : table.rows()) {
      if (symbol(row).equals(symbol) && !row.cells().get(column).text().isEmpty()) {
        return number(row, column);
      }
    }
    if (table.rows().stream().anyMatch(row -> symbol(row).equals(symbol))) {
      return 0; // An empty cell is a term that the column does not have.
    }
    for (Statement constant : constants()) {
      if (constant.symbols().contains(symbol)) {
        return constant.result().orElseThrow().base();
      }
    }
    Set<Double> given = lines.getOrDefault(symbol, Set.of());
    return given.size() == 1 ? given.iterator().next() : Double.NaN;
  }

  private static double number(Quantity row, int column) {
    return amount(row, column)
        .map(Amount::base)
        .orElseGet(() -> ofBars(row.cells().get(column).text()));
  }

  /** Stirrups stand for their spacing and bars for their count. */
  private static double ofBars(String text) {
    return text.contains("@")
        ? Double.parseDouble(text.substring(text.indexOf('@') + 1))
        : BARS.matcher(text).results().mapToDouble(bars -> Double.parseDouble(bars.group(1))).sum();
  }
}
