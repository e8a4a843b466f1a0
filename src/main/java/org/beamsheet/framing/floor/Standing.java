package org.beamsheet.framing.floor;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Set;
import java.util.stream.Collectors;
import org.beamsheet.framing.floor.Layout.Holder;
import org.beamsheet.model.FloorPlan;
import org.beamsheet.model.Level.Point;

/** Finds the beams on which a column or a wall of the floor above would stand. */
public final class Standing {
  /** In mm. */
  private static final double NEAR = 10;

  private Standing() {}

  /**
   * Whether it stands on the beam away from its columns and walls, or within a panel that the beam
   * carries.
   */
  public static boolean bearsOn(FloorPlan.Bearer upper, Holder beam, FramedFloor floor) {
    Line2D foot = line(upper.from(), upper.to());
    Line2D axis = line(beam.from(), beam.to());
    Point middle =
        new Point((upper.from().x() + upper.to().x()) / 2, (upper.from().y() + upper.to().y()) / 2);
    double reach = beam.width() / 2 + NEAR;
    boolean along =
        axis.ptSegDist(middle.x(), middle.y()) <= reach
            || (axis.ptLineDist(foot.getP1()) <= reach
                && axis.ptLineDist(foot.getP2()) <= reach
                && foot.ptSegDist(
                        (beam.from().x() + beam.to().x()) / 2,
                        (beam.from().y() + beam.to().y()) / 2)
                    <= reach);
    Set<String> carried = floor.shedOn(beam).stream().map(Shed::panel).collect(Collectors.toSet());
    return along
        || floor.panels().stream()
            .filter(panel -> carried.contains(panel.name()))
            .map(FloorPlan.Panel::area)
            .map(
                area ->
                    new Rectangle2D.Double(
                        area.left() + NEAR,
                        area.bottom() + NEAR,
                        area.alongX() - 2 * NEAR,
                        area.alongY() - 2 * NEAR))
            .anyMatch(foot::intersects);
  }

  private static Line2D line(Point from, Point to) {
    return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
  }
}
