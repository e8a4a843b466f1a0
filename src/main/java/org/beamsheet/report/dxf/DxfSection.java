package org.beamsheet.report.dxf;

import java.util.Comparator;
import java.util.List;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.model.Stirrups;
import org.beamsheet.schedule.BarShape;
import org.beamsheet.schedule.StirrupSet;
import org.beamsheet.trace.Digits;

/** A cross-section with the top left corner of its web at {@code left} and {@code top}. */
record DxfSection(Dxf dxf, CrossSection section, double left, double top) {
  /** A flange is shown no farther than this from the web. */
  private static final double OUTSTAND = 200;

  /** What a section needs besides its own width, for its flange and labels. */
  static final double MARGINS = 2 * OUTSTAND + 20 * Dxf.LETTER;

  void draw(String title) {
    double right = left + section.width();
    double soffit = top - section.depth();
    dxf.rectangle(Layer.CONCRETE, left, top, right, soffit);
    CrossSection.Slab flange = section.flange();
    if (flange != null) {
      double outstand =
          Math.min(OUTSTAND, (flange.width() - section.width()) / (flange.oneSided() ? 1 : 2));
      slab(right, right + outstand, flange.thickness());
      if (!flange.oneSided()) {
        slab(left, left - outstand, flange.thickness());
      }
    }
    double label = Double.MAX_VALUE;
    for (CrossSection.Layer layer : section.layers()) {
      double y = top - layer.depth();
      layer
          .bars()
          .forEach(
              bar ->
                  dxf.circle(Layer.of(layer.purpose()), left + bar.x(), y, bar.diameter() / 2.0));
      label = Math.min(y, label - 1.4 * Dxf.LETTER);
      dxf.line(Layer.DIMENSIONS, right, y, right + OUTSTAND + Dxf.LETTER / 2, label);
      dxf.text(
          Layer.TEXT,
          right + OUTSTAND + Dxf.LETTER,
          label - Dxf.LETTER / 2,
          Dxf.LETTER,
          layer.label());
    }
    dxf.upright(left - OUTSTAND - Dxf.LETTER, soffit, top);
    dxf.across(left, right, soffit - 1.5 * Dxf.LINE);
    dxf.text(Layer.TEXT, left, top + Dxf.LINE, Dxf.LETTER, title);
    String cover = "cover " + Digits.showRounded(section.cover());
    Stirrups stirrups = section.stirrups();
    dxf.text(
        Layer.TEXT,
        left,
        soffit - 3 * Dxf.LINE,
        Dxf.LETTER,
        stirrups == null ? cover : stirrups.label() + ", " + cover);
    if (stirrups != null) {
      stirrups(stirrups);
    }
  }

  private void slab(double from, double to, double thickness) {
    dxf.line(Layer.SLAB, from, top, to, top);
    dxf.line(Layer.SLAB, from, top - thickness, to, top - thickness);
  }

  private void stirrups(Stirrups stirrups) {
    double cover = section.cover();
    int leg = 0;
    for (BarShape shape : StirrupSet.shapes(stirrups, section.width(), section.depth(), cover)) {
      if (shape instanceof BarShape.Stirrup closed) {
        dxf.polyline(Layer.STIRRUPS, false, Bender.stirrup(closed, left + cover, top - cover));
      } else if (shape instanceof BarShape.Tie tie) {
        dxf.polyline(
            Layer.STIRRUPS, false, Bender.tie(tie, left + legAt(stirrups, ++leg), top - cover));
      }
    }
  }

  /** Beside a bar if there are enough bars, and otherwise at an even spacing. */
  private double legAt(Stirrups stirrups, int leg) {
    double share = stirrups.legs() == 1 ? 0.5 : leg / (stirrups.legs() - 1.0);
    List<CrossSection.Bar> bars =
        section.layers().stream()
            .map(CrossSection.Layer::bars)
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    if (stirrups.legs() == 1 || bars.size() < stirrups.legs()) {
      return section.cover() + share * (section.width() - 2 * section.cover());
    }
    CrossSection.Bar bar = bars.get((int) Math.round(share * (bars.size() - 1)));
    return bar.x() - (bar.diameter() + stirrups.diameter()) / 2.0;
  }
}
