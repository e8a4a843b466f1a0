package org.beamsheet.report.quiz;

import java.util.List;
import java.util.stream.Collectors;
import org.beamsheet.audit.scheme.Grounds;
import org.beamsheet.audit.scheme.Item;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.trace.Unit;

/**
 * Where a student types an answer in the HTML worksheet. The browser tests it against a pattern and
 * the style sheet shows the outcome, so the page needs no script.
 *
 * @param pattern of the answers that agree with the key; empty if only the key can tell
 * @param choices in words, the key's choices on which the answer rests. If there are any, an answer
 *     that differs is not wrong.
 */
public record AnswerBox(String pattern, String choices) {
  /** For each problem, one for each step. */
  public static List<List<AnswerBox>> of(ProjectDesign design) {
    return design.beams().parallelStream()
        .map(beam -> Item.of(beam).stream().map(item -> of(item, beam)).toList())
        .toList();
  }

  private static AnswerBox of(Item item, BeamDesign design) {
    Unit unit = item.question().unit();
    if (item.isVerdict() && design.passes() && new Grounds(design).isAllGiven()) {
      return new AnswerBox("\\s*(?:[Yy]es|YES)\\b.*", "");
    } else if (unit == null || item.accepted().isEmpty()) {
      return new AnswerBox("", "");
    }
    return new AnswerBox(
        "\\s*" + Numerals.within(item.accepted()) + "\\s*(?:" + spellings(unit) + ")?\\s*",
        item.choices().stream().map(Grounds::inWords).distinct().collect(Collectors.joining("; ")));
  }

  private static String spellings(Unit unit) {
    String printed = unit.symbol().replaceAll("[()]", "\\\\$0");
    return printed.replace("²", "(?:²|\\^?2)") + (unit == Unit.MPA ? "|MPa" : "");
  }
}
