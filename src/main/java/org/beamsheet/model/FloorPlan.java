package org.beamsheet.model;

import java.util.List;
import java.util.Set;

/**
 * A floor that was given by its plan. Lengths are in mm.
 *
 * @param slabs in the order of the project file, without its openings
 * @param openings as far as no later slab covers them
 * @param bearers its columns, then its walls
 */
public record FloorPlan(
    Level level,
    List<Load.Slab> slabs,
    List<Panel> panels,
    List<Area> openings,
    List<Bearer> bearers,
    List<Member> beams) {

  /** A rectangle in plan. */
  public record Area(double left, double bottom, double right, double top) {
    public double alongX() {
      return right - left;
    }

    public double alongY() {
      return top - bottom;
    }

    public Level.Point centre() {
      return new Level.Point((left + right) / 2, (bottom + top) / 2);
    }
  }

  /** A side of a panel. */
  public enum Edge {
    LEFT,
    RIGHT,
    BOTTOM,
    TOP;

    public boolean runsAlongX() {
      return this == BOTTOM || this == TOP;
    }

    /** Whether the panel lies on the side of the greater coordinates. */
    public boolean isLow() {
      return this == LEFT || this == BOTTOM;
    }
  }

  /** A rectangle of slab, and the sides that take its load: four, two or, in a cantilever, one. */
  public record Panel(String name, Area area, Set<Edge> edges, List<Share> shares) {
    public boolean isTwoWay() {
      return edges.size() == 4;
    }

    public boolean isCantilever() {
      return edges.size() == 1;
    }
  }

  /** An area in mm² of one of the floor's slabs, and the beam or the wall that takes it. */
  public record Share(int slab, String holder, boolean onWall, double area) {}

  /**
   * A column, which has one point, or a bearing wall. Those at one place are one down the building.
   */
  public record Bearer(String name, Level.Point from, Level.Point to) {
    public boolean isWall() {
      return !from.equals(to);
    }

    /** Whether the other is at its place, whichever way a wall is drawn. */
    public boolean isAt(Bearer other) {
      return (from.equals(other.from) && to.equals(other.to))
          || (from.equals(other.to) && to.equals(other.from));
    }

    public String label() {
      return (isWall() ? "Wall " : "Column ") + name;
    }
  }

  /**
   * What the plan says of one of the project's beams.
   *
   * @param ownLoads how many of its loads, from the first, were typed; the plan gives the rest
   * @param bearers for each of its supports, the name of the column or wall; empty on a beam
   */
  public record Member(
      String id,
      int ownLoads,
      List<String> bearers,
      List<String> warnings,
      List<String> notChecked) {}

  public String id() {
    return level.name();
  }
}
