package org.beamsheet.report.view;

import freemarker.core.TemplateHTMLOutputModel;
import java.util.List;
import java.util.Map;
import org.beamsheet.trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * One student's page of feedback.
 *
 * @param tally how many steps had each outcome, in words
 */
public record Feedback(
    String title, String name, String roll, String marks, String tally, List<Problem> problems) {
  /** The steps of one beam. */
  public record Problem(int number, String id, List<Line> lines) {}

  /**
   * One step.
   *
   * @param step for a slip, the step with the student's earlier values in it
   */
  public record Line(
      int number,
      String title,
      String written,
      String right,
      String outcome,
      String mark,
      List<String> comments,
      @Nullable Step step) {}

  /** Sets what is more than plain text. */
  public record Setter(Medium medium) {
    public TemplateHTMLOutputModel withBarsWhole(String words) {
      return Prose.markup(Prose.withBarsWhole(words));
    }

    public Row.Working working(Step step) {
      return Marks.working(step, medium);
    }
  }

  /** What {@code feedback.ftl} is given. */
  public Map<String, Object> model(Medium medium) {
    return Map.of("page", this, "setter", new Setter(medium), "web", false);
  }
}
