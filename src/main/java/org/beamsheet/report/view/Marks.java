package org.beamsheet.report.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.beamsheet.design.result.Audit;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.report.math.Equation;
import org.beamsheet.trace.Step;

/** Sets each hand value of an audit under its step. */
final class Marks {
  /** A link from a hand value would lead to another number, or to a step not on the sheet. */
  private static final Pattern LINK = Pattern.compile("<a href=[^>]*>|</a>");

  private Marks() {}

  /** A hand value with no step on the sheet follows the one before it, or else ends the working. */
  static List<List<Row>> among(
      List<List<Row>> blocks, BeamDesign design, Anchors anchors, Medium medium) {
    Audit audit = design.audit();
    if (audit == null) {
      return blocks;
    }
    List<List<Row>> marked = blocks.stream().<List<Row>>map(ArrayList::new).toList();
    Map<String, Integer> blockOf = new HashMap<>();
    for (int i = 0; i < blocks.size(); i++) {
      for (Row row : blocks.get(i)) {
        for (String anchor : Anchors.in(row)) {
          blockOf.put(anchor, i);
        }
      }
    }
    Map<Integer, List<List<Row>>> following = new HashMap<>();
    int last = blocks.size() - 1;
    for (int i = 0; i < audit.findings().size(); i++) {
      Audit.Finding finding = audit.findings().get(i);
      String step = anchors.step(finding.expected().stepId());
      Integer own = blockOf.get(step);
      String where = own == null ? "" : where(blocks.get(own), step, finding);
      Row mark = mark(finding, anchor(anchors, i), own != null, where, medium);
      if (own == null) {
        following.computeIfAbsent(last, unused -> new ArrayList<>()).add(List.of(mark));
      } else {
        marked.get(own).add(mark);
        last = own;
      }
    }
    List<List<Row>> all = new ArrayList<>();
    for (int i = 0; i < marked.size(); i++) {
      all.add(marked.get(i));
      all.addAll(following.getOrDefault(i, List.of()));
    }
    return all;
  }

  /** The anchor of a beam's finding, counted from 0. */
  static String anchor(Anchors anchors, int index) {
    return anchors.beam() + "_mark" + (index + 1);
  }

  /**
   * The row and place of a step on a standard sheet, where a row may hold many; otherwise empty.
   */
  private static String where(List<Row> block, String anchor, Audit.Finding finding) {
    for (Row row : block) {
      if (row instanceof Row.Numbered line && Anchors.in(line).contains(anchor)) {
        return where(line.number(), finding);
      } else if (row instanceof Row.Tabulated table) {
        for (Row.Quantity quantity : table.quantities()) {
          if (quantity.cells().stream().anyMatch(cell -> cell.anchors().contains(anchor))) {
            return where(quantity.number(), finding);
          }
        }
      }
    }
    return "";
  }

  private static String where(String number, Audit.Finding finding) {
    Step step = finding.working();
    String place = step == null ? "" : step.place().label().toLowerCase(Locale.ROOT);
    return "(row " + number + (place.isEmpty() ? "" : ", " + place) + ") ";
  }

  private static Row.Mark mark(
      Audit.Finding finding, String anchor, boolean underStep, String where, Medium medium) {
    Step step = finding.working();
    boolean agrees = finding.verdict() == Audit.Judgement.AGREES;
    boolean reworked = !agrees && (finding.isMoved() || !underStep);
    return new Row.Mark(
        anchor,
        finding.name(),
        finding.shownHand(),
        finding.verdict().label(),
        where + comment(finding, underStep, where.isEmpty()),
        step != null && reworked ? working(step, medium) : null,
        finding.explanation());
  }

  private static String comment(Audit.Finding finding, boolean underStep, boolean justAbove) {
    if (finding.onlyByHand()) {
      return "is a step only on the branch that the hand values take:";
    }
    String right = underStep ? "" : "is rightly " + finding.shownRight() + ". ";
    if (finding.verdict() == Audit.Judgement.AGREES) {
      return right;
    }
    if (finding.isMoved()) {
      return right + (underStep ? "with" : "With") + " the earlier hand values:";
    }
    Audit.Slip slip = finding.slip();
    if (slip != null && slip.effect() == Audit.Effect.CHOICE) {
      return "is not the " + finding.shownRight() + " that the program chose.";
    }
    return underStep
        ? "should be " + finding.shownRight() + (justAbove ? ", as above." : ".")
        : right;
  }

  static Row.Working working(Step step, Medium medium) {
    Prose prose = new Prose(medium);
    return new Row.Working(
        "",
        Rows.reference(step.clause()),
        step.title(),
        Prose.markup(
            LINK.matcher(Equation.of(step).map(medium::equation).orElse("")).replaceAll("")),
        prose.unlinked(step.remark()),
        prose.result(step.value()),
        List.of());
  }
}
