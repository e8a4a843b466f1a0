package org.beamsheet.drawing;

import java.util.List;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Elevation;

/**
 * A strip of a beam from the side. Its top face is at y = 0, with the bars drawn out above and
 * below.
 */
final class ElevationFigure {
  static final Pen GUIDE = new Pen(0.3, 0.7, List.of());
  private static final double DEPTH = 46;
  private static final double STUB = 14;
  private static final double MARK = 8;

  /** What a page has room for under a heading. */
  private static final double TALLEST = 580;

  private final Canvas canvas = new Canvas();
  private final Strip strip;
  private final Elevation beam;

  ElevationFigure(Elevation.View view) {
    strip = new Strip(view);
    beam = view.elevation();
  }

  Drawing draw() {
    new SideView(canvas, strip, DEPTH, STUB, Double.POSITIVE_INFINITY).draw();
    strip.supports().forEach(this::number);
    beam.cuts().stream().filter(cut -> strip.shows(cut.at())).forEach(this::mark);
    BarRows rows = new BarRows(canvas, strip, new OpenBars());
    double top = rows.drawOut("Top bars", CrossSection.Purpose.TOP, -MARK - Lettering.LINE - 5, -1);
    double y = rows.drawOut("Bottom bars", CrossSection.Purpose.BOTTOM, DEPTH + STUB + 4, 1);
    y = rows.drawOut("Side bars", CrossSection.Purpose.SIDE, y, 1);
    double bottom = lengths(zones(y));
    strip.guides(canvas, top, bottom);
    return canvas.fullWidth().noTallerThan(TALLEST);
  }

  private void number(Elevation.Support support) {
    double left = strip.x(support.from());
    double right = strip.x(support.to());
    Xy middle = new Xy((left + right) / 2, DEPTH + STUB / 2);
    Lettering number = Lettering.bold(String.valueOf(support.number()));
    canvas.label(
        number,
        middle,
        List.of(
            Spot.beside(middle, 0, 0),
            Spot.beside(new Xy(right, middle.y()), 1, 0),
            Spot.beside(new Xy(left, middle.y()), -1, 0)));
  }

  private void mark(Elevation.Cut cut) {
    Xy above = new Xy(strip.x(cut.at()), -MARK - 1);
    canvas.line(Pen.OUTLINE, above, above.plus(0, MARK - 1));
    canvas.line(Pen.OUTLINE, new Xy(above.x(), DEPTH + 2), new Xy(above.x(), DEPTH + MARK));
    canvas.label(
        Lettering.bold(cut.mark()),
        above,
        List.of(Spot.beside(above, 0, -1), Spot.beside(above, 1, -1), Spot.beside(above, -1, -1)));
  }

  private double zones(double above) {
    List<Elevation.StirrupZone> zones = strip.zones();
    if (zones.isEmpty()) {
      return above;
    }
    double y = above + 2 * Lettering.LINE;
    Strip.title(canvas, "Stirrups", y);
    for (Elevation.StirrupZone zone : zones) {
      strip.measure(canvas, zone.from(), zone.to(), y, "");
      Xy middle = new Xy(strip.x((zone.from() + zone.to()) / 2), y + 1);
      Spot below = Spot.beside(middle, 0, 1);
      canvas.label(
          Lettering.of(zone.stirrups().label()),
          middle,
          List.of(below, below.moved(0, Lettering.LINE + 1)));
    }
    return y + 2 * Lettering.LINE;
  }

  private double lengths(double above) {
    double y = above + 2 * Lettering.LINE;
    Strip.title(canvas, "Clear spans", y);
    strip.spans().forEach(span -> strip.measure(canvas, span.from(), span.to(), y, ""));
    strip.supports().forEach(support -> strip.measure(canvas, support.from(), support.to(), y, ""));
    return y;
  }
}
