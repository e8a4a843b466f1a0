package org.beamsheet.input.schedule;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.keys.Position;
import org.beamsheet.input.keys.Problems;
import org.beamsheet.input.table.TableException;
import org.beamsheet.input.table.TableFile;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.TextDecoder;
import org.beamsheet.input.value.Typography;
import org.beamsheet.input.value.Units;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.SourceFile;
import org.jspecify.annotations.Nullable;

/** Reads beams from a CSV or XLSX file, a row each, as if they had been typed under beams. */
public final class ScheduleReader {
  private static final int MOST_TITLE_ROWS = 50;
  private static final int SAMPLE = 1 << 16;
  private static final int LONGEST_HEADING = 100;
  private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub[ -]?)?totals?:?");

  private final SourceFile file;
  private final Problems problems;
  private final Consumer<Item.Mapping> beams;
  private final Map<Integer, ScheduleColumn> columns = new TreeMap<>();
  private @Nullable TableRow header;
  private String sheet = "";
  private int titleRows;
  private boolean headerIsSound;
  private boolean commasPartCells;
  private boolean underHeader;
  private boolean anyBeam;

  private ScheduleReader(SourceFile file, Problems problems, Consumer<Item.Mapping> beams) {
    this.file = file;
    this.problems = problems;
    this.beams = beams;
  }

  public static void read(SourceFile file, Problems problems, Consumer<Item.Mapping> beams) {
    ScheduleReader reader = new ScheduleReader(file, problems, beams);
    try {
      TableFile.read(file, reader::accept);
    } catch (TableException e) {
      throw problems.fatal(e.in(file.name()));
    }
    if (!reader.anyBeam && problems.isEmpty()) {
      problems.add(
          new Position(1, 0, file.name()),
          "there are no beams; write a row of headings, such as id, span, width, depth, dead, imposed, and a beam in each row under it");
    }
  }

  private void accept(TableRow row) {
    if (!row.sheet().equals(sheet)) {
      sheet = row.sheet();
      header = null;
      titleRows = 0;
    }
    if (header == null) {
      if (++titleRows <= MOST_TITLE_ROWS && isHeader(row)) {
        readHeader(row);
      }
    } else if (headerIsSound && !row.cells().equals(header.cells())) {
      if (underHeader && isUnits(row)) {
        readUnits(row);
      } else if (!isTotal(row)) {
        readBeam(row, header);
      }
      underHeader = false;
    }
  }

  /** A table that lacks only its ids is still taken, so that its beams are not lost in silence. */
  private static boolean isHeader(TableRow row) {
    List<Key> keys =
        row.cells().stream()
            .filter(cell -> !cell.isEmpty() && cell.length() <= LONGEST_HEADING)
            .flatMap(cell -> ScheduleColumn.find(cell).stream())
            .map(ScheduleColumn::key)
            .toList();
    return keys.size() >= (keys.contains(Key.ID) ? 2 : 3);
  }

  private void readHeader(TableRow row) {
    header = row;
    headerIsSound = true;
    underHeader = true;
    if (row.sheet().isEmpty()) {
      TextDecoder.beforeDamage(file.bytes())
          .ifPresent(
              before ->
                  problems.add(
                      new Position(Position.after(before).line(), 0, file.name()),
                      "a character here was damaged in saving, or is in a local code page; save the file as CSV UTF-8 or XLSX"));
    }
    commasPartCells = !hasOtherSeparator(row);
    columns.clear();
    for (int i = 0; i < row.cells().size(); i++) {
      if (!row.cell(i).isEmpty() && !ScheduleColumn.isPassedOver(row.cell(i))) {
        int index = i;
        headerIsSound &=
            attempt(at(row, i), "", () -> addColumn(index, ScheduleColumn.of(row.cell(index))));
      }
    }
    if (columns.values().stream().noneMatch(column -> column.key() == Key.ID)) {
      problems.add(
          at(row, -1), "no column has the heading id; give that heading to the beams' marks");
      headerIsSound = false;
    }
  }

  /** Only where cells are parted by semicolons or tabs is 4,5 surely one number. */
  private boolean hasOtherSeparator(TableRow row) {
    byte[] bytes = file.bytes();
    String start =
        row.sheet().isEmpty()
            ? TextDecoder.decode(Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE)))
            : "";
    return row.cells().stream()
        .filter(cell -> !cell.isEmpty())
        .anyMatch(
            cell -> Pattern.compile(Pattern.quote(cell) + "[\" ]*+[;\\t]").matcher(start).find());
  }

  private void addColumn(int index, ScheduleColumn column) {
    columns.forEach(
        (other, earlier) -> {
          if (earlier.place().equals(column.place())) {
            throw new BadValue(
                "column "
                    + TableRow.letters(other)
                    + " already gives "
                    + column.key()
                    + "; keep one"
                    + (column.path().get(0) == Key.LOADS
                        ? ", or number the loads, as in load1.dead and load2.dead"
                        : ""));
          }
        });
    columns.put(index, column);
  }

  private boolean isUnits(TableRow row) {
    return columns.entrySet().stream()
        .allMatch(
            column -> {
              String unit = unit(row, column.getKey());
              return column.getValue().key() == Key.ID
                  ? unit.isEmpty()
                  : Units.named(unit).isPresent();
            });
  }

  private static String unit(TableRow row, int index) {
    return isBlank(row.cell(index)) ? "" : row.cell(index).replaceAll("[()\\[\\]]", "");
  }

  private void readUnits(TableRow row) {
    columns.replaceAll(
        (index, column) -> {
          String unit = unit(row, index);
          if (!unit.isEmpty()
              && !column.unit().isEmpty()
              && !Units.named(unit).equals(Units.named(column.unit()))) {
            problems.add(
                at(row, index), "the heading above says " + column.unit() + "; keep one unit");
          }
          return unit.isEmpty() ? column : column.in(unit);
        });
  }

  private boolean isTotal(TableRow row) {
    return columns.entrySet().stream()
        .anyMatch(
            column ->
                column.getValue().key() == Key.ID
                    && TOTAL.matcher(row.cell(column.getKey())).matches());
  }

  private static boolean isBlank(String cell) {
    return cell.isEmpty() || Typography.plain(cell).equals("-");
  }

  private void readBeam(TableRow row, TableRow headings) {
    Item.Mapping beam = new Item.Mapping(at(row, -1), new LinkedHashMap<>());
    boolean sound = true;
    for (int i = 0; i < row.cells().size(); i++) {
      String cell = row.cell(i);
      Position at = at(row, i);
      ScheduleColumn column = columns.get(i);
      if (isBlank(cell)) {
        continue;
      }
      if (column != null) {
        ScheduleCell reader = new ScheduleCell(column, row, commasPartCells);
        sound &=
            attempt(
                at, column.key() + ": ", () -> put(beam, column.place(), reader.read(cell, at)));
      } else if (headings.cell(i).isEmpty()) {
        problems.add(
            at,
            Words.quote(cell)
                + " has no heading above it; add one, or # to leave the column out; in a CSV file, put a cell that holds a comma in quotes");
        sound = false;
      }
    }
    if (sound && !beam.members().isEmpty()) {
      beam.members().computeIfPresent(Key.LOADS.word(), (word, loads) -> asList(loads));
      anyBeam = true;
      beams.accept(beam);
    }
  }

  private static Item.Member asList(Item.Member loads) {
    List<Item> entries =
        ((Item.Mapping) loads.value()).members().values().stream().map(Item.Member::value).toList();
    return new Item.Member(loads.position(), new Item.Sequence(loads.position(), entries), false);
  }

  private static void put(Item.Mapping map, List<String> place, Item value) {
    boolean last = place.size() == 1;
    Item fresh = last ? value : new Item.Mapping(value.position(), new LinkedHashMap<>());
    Item.Member earlier =
        map.members().putIfAbsent(place.get(0), new Item.Member(value.position(), fresh, false));
    if (!last && (earlier == null ? fresh : earlier.value()) instanceof Item.Mapping inner) {
      put(inner, place.subList(1, place.size()), value);
    } else if (earlier != null) {
      throw new BadValue(
          "column "
              + TableRow.letters(earlier.position().column() - 1)
              + " already gives "
              + place.get(0)
              + "; keep one");
    }
  }

  private boolean attempt(Position at, String prefix, Runnable reading) {
    try {
      reading.run();
      return true;
    } catch (BadValue e) {
      problems.add(at, prefix + e.getMessage());
      return false;
    }
  }

  private Position at(TableRow row, int index) {
    return new Position(
        row.number(), index + 1, file.name() + (sheet.isEmpty() ? "" : ", sheet '" + sheet + "'"));
  }
}
