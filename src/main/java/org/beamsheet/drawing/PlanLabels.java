package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds room on a key plan for words, clear of its members and of each other. */
final class PlanLabels {
  static final double SIZE = 7;
  private static final double FACTOR = SIZE / Lettering.SIZE;

  /** Between a label and its own line. */
  private static final double GAP = 1.2;

  /** On its other side, so that it is plainly nearer its own line than the next. */
  private static final double CLEAR = 3.5;

  private static final double STEP = 5;
  private static final int MOST_STEPS = 30;
  private static final double[] LEADERS = {10, 18, 28, 40, 56};
  private static final double[] WAYS = {45, 135, -45, -135, 70, 110, -70, -110, 20, 160, -20, -160};

  private final Slant border;
  private final Slant withBands;
  private final List<Slant> leaders = new ArrayList<>();
  private final List<Slant> taken = new ArrayList<>();
  private final List<Slant> words = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();

  PlanLabels(Slant border, Slant withBands) {
    this.withBands = withBands;
    this.border = border;
  }

  void avoid(Slant member) {
    taken.add(member);
  }

  /** The labels and their leaders. */
  List<Shape> shapes() {
    return shapes;
  }

  /** The room that each label takes. */
  List<Slant> words() {
    return words;
  }

  /** Beside a span and along it, as near its middle as may be; above it rather than below. */
  Optional<Slant> beside(Slant span, Lettering text, Layer layer) {
    double length = FACTOR * text.width();
    double height = FACTOR * text.height();
    double turn = readable(span.turn());
    double play = (span.length() - length) / 2;
    if (play < 0) {
      return Optional.empty();
    }
    double step = Math.max(STEP, play / MOST_STEPS);
    List<Slant> near = near(span.grown(GAP + height + 4 * CLEAR).bounds());
    for (int side : new int[] {1, -1}) {
      // Below, it must not be taken for the mark of the next line down.
      double clear = side > 0 ? CLEAR : 3 * CLEAR;
      double out = side * (span.width() / 2 + GAP + height / 2);
      for (int i = 0; Math.ceil(i / 2.0) <= play / step; i++) {
        int steps = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
        Xy centre = span.centre().toward(turn, steps * step, out);
        Slant room =
            Slant.of(
                centre.toward(turn, 0, side * clear / 2), turn, length + CLEAR, height + clear);
        if (isFree(room, near)) {
          taken.add(room);
          return Optional.of(write(text, centre, turn, layer));
        }
      }
    }
    return Optional.empty();
  }

  /** Level, about a place; false if there is no room. */
  boolean near(Xy centre, Lettering text) {
    Slant room = Slant.of(centre, 0, FACTOR * text.width() + GAP, FACTOR * text.height() + GAP);
    boolean free = isFree(room, near(room.bounds()));
    if (free) {
      taken.add(room);
      write(text, centre, 0, Layer.TEXT);
    }
    return free;
  }

  /** At a corner of a column, if one is free. */
  void atCorner(Bounds column, Lettering text) {
    double length = FACTOR * text.width();
    double height = FACTOR * text.height();
    List<Slant> near = near(column.grown(length + height + 4 * CLEAR));
    for (int corner = 0; corner < 4; corner++) {
      Xy centre =
          new Xy(
              corner % 2 == 0
                  ? column.right() + CLEAR + length / 2
                  : column.left() - CLEAR - length / 2,
              corner < 2 ? column.bottom() + GAP + height / 2 : column.top() - GAP - height / 2);
      Slant room = Slant.of(centre, 0, length + GAP, height + GAP);
      if (isFree(room, near)) {
        taken.add(room);
        write(text, centre, 0, Layer.SUPPORTS);
        return;
      }
    }
  }

  /** From the foot of the sheet or from its right. */
  private static double readable(double turn) {
    double upright = Math.IEEEremainder(turn, 180);
    return upright < -85 ? upright + 180 : upright;
  }

  /** Level, at the end of a short leader from the middle of a span. */
  Optional<Slant> led(Slant span, Lettering text, Layer layer) {
    double length = FACTOR * text.width();
    double height = FACTOR * text.height();
    Xy target = span.centre();
    List<Slant> near =
        near(
            Bounds.between(target, target)
                .grown(LEADERS[LEADERS.length - 1] + length + height + span.width() + 2 * CLEAR));
    for (double reach : LEADERS) {
      for (double way : WAYS) {
        Xy end = target.toward(span.turn() + way, reach + span.width() / 2, 0);
        Xy centre =
            end.plus(
                Math.copySign(length / 2 + GAP, end.x() - target.x()),
                Math.copySign(height / 2, end.y() - target.y()));
        Slant room = Slant.of(centre, 0, length + 2 * CLEAR, height + 2 * CLEAR);
        Slant leader = Slant.along(target, end, 1);
        if (isFree(room, near)
            && words.stream().noneMatch(leader::overlaps)
            && leaders.stream().noneMatch(leader::overlaps)) {
          leaders.add(leader);
          taken.addAll(List.of(room, leader));
          Pen pen = Pen.THIN.on(layer);
          shapes.add(new Shape.Path(List.of(target, end), false, pen, null));
          shapes.add(new Shape.Circle(target, 0.9, pen, Canvas.BLACK));
          return Optional.of(write(text, centre, 0, layer));
        }
      }
    }
    return Optional.empty();
  }

  /** A grid's name on its line, as near its start as may be. A short name is ringed. */
  boolean bubble(Xy from, Xy to, Lettering name) {
    double length = FACTOR * name.width();
    boolean ringed = length <= 2 * SIZE;
    double height = ringed ? Math.max(2 * SIZE, length + 6) : FACTOR * name.height();
    double whole = from.distanceTo(to);
    List<Slant> near = near(Bounds.between(from, to).grown(length + height));
    for (double in = SIZE + 2; in < whole; in += 2) {
      Xy centre = from.partWayTo(to, in / whole);
      Slant room = Slant.of(centre, 0, Math.max(length, height) + 2, height + 2);
      // Members are cut off at the border.
      boolean inBand = withBands.holds(room) && !border.overlaps(room);
      if (inBand ? words.stream().noneMatch(room::overlaps) : isFree(room, near)) {
        taken.add(room);
        words.add(room);
        if (ringed) {
          shapes.add(new Shape.Circle(centre, height / 2, Pen.THIN.on(Layer.GUIDES), null));
        }
        write(name, centre, 0, Layer.GUIDES);
        return true;
      }
    }
    return false;
  }

  private List<Slant> near(Bounds area) {
    return taken.stream().filter(each -> each.bounds().overlaps(area)).toList();
  }

  private boolean isFree(Slant room, List<Slant> near) {
    return near.stream().noneMatch(room::overlaps) && border.holds(room);
  }

  private Slant write(Lettering text, Xy centre, double turn, Layer layer) {
    double height = FACTOR * text.height();
    for (int i = 0; i < text.lines().size(); i++) {
      Xy at = centre.toward(turn, 0, height / 2 - FACTOR * (Lettering.ASCENT + i * Lettering.LINE));
      shapes.add(new Shape.Label(at, text.lines().get(i), SIZE, Shape.Anchor.MIDDLE, turn, layer));
    }
    Slant box = Slant.of(centre, turn, FACTOR * text.width(), height);
    words.add(box.grown(0.5));
    return box;
  }
}
