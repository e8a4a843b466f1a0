package org.beamsheet.report.view;

import freemarker.core.TemplateHTMLOutputModel;
import java.util.List;
import java.util.stream.Stream;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.model.Beam;
import org.beamsheet.model.FaceBars;
import org.beamsheet.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * A beam in a few lines, for its own opening, the project's summary and the contents.
 *
 * @param remedy what to change so that it passes; empty if it does
 * @param governing null if no check measures how much of the beam is used
 * @param parts the headings of its sheet, without the closing summary
 * @param concludesFirst whether its first page takes the place of that summary
 */
public record BeamSummary(
    String anchor,
    String id,
    String title,
    String notes,
    BeamDesign.Outline outline,
    String answer,
    boolean passes,
    String remedy,
    @Nullable Verdict governing,
    List<Verdict> failures,
    int warnings,
    List<Row.Heading> parts,
    Row.Heading closing,
    boolean concludesFirst,
    boolean exercise) {
  /**
   * Bars, or a sentence with bars in it, as markup in the notation of a sheet, for a place where a
   * line may break.
   */
  public TemplateHTMLOutputModel whole(String bars) {
    return Prose.markup(Prose.withBarsWhole(FaceBars.inWords(bars)));
  }

  /** The parts of its sheet and any closing one. */
  public List<Row.Heading> headings() {
    return concludesFirst ? parts : Stream.concat(parts.stream(), Stream.of(closing)).toList();
  }

  static BeamSummary of(BeamDesign design, Trace printed, boolean abridged, Anchors anchors) {
    List<Row.Heading> parts = Rows.parts(printed, anchors);
    String title = abridged ? "Limits of this sheet" : "Summary of checks";
    return of(
        design,
        parts,
        new Row.Heading(1, Integer.toString(parts.size() + 1), title, anchors.summary()),
        false,
        anchors);
  }

  static BeamSummary of(
      BeamDesign design,
      List<Row.Heading> parts,
      Row.Heading closing,
      boolean concludesFirst,
      Anchors anchors) {
    Trace trace = design.trace();
    Beam beam = design.beam();
    return new BeamSummary(
        anchors.beam(),
        beam.id(),
        beam.title(),
        beam.notes(),
        design.outline(),
        design.answer(),
        design.passes(),
        trace.remedy(),
        trace.governing().map(check -> Verdict.of(check, anchors)).orElse(null),
        trace.failures().stream().map(check -> Verdict.of(check, anchors)).toList(),
        trace.warnings().size(),
        parts,
        closing,
        concludesFirst,
        false);
  }

  /** The same beam as an exercise, whose sheet closes with its answer. */
  BeamSummary asExercise() {
    Row.Heading end = new Row.Heading(1, closing.number(), "Answer", closing.anchor());
    return new BeamSummary(
        anchor, id, title, notes, outline, answer, passes, remedy, governing, failures, warnings,
        parts, end, false, true);
  }
}
