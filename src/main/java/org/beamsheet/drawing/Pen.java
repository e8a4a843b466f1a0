package org.beamsheet.drawing;

import java.util.List;

/**
 * How a line is drawn: with butt ends and round joins.
 *
 * @param grey from 0 for black to 1 for white
 * @param dashes lengths of dash and gap in turn; empty for a solid line
 */
public record Pen(double width, double grey, List<Double> dashes, Layer layer) {
  static final Pen OUTLINE = new Pen(1, 0, List.of());
  static final Pen MEDIUM = new Pen(0.6, 0, List.of());
  static final Pen THIN = new Pen(0.35, 0, List.of());
  static final Pen DASHED = new Pen(0.7, 0, List.of(4.0, 2.0));
  static final Pen CHAIN = new Pen(0.35, 0, List.of(7.0, 1.5, 1.0, 1.5));

  /** For annotation. */
  public Pen(double width, double grey, List<Double> dashes) {
    this(width, grey, dashes, Layer.TEXT);
  }

  Pen on(Layer other) {
    return new Pen(width, grey, dashes, other);
  }
}
