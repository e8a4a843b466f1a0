package org.beamsheet.marking;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.report.table.Table;

/** The workbook of a class's marks. Its totals are formulas, so the teacher can amend a step. */
final class MarkTables {
  private static final String MARKS = "Marks";
  private static final String BY_STEP = "Marks by step";
  private static final List<Outcome> COUNTED =
      List.of(Outcome.RIGHT, Outcome.CARRIED, Outcome.WRONG, Outcome.BLANK, Outcome.UNREADABLE);

  private final List<Task> tasks;
  private final List<Marked> students;
  private final List<String> warnings;

  /** Students who made the same slip at the same step. */
  record Slip(Task task, String cause, List<String> who) {}

  MarkTables(List<Task> tasks, List<Marked> students, List<String> warnings) {
    this.tasks = tasks;
    this.students = students;
    this.warnings = warnings;
  }

  List<Table> tables() {
    return List.of(marks(), byStep(), steps(), commonestSlips(), everyAnswer(), queries());
  }

  private static List<Object> who(Marked student) {
    Paper paper = student.paper();
    Script script = student.script();
    return new ArrayList<>(
        List.of(paper == null ? script.paper() : paper.number(), script.roll(), script.name()));
  }

  private static Table ofStudents(String title, Stream<String> more, List<Table.Line> lines) {
    return new Table(
        title,
        Stream.concat(AnswerTables.WHO.stream(), more).toList(),
        lines,
        AnswerTables.WHO.size());
  }

  private Table marks() {
    List<Table.Line> lines = new ArrayList<>();
    for (Marked student : students) {
      List<Object> cells = who(student);
      long open = student.queries().stream().filter(Marked.Query::open).count();
      if (student.outOf() == 0) {
        cells.addAll(Collections.nCopies(3 + COUNTED.size(), ""));
        cells.add("Not marked: see 'To look at'");
      } else {
        cells.addAll(
            List.of(student.earned(), student.outOf(), perCent(student.earned(), student.outOf())));
        COUNTED.forEach(outcome -> cells.add(student.count(outcome)));
        cells.add(
            open > 0
                ? "See 'To look at'"
                : student.count(Outcome.BLANK) == student.outOf() ? "Blank paper" : "");
      }
      lines.add(new Table.Line(open > 0, cells));
    }
    return ofStudents(
        MARKS,
        Stream.of(
                Stream.of("Marks", "Out of", "Per cent"),
                COUNTED.stream().map(Outcome::label),
                Stream.of("Note"))
            .flatMap(names -> names),
        lines);
  }

  static BigDecimal perCent(long part, long whole) {
    return BigDecimal.valueOf(100 * part)
        .divide(BigDecimal.valueOf(whole), 1, RoundingMode.HALF_UP);
  }

  private Table byStep() {
    List<Table.Line> lines = new ArrayList<>();
    for (Marked student : students) {
      List<Object> cells = who(student);
      for (Task task : tasks) {
        cells.add(
            student
                .mark(task)
                .map(Mark::outcome)
                .filter(Outcome::counts)
                .<Object>map(outcome -> outcome.earns() ? 1 : 0)
                .orElse(""));
      }
      lines.add(new Table.Line(false, cells));
    }
    return ofStudents(BY_STEP, tasks.stream().map(Task::shortName), lines);
  }

  /** By cell. */
  Map<String, String> formulas(Table table) {
    Map<String, String> formulas = new HashMap<>();
    for (int i = 0; table.title().equals(MARKS) && i < students.size(); i++) {
      int row = Table.FIRST_ROW + i;
      String steps =
          "'"
              + BY_STEP
              + "'!D"
              + row
              + ":"
              + TableRow.letters(AnswerTables.WHO.size() + tasks.size() - 1)
              + row;
      if (students.get(i).outOf() > 0) {
        formulas.put("D" + row, "SUM(" + steps + ")");
        formulas.put("E" + row, "COUNT(" + steps + ")");
        formulas.put("F" + row, "ROUND(100*D" + row + "/E" + row + ",1)");
      }
    }
    return formulas;
  }

  private Table steps() {
    List<Table.Line> lines = new ArrayList<>();
    for (Task task : tasks) {
      List<Outcome> outcomes =
          students.stream()
              .flatMap(student -> student.mark(task).stream())
              .map(Mark::outcome)
              .filter(Outcome::counts)
              .toList();
      List<Object> cells = new ArrayList<>(List.of(task.shortName(), task.question().title()));
      COUNTED.forEach(outcome -> cells.add(Collections.frequency(outcomes, outcome)));
      cells.add(
          outcomes.isEmpty()
              ? ""
              : perCent(outcomes.stream().filter(Outcome::earns).count(), outcomes.size()));
      lines.add(new Table.Line(false, cells));
    }
    List<String> header = new ArrayList<>(List.of("Step", "Asks for"));
    COUNTED.forEach(outcome -> header.add(outcome.label()));
    header.add("Earned, %");
    return new Table("Steps", header, lines, 2);
  }

  /** The commonest first. Each paper has its own numbers, so a cause is stripped of them. */
  List<Slip> slips() {
    List<Slip> slips = new ArrayList<>();
    for (Task task : tasks) {
      Map<String, List<String>> byCause = new LinkedHashMap<>();
      for (Marked student : students) {
        student
            .mark(task)
            .filter(mark -> mark.outcome() == Outcome.WRONG)
            .map(
                mark ->
                    mark.slip()
                        .replaceAll(
                            " = [-−]?[\\d.]+( (k?N|m)\\S*?(?=,? |$))?|, which gives .*", ""))
            .ifPresent(
                cause ->
                    byCause
                        .computeIfAbsent(cause, same -> new ArrayList<>())
                        .add(student.script().who()));
      }
      byCause.forEach((cause, who) -> slips.add(new Slip(task, cause, who)));
    }
    slips.sort(Comparator.comparingInt(slip -> -slip.who().size()));
    return slips;
  }

  private Table commonestSlips() {
    return new Table(
        "Commonest slips",
        List.of("Students", "Step", "Asks for", "Likely cause", "Who"),
        slips().stream()
            .map(
                slip ->
                    new Table.Line(
                        false,
                        List.of(
                            slip.who().size(),
                            slip.task().shortName(),
                            slip.task().question().title(),
                            slip.cause(),
                            String.join("; ", slip.who()))))
            .toList(),
        3);
  }

  private Table everyAnswer() {
    List<Table.Line> lines = new ArrayList<>();
    for (Marked student : students) {
      for (Mark mark : student.marks()) {
        List<Object> cells = who(student);
        cells.addAll(
            List.of(
                mark.task().shortName(),
                mark.written(),
                mark.right(),
                mark.outcome().label(),
                String.join(" ", mark.comments())));
        lines.add(
            new Table.Line(
                mark.outcome() == Outcome.WRONG || mark.outcome() == Outcome.UNREADABLE, cells));
      }
    }
    return ofStudents(
        "Every answer", Stream.of("Step", "Written", "Right answer", "Outcome", "Comment"), lines);
  }

  private Table queries() {
    List<Table.Line> lines = new ArrayList<>();
    warnings.forEach(
        warning -> lines.add(new Table.Line(false, List.of("", "", "", "", warning, ""))));
    for (Marked student : students) {
      for (Marked.Query query : student.queries()) {
        List<Object> cells = who(student);
        cells.addAll(List.of(query.step(), query.what(), query.place()));
        lines.add(new Table.Line(query.open(), cells));
      }
    }
    if (lines.isEmpty()) {
      lines.add(new Table.Line(false, List.of("Nothing.")));
    }
    return ofStudents("To look at", Stream.of("Step", "What", "Where"), lines);
  }
}
