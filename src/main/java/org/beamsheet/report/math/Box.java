package org.beamsheet.report.math;

import java.util.ArrayList;
import java.util.List;

/** Mathematics that has been set. Lengths are in ems, from the left end of the baseline, y up. */
public record Box(double width, double ascent, double descent, List<Mark> marks) {
  static final Box EMPTY = space(0);

  /** Something to paint. */
  public sealed interface Mark {
    Mark moved(double dx, double dy, double scale);
  }

  /** How letters are painted. */
  public enum Ink {
    UPRIGHT,
    ITALIC,
    /** Not seen, but found by a search and copied: the text of a drawn sign. */
    HIDDEN
  }

  /** Letters, made {@code stretch} times as tall as their size. */
  public record Letters(String text, Ink ink, double x, double y, double size, double stretch)
      implements Mark {
    @Override
    public Mark moved(double dx, double dy, double scale) {
      return new Letters(text, ink, x * scale + dx, y * scale + dy, size * scale, stretch);
    }
  }

  /** A straight stroke. */
  public record Bar(double x1, double y1, double x2, double y2, double thickness) implements Mark {
    @Override
    public Mark moved(double dx, double dy, double scale) {
      return new Bar(
          x1 * scale + dx, y1 * scale + dy, x2 * scale + dx, y2 * scale + dy, thickness * scale);
    }
  }

  static Box space(double width) {
    return new Box(width, 0, 0, List.of());
  }

  public double height() {
    return ascent + descent;
  }

  /** This box with another placed at an offset from its origin. */
  Box with(Box other, double x, double y) {
    List<Mark> all = new ArrayList<>(marks);
    for (Mark mark : other.marks) {
      all.add(mark.moved(x, y, 1));
    }
    return new Box(
        Math.max(width, x + other.width),
        Math.max(ascent, other.ascent + y),
        Math.max(descent, other.descent - y),
        all);
  }

  Box then(Box next) {
    return with(next, width, 0);
  }

  /** Boxes side by side. Each mark is moved once, however many boxes there are. */
  static Box row(List<Box> boxes) {
    List<Mark> marks = new ArrayList<>();
    double width = 0;
    double ascent = 0;
    double descent = 0;
    for (Box box : boxes) {
      for (Mark mark : box.marks) {
        marks.add(mark.moved(width, 0, 1));
      }
      width += box.width;
      ascent = Math.max(ascent, box.ascent);
      descent = Math.max(descent, box.descent);
    }
    return new Box(width, ascent, descent, marks);
  }

  Box scaled(double scale) {
    List<Mark> all = new ArrayList<>();
    for (Mark mark : marks) {
      all.add(mark.moved(0, 0, scale));
    }
    return new Box(width * scale, ascent * scale, descent * scale, all);
  }

  /** Made smaller if it is wider than the limit. */
  public Box within(double limit) {
    return width <= limit ? this : scaled(limit / width);
  }
}
