package org.beamsheet.input.schedule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.keys.Position;
import org.beamsheet.input.keys.Problems;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Units;
import org.beamsheet.input.value.Words;

/** One table of a schedule: what its columns hold, and the beam that a row under them gives. */
final class ScheduleTable {
  private static final int LONGEST_HEADING = 100;

  private final ScheduleFile schedule;
  private final TableRow header;
  private final Problems problems;
  private final Map<Integer, ScheduleColumn> columns = new TreeMap<>();
  private boolean sound = true;

  /** Reports each heading that is not known. */
  ScheduleTable(ScheduleFile schedule, TableRow header, Problems problems) {
    this.schedule = schedule;
    this.header = header;
    this.problems = problems;
    List<String> headings = headings(schedule, header);
    for (int i = 0; i < headings.size(); i++) {
      String heading = headings.get(i);
      int index = i;
      if (!heading.isEmpty() && !ScheduleColumn.isPassedOver(heading)) {
        sound &= attempt(at(header, i), "", () -> addColumn(index, ScheduleColumn.of(heading)));
      }
    }
    if (indexOf(Key.ID) < 0) {
      problems.add(
          at(header, -1), "no column has the heading id; give that heading to the beams' marks");
      sound = false;
    }
  }

  /** A table that lacks only its ids is still taken, so that its beams are not lost in silence. */
  static boolean isHeader(ScheduleFile schedule, TableRow row) {
    List<Key> keys =
        headings(schedule, row).stream()
            .filter(cell -> !cell.isEmpty() && cell.length() <= LONGEST_HEADING)
            .flatMap(cell -> ScheduleColumn.find(cell).stream())
            .map(ScheduleColumn::key)
            .filter(key -> key != Key.STORIES)
            .toList();
    return keys.size() >= (keys.contains(Key.ID) ? 2 : 3);
  }

  /** Only beside D is d surely the effective depth. */
  private static List<String> headings(ScheduleFile schedule, TableRow row) {
    List<String> headings =
        row.cells().stream()
            .map(cell -> cell.length() > LONGEST_HEADING ? cell : schedule.translate(cell))
            .toList();
    return headings.stream().anyMatch(heading -> isLetter(heading, "D"))
        ? headings.stream()
            .map(
                heading ->
                    isLetter(heading, "d") ? Key.EFFECTIVE_DEPTH + heading.substring(1) : heading)
            .toList()
        : headings;
  }

  private static boolean isLetter(String heading, String letter) {
    return heading.startsWith(letter)
        && heading.length() <= LONGEST_HEADING
        && ScheduleColumn.Heading.of(heading).name().equals(letter);
  }

  TableRow header() {
    return header;
  }

  /** Whether its headings were read without an error. */
  boolean isSound() {
    return sound;
  }

  /** By their places, counted from 0; those that are left out are not among them. */
  Map<Integer, ScheduleColumn> columns() {
    return columns;
  }

  private int indexOf(Key key) {
    return columns.entrySet().stream()
        .filter(column -> column.getValue().key() == key)
        .mapToInt(Map.Entry::getKey)
        .findFirst()
        .orElse(-1);
  }

  private void addColumn(int index, ScheduleColumn column) {
    columns.forEach(
        (other, earlier) -> {
          if (earlier.place().equals(column.place())) {
            throw new BadValue(
                "column "
                    + TableRow.letters(other)
                    + " already gives "
                    + column.name()
                    + "; keep one"
                    + (column.path().get(0) == Key.LOADS
                        ? ", or number the loads, as in load1.dead and load2.dead"
                        : ""));
          }
        });
    columns.put(index, column);
  }

  /** Takes the row as that of the units, if it has nothing else. */
  boolean takeUnits(TableRow row) {
    if (!unit(row, indexOf(Key.ID)).matches("(?i)(?:units?:?)?")
        || !columns.keySet().stream()
            .allMatch(
                index -> index == indexOf(Key.ID) || Units.named(unit(row, index)).isPresent())) {
      return false;
    }
    columns.replaceAll(
        (index, column) -> {
          String unit = column.key() == Key.ID ? "" : unit(row, index);
          if (!unit.isEmpty()
              && !column.unit().isEmpty()
              && !Units.named(unit).equals(Units.named(column.unit()))) {
            problems.add(
                at(row, index), "the heading above says " + column.unit() + "; keep one unit");
          }
          return unit.isEmpty() ? column : column.in(unit);
        });
    return true;
  }

  private static String unit(TableRow row, int index) {
    return ScheduleCell.isBlank(row.cell(index))
        ? ""
        : row.cell(index).replaceAll("[()\\[\\]]", "");
  }

  /** Whether the row sums up others, by its mark or by the first cell of a row without one. */
  boolean isTotal(TableRow row) {
    int id = indexOf(Key.ID);
    return row.saysTotal(row.cell(id).isEmpty() ? row.firstFilled() : id);
  }

  /** Whether every cell that the row has is blank, or stands in a column that is left out. */
  boolean readsNothingOf(TableRow row) {
    return IntStream.range(0, row.cells().size())
        .allMatch(
            i ->
                ScheduleCell.isBlank(row.cell(i))
                    || (!columns.containsKey(i) && !header.cell(i).isEmpty()));
  }

  /** The mark, after the floor if there is one. */
  String id(TableRow row) {
    String storey = row.cell(indexOf(Key.STORIES));
    return (ScheduleCell.isBlank(storey) ? "" : storey + "/") + row.cell(indexOf(Key.ID));
  }

  /** The keys that the row gives; empty once an error is reported. */
  Optional<Item.Mapping> beam(TableRow row) {
    Item.Mapping beam = new Item.Mapping(at(row, -1), new LinkedHashMap<>());
    boolean read = true;
    for (int i = 0; i < Math.max(row.cells().size(), header.cells().size()); i++) {
      Position at = at(row, i);
      ScheduleColumn column = columns.get(i);
      if (column != null) {
        ScheduleCell cell = new ScheduleCell(column, row, i, at);
        read &=
            attempt(
                at,
                column.name() + ": ",
                () -> cell.read().ifPresent(value -> put(beam, column.place(), value)));
      } else if (header.cell(i).isEmpty() && !ScheduleCell.isBlank(row.cell(i))) {
        problems.add(
            at,
            Words.quote(row.cell(i))
                + " has no heading above it; add one, or # to leave the column out; in a CSV file, put a cell that holds a comma in quotes");
        read = false;
      }
    }
    beam.members().remove(Key.STORIES.word());
    beam.members()
        .computeIfPresent(
            Key.ID.word(),
            (word, mark) ->
                new Item.Member(mark.position(), new Item.Scalar(mark.position(), id(row)), false));
    beam.members().computeIfPresent(Key.LOADS.word(), (word, loads) -> asList(loads));
    return read ? Optional.of(beam) : Optional.empty();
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

  Position at(TableRow row, int index) {
    String sheet = row.sheet().name();
    return new Position(
        row.number(),
        index + 1,
        schedule.file().name() + (sheet.isEmpty() ? "" : ", sheet '" + sheet + "'"));
  }
}
