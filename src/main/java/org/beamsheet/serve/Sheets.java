package org.beamsheet.serve;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamsheet.Beamsheet;
import org.beamsheet.Calculations;
import org.beamsheet.design.result.Audit;
import org.beamsheet.editor.ProjectFile;
import org.beamsheet.input.InputException;
import org.beamsheet.model.Beam;
import org.beamsheet.report.Style;
import org.beamsheet.report.html.Preview;
import org.jspecify.annotations.Nullable;

/** Designs the one beam that is on show, and gives its sheet. */
final class Sheets {
  /** That of the command 'audit'. */
  static final double TOLERANCE = 0.01;

  private final ProjectFile file;
  private final Outlines outlines;
  private final Verdicts verdicts;
  private final Strips strips;
  private final String fontFolder;

  Sheets(ProjectFile file, Outlines outlines, Verdicts verdicts, Strips strips, String fontFolder) {
    this.file = file;
    this.outlines = outlines;
    this.verdicts = verdicts;
    this.strips = strips;
    this.fontFolder = fontFolder;
  }

  /** The sheet of the beam asked for, or else of the first. */
  Map<String, @Nullable Object> of(Request request) throws IOException {
    try {
      return sheet(request, file.project(request.text("text")));
    } catch (InputException e) {
      return PlainJson.object("errors", Errors.of(e, file.name()));
    }
  }

  private Map<String, @Nullable Object> sheet(Request request, Beamsheet project)
      throws IOException {
    List<Beam> beams = project.project().beams();
    if (beams.isEmpty()) {
      return PlainJson.object("errors", List.of(Errors.at(0, 0, "there are no beams")));
    }
    String wanted = request.textOrEmpty("beam");
    Beam beam =
        beams.stream().filter(each -> each.id().equals(wanted)).findFirst().orElse(beams.get(0));
    Map<String, @Nullable Object> answer =
        PlainJson.object(
            "errors", List.of(), "beam", beam.id(), "beams", places(beams, request.text("text")));
    Calculations calculations = project.only(List.of(beam.id())).design();
    verdicts.note(project.project(), beam, calculations.result().beams().get(0));
    try {
      calculations = beam.hand().isEmpty() ? calculations : calculations.audited(TOLERANCE);
    } catch (InputException e) {
      answer.put("errors", Errors.of(e, file.name()));
      return answer;
    }
    Preview preview = calculations.preview(request.choice("style", Style.STANDARD), fontFolder);
    answer.putAll(strips.first(preview, request.listOrEmpty("view")));
    answer.putAll(
        PlainJson.object(
            "styles",
            preview.styles(),
            "steps",
            steps(preview),
            "audit",
            audit(calculations.result().beams().get(0).audit())));
    return answer;
  }

  private static Map<String, Object> steps(Preview preview) {
    Map<String, Object> steps = new LinkedHashMap<>();
    preview
        .steps()
        .forEach(
            (anchor, step) ->
                steps.put(
                    anchor,
                    PlainJson.object(
                        "id",
                        step.id(),
                        "result",
                        step.value().shownWithUnit(),
                        "alias",
                        preview.isAlias(anchor))));
    return steps;
  }

  /** A beam from a schedule or an export has no entry of its own, and so line 0. */
  private List<?> places(List<Beam> beams, String text) {
    Map<String, Integer> lines = new HashMap<>();
    outlines.of(text).beams().forEach(beam -> lines.put(beam.id(), beam.line()));
    return beams.stream()
        .map(beam -> PlainJson.object("id", beam.id(), "line", lines.getOrDefault(beam.id(), 0)))
        .toList();
  }

  /** The sheet itself prints each finding; this is what the boxes for hand values need. */
  private static @Nullable Object audit(@Nullable Audit audit) {
    return audit == null
        ? null
        : PlainJson.object(
            "findings",
            audit.findings().stream().map(Sheets::finding).toList(),
            "remarks",
            audit.remarks(),
            "conclusion",
            audit.conclusion());
  }

  private static Object finding(Audit.Finding finding) {
    return PlainJson.object(
        "name",
        finding.name(),
        "step",
        finding.expected().stepId(),
        "verdict",
        finding.verdict().label());
  }
}
