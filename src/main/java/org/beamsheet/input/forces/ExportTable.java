package org.beamsheet.input.forces;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.value.Units;
import org.beamsheet.input.value.Words;
import org.jspecify.annotations.Nullable;

/** One table of an export: where its columns stand, and their units. */
final class ExportTable {
  /** Values are kept to a millionth of a kN, kNm or mm, which makes zero of 1e-31. */
  private static final double PARTS = 1e6;

  private final TableRow header;
  private final ExportUnits given;
  private final Map<ExportColumn, Integer> places = new EnumMap<>(ExportColumn.class);
  private final Map<ExportColumn, ExportColumn.Heading> headings =
      new EnumMap<>(ExportColumn.class);
  private final Map<ExportColumn, Double> factors = new EnumMap<>(ExportColumn.class);
  private final Map<ExportColumn, Integer> repeated = new EnumMap<>(ExportColumn.class);
  private @Nullable TableRow unitsRow;

  ExportTable(TableRow header, ExportUnits given) {
    this.header = header;
    this.given = given;
    for (int place = 0; place < header.cells().size(); place++) {
      ExportColumn.Heading heading = ExportColumn.heading(header.cell(place)).orElse(null);
      ExportColumn.Heading other = heading == null ? null : headings.get(heading.column());
      if (heading != null && (other == null || heading.rank() < other.rank())) {
        headings.put(heading.column(), heading);
        places.put(heading.column(), place);
      } else if (heading != null && heading.column().kind() != null) {
        repeated.put(heading.column(), place);
      }
    }
    // Fy is a shear in STAAD.Pro's tables, and the strength of the steel in any other.
    if (has(ExportColumn.FY) && !has(ExportColumn.LC)) {
      places.putIfAbsent(ExportColumn.STEEL, place(ExportColumn.FY));
    }
  }

  TableRow header() {
    return header;
  }

  /** Empty if the row is not the header of a table that is read. */
  Optional<ExportLayout> layout() {
    return Arrays.stream(ExportLayout.values())
        .filter(layout -> lacking(layout.required()).isEmpty())
        .findFirst();
  }

  /** The one column that keeps this from being a table of forces. */
  Optional<ExportColumn> nearMiss() {
    return Arrays.stream(ExportLayout.values())
        .filter(ExportLayout::hasForces)
        .map(layout -> lacking(layout.required()))
        .filter(lacking -> lacking.size() == 1)
        .map(lacking -> lacking.get(0))
        .findFirst();
  }

  List<ExportColumn> lacking(List<ExportColumn> columns) {
    return columns.stream().filter(column -> !has(column)).toList();
  }

  boolean has(ExportColumn column) {
    return places.containsKey(column);
  }

  int place(ExportColumn column) {
    return places.getOrDefault(column, -1);
  }

  String text(TableRow row, ExportColumn column) {
    return row.cell(place(column));
  }

  /** Takes the row as that of the units if it has a word, and no number, under the numbers. */
  boolean takeUnits(TableRow row) {
    List<String> cells =
        places.keySet().stream()
            .filter(column -> column.kind() != null)
            .map(column -> text(row, column))
            .filter(cell -> !cell.isEmpty())
            .toList();
    if (!cells.isEmpty()
        && cells.stream().allMatch(cell -> cell.chars().noneMatch(Character::isDigit))) {
      unitsRow = row;
      return true;
    }
    return false;
  }

  /** In kN, kNm or mm; zero if there is no such column. */
  double value(TableRow row, ExportColumn column) {
    if (!has(column)) {
      return 0;
    }
    return kept(row.value(place(column)) * factors.computeIfAbsent(column, this::factor));
  }

  static double kept(double value) {
    return Math.rint(value * PARTS) / PARTS + 0.0;
  }

  private double factor(ExportColumn column) {
    Integer again = repeated.get(column);
    if (again != null) {
      throw header.error(again, "there are two columns for " + column + "; remove one");
    }
    Units.Kind kind = requireNonNull(column.kind());
    return size(column, kind)
        / switch (kind) {
          case FORCE -> 1e3;
          case MOMENT -> 1e6;
          default -> 1;
        };
  }

  private double size(ExportColumn column, Units.Kind kind) {
    TableRow row = unitsRow == null || text(unitsRow, column).isEmpty() ? header : unitsRow;
    String unit =
        row.equals(header) ? requireNonNull(headings.get(column)).unit() : text(row, column);
    Double fallback = given.sizes().get(kind);
    if (unit.isEmpty()) {
      if (fallback == null) {
        throw header.error(
            place(column),
            "the file gives no unit for "
                + column
                + "; add the units of the export under forces, such as units: [kN, m]");
      }
      return fallback;
    }
    double size =
        ExportUnits.scale(unit)
            .filter(scale -> scale.kind() == kind)
            .orElseThrow(
                () ->
                    row.error(
                        place(column),
                        Words.quote(unit)
                            + " is not a known unit for "
                            + kind.noun()
                            + "; write one such as "
                            + kind.usualUnits().get(0)))
            .size();
    if (fallback != null
        && kind != Units.Kind.LENGTH
        && Math.abs(size / fallback - 1) > 1 / PARTS) {
      throw row.error(
          place(column),
          "the file gives "
              + column
              + " in "
              + unit
              + ", but units says otherwise; remove units, or correct it");
    }
    return size;
  }
}
