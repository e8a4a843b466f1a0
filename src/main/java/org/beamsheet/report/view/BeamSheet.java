package org.beamsheet.report.view;

import freemarker.core.TemplateHTMLOutputModel;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The whole sheet of one beam.
 *
 * @param blocks the rows, in groups that stay on one page: a row with the headings above it
 * @param standard null in any other style
 * @param exercise null unless the sheet answers a question, and then it has no checks
 */
public record BeamSheet(
    BeamSummary summary,
    boolean abridged,
    List<List<Row>> blocks,
    List<Verdict> checks,
    List<Row.Note> warnings,
    List<TemplateHTMLOutputModel> notChecked,
    @Nullable StandardSheet standard,
    @Nullable Exercise exercise) {
  static BeamSheet of(BeamDesign design, boolean abridged, Anchors anchors, Medium medium) {
    Trace trace = design.trace();
    Trace printed = abridged ? Abridged.of(design) : trace;
    BeamSummary summary = BeamSummary.of(design, printed, abridged, anchors);
    Rows rows = new Rows(printed, summary.parts(), abridged, anchors, medium);
    List<List<Row>> blocks = Marks.among(rows.blocks(printed), design, anchors, medium);
    return of(design, summary, blocks, null, anchors, medium).abridged(abridged);
  }

  static BeamSheet of(
      BeamDesign design,
      BeamSummary summary,
      List<List<Row>> blocks,
      @Nullable StandardSheet standard,
      Anchors anchors,
      Medium medium) {
    Trace trace = design.trace();
    Prose prose = new Prose(medium);
    return new BeamSheet(
        summary,
        false,
        blocks,
        decisive(trace).stream().map(check -> Verdict.of(check, anchors)).toList(),
        trace.warnings().stream().map(note -> Rows.note(note, prose)).toList(),
        trace.notChecked().stream().map(note -> prose.of(note.text())).toList(),
        standard,
        null);
  }

  private BeamSheet abridged(boolean isAbridged) {
    return new BeamSheet(
        summary, isAbridged, blocks, checks, warnings, notChecked, standard, exercise);
  }

  /** Every failure, and for each rule that passes, the place where it is nearest to failing. */
  static List<Check> decisive(Trace trace) {
    Map<Rule, Check> nearest = new LinkedHashMap<>();
    BinaryOperator<Check> nearer =
        BinaryOperator.maxBy(Comparator.comparingDouble(check -> check.utilisation().orElse(0)));
    trace.checks().stream()
        .filter(Check::ok)
        .forEach(check -> nearest.merge(check.rule(), check, nearer));
    return trace.checks().stream()
        .filter(check -> !check.ok() || check.equals(nearest.get(check.rule())))
        .toList();
  }
}
