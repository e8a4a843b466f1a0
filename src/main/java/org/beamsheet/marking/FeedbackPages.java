package org.beamsheet.marking;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.files.Draft;
import org.beamsheet.files.FileNames;
import org.beamsheet.model.Project;
import org.beamsheet.report.output.Reports;
import org.beamsheet.report.view.Feedback;

/** A page for each student to be sent, and all of them in one PDF to be printed. */
final class FeedbackPages {
  private static final int LONGEST = 200;

  private FeedbackPages() {}

  static Map<Path, Draft.Content> files(
      List<Marked> students, Papers papers, Path directory, Path each) {
    Project project = papers.first().project();
    List<Feedback> pages = new ArrayList<>();
    Map<Path, Draft.Content> files = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (Marked student : students) {
      Paper paper = student.paper();
      if (paper == null) {
        continue;
      }
      Feedback page = page(student, paper);
      pages.add(page);
      String name = fileName(student.script(), papers.stem(), paper.number(), taken);
      files.put(each.resolve(name + ".pdf"), out -> Reports.writePdf(List.of(page), project, out));
      files.put(each.resolve(name + ".html"), out -> Reports.writeHtml(page, project, out));
    }
    if (!pages.isEmpty()) {
      files.put(
          directory.resolve(papers.stem() + "-feedback.pdf"),
          out -> Reports.writePdf(pages, project, out));
    }
    return files;
  }

  private static String fileName(Script script, String stem, int paper, Set<String> taken) {
    String who = script.roll().isEmpty() ? script.name() : script.roll();
    String number = String.format(Locale.ROOT, "%s-%02d", stem, paper);
    String safe = requireNonNull(FileNames.of(List.of(who)).get(who));
    String plain =
        who.equals(number) || !safe.matches(".*\\p{Alnum}.*") ? number : number + "-" + safe;
    String name = plain;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = plain + "+" + copy;
    }
    return name;
  }

  private static Feedback page(Marked student, Paper paper) {
    List<Feedback.Problem> problems = new ArrayList<>();
    for (int index = 0; index < paper.key().size(); index++) {
      int number = index + 1;
      problems.add(
          new Feedback.Problem(
              number,
              paper.key().get(index).beam().id(),
              student.marks().stream()
                  .filter(mark -> mark.task().problem() == number)
                  .map(FeedbackPages::line)
                  .toList()));
    }
    return new Feedback(
        paper.project().titleBlock().title(),
        cut(student.script().name()),
        cut(student.script().roll()),
        student.earned() + " of " + student.outOf(),
        Stream.of(Outcome.values())
            .filter(outcome -> outcome.counts() && student.count(outcome) > 0)
            .map(outcome -> student.count(outcome) + " " + outcome.label().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", ")),
        problems);
  }

  /** A cell may hold an essay. The workbook has all of it. */
  private static String cut(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "…";
  }

  private static Feedback.Line line(Mark mark) {
    Outcome outcome = mark.outcome();
    Task task = mark.task();
    boolean bare = task.kind() == Task.Kind.NUMBER && mark.written().matches("[-+−.,\\deE]*\\d");
    return new Feedback.Line(
        task.number(),
        task.question().title(),
        cut(bare ? mark.written() + " " + task.unit() : mark.written()),
        mark.right(),
        outcome.label(),
        outcome.counts() ? outcome.earns() ? "1" : "0" : "–",
        mark.comments(),
        mark.working());
  }
}
