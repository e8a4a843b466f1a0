package org.beamsheet.drawing;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Says that some shapes of a drawing are one dimension, which a CAD program keeps as a whole.
 *
 * @param from a point that is measured, as is {@code to}
 * @param line where the dimension line ends, across from {@code to}
 * @param parts its lines and its text, each also among the drawing's shapes
 */
public record Dimension(Xy from, Xy to, Xy line, boolean vertical, List<Shape> parts) {
  Dimension with(List<Shape> more) {
    return new Dimension(
        from, to, line, vertical, Stream.concat(parts.stream(), more.stream()).toList());
  }

  Dimension moved(UnaryOperator<Xy> move) {
    return new Dimension(
        move.apply(from),
        move.apply(to),
        move.apply(line),
        vertical,
        parts.stream().map(part -> part.mapped(move, 1)).toList());
  }
}
