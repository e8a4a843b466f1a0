package org.beamsheet.drawing;

import java.util.List;

/**
 * A figure in points, with its origin at the top left and y downwards.
 *
 * @param shapes in the order of painting
 */
public record Drawing(double width, double height, List<Shape> shapes, List<Dimension> dimensions) {
  public Drawing {
    shapes = List.copyOf(shapes);
    dimensions = List.copyOf(dimensions);
  }

  public Drawing(double width, double height, List<Shape> shapes) {
    this(width, height, shapes, List.of());
  }

  /** The same, made smaller if it is taller than {@code most}. */
  Drawing noTallerThan(double most) {
    double factor = most / height;
    return factor >= 1 ? this : new Drawing(width * factor, most, times(factor).shapes);
  }

  /** Larger or smaller, lettering and all. Its dimensions become plain lines and words. */
  Drawing times(double factor) {
    return new Drawing(
        width * factor,
        height * factor,
        shapes.stream().map(shape -> shape.mapped(point -> point.times(factor), factor)).toList());
  }
}
