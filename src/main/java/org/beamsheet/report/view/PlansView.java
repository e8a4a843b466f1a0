package org.beamsheet.report.view;

import freemarker.core.TemplateHTMLOutputModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.drawing.Drawings;
import org.beamsheet.drawing.KeyPlan;
import org.beamsheet.trace.Entry;

/**
 * The key plans, for {@code plans.ftl}.
 *
 * @param legend how to read them
 */
public record PlansView(String legend, List<PlansView.Plan> plans) {
  /** In points: what a page has left under the part's opening. */
  private static final double HEIGHT = 590;

  /**
   * That of a level, or of a part of one.
   *
   * @param scale the 100 of 1:100, in the PDF
   */
  public record Plan(
      String title, int scale, TemplateHTMLOutputModel drawing, List<String> remarks) {}

  /** The part of a report, or none if no beam is on a plan. */
  static List<Part> part(ProjectDesign design, boolean hasSheets) {
    return KeyPlan.anyIn(design)
        ? List.of(Part.of("plans", "Key plans", medium -> of(design, hasSheets, medium)))
        : List.of();
  }

  private static PlansView of(ProjectDesign design, boolean hasSheets, Medium medium) {
    Map<String, String> anchors = new HashMap<>();
    for (int i = 0; hasSheets && i < design.beams().size(); i++) {
      anchors.put(design.beams().get(i).beam().id(), new Anchors(i + 1).beam());
    }
    return new PlansView(
        KeyPlan.LEGEND,
        KeyPlan.of(design, Drawings.MAX_WIDTH, HEIGHT, anchors).stream()
            .map(plan -> plan(plan, medium))
            .toList());
  }

  static Plan plan(KeyPlan plan, Medium medium) {
    return new Plan(
        plan.title(),
        plan.scale(),
        Prose.markup(medium.figure(new Entry.Figure(plan.title(), plan))),
        plan.remarks());
  }
}
