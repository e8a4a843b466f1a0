package org.beamsheet.input.forces;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beamsheet.input.table.TableException;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.value.Quantity;
import org.beamsheet.input.value.Units;
import org.beamsheet.input.value.Words;
import org.jspecify.annotations.Nullable;

/** One table of an export: where its columns stand, and their units. */
final class ExportTable {
  /** Values are kept to a millionth of a kN, kNm or mm, which makes zero of 1e-31. */
  private static final double PARTS = 1e6;

  private static final Pattern ALWAYS_FILLED = Pattern.compile("(?i)(?:V3|Fz|Elem ?Station)\\b.*");
  private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d)\\h*+(\\p{L}\\D*+)");

  private final TableRow header;
  private final ExportUnits given;
  private final Map<ExportColumn, Integer> places = new EnumMap<>(ExportColumn.class);
  private final Map<ExportColumn, ExportColumn.Heading> headings =
      new EnumMap<>(ExportColumn.class);
  private final Map<ExportColumn, Double> factors = new EnumMap<>(ExportColumn.class);
  private final Map<ExportColumn, Integer> repeated = new EnumMap<>(ExportColumn.class);
  private @Nullable TableRow unitsRow;
  private @Nullable TableRow firstRow;
  private List<Integer> measured = List.of();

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

  /** Whether the row sums up others, by its label or by the first cell of a row without one. */
  boolean isTotal(TableRow row) {
    int first = row.firstFilled();
    return row.saysTotal(place(ExportColumn.MEMBER))
        || (text(row, ExportColumn.MEMBER).isEmpty()
            && first != place(ExportColumn.LC)
            && row.saysTotal(first));
  }

  /** Refuses a row of forces whose cells have moved, which their number or their kind shows. */
  void checkCells(TableRow row) {
    if (row.cells().size() > header.cells().size()) {
      throw row.error(
          row.cells().size() - 1,
          "this cell has no heading; give it one, or put quotes around a name that holds the separator");
    } else if (row.isNumber(place(ExportColumn.CASE_TYPE))) {
      throw moved(row, place(ExportColumn.CASE_TYPE), "holds a number, not a type of case");
    }
    if (firstRow == null) {
      firstRow = row;
      measured =
          IntStream.range(0, header.cells().size())
              .filter(this::isMeasuredButUnread)
              .boxed()
              .toList();
    }
    for (int place : measured) {
      if (row.cell(place).isEmpty() != firstRow.cell(place).isEmpty()) {
        throw moved(row, place, "is filled in only one of this row and row " + firstRow.number());
      }
    }
  }

  /** A program fills such a column in every row, though nothing here needs its numbers. */
  private boolean isMeasuredButUnread(int place) {
    String unit = unitsRow == null ? "" : unitsRow.cell(place);
    boolean measures =
        ALWAYS_FILLED.matcher(header.cell(place)).matches()
            || (!unit.isEmpty() && ExportUnits.scale(unit).isPresent());
    return measures && !places.containsValue(place) && !has(ExportColumn.MU_MAX);
  }

  private TableException moved(TableRow row, int place, String sign) {
    return row.error(
        place,
        "the cell under "
            + Words.quote(header.cell(place))
            + " "
            + sign
            + ", so the cells do not match the headings; export the table again");
  }

  /** In kN, kNm or mm; zero if there is no such column. */
  double value(TableRow row, ExportColumn column) {
    if (!has(column)) {
      return 0;
    }
    String cell = row.word(place(column));
    if (!cell.isEmpty() && !Character.isDigit(cell.charAt(cell.length() - 1))) {
      // A cell may show a unit of its own, typed or from its number format.
      Matcher amount = WITH_UNIT.matcher(cell);
      Optional<Units.Scale> own =
          amount.matches()
              ? ExportUnits.scale(amount.group(2)).filter(scale -> scale.kind() == column.kind())
              : Optional.empty();
      if (own.isPresent()) {
        return kept(row.value(place(column), amount.group(1)) * factor(column, own.get().size()));
      }
    }
    return kept(row.value(place(column), cell) * factor(column));
  }

  /** In mm. The range of the quantity may settle what 5,200 means. */
  double length(TableRow row, ExportColumn column, Quantity quantity) {
    return row.sheet()
        .decimalMark()
        .inThousands(
            row.word(place(column)), number -> quantity.accepts(number * factor(column) + " mm"))
        .map(number -> Double.parseDouble(number) * factor(column))
        .orElseGet(() -> value(row, column));
  }

  static double kept(double value) {
    return Math.rint(value * PARTS) / PARTS + 0.0;
  }

  private double factor(ExportColumn column) {
    return factors.computeIfAbsent(
        column, same -> factor(column, size(column, requireNonNull(column.kind()))));
  }

  /** From a unit of this size, in N and mm, to kN, kNm or mm. */
  private double factor(ExportColumn column, double size) {
    Integer again = repeated.get(column);
    if (again != null) {
      throw header.error(again, "there are two columns for " + column + "; remove one");
    }
    return size
        / switch (requireNonNull(column.kind())) {
          case FORCE -> 1e3;
          case MOMENT -> 1e6;
          default -> 1;
        };
  }

  private double size(ExportColumn column, Units.Kind kind) {
    TableRow row = unitsRow == null || text(unitsRow, column).matches("-?") ? header : unitsRow;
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
