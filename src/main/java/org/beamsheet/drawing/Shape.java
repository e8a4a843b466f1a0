package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All that a painter must know. A fill is a grey from 0 for black to 1 for white. */
public sealed interface Shape {
  /** The same with its points moved, and its radius or lettering larger by a factor. */
  Shape mapped(UnaryOperator<Xy> move, double factor);

  /**
   * Lines through points. Only a closed path is filled.
   *
   * @param bulges empty if all the lines are straight. Otherwise for each point the tangent of a
   *     quarter of the arc that follows it, anticlockwise on the page
   */
  record Path(
      List<Xy> points,
      boolean closed,
      @Nullable Pen pen,
      @Nullable Double fill,
      List<Double> bulges)
      implements Shape {
    private static final int CHORDS = 8;

    public Path(List<Xy> points, boolean closed, @Nullable Pen pen, @Nullable Double fill) {
      this(points, closed, pen, fill, List.of());
    }

    /** The points, with each arc as a few chords. */
    public List<Xy> traced() {
      if (bulges.isEmpty()) {
        return points;
      }
      List<Xy> traced = new ArrayList<>();
      for (int i = 0; i < points.size(); i++) {
        traced.add(points.get(i));
        for (int chord = 1; bulges.get(i) != 0 && chord < CHORDS; chord++) {
          traced.add(onArc(i, (double) chord / CHORDS));
        }
      }
      return traced;
    }

    private Xy onArc(int index, double share) {
      Xy from = points.get(index);
      Xy to = points.get(index + 1);
      double half = 2 * StrictMath.atan(bulges.get(index));
      double length = StrictMath.sin(share * half) / StrictMath.sin(half);
      double cos = length * StrictMath.cos((1 - share) * half);
      double sin = length * StrictMath.sin((1 - share) * half);
      double dx = to.x() - from.x();
      double dy = to.y() - from.y();
      return from.plus(dx * cos - dy * sin, dy * cos + dx * sin);
    }

    @Override
    public Path mapped(UnaryOperator<Xy> move, double factor) {
      return new Path(points.stream().map(move).toList(), closed, pen, fill, bulges);
    }
  }

  /** A circle. */
  record Circle(Xy centre, double radius, @Nullable Pen pen, @Nullable Double fill)
      implements Shape {
    @Override
    public Circle mapped(UnaryOperator<Xy> move, double factor) {
      return new Circle(move.apply(centre), radius * factor, pen, fill);
    }
  }

  /**
   * One line of black text.
   *
   * @param at the point of its baseline that {@code anchor} names
   * @param turn in degrees anticlockwise about {@code at}; at 90 it reads upwards
   */
  record Label(Xy at, List<Run> runs, double size, Anchor anchor, double turn, Layer layer)
      implements Shape {
    public Label(Xy at, List<Run> runs, double size, Anchor anchor, boolean vertical) {
      this(at, runs, size, anchor, vertical ? 90 : 0, Layer.TEXT);
    }

    /** A place so far along its baseline from {@code at}, and so far above it. */
    public Xy offset(double along, double above) {
      return at.toward(turn, along, above);
    }

    @Override
    public Label mapped(UnaryOperator<Xy> move, double factor) {
      return new Label(move.apply(at), runs, size * factor, anchor, turn, layer);
    }

    /** No less than the width of some words in this label's size. */
    public double widthOf(String words) {
      return TextWidth.of(List.of(new Run(words, Run.Face.UPRIGHT, Run.Level.BASE)), size);
    }

    /** The words without their styles. */
    public String plain() {
      return runs.stream().map(Run::text).collect(Collectors.joining());
    }
  }

  /** Which part of a label lies at its position. */
  enum Anchor {
    START,
    MIDDLE,
    END;

    /** The share of the label's width that comes before its position. */
    public double share() {
      return switch (this) {
        case START -> 0;
        case MIDDLE -> 0.5;
        case END -> 1;
      };
    }
  }
}
