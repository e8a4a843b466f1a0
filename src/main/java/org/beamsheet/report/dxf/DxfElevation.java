package org.beamsheet.report.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.schedule.BarShape;
import org.beamsheet.schedule.BeamBars;
import org.beamsheet.schedule.Piece;
import org.beamsheet.schedule.StirrupSet;

/** A beam from the side, with its top face at {@code top} and its left edge at x = 0. */
record DxfElevation(Dxf dxf, BeamBars bars, double top) {
  private static final double STUB = 200;

  /** The room that a bar's label needs, in mm. */
  private static final double LABEL = 30 * Dxf.LETTER;

  void draw() {
    Elevation beam = bars.elevation();
    double soffit = top - beam.depth();
    dxf.rectangle(Layer.CONCRETE, 0, top, beam.length(), soffit);
    if (beam.flangeThickness() > 0) {
      dxf.line(
          Layer.SLAB, 0, top - beam.flangeThickness(), beam.length(), top - beam.flangeThickness());
    }
    beam.supports().forEach(support -> support(support, soffit));
    for (StirrupSet set : bars.stirrups()) {
      set.places()
          .forEach(x -> dxf.line(Layer.STIRRUPS, x, top - beam.cover(), x, soffit + beam.cover()));
    }
    for (Piece piece : bars.pieces()) {
      dxf.polyline(
          Layer.of(piece.run().purpose()),
          false,
          Bender.bar(piece.shape(), piece.from(), top - piece.run().level(), way(piece)));
    }
    for (Elevation.Cut cut : beam.cuts()) {
      dxf.line(Layer.TEXT, cut.at(), top + Dxf.LETTER / 2, cut.at(), top + 2 * Dxf.LETTER);
      dxf.line(Layer.TEXT, cut.at(), soffit - Dxf.LETTER / 2, cut.at(), soffit - 2 * Dxf.LETTER);
      dxf.centred(Layer.TEXT, cut.at(), top + 2.5 * Dxf.LETTER, 0, cut.mark());
    }
    dimensions(dxf.bottom() - 2 * Dxf.LINE);
    drawOut();
  }

  private static int way(Piece piece) {
    return piece.run().purpose() == CrossSection.Purpose.TOP ? -1 : 1;
  }

  private void support(Elevation.Support support, double soffit) {
    dxf.rectangle(Layer.SUPPORTS, support.from(), soffit, support.to(), soffit - STUB);
    if (support.fixed()) {
      dxf.rectangle(Layer.SUPPORTS, support.from(), top, support.to(), top + STUB);
    }
    dxf.centred(
        Layer.TEXT,
        (support.from() + support.to()) / 2,
        soffit - STUB + Dxf.LETTER,
        0,
        String.valueOf(support.number()));
  }

  private void dimensions(double y) {
    Elevation beam = bars.elevation();
    for (StirrupSet set : bars.stirrups()) {
      Elevation.StirrupZone zone = set.zone();
      dxf.across(zone.from(), zone.to(), y);
      dxf.centred(
          Layer.TEXT, (zone.from() + zone.to()) / 2, y - Dxf.LINE, 0, zone.stirrups().label());
      dxf.centred(
          Layer.TEXT,
          (zone.from() + zone.to()) / 2,
          y - 2 * Dxf.LINE,
          0,
          set.places().size() + " nos");
    }
    beam.spans().forEach(span -> dxf.across(span.from(), span.to(), y - 4 * Dxf.LINE));
    beam.supports().forEach(support -> dxf.across(support.from(), support.to(), y - 4 * Dxf.LINE));
  }

  /** Each piece again below the beam, in its true place along it, with its mark. */
  private void drawOut() {
    List<List<Piece>> rows = new ArrayList<>();
    for (Piece piece : bars.pieces()) {
      rows.stream()
          .filter(row -> row.stream().allMatch(other -> canShareRow(piece, other)))
          .findFirst()
          .ifPresentOrElse(row -> row.add(piece), () -> rows.add(new ArrayList<>(List.of(piece))));
    }
    for (List<Piece> row : rows) {
      int rise =
          row.stream()
              .filter(piece -> way(piece) > 0)
              .flatMapToInt(
                  piece -> piece.shape().bentEnds().stream().mapToInt(piece.shape()::reach))
              .reduce(0, Math::max);
      double y = dxf.bottom() - Dxf.LINE - Math.max(rise, Dxf.LINE);
      for (Piece piece : row) {
        BarShape.Longitudinal shape = piece.shape();
        dxf.polyline(Layer.BARS_DRAWN_OUT, false, Bender.bar(shape, piece.from(), y, way(piece)));
        dxf.centred(
            Layer.TEXT,
            (piece.from() + piece.to()) / 2,
            y + Dxf.LETTER / 2,
            0,
            "("
                + bars.markOf(shape)
                + ") "
                + piece.count()
                + "-"
                + shape.diameter()
                + " "
                + piece.run().purpose().name().toLowerCase(Locale.ROOT)
                + ", cut "
                + shape.cuttingLength());
      }
    }
  }

  private static boolean canShareRow(Piece one, Piece other) {
    return one.run().purpose() == other.run().purpose()
        && one.run().through() == other.run().through()
        && (one.from() > other.to() + LABEL / 2 || other.from() > one.to() + LABEL / 2);
  }
}
