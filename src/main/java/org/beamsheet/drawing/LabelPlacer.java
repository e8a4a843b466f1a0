package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.List;

/** Sets labels among finished lines so that each is clear of every line and every other label. */
final class LabelPlacer {
  private static final double CLEARANCE = 0.9;
  private static final double STEP = 5;
  private static final int RINGS = 16;

  /** Directions in which to look for room, upwards first. */
  private static final int[][] WAYS = {
    {0, -1}, {1, -1}, {-1, -1}, {0, 1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}
  };

  /** A label, the point that it is about, and where it would best go, in order. */
  record Request(Lettering text, Xy target, List<Spot> spots) {}

  private final List<Shape> shapes;
  private final double right;
  private final List<Bounds> labels = new ArrayList<>();
  private final List<Obstacle> obstacles = new ArrayList<>();

  /** A line or a circle with its extent, which rules out most of them at a glance. */
  private record Obstacle(Shape shape, Bounds extent) {}

  /** Labels and their leaders are added to the list. None passes {@code right}. */
  LabelPlacer(List<Shape> shapes, double right) {
    this.shapes = shapes;
    this.right = right;
    shapes.forEach(this::avoid);
  }

  private void avoid(Shape shape) {
    if (shape instanceof Shape.Label) {
      labels.add(Bounds.around(shape));
    } else {
      obstacles.add(new Obstacle(shape, Bounds.around(shape)));
    }
  }

  /** Takes the first free spot, or failing that the nearest room; a label is never left out. */
  void place(Request request) {
    Lettering text = request.text();
    for (Spot spot : request.spots()) {
      if (isFree(spot.box(text))) {
        set(text, spot);
        return;
      }
    }
    if (!placeWithLeader(text, request.target())) {
      Spot spot = keptInside(text, Spot.beside(request.target(), 0, -1));
      double move = 0;
      while (!isFree(spot.moved(0, move).box(text))) {
        move = move < 0 ? -move : -move - STEP;
      }
      set(text, spot.moved(0, move));
    }
  }

  private boolean placeWithLeader(Lettering text, Xy target) {
    for (int ring = 1; ring <= RINGS; ring++) {
      for (int[] way : WAYS) {
        Xy away = target.plus(way[0] * ring * STEP, way[1] * ring * STEP);
        Spot spot = keptInside(text, Spot.beside(away, way[0], way[1]));
        Xy end = spot.box(text).grown(CLEARANCE).nearestTo(target);
        if (!end.equals(target)
            && labels.stream().noneMatch(label -> label.grown(CLEARANCE).isCrossedBy(target, end))
            && isFree(spot.box(text))) {
          Shape leader = new Shape.Path(List.of(target, end), false, Pen.THIN, null);
          shapes.add(leader);
          avoid(leader);
          set(text, spot);
          return true;
        }
      }
    }
    return false;
  }

  private Spot keptInside(Lettering text, Spot spot) {
    Bounds box = spot.box(text).grown(Canvas.MARGIN + 1);
    return spot.moved(Math.max(0, -box.left()) + Math.min(0, right - box.right()), 0);
  }

  private void set(Lettering text, Spot spot) {
    labels.add(spot.box(text));
    shapes.addAll(spot.labels(text));
  }

  private boolean isFree(Bounds box) {
    Bounds room = box.grown(CLEARANCE);
    return box.left() >= Canvas.MARGIN
        && box.right() <= right - Canvas.MARGIN
        && labels.stream().noneMatch(room::overlaps)
        && isClearOfObstacles(room);
  }

  private boolean isClearOfObstacles(Bounds room) {
    for (Obstacle obstacle : obstacles) {
      if (room.overlaps(obstacle.extent())
          && (!(obstacle.shape() instanceof Shape.Path path) || crosses(path, room))) {
        return false;
      }
    }
    return true;
  }

  private static boolean crosses(Shape.Path path, Bounds room) {
    List<Xy> points = path.traced();
    int segments = path.closed() ? points.size() : points.size() - 1;
    for (int i = 0; i < segments; i++) {
      if (room.isCrossedBy(points.get(i), points.get((i + 1) % points.size()))) {
        return true;
      }
    }
    return false;
  }
}
