package org.beamsheet.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamsheet.input.table.DecimalMark;

/**
 * What one student handed in.
 *
 * @param place its file, and its row if it has one
 * @param paper as written
 * @param cells without those that it has no place for, which are not marked
 * @param notes for the teacher
 */
record Script(
    String place,
    String paper,
    String roll,
    String name,
    Map<Task.Slot, Cell> cells,
    List<String> notes) {
  /**
   * One thing written.
   *
   * @param fault why it cannot be read, as far as its file shows; otherwise empty
   */
  record Cell(String text, String place, String fault, DecimalMark decimalMark) {
    private static final Pattern BLANK = Pattern.compile("(?i)[-–—~?]*|n/?a");

    boolean isBlank() {
      return fault.isEmpty() && BLANK.matcher(text).matches();
    }
  }

  /** Whether it is a row of the answer sheet that nobody has written in. */
  boolean isUntouched() {
    return (roll + name).isEmpty()
        && notes.isEmpty()
        && cells.values().stream().allMatch(Cell::isBlank);
  }

  String who() {
    String who = (roll + " " + name).strip();
    return who.isEmpty() ? "Paper " + paper : who;
  }

  List<Cell> cellsOf(Task task) {
    return task.slots().stream().flatMap(slot -> Stream.ofNullable(cells.get(slot))).toList();
  }

  /** As it is shown: the bars of each face with its name. */
  String written(Task task) {
    List<String> parts = new ArrayList<>();
    for (Task.Slot slot : task.slots()) {
      Cell cell = cells.get(slot);
      if (cell != null && !cell.text().isEmpty()) {
        parts.add((slot.part() + " " + cell.text()).strip());
      }
    }
    return String.join("; ", parts);
  }
}
