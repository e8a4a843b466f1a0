package org.beamsheet.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.design.result.Audit;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.trace.CalculatorText;
import org.beamsheet.trace.Step;

/** An audit as the terminal shows it. */
final class AuditSummary {
  private AuditSummary() {}

  static void print(ProjectDesign project, Terminal out) {
    List<Audit.Finding> all = new ArrayList<>();
    for (BeamDesign beam : project.beams()) {
      Audit audit = requireNonNull(beam.audit());
      out.print(
          "Beam " + beam.beam().id() + (beam.beam().hand().isEmpty() ? ": no hand values" : ""));
      printFindings(audit.findings(), out);
      audit.remarks().forEach(remark -> out.print("  " + remark));
      out.print("  " + audit.conclusion());
      out.print("");
      all.addAll(audit.findings());
    }
    out.print(
        all.isEmpty()
            ? "There are no hand values to audit. The command 'hand' writes a blank block for a beam."
            : "Hand values: "
                + Stream.of(Audit.Judgement.values())
                    .map(
                        verdict ->
                            verdict.label()
                                + " "
                                + all.stream().filter(one -> one.verdict() == verdict).count())
                    .collect(Collectors.joining(", "))
                + ".");
  }

  private static void printFindings(List<Audit.Finding> findings, Terminal out) {
    if (findings.isEmpty()) {
      return;
    }
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Name", "Hand", "Right", "Verdict")));
    for (Audit.Finding one : findings) {
      String verdict = one.slip() == null ? one.verdict().label() : "DIFFERS";
      rows.add(
          Stream.of(one.name(), one.shownHand(), one.shownRight(), verdict)
              .map(out::legible)
              .toList());
    }
    List<String> lines = Columns.aligned(rows);
    out.print("  " + lines.get(0));
    for (int i = 0; i < findings.size(); i++) {
      out.print("  " + lines.get(i + 1));
      explain(findings.get(i)).forEach(line -> out.print("      " + line));
    }
  }

  private static List<String> explain(Audit.Finding finding) {
    Audit.Slip slip = finding.slip();
    List<String> lines = new ArrayList<>();
    if (slip == null) {
      return finding.explanation();
    }
    Step step = finding.working();
    if (step != null) {
      lines.add(
          step.title()
              + (step.clause() == null ? ", as given" : ", " + step.clause().text())
              + (finding.isMoved() ? ", with the earlier hand values" : "")
              + ":");
      String working =
          Stream.of(step.symbolic(), step.substituted())
              .flatMap(Optional::stream)
              .map(expr -> CalculatorText.of(expr) + " = ")
              .collect(Collectors.joining());
      lines.add(
          "  "
              + working
              + step.value().shownWithUnit()
              + (step.remark().isEmpty() ? "" : " (" + step.remark().plain() + ")"));
    }
    lines.addAll(finding.explanation());
    return lines;
  }
}
