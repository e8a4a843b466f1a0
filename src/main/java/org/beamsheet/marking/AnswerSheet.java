package org.beamsheet.marking;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.beamsheet.input.InputException;
import org.beamsheet.input.table.TableException;
import org.beamsheet.input.table.TableFile;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.SourceFile;

/** Reads a filled answer sheet. Its columns are known by their headings, in any order. */
final class AnswerSheet {
  private static final Set<String> PAPER = Set.of("paper", "variant");
  private static final Set<String> ROLL =
      Set.of("rollnumber", "rollno", "rollno.", "roll", "id", "idnumber");
  private static final Set<String> NAME = Set.of("name", "student", "fullname");

  private final Path file;
  private final List<Task> tasks;
  private final List<String> warnings;

  private AnswerSheet(Path file, List<Task> tasks, List<String> warnings) {
    this.file = file;
    this.tasks = tasks;
    this.warnings = warnings;
  }

  /** Adds a warning for each sheet, column or step that is passed over. */
  static List<Script> read(Path file, SourceFile content, List<Task> tasks, List<String> warnings) {
    Map<String, List<TableRow>> sheets = new LinkedHashMap<>();
    try {
      TableFile.read(
          content,
          row -> sheets.computeIfAbsent(row.sheet().name(), name -> new ArrayList<>()).add(row));
      return new AnswerSheet(file, tasks, warnings).read(sheets);
    } catch (TableException e) {
      throw new InputException(List.of(e.in(file.toString())));
    }
  }

  private List<Script> read(Map<String, List<TableRow>> sheets) {
    List<Script> scripts = new ArrayList<>();
    sheets.forEach(
        (name, rows) -> {
          List<TableRow> table =
              rows.stream().dropWhile(row -> row.isLone() || column(row, PAPER) < 0).toList();
          if (!table.isEmpty()) {
            TableRow header = table.get(0);
            Map<Task.Slot, Integer> columns = columns(header);
            table.stream().skip(1).forEach(row -> scripts.add(script(row, header, columns)));
          } else if (!name.equals(AnswerTables.GUIDE)) {
            warnings.add(
                file + ": sheet " + Words.quote(name) + " has no column 'Paper', and is not read");
          }
        });
    if (scripts.isEmpty()) {
      throw new TableException(
          "there are no rows under a heading 'Paper'; start from the answer sheet that 'report --class' writes");
    }
    return scripts;
  }

  private static int column(TableRow header, Set<String> names) {
    return IntStream.range(0, header.cells().size())
        .filter(column -> names.contains(Words.bare(header.cell(column))))
        .findFirst()
        .orElse(-1);
  }

  private Map<Task.Slot, Integer> columns(TableRow header) {
    List<Integer> known =
        List.of(column(header, PAPER), column(header, ROLL), column(header, NAME));
    Map<Task.Slot, Integer> columns = new HashMap<>();
    for (int column = 0; column < header.cells().size(); column++) {
      List<Task.Slot> slots = headed(header.cell(column));
      if (slots.size() > 1) {
        throw header.error(
            column,
            "several problems ask for this; put the step's number before it, as in '"
                + slots.get(0).step()
                + " "
                + header.cell(column)
                + "'");
      } else if (slots.size() == 1 && columns.putIfAbsent(slots.get(0), column) != null) {
        throw header.error(
            column, "step " + slots.get(0).step() + " has a column already; keep one");
      } else if (slots.isEmpty() && !known.contains(column) && !header.cell(column).isEmpty()) {
        warnings.add(
            header
                .error(
                    column,
                    Words.quote(header.cell(column))
                        + " is no step of these papers, and is not read")
                .in(file.toString()));
      }
    }
    if (columns.isEmpty()) {
      Task first = tasks.get(0);
      throw header.error(
          "no column is a step of these papers, such as '"
              + first.heading(first.slots().get(0))
              + "'; check that the folder and the answers are of one test");
    }
    List<String> absent =
        tasks.stream()
            .filter(task -> task.slots().stream().noneMatch(columns::containsKey))
            .map(Task::shortName)
            .toList();
    if (!absent.isEmpty()) {
      warnings.add(
          header
              .error(
                  "these steps have no column, and are left out of the marks: "
                      + String.join(", ", absent))
              .in(file.toString()));
    }
    return columns;
  }

  /** Case matters, as d is not D. A heading with another unit is none of ours. */
  private List<Task.Slot> headed(String heading) {
    String text = heading.replaceAll("\\s+", " ").replace('²', '2');
    List<Task.Slot> found = new ArrayList<>();
    for (Task task : tasks) {
      for (Task.Slot slot : task.slots()) {
        if (List.of(
                task.heading(slot).replace('²', '2'),
                task.label() + " " + task.name(slot),
                task.name(slot))
            .contains(text)) {
          found.add(slot);
        }
      }
    }
    return found;
  }

  private Script script(TableRow row, TableRow header, Map<Task.Slot, Integer> columns) {
    String place = file + ", " + row.place();
    Map<Task.Slot, Script.Cell> cells = new HashMap<>();
    columns.forEach(
        (slot, column) ->
            cells.put(
                slot,
                new Script.Cell(
                    row.cell(column),
                    place + ", column " + TableRow.letters(column),
                    row.fault(column).orElse(""),
                    row.sheet().decimalMark())));
    List<String> notes = new ArrayList<>();
    if (row.cells().size() > header.cells().size()) {
      notes.add(
          "The row has more cells than there are headings, so its answers may have slipped to the right, as after a comma in a CSV.");
    }
    return new Script(
        place,
        row.cell(column(header, PAPER)),
        row.cell(column(header, ROLL)),
        row.cell(column(header, NAME)),
        cells,
        notes);
  }
}
