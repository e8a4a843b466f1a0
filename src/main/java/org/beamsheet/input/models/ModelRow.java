package org.beamsheet.input.models;

import java.util.Locale;
import java.util.Map;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.value.Units;
import org.beamsheet.input.value.Words;

/**
 * A row of a model's table, read by the names of its columns.
 *
 * @param usual the size, in N and mm, of each kind of unit that a column need not state
 */
record ModelRow(TableRow row, Headings headings, Map<Units.Kind, Double> usual, Origin origin) {
  boolean has(String column) {
    return !row.cell(headings.place(column)).isEmpty();
  }

  /** Empty if there is no such column. */
  String text(String column) {
    return headings.place(column) < 0
        ? ""
        : ModelLimits.name(row.word(headings.place(column)), origin);
  }

  /** The same for a cell that must be filled. */
  String name(String column) {
    if (!has(column)) {
      throw error(column, "the cell is empty; it needs a name");
    }
    return text(column);
  }

  /** Empty in a table without storeys. */
  String storey() {
    return headings.place("Story|Storey") < 0 ? "" : name("Story|Storey");
  }

  /** Of the member or the wall that the row is about. */
  String id() {
    return ModelDraft.id(storey(), name("Label|Frame"));
  }

  /** An empty cell says no. */
  boolean says(String column) {
    return switch (text(column).toLowerCase(Locale.ROOT)) {
      case "yes", "true" -> true;
      case "no", "false", "" -> false;
      default -> throw error(column, Words.quote(text(column)) + " is neither Yes nor No");
    };
  }

  double number(String column) {
    if (headings.place(column) < 0) {
      throw error(column, "it needs a number");
    }
    return row.value(headings.place(column), text(column));
  }

  /** In mm. */
  double length(String column) {
    return number(column) * unit(column, Units.Kind.LENGTH);
  }

  /** In N/mm². */
  double stress(String column) {
    return number(column) * unit(column, Units.Kind.PRESSURE);
  }

  double degrees(String column) {
    boolean radians =
        headings.unit(headings.place(column)).toLowerCase(Locale.ROOT).startsWith("rad");
    return (radians ? Math.toDegrees(number(column) % (2 * Math.PI)) : number(column)) % 360;
  }

  private double unit(String column, Units.Kind kind) {
    String stated = headings.unit(headings.place(column));
    Double size =
        stated.isEmpty()
            ? usual.get(kind)
            : Units.named(stated)
                .filter(scale -> scale.kind() == kind)
                .map(Units.Scale::size)
                .orElse(null);
    if (size == null) {
      throw error(
          column,
          stated.isEmpty()
              ? "the table gives no unit for this column; export it with its row of units"
              : Words.quote(stated) + " is not a known unit for " + kind.noun());
    }
    return size;
  }

  private RuntimeException error(String column, String message) {
    int place = headings.place(column);
    return place < 0
        ? origin.error(
            "there is no column "
                + column.replace("|", " or ")
                + "; export the table with all its columns")
        : row.error(place, message);
  }
}
