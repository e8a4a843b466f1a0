package org.beamsheet.drawing;

import java.util.List;
import java.util.stream.Stream;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.model.Stirrups;
import org.beamsheet.trace.Text;

/** A cross-section with its sizes, cover and bars, in a cell of a row or beside a strip. */
final class SmallSection {
  /** The room for the depth's dimension, and for the leaders. */
  private static final double LEFT = 19;

  private static final double LEADERS = 19;
  private static final double NARROWEST = 34;
  private static final double WIDEST_GAP = 40;

  private final Canvas canvas = new Canvas();
  private final Elevation.Cut cut;
  private final CrossSection section;

  private final SectionView view;

  /** A long name widens the cell, since a name that is broken could be misread. */
  private SmallSection(Elevation.Cut cut, double width, double height) {
    this.cut = cut;
    section = cut.section();

    double labels =
        Stream.concat(
                section.layers().stream().map(CrossSection.Layer::label),
                Stream.ofNullable(section.stirrups()).map(Stirrups::label))
            .mapToDouble(label -> Lettering.of(label).width())
            .max()
            .orElse(0);
    view =
        new SectionView(
            section, LEFT, Math.max(NARROWEST, width - LEFT - LEADERS - labels), height);
  }

  /** Each in a cell so wide, with its concrete no taller than {@code height}, all equally deep. */
  static List<Drawing> of(List<Elevation.Cut> cuts, double width, double height) {
    double shared =
        cuts.stream()
            .mapToDouble(
                cut -> new SmallSection(cut, width, height).view.length(cut.section().depth()))
            .min()
            .orElse(height);
    return cuts.stream().map(cut -> new SmallSection(cut, width, shared).draw()).toList();
  }

  static Drawing row(List<Elevation.Cut> cuts) {

    double width = Drawings.MAX_WIDTH / (cuts.size() > 3 ? 4 : 3);
    boolean flanged = cuts.stream().anyMatch(cut -> cut.section().flange() != null);
    Canvas row = new Canvas();
    List<Drawing> cells = of(cuts, width, flanged ? 66 : 78);
    double spare = Drawings.MAX_WIDTH - cells.stream().mapToDouble(Drawing::width).sum();
    double gap = Math.max(0, Math.min(WIDEST_GAP, spare / cells.size()));
    double left = 0;
    double top = 0;
    double bottom = 0;
    for (Drawing cell : cells) {
      if (left + cell.width() > Drawings.MAX_WIDTH) {
        left = 0;
        top = bottom;
      }
      row.add(cell, left, top);
      left += cell.width() + gap;
      bottom = Math.max(bottom, top + cell.height());
    }
    return row.fullWidth();
  }

  private Drawing draw() {
    SectionFigure.drawNamed(canvas, section, view, "", CrossSection.Layer::label, 2);
    Bounds box = view.extent();
    Xy corner = view.at(0, section.depth());
    Xy other = view.at(section.width(), section.depth());
    Dimensions.vertical(
        canvas, view.topLeft(), corner, box.left() - 6, SectionFigure.size("D", section.depth()));
    double level = box.bottom() + 5;
    Dimensions.link(canvas, corner.x(), other.x(), level);
    CrossSection.Slab flange = section.flange();
    Lettering width = SectionFigure.size(flange == null ? "b" : "bw", section.width());
    Lettering cover = Lettering.of(Text.of(", cover {}", section.cover()));
    double start = Math.max(3, (corner.x() + other.x() - width.width()) / 2);
    write(
        section.cover() > 0 ? width.then(cover) : width,
        new Xy(start, level + Dimensions.OVER_TICKS),
        0);
    double top = box.top() - 3;
    if (flange != null) {
      Dimensions.link(canvas, view.topLeft().x(), view.topRight().x(), top - 2);
      Lettering sizes =
          SectionFigure.size("bf", flange.width())
              .then(Lettering.of(", "))
              .then(SectionFigure.size("Df", flange.thickness()));
      write(sizes, new Xy(box.left(), top - 2 - Dimensions.OVER_TICKS), 1);
      top -= 3 + Dimensions.OVER_TICKS + Lettering.LINE;
    }
    if (!cut.mark().isEmpty()) {
      Lettering name = Lettering.of(cut.name().isEmpty() ? "" : ", " + cut.name());
      write(Lettering.bold(cut.mark() + "–" + cut.mark()).then(name), new Xy(box.left(), top), 1);
    }
    return canvas.cropped();
  }

  private void write(Lettering text, Xy at, double down) {
    Spot spot = new Spot(at, Shape.Anchor.START, down, false);
    canvas.label(
        text, at, List.of(spot, spot.moved(0, 4 - 8 * down), spot.moved(0, 8 - 16 * down)));
  }
}
