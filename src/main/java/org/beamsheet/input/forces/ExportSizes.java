package org.beamsheet.input.forces;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Quantity;
import org.jspecify.annotations.Nullable;

/** The sizes and lengths in an export. A cell is read only if a beam needs it. */
final class ExportSizes {
  private record Source(ExportTable table, TableRow row) {}

  private final Map<String, Source> sections = new HashMap<>();
  private final Map<String, String> sectionNames = new HashMap<>();
  private final Map<ExportColumn, Map<String, Source>> ofMembers =
      new EnumMap<>(ExportColumn.class);

  void addSection(ExportTable table, TableRow row) {
    if (isRectangle(table, row)) {
      sections.put(table.text(row, ExportColumn.SECTION), new Source(table, row));
    }
  }

  void addMember(String id, ExportTable table, TableRow row) {
    if (!table.text(row, ExportColumn.SECTION).isEmpty()) {
      sectionNames.putIfAbsent(id, table.text(row, ExportColumn.SECTION));
    }
    for (ExportColumn column : List.of(ExportColumn.WIDTH, ExportColumn.DEPTH, ExportColumn.SPAN)) {
      if (!table.text(row, column).isEmpty()
          && (column == ExportColumn.SPAN || isRectangle(table, row))) {
        ofMembers
            .computeIfAbsent(column, unused -> new HashMap<>())
            .putIfAbsent(id, new Source(table, row));
      }
    }
  }

  private static boolean isRectangle(ExportTable table, TableRow row) {
    String shape = table.text(row, ExportColumn.SHAPE).toLowerCase(Locale.ROOT);
    return shape.isEmpty() || shape.contains("rect");
  }

  /** A member's width, depth or span in mm; null if the file does not give it. */
  @Nullable Double find(String id, ExportColumn column, Quantity quantity) {
    Source source = ofMembers.getOrDefault(column, Map.of()).get(id);
    if (source == null && column != ExportColumn.SPAN) {
      source = sections.get(sectionNames.get(id));
    }
    if (source == null) {
      return null;
    }
    try {
      return quantity.parse(source.table().value(source.row(), column) + " mm");
    } catch (BadValue e) {
      throw source.row().error(source.table().place(column), column + ": " + e.getMessage());
    }
  }
}
