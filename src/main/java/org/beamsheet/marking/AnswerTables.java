package org.beamsheet.marking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beamsheet.design.Calculation;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.input.beam.BarsWriter;
import org.beamsheet.model.Bars;
import org.beamsheet.report.table.Table;
import org.beamsheet.trace.Digits;

/** The two workbooks that are written with a class's papers. */
final class AnswerTables {
  static final String PAPER = "Paper";
  static final List<String> WHO = List.of(PAPER, "Roll number", "Name");
  static final String GUIDE = "Steps";

  private AnswerTables() {}

  /** A row a student, and what each column is for. Nothing here comes from a calculation. */
  static List<Table> blank(List<Paper> papers) {
    List<Task> tasks = papers.get(0).tasks();
    List<String> header = new ArrayList<>(WHO);
    tasks.forEach(task -> task.columns().forEach(slot -> header.add(task.heading(slot))));
    List<Table.Line> lines = new ArrayList<>();
    for (Paper paper : papers) {
      List<Object> cells =
          new ArrayList<>(List.of(paper.number(), new Table.Blank(12), new Table.Blank(24)));
      cells.addAll(Collections.nCopies(header.size() - WHO.size(), new Table.Blank(10)));
      lines.add(new Table.Line(false, cells));
    }
    return List.of(new Table("Answer sheet", header, lines, WHO.size()), guide(tasks));
  }

  /** Every answer of every paper. */
  static List<Table> key(List<Paper> papers) {
    List<Task> tasks = papers.get(0).tasks();
    List<String> header = new ArrayList<>(List.of(PAPER));
    tasks.forEach(task -> task.columns().forEach(slot -> header.add(task.heading(slot))));
    List<Table.Line> lines = new ArrayList<>();
    for (Paper paper : papers) {
      List<Object> cells = new ArrayList<>(List.of(paper.number()));
      for (Task task : paper.tasks()) {
        cells.addAll(answer(task, paper.keyOf(task)));
      }
      lines.add(new Table.Line(false, cells));
    }
    return List.of(new Table("Answers", header, lines, 1), guide(tasks));
  }

  /** In the form that a student writes it, so that the table can itself be marked. */
  private static List<?> answer(Task task, BeamDesign key) {
    if (task.kind() == Task.Kind.BARS) {
      Bars bars = Calculation.of(key.beam()).asBuilt().bars();
      return task.columns().stream().map(slot -> BarsWriter.value(bars, slot.part())).toList();
    }
    if (task.kind() == Task.Kind.STIRRUPS) {
      String stirrups = BarsWriter.value(Calculation.of(key.beam()).asBuilt().bars(), "stirrups");
      return List.of(stirrups);
    }
    return List.of(
        task.question()
            .value(key)
            .<Object>map(value -> new BigDecimal(Digits.show(Digits.round(value.number()))))
            .orElseGet(() -> task.question().answer(key).plain()));
  }

  private static Table guide(List<Task> tasks) {
    return new Table(
        GUIDE,
        List.of("Column", "Step", "Write"),
        tasks.stream()
            .map(
                task ->
                    new Table.Line(
                        false, List.of(task.shortName(), task.question().title(), task.form())))
            .toList(),
        1);
  }
}
