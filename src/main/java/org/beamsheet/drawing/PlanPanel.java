package org.beamsheet.drawing;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamsheet.design.result.ProjectDesign;

/** A key plan among the drawings. */
final class PlanPanel {
  private static final double HEADING = 11;
  private static final double GAP = 3;
  private static final double POINTS_IN_A_MM = 72 / 25.4;

  /** For the heading, the frame and a few lines of remarks. */
  private static final double AROUND = 60;

  private PlanPanel() {}

  /** To stated scales, each in about so much of a sheet. */
  static List<Panel> within(ProjectDesign design, double width, double height) {
    return KeyPlan.of(design, width - 2 * Panel.PADDING, height - AROUND, Map.of()).stream()
        .map(plan -> of(plan, ". Scale 1:" + plan.scale()))
        .toList();
  }

  /** With so many points to the millimetre. Their lettering suits the scale that each names. */
  static Stream<Drawing> atOneScale(ProjectDesign design, double points) {
    return KeyPlan.whole(design)
        .map(
            plan ->
                of(plan, ". Lettered for 1:" + plan.scale())
                    .whole()
                    .times(points * plan.scale() / POINTS_IN_A_MM));
  }

  private static Panel of(KeyPlan plan, String scale) {
    double width = Math.max(plan.drawing().width(), Drawings.MAX_WIDTH / 2);
    // A band a line lets a long list run on to the next sheet.
    Stream<Drawing> remarks =
        plan.remarks().stream()
            .flatMap(remark -> Lettering.of(remark).wrapped(width).lines().stream())
            .map(line -> Blocks.text(new Lettering(List.of(line)), width));
    return new Panel(
        Blocks.text(Lettering.bold(plan.title() + scale), width, HEADING, Layer.TEXT),
        Stream.concat(Stream.of(plan.drawing()), remarks).toList(),
        GAP,
        plan.showsAFailure() ? Panel.Kind.FAILING_BEAM : Panel.Kind.BEAM);
  }
}
