package org.beamsheet.model;

import java.util.List;

/**
 * One level of a building in plan, in mm, seen from above with X to the right and Y up the page.
 *
 * @param name its storey, or its elevation in words if the model has no storeys
 * @param columns those that end at this level or pass through it
 */
public record Level(
    String name,
    double elevation,
    List<Grid> grids,
    List<Column> columns,
    List<Wall> walls,
    List<Line> lines) {

  /** A place in plan. */
  public record Point(double x, double y) {}

  /** A grid line through two points, which need not be its ends. */
  public record Grid(String label, Point from, Point to) {}

  /**
   * A column. Its sizes are 0 if they are not known.
   *
   * @param angle in degrees anticlockwise, from X to the direction of its depth
   */
  public record Column(
      String label, Point at, double width, double depth, double angle, boolean round) {}

  /** A wall along its centre line. Its thickness is 0 if it is not known. */
  public record Wall(Point from, Point to, double thickness) {}

  /**
   * A line of members that is one beam.
   *
   * @param id unique in the model
   * @param beam the id of the beam that designs it, which like lines share; empty if none does
   * @param members their ids, from the left end of the beam's elevation
   * @param nodes its ends and the supports between, in the same order
   * @param sizes one for each span, or empty if they are not known
   */
  public record Line(
      String id,
      String beam,
      List<String> members,
      List<Point> nodes,
      List<Section.InSpan> sizes) {}
}
