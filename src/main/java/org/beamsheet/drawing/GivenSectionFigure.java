package org.beamsheet.drawing;

import java.util.stream.Stream;
import org.beamsheet.design.result.GivenSection;

/** The outline of a section with its given sizes and steel. Points are from the web's top left. */
final class GivenSectionFigure {
  private static final double WIDTH = 46;
  private static final double DEPTH = 80;
  private static final double OUTSTAND = 45;
  private static final double SLAB = 16;
  private static final double COVER = 8;

  /** Labels keep to the page, so the figure is drawn in the middle of it and then cropped. */
  private static final double MIDDLE = Drawings.MAX_WIDTH / 2;

  private final Canvas canvas = new Canvas();

  Drawing draw(GivenSection section) {
    GivenSection.Slab flange = section.flange();
    double left = flange == null || flange.oneSided() ? 0 : -OUTSTAND;
    double right = flange == null ? WIDTH : WIDTH + OUTSTAND;
    canvas.polygon(
        Pen.OUTLINE,
        Canvas.LIGHT_GREY,
        Stream.of(
                at(left, 0),
                at(right, 0),
                at(right, SLAB),
                at(WIDTH, SLAB),
                at(WIDTH, DEPTH),
                at(0, DEPTH),
                at(0, SLAB),
                at(left, SLAB))
            .distinct()
            .toList());
    Dimensions.horizontal(
        canvas, at(0, DEPTH), at(WIDTH, DEPTH), DEPTH + 16, Lettering.of(section.width()));
    double beside = MIDDLE + left - 12;
    if (!section.effectiveDepth().isEmpty()) {
      Dimensions.verticalWithLevelText(
          canvas,
          at(left, section.hogs() ? COVER : 0),
          at(0, section.hogs() ? DEPTH : DEPTH - COVER),
          beside,
          Lettering.of(section.effectiveDepth()));
      beside -= 34;
    }
    if (!section.depth().isEmpty()) {
      Dimensions.verticalWithLevelText(
          canvas, at(left, 0), at(0, DEPTH), beside, Lettering.of(section.depth()));
    }
    if (flange != null) {
      Dimensions.horizontal(canvas, at(left, 0), at(right, 0), -9, Lettering.of(flange.width()));
      canvas.label(Lettering.of(flange.thickness()), Spot.beside(at(right, SLAB / 2), 1, 0));
    }
    steel(section.top(), COVER, flange == null ? COVER : SLAB + 12);
    steel(section.bottom(), DEPTH - COVER, DEPTH - COVER);
    return canvas.cropped();
  }

  /** A face's steel is one heavy stroke, since it may be in layers or be only an area. */
  private void steel(String label, double level, double labelLevel) {
    if (!label.isEmpty()) {
      canvas.rectangle(null, Canvas.BLACK, at(COVER, level - 1.5), at(WIDTH - COVER, level + 1.5));
      Xy end = at(WIDTH + 12, labelLevel);
      canvas.line(Pen.THIN, at(WIDTH - COVER, level), end);
      canvas.label(Lettering.of(label), Spot.beside(end, 1, 0));
    }
  }

  private static Xy at(double x, double y) {
    return new Xy(MIDDLE + x, y);
  }
}
