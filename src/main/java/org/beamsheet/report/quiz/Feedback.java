package org.beamsheet.report.quiz;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.beamsheet.audit.scheme.Grounds;
import org.beamsheet.audit.scheme.Item;
import org.beamsheet.audit.scheme.Range;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.model.FaceBars;
import org.beamsheet.report.math.Equation;
import org.beamsheet.report.math.Notations;
import org.beamsheet.teaching.exercise.Working;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Derivation;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Text;

/** The worked solution of a question: the steps of the sheet on which its answers rest. */
final class Feedback {
  private Feedback() {}

  static String of(BeamDesign design, List<Item> marked) {
    Working working =
        new Working(design, marked.stream().map(item -> item.question().handName(design)).toList());
    boolean judged = marked.stream().anyMatch(Item::isVerdict);
    StringBuilder out = new StringBuilder("<h4>Answers</h4>\n<ol>\n");
    marked.forEach(item -> out.append("<li>").append(answer(item, design)).append("</li>\n"));
    out.append("</ol>\n<h4>Working</h4>\n");
    for (Entry entry : design.trace().entries()) {
      if (working.has(entry) || (judged && entry instanceof Check check && !check.ok())) {
        line(Working.withoutVerdict(entry)).ifPresent(line -> out.append("<p>" + line + "</p>\n"));
      }
    }
    return out.toString();
  }

  /** The trials of a size are left out, since the question gives the size. */
  private static Optional<String> line(Entry entry) {
    if (entry instanceof Step step) {
      return Optional.of(step(step));
    } else if (entry instanceof Entry.Decision fork) {
      return Optional.of(
          PlainHtml.of(Text.of("{} → {}", fork.comparison().text(), fork.conclusion())));
    }
    return entry instanceof Entry.Note note
        ? Optional.of(PlainHtml.of(note.text()))
        : Optional.empty();
  }

  private static String answer(Item item, BeamDesign design) {
    String answer =
        PlainHtml.escaped(item.question().title().replaceFirst("\\?.*", ""))
            + ": <b>"
            + PlainHtml.of(item.question().answer(design))
            + "</b>";
    if (item.accepted().isEmpty() || item.accepted().get(0).margin().signum() == 0) {
      return answer;
    }
    Range key = item.accepted().get(0);
    String others =
        item.accepted().stream()
            .skip(1)
            .filter(range -> range.value().signum() == key.value().signum())
            .map(range -> range.value().toPlainString())
            .collect(Collectors.joining(" or "));
    return answer
        + ", within "
        + key.margin().toPlainString()
        + (others.isEmpty() ? "" : "; by other accepted methods, " + others);
  }

  private static String step(Step step) {
    Clause clause = step.clause();
    String reference = clause == null || clause.text().isEmpty() ? "" : " (" + clause.text() + ")";
    String title = PlainHtml.escaped(Grounds.titleOf(step) + reference) + ": ";
    if (step.derivation() instanceof Derivation.Chosen chosen && !chosen.what().isEmpty()) {
      return title + "<b>" + PlainHtml.escaped(FaceBars.inWords(chosen.what())) + "</b>";
    }
    String sides =
        Equation.inLine(step).stream()
            .flatMap(equation -> equation.sides().stream())
            .map(PlainHtml::of)
            .filter(side -> !side.equals(" = " + step.value().shown()))
            .collect(Collectors.joining());
    boolean remarked =
        !step.remark().isEmpty() && !(step.derivation() instanceof Derivation.Chosen);
    return title
        + PlainHtml.of(step.value().symbol())
        + sides
        + " = <b>"
        + PlainHtml.of(Notations.amount(step.value(), ""))
        + "</b>"
        + (remarked ? "; " + PlainHtml.of(step.remark()) : "");
  }
}
