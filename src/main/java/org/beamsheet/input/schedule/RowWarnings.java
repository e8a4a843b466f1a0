package org.beamsheet.input.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.table.RowAccount;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.value.Quantity;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.ForceImport;

/** Finds the rows of a schedule whose beams may not be what the user has in mind. */
final class RowWarnings {
  /** The keys without which a load or a force is not there. */
  private static final Set<Key> LOADS =
      Set.of(
          Key.DEAD,
          Key.IMPOSED,
          Key.FACTORED,
          Key.HEIGHT,
          Key.SLAB_THICKNESS,
          Key.FINISHES,
          Key.SLAB_IMPOSED,
          Key.MOMENT,
          Key.SHEAR,
          Key.TORSION,
          Key.AXIAL);

  private final String file;
  private final Map<String, List<String>> byBeam = new LinkedHashMap<>();
  private final Set<String> withEmptyLoads = new LinkedHashSet<>();
  private final Set<String> withHiddenCells = new LinkedHashSet<>();
  private final Set<String> emptyColumns = new LinkedHashSet<>();

  RowWarnings(String file) {
    this.file = file;
  }

  /** Looks at the rows of one table, once all are read. */
  void add(ScheduleTable table, List<TableRow> rows) {
    List<Integer> filled =
        table.columns().entrySet().stream()
            .filter(column -> LOADS.contains(column.getValue().key()))
            .map(Map.Entry::getKey)
            .filter(index -> rows.stream().anyMatch(row -> !ScheduleCell.isBlank(row.cell(index))))
            .toList();
    for (TableRow row : rows) {
      emptyLoads(table, row, filled);
      varyingLoads(table, row);
      hidden(table, row);
    }
    emptyColumns(table, rows);
  }

  /** With one beam, or a column that was never filled in, no other row shows the gap. */
  private void emptyColumns(ScheduleTable table, List<TableRow> rows) {
    table
        .columns()
        .forEach(
            (index, column) -> {
              if (LOADS.contains(column.key())
                  && !rows.isEmpty()
                  && rows.stream().allMatch(row -> row.cell(index).isEmpty())) {
                emptyColumns.add(
                    Words.quote(table.header().cell(index)) + " at " + table.header().place());
              }
            });
  }

  /** Beside spans of 4; 5, a load of 14; 20 looks like one for each span. */
  private void varyingLoads(ScheduleTable table, TableRow row) {
    List<Integer> lists =
        table.columns().entrySet().stream()
            .filter(column -> column.getValue().key().quantity() == Quantity.LINE_LOAD)
            .map(Map.Entry::getKey)
            .filter(index -> ScheduleCell.isLooseList(row.cell(index)))
            .toList();
    for (int index : lists) {
      warn(
          table,
          row,
          Words.quote(row.cell(index))
              + " under "
              + headings(table, List.of(index))
              + " is read as one load that varies along a span, not as a sum or a load for each span. If that is meant, put it in square brackets.");
    }
  }

  private void emptyLoads(ScheduleTable table, TableRow row, List<Integer> filled) {
    Function<Integer, Key> kind = index -> requireNonNull(table.columns().get(index)).path().get(0);
    Set<Key> given =
        filled.stream()
            .filter(index -> !ScheduleCell.isBlank(row.cell(index)))
            .map(kind)
            .collect(Collectors.toSet());
    // A row of loads has no use for the columns of actions, nor a row of actions for those of
    // loads.
    List<Integer> empty =
        filled.stream()
            .filter(
                index ->
                    row.cell(index).isEmpty()
                        && (given.isEmpty() || given.contains(kind.apply(index))))
            .toList();
    if (!empty.isEmpty()) {
      withEmptyLoads.add(table.id(row));
      warn(
          table,
          row,
          "nothing is read under "
              + headings(table, empty)
              + ", which other rows fill. If none is meant, write a dash.");
    }
  }

  private void hidden(ScheduleTable table, TableRow row) {
    List<Integer> columns =
        table.columns().keySet().stream()
            .filter(
                index ->
                    row.sheet().hiddenColumns().contains(index)
                        && !ScheduleCell.isBlank(row.cell(index)))
            .toList();
    if (row.sheet().hidden() || row.isHidden() || !columns.isEmpty()) {
      String what =
          row.sheet().hidden()
              ? "the sheet"
              : row.isHidden() ? "the row" : "the cell under " + headings(table, columns);
      withHiddenCells.add(table.id(row));
      warn(table, row, what + " is hidden in the workbook, and is read all the same.");
    }
  }

  private static String headings(ScheduleTable table, List<Integer> columns) {
    return Words.anyOf(
        columns.stream().map(index -> Words.quote(table.header().cell(index))).toList());
  }

  private void warn(ScheduleTable table, TableRow row, String words) {
    byBeam
        .computeIfAbsent(table.id(row), unused -> new ArrayList<>())
        .add((file + ", " + row.place() + ": " + words).replaceAll("\\p{Cc}", " "));
  }

  /** For the beams' sheets, by id. */
  Map<String, List<String>> byBeam() {
    return byBeam;
  }

  /** A sentence for each kind of warning, for the account of the file. */
  void sumUp(RowAccount account) {
    if (!withEmptyLoads.isEmpty()) {
      account.warn(
          "A load that other rows give is empty for " + ForceImport.some(withEmptyLoads) + ".");
    }
    if (!emptyColumns.isEmpty()) {
      account.warn(
          "No row gives a load under "
              + ForceImport.some(emptyColumns)
              + ". If none is meant, write a dash.");
    }
    if (!withHiddenCells.isEmpty()) {
      account.warn("Hidden cells are read for " + ForceImport.some(withHiddenCells) + ".");
    }
  }
}
