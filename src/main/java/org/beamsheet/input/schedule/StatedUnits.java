package org.beamsheet.input.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.input.keys.Problems;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.value.Quantity;
import org.beamsheet.input.value.Units;

/**
 * The units that the titles and notes of one sheet state, as in "Loads (t/m)" or "All loads in
 * kg/m". None is applied, since words do not say surely which columns they are for. But to read a
 * bare number in another unit could pass a beam on a tenth of its load, so that is refused.
 */
final class StatedUnits {
  /** The unit of an amount, as in "a crane of 5 t", says nothing about the table. */
  private static final Pattern STATED =
      Pattern.compile(
          "(?i)(?:\\bin\\h++|[(\\[]\\h*+|[:=]\\h*+|^(?=\\S++$))(?=(\\p{L}[^\\s,;()\\[\\]]{0,20}+(?: per \\p{L}++)?))");

  private record Stated(TableRow row, int column, String name, Units.Scale unit) {}

  private final List<Stated> stated = new ArrayList<>();

  /** Takes a row that is neither a beam nor the headings. */
  void add(TableRow row) {
    for (int i = 0; i < row.cells().size(); i++) {
      int column = i;
      Matcher words = STATED.matcher(row.cell(i));
      while (words.find()) {
        String name = words.group(1).replaceFirst("\\.$", "");
        Units.named(name.replaceFirst("(?i) per met\\p{L}++$", "/m"))
            .ifPresent(unit -> stated.add(new Stated(row, column, name, unit)));
      }
    }
  }

  void clear() {
    stated.clear();
  }

  /** Reports each column of bare numbers that a stated unit contradicts. */
  void check(ScheduleTable table, List<TableRow> rows, Problems problems) {
    table
        .columns()
        .forEach(
            (index, column) -> {
              Quantity quantity = column.key().quantity();
              if (quantity != null
                  && column.unit().isEmpty()
                  && rows.stream().anyMatch(row -> ScheduleCell.isBare(row.cell(index)))) {
                stated.stream()
                    .filter(one -> contradicts(one, quantity, isOver(one, table, index)))
                    .findFirst()
                    .ifPresent(
                        one -> problems.add(table.at(table.header(), index), doubt(one, quantity)));
              }
            });
  }

  /** A heading of a group stands just above the first of its columns. */
  private static boolean isOver(Stated one, ScheduleTable table, int index) {
    return one.row().number() == table.header().number() - 1 && one.column() == index;
  }

  private static boolean contradicts(Stated one, Quantity quantity, boolean isOver) {
    Units.Scale bare = Units.named(quantity.bareUnit()).orElseThrow();
    Units.Kind kind = one.unit().kind();
    if (kind != bare.kind()) {
      return isOver
          && quantity == Quantity.LINE_LOAD
          && (kind == Units.Kind.PRESSURE || kind == Units.Kind.FORCE);
    }
    // "All dimensions in mm" is usual over spans in m, and a slip between the two is implausible.
    return kind == Units.Kind.LENGTH
        ? quantity.bareUnit().equals("m") && one.unit().equals(Units.named("ft").orElseThrow())
        : !one.unit().equals(bare);
  }

  private static String doubt(Stated one, Quantity quantity) {
    return "row "
        + one.row().number()
        + " says "
        + one.name()
        + ", but a bare number in this column is in "
        + quantity.bareUnit()
        + "; write the unit that is meant in this heading, in brackets, or in a row under it";
  }
}
