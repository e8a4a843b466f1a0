package org.beamsheet.drawing;

import java.util.List;
import java.util.stream.Stream;

/**
 * A beam or a table of the drawings. It may be parted between its bands, and each part has the
 * heading.
 *
 * @param gap between bands
 */
record Panel(Drawing heading, List<Drawing> bands, double gap, Kind kind) {
  /** What a beam's frame takes on each side. */
  static final double PADDING = 6;

  /** A beam is framed, heavily if it fails. */
  enum Kind {
    TABLE,
    BEAM,
    FAILING_BEAM
  }

  Drawing whole() {
    return part(0, bands.size());
  }

  /** With the bands from {@code first} to just before {@code end}. */
  Drawing part(int first, int end) {
    Drawing all =
        Blocks.down(
            Stream.concat(Stream.of(heading), bands.subList(first, end).stream()).toList(), gap);
    return kind == Kind.TABLE
        ? all
        : Blocks.boxed(
            List.of(all),
            List.of(all.width() + 2 * PADDING),
            PADDING,
            kind == Kind.BEAM ? ElevationFigure.GUIDE : new Pen(2.5, 0, List.of(), Layer.FAILURES));
  }

  /** One past the last band, from {@code first} on, that a height has room for. */
  int endWithin(int first, double height) {
    double left = height - heading.height() - (kind == Kind.TABLE ? 0 : 2 * PADDING);
    int end = first;
    while (end < bands.size() && bands.get(end).height() + gap <= left) {
      left -= bands.get(end++).height() + gap;
    }
    return end;
  }
}
