package org.beamsheet.input.forces;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.beamsheet.input.table.TableException;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.MemberForces;

/** All that an export says of one member's forces. */
final class ExportMember {
  private final String storey;
  private final String label;
  private final String uniqueName;
  private final ExportTable table;
  private final ExportLayout layout;
  private final int firstRow;
  private final List<MemberForces.Row> rows = new ArrayList<>();
  private final Set<Integer> hiddenRows = new HashSet<>();

  ExportMember(String storey, String label, ExportTable table, TableRow first) {
    this.storey = storey;
    this.label = label;
    this.uniqueName = table.text(first, ExportColumn.UNIQUE_NAME);
    this.table = table;
    this.layout = table.layout().orElseThrow();
    this.firstRow = first.number();
  }

  static String id(String storey, String label) {
    return storey.isEmpty() ? label : storey + "/" + label;
  }

  String id() {
    return id(storey, label);
  }

  String storey() {
    return storey;
  }

  String label() {
    return label;
  }

  ExportTable table() {
    return table;
  }

  ExportLayout layout() {
    return layout;
  }

  List<MemberForces.Row> rows() {
    return rows;
  }

  /** The numbers of its rows that are hidden, or filtered out. */
  Set<Integer> hiddenRows() {
    return hiddenRows;
  }

  /** Refuses a row that has this member's id but belongs to another. */
  void checkOwns(ExportTable other, TableRow row) {
    if (layout == ExportLayout.PEAKS
        || !row.sheet().name().equals(table.header().sheet().name())
        || !other.text(row, ExportColumn.UNIQUE_NAME).equals(uniqueName)
        || (!other.equals(table) && other.layout().orElseThrow() != layout)) {
      throw row.error(
          other.place(ExportColumn.MEMBER),
          "the member in "
              + row(firstRow).place()
              + " already has the id "
              + Words.quote(id())
              + "; give each its own label, and keep its rows on one sheet, under one Unique Name");
    }
  }

  /** A row of this member's sheet, to place an error. */
  TableRow row(int number) {
    return table.header().other(number);
  }

  TableException error(String message) {
    return row(firstRow).error(message);
  }
}
