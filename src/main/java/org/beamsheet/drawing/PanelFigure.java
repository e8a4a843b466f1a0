package org.beamsheet.drawing;

import java.util.List;
import java.util.function.BiConsumer;
import org.beamsheet.design.TakeDown;
import org.beamsheet.model.FloorPlan;
import org.beamsheet.model.FloorPlan.Edge;
import org.beamsheet.model.Level;
import org.beamsheet.model.Load;
import org.beamsheet.trace.Digits;

/**
 * The panels of a floor on its load plan: the lines that share each out, and its name and loads.
 */
final class PanelFigure {
  private static final Pen DIVIDING = new Pen(0.35, 0.35, List.of(3.0, 1.5), Layer.GUIDES);
  private static final Pen OUTLINE = Pen.THIN.on(Layer.GUIDES);

  private final FloorPlan floor;
  private final PlanWindow window;
  private final BiConsumer<Pen, List<Xy>> lines;

  /** {@code lines} takes the two ends of each. */
  PanelFigure(FloorPlan floor, PlanWindow window, BiConsumer<Pen, List<Xy>> lines) {
    this.floor = floor;
    this.window = window;
    this.lines = lines;
  }

  void draw(PlanLabels labels) {
    for (FloorPlan.Area opening : floor.openings()) {
      outline(opening);
      line(OUTLINE, opening.left(), opening.bottom(), opening.right(), opening.top());
      line(OUTLINE, opening.left(), opening.top(), opening.right(), opening.bottom());
    }
    floor
        .changes()
        .forEach(
            change -> line(OUTLINE, change.left(), change.bottom(), change.right(), change.top()));
    for (FloorPlan.Panel panel : floor.panels()) {
      outline(panel.area());
      divide(panel);
      Lettering name = Lettering.bold(panel.name());
      Lettering loads =
          panel.shares().stream()
              .map(FloorPlan.Share::slab)
              .distinct()
              .map(slab -> Lettering.of(loads(floor.slabs().get(slab))))
              .reduce(name, Lettering::above);
      Xy centre = window.at(panel.area().centre());
      if (!labels.near(centre, loads)) {
        labels.near(centre, name);
      }
    }
  }

  private static String loads(Load.Slab slab) {
    return Digits.show(TakeDown.intensity(slab, Load.Kind.DEAD))
        + " + "
        + Digits.show(TakeDown.intensity(slab, Load.Kind.IMPOSED));
  }

  private void outline(FloorPlan.Area area) {
    for (double x : new double[] {area.left(), area.right()}) {
      line(OUTLINE, x, area.bottom(), x, area.top());
    }
    for (double y : new double[] {area.bottom(), area.top()}) {
      line(OUTLINE, area.left(), y, area.right(), y);
    }
  }

  /** The ridge, which in a two-way panel stops where the 45° lines meet it. */
  private void divide(FloorPlan.Panel panel) {
    FloorPlan.Area area = panel.area();
    if (panel.isCantilever()) {
      return;
    }
    boolean alongX =
        panel.isTwoWay() ? area.alongX() >= area.alongY() : panel.edges().contains(Edge.TOP);
    double hip = panel.isTwoWay() ? Math.min(area.alongX(), area.alongY()) / 2 : 0;
    double dx = alongX ? area.alongX() / 2 - hip : 0;
    double dy = alongX ? 0 : area.alongY() / 2 - hip;
    Level.Point middle = area.centre();
    line(DIVIDING, middle.x() - dx, middle.y() - dy, middle.x() + dx, middle.y() + dy);
    for (int corner = 0; hip > 0 && corner < 4; corner++) {
      int across = corner % 2 == 0 ? 1 : -1;
      int up = corner < 2 ? 1 : -1;
      line(
          DIVIDING,
          middle.x() + across * dx,
          middle.y() + up * dy,
          middle.x() + across * area.alongX() / 2,
          middle.y() + up * area.alongY() / 2);
    }
  }

  private void line(Pen pen, double x1, double y1, double x2, double y2) {
    if (x1 != x2 || y1 != y2) {
      lines.accept(
          pen, List.of(window.at(new Level.Point(x1, y1)), window.at(new Level.Point(x2, y2))));
    }
  }
}
