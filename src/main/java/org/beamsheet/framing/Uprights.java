package org.beamsheet.framing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.beamsheet.framing.Line.Node;
import org.beamsheet.framing.Structure.Member;
import org.beamsheet.model.Level;
import org.beamsheet.model.Level.Point;
import org.beamsheet.model.Support;
import org.jspecify.annotations.Nullable;

/** The columns, walls and restraints at one level, and the supports that they give to a line. */
final class Uprights {
  /** The columns at one place, of which one at least is there. */
  private record Stack(Point at, @Nullable Member below, @Nullable Member above) {
    Member column() {
      return below != null ? below : requireNonNull(above);
    }
  }

  /** A wall in plan, and whether it goes down from the level. */
  private record Panel(Structure.Wall wall, Plane.Segment segment, boolean isBelow) {}

  private final double z;
  private final List<Stack> stacks = new ArrayList<>();
  private final List<Panel> panels = new ArrayList<>();
  private final List<Structure.Restraint> restraints;

  Uprights(Structure structure, List<Member> columns, double z) {
    this.z = z;
    this.restraints =
        structure.restraints().stream()
            .filter(one -> Math.abs(one.joint().z() - z) <= Plane.NEAR)
            .toList();
    columns.stream()
        .filter(column -> foot(column) <= z + Plane.NEAR && head(column) >= z - Plane.NEAR)
        .forEach(this::add);
    structure.walls().forEach(this::add);
  }

  private static double foot(Member column) {
    return Math.min(column.start().joint().z(), column.end().joint().z());
  }

  private static double head(Member column) {
    return Math.max(column.start().joint().z(), column.end().joint().z());
  }

  private void add(Member column) {
    Structure.Joint start = column.start().joint();
    Structure.Joint end = column.end().joint();
    double share = (z - start.z()) / (end.z() - start.z());
    Point at =
        new Point(
            start.x() + share * (end.x() - start.x()), start.y() + share * (end.y() - start.y()));
    Stack found =
        stacks.stream()
            .filter(one -> Plane.distance(one.at(), at) <= Plane.NEAR)
            .findFirst()
            .orElse(new Stack(at, null, null));
    Member below = foot(column) < z - Plane.NEAR ? column : found.below();
    Member above = head(column) > z + Plane.NEAR ? column : found.above();
    if (below != null || above != null) {
      stacks.remove(found);
      stacks.add(new Stack(at, below, above));
    }
  }

  private void add(Structure.Wall wall) {
    DoubleSummaryStatistics heights =
        wall.corners().stream().mapToDouble(Structure.Joint::z).summaryStatistics();
    if (heights.getMin() > z + Plane.NEAR || heights.getMax() < z - Plane.NEAR) {
      return;
    }
    List<Point> corners = wall.corners().stream().map(Plane::of).toList();
    Point one = farthest(corners, corners.get(0));
    Plane.Segment segment = new Plane.Segment(farthest(corners, one), one);
    if (segment.length() > Plane.NEAR) {
      panels.add(new Panel(wall, segment, heights.getMin() < z - Plane.NEAR));
    }
  }

  private static Point farthest(List<Point> points, Point from) {
    return Collections.max(
        points, Comparator.comparingDouble(point -> Plane.distance(point, from)));
  }

  /** Columns first, since one at the end of a wall is the support there. */
  void support(Chain chain) {
    for (Stack stack : stacks) {
      Double x = chain.locate(stack.at());
      if (x != null && (stack.below() != null || isRestrained(stack.at()))) {
        chain.hold(onColumn(chain, x, stack));
      } else if (x != null) {
        chain.columnsOnIt().add(x);
        chain
            .remarks()
            .add(
                "Column "
                    + stack.column().id()
                    + " starts at "
                    + chain.describe(x)
                    + ". It is taken as a load, not as a support.");
      }
    }
    for (Panel panel : panels) {
      if (panel.isBelow()) {
        contacts(chain, panel.segment()).forEach(x -> chain.hold(onWall(chain, x, panel.wall())));
      }
    }
    for (Structure.Restraint restraint : restraints) {
      Double x = chain.locate(Plane.of(restraint.joint()));
      if (x != null) {
        boolean fixed = restraint.fixed() && chain.isEnd(x) && !chain.isReleased(x);
        chain.hold(
            Node.of(x, fixed ? Support.Kind.FIXED : Support.Kind.SIMPLE, byOffsets(chain, x), ""));
      }
    }
  }

  private boolean isRestrained(Point at) {
    return restraints.stream()
        .anyMatch(one -> Plane.distance(Plane.of(one.joint()), at) <= Plane.NEAR);
  }

  private static Node onColumn(Chain chain, double x, Stack stack) {
    Member column = stack.column();
    double turn = chain.pieceAt(x).segment().bearing() - column.angle();
    double along = chord(column.profile(), turn);
    double width = along > 0 ? along : byOffsets(chain, x);
    String name = name(column);
    if (chain.isReleased(x)) {
      return Node.of(x, Support.Kind.SIMPLE, width, name);
    } else if (along == 0) {
      return new Node(
          x, chain.isEnd(x) ? Support.Kind.FIXED : Support.Kind.SIMPLE, width, name, null, true);
    }
    Support.Column sizes =
        new Support.Column(
            along,
            chord(column.profile(), turn + 90),
            height(stack.above()),
            height(stack.below()));
    return new Node(x, Support.Kind.COLUMN, along, name, sizes, true);
  }

  private static String name(Member column) {
    return column.label().chars().allMatch(Character::isDigit)
        ? "C" + column.label()
        : column.label();
  }

  private static @Nullable Double height(@Nullable Member column) {
    return column == null ? null : Math.rint(head(column) - foot(column));
  }

  /** The length through a column's centre, at an angle to its depth; 0 if it is not known. */
  private static double chord(Structure.Profile profile, double degrees) {
    double angle = Math.toRadians(degrees);
    if (profile.width() <= 0 || profile.depth() <= 0) {
      return 0;
    }
    return switch (profile.shape()) {
      case RECTANGLE ->
          Math.rint(
              Math.min(
                  profile.depth() / Math.abs(Math.cos(angle)),
                  profile.width() / Math.abs(Math.sin(angle))));
      case CIRCLE -> profile.depth();
      case OTHER, UNKNOWN -> 0;
    };
  }

  /** Twice the least distance to a face that the members' ends state. */
  private static double byOffsets(Chain chain, double x) {
    return 2
        * chain.pieces().stream()
            .flatMap(
                piece ->
                    Stream.of(
                        piece.from() == x ? piece.left().offset() : 0,
                        piece.to() == x ? piece.right().offset() : 0))
            .filter(offset -> offset > 0)
            .min(Double::compare)
            .orElse(0.0);
  }

  /** Where a line crosses a wall, or reaches and leaves one that it runs along. */
  private static List<Double> contacts(Chain chain, Plane.Segment wall) {
    List<Point> points = new ArrayList<>(List.of(wall.from(), wall.to()));
    for (double end : List.of(0.0, chain.length())) {
      Point point = chain.pieceAt(end).at(end);
      if (wall.locate(point) != null) {
        points.add(point);
      }
    }
    chain
        .pieces()
        .forEach(piece -> Stream.ofNullable(piece.segment().meet(wall)).forEach(points::add));
    return points.stream().flatMap(point -> Stream.ofNullable(chain.locate(point))).toList();
  }

  private static Node onWall(Chain chain, double x, Structure.Wall wall) {
    boolean rigid = !wall.masonry() && !chain.isReleased(x);
    return new Node(
        x,
        rigid && chain.isEnd(x) ? Support.Kind.FIXED : Support.Kind.WALL,
        wall.thickness() > 0 ? wall.thickness() : byOffsets(chain, x),
        wall.name(),
        null,
        rigid);
  }

  List<Level.Column> columnsInPlan() {
    return stacks.stream()
        .map(
            stack -> {
              Member column = stack.column();
              Structure.Profile profile = column.profile();
              return new Level.Column(
                  name(column),
                  stack.at(),
                  profile.width(),
                  profile.depth(),
                  column.angle(),
                  profile.shape() == Structure.Shape.CIRCLE);
            })
        .toList();
  }

  List<Level.Wall> wallsInPlan() {
    return panels.stream()
        .map(
            panel ->
                new Level.Wall(
                    panel.segment().from(), panel.segment().to(), panel.wall().thickness()))
        .distinct()
        .toList();
  }
}
