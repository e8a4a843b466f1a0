package org.beamsheet.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.StressDiagram;
import org.beamsheet.teaching.exercise.Questions;
import org.beamsheet.teaching.exercise.Sketches;
import org.beamsheet.teaching.exercise.Wording;
import org.beamsheet.teaching.exercise.Working;
import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Derivation;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Trace;

/**
 * What the sheet of a question has in place of a verdict: the problem in words, and the answers.
 */
public record Exercise(List<String> paragraphs, List<Worksheet.Answer> answers) {
  /** Up to this many steps read better as one part. */
  private static final int FEW_STEPS = 12;

  /** Hand values may be about any step, so a beam that is being audited keeps its whole sheet. */
  static boolean isSetBy(BeamDesign design) {
    return design.beam().ask().isGiven() && design.audit() == null;
  }

  /** With no explanations, as the key of a worksheet. */
  static BeamSheet sheet(BeamDesign design, Anchors anchors, Medium medium) {
    return sheet(design, new Trace(entries(design, Working.of(design))), anchors, medium);
  }

  static BeamSheet sheet(BeamDesign design, Trace printed, Anchors anchors, Medium medium) {
    Trace unstamped = new Trace(printed.entries().stream().map(Working::withoutVerdict).toList());
    BeamSummary summary = BeamSummary.of(design, unstamped, false, anchors).asExercise();
    Prose prose = new Prose(medium);
    List<Worksheet.Answer> answers =
        Questions.finals(design).stream()
            .map(
                question ->
                    new Worksheet.Answer(question.title(), prose.unlinked(question.answer(design))))
            .toList();
    return new BeamSheet(
        summary,
        false,
        new Rows(unstamped, summary.parts(), false, anchors, medium).blocks(unstamped),
        List.of(),
        List.of(),
        List.of(),
        null,
        new Exercise(
            Wording.paragraphs(design),
            Stream.concat(answers.stream(), caution(design, prose).stream()).toList()));
  }

  /** An answer can be right for a beam that must not be built. */
  private static Optional<Worksheet.Answer> caution(BeamDesign design, Prose prose) {
    String unmet =
        design.trace().failures().stream()
            .map(
                check ->
                    check.rule().title().toLowerCase(Locale.ROOT)
                        + " ("
                        + check.rule().clause().text()
                        + ")")
            .distinct()
            .collect(Collectors.joining("; "));
    return unmet.isEmpty() || design.beam().isIncomplete()
        ? Optional.empty()
        : Optional.of(
            new Worksheet.Answer(
                "As a real beam it would not meet: " + unmet,
                prose.unlinked(Text.of("revise it"))));
  }

  static BeamSummary summary(BeamDesign design, Anchors anchors) {
    return BeamSummary.of(design, new Trace(entries(design, Working.of(design))), false, anchors)
        .asExercise();
  }

  /**
   * The sketches, the data that are used, and then the working under those headings that have any.
   */
  static List<Entry> entries(BeamDesign design, Working working) {
    List<Entry> data = new ArrayList<>();
    List<Entry> worked = new ArrayList<>();
    Entry.Heading part = new Entry.Heading(1, "Working", null);
    List<Entry> waiting = new ArrayList<>(List.of(part));
    boolean few =
        design.trace().steps().stream().filter(step -> working.has(step) && !isGiven(step)).count()
            <= FEW_STEPS;
    for (Entry entry : design.trace().entries()) {
      if (entry instanceof Entry.Heading heading && !few) {
        waiting.removeIf(earlier -> ((Entry.Heading) earlier).level() >= heading.level());
        waiting.add(
            heading.title().equals("Data")
                ? new Entry.Heading(1, "Section and materials", null)
                : heading);
      } else if (working.has(entry) && isGiven(entry)) {
        data.add(entry);
      } else if (working.has(entry) || showsResistance(entry, design, working)) {
        worked.addAll(waiting);
        waiting.clear();
        worked.add(entry);
      }
    }
    List<Entry> entries = new ArrayList<>(Sketches.of(design));
    if (!data.isEmpty()) {
      entries.add(new Entry.Heading(1, "Data", null));
    }
    entries.addAll(data);
    entries.addAll(worked);
    return entries;
  }

  /** Bars that the user gives are data too, though the sheet has them as a choice. */
  static boolean isGiven(Entry entry) {
    return entry instanceof Step step
        && (step.derivation() instanceof Derivation.Given || Clause.GIVEN.equals(step.clause()));
  }

  /** The figure is to scale, so it needs the overall depth. */
  private static boolean showsResistance(Entry entry, BeamDesign design, Working working) {
    return entry instanceof Entry.Figure figure
        && figure.subject() instanceof StressDiagram
        && working.asks("MR")
        && design.locations().size() == 1
        && !design.beam().lacksDepth();
  }
}
