package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.design.result.Overview;
import org.beamsheet.schedule.BeamSchedule;
import org.beamsheet.schedule.Junctions;
import org.beamsheet.schedule.Remarks;
import org.jspecify.annotations.Nullable;

/** One beam for the site: its name, its elevation and its sections. */
final class BeamPanel {
  private static final double POINTS_IN_A_MM = 72 / 25.4;
  private static final double GAP = 4;
  private static final double BETWEEN_SECTIONS = 14;
  private static final double HEADING = 11;
  private static final double WIDEST_HEADING = 1000;
  private static final double LARGEST_SECTION = 220;

  /**
   * A beam of up to so many mm has the large scale, which leaves room for its sections beside it.
   */
  private static final double SHORT = 6000;

  private static final int LARGE = 25;

  private static final List<Integer> SMALLER = List.of(50, 100, 200, 500, 1000, 5000);
  private static final List<Integer> OF_SECTIONS = List.of(20, 50, 100, 200, 500, 1000);

  private final BeamDesign design;
  private final List<String> remarks;
  private final @Nullable Elevation beam;

  BeamPanel(BeamDesign design, Junctions junctions) {
    remarks = Remarks.on(design, junctions);
    this.design = design;
    beam = design.elevation().orElse(null);
  }

  /** To stated scales, in bands that each fit a sheet of this size under the heading. */
  Panel within(double width, double height) {
    double across = width - 2 * Panel.PADDING;
    int along = beam == null ? LARGE : scale(beam, across);
    List<Drawing> blocks = beam == null ? List.of() : elevation(beam, along, across);
    double largest =
        cuts().stream()
            .mapToDouble(cut -> Math.max(cut.section().width(), cut.section().depth()))
            .max()
            .orElse(0);
    int scale =
        OF_SECTIONS.stream()
            .filter(each -> largest * POINTS_IN_A_MM / each <= LARGEST_SECTION)
            .findFirst()
            .orElse(Collections.max(OF_SECTIONS));
    List<Drawing> bands =
        withSections(blocks, sections(POINTS_IN_A_MM / scale, "  1:" + scale), across);
    Drawing heading =
        heading(bands, beam == null ? "" : ". Elevation 1:" + along).noTallerThan(height / 3);
    double room = height - heading.height() - 2 * Panel.PADDING - GAP - 1;
    return panel(heading, bands.stream().map(band -> fitted(band, room)).toList());
  }

  /** Unbroken, and all with so many points to the millimetre. */
  Panel atOneScale(double points) {
    List<Drawing> blocks = new ArrayList<>();
    if (beam != null) {
      blocks.add(toScale(beam.view(0, beam.spans().size() - 1), points));
    }
    List<Drawing> bands = withSections(blocks, sections(points, ""), Double.POSITIVE_INFINITY);
    return panel(heading(bands, ""), bands);
  }

  private Drawing toScale(Elevation.View view, double points) {
    return ElevationFigure.toScale(view, points, design.beam().materials().steel());
  }

  private Panel panel(Drawing heading, List<Drawing> bands) {
    return new Panel(
        heading, bands, GAP, design.passes() ? Panel.Kind.BEAM : Panel.Kind.FAILING_BEAM);
  }

  /** A crowd of bars may be too tall for any sheet. */
  private static Drawing fitted(Drawing band, double room) {
    Drawing note =
        Blocks.text(
            Lettering.bold("Reduced to fit the sheet: NOT to the stated scale"),
            Drawings.MAX_WIDTH);
    return band.height() <= room
        ? band
        : Blocks.down(List.of(note, band.noTallerThan(room - note.height())), 0);
  }

  /** The largest at which each span fits across a sheet. */
  private static int scale(Elevation beam, double width) {
    if (beam.view(0, beam.spans().size() - 1).length() <= SHORT) {
      return LARGE;
    }
    return SMALLER.stream()
        .filter(
            each ->
                beam.views(1, 0).stream().allMatch(view -> view.length() <= longest(each, width)))
        .findFirst()
        .orElse(Collections.max(SMALLER));
  }

  /** A beam that is broken at its supports has a title over each strip. */
  private List<Drawing> elevation(Elevation beam, int scale, double width) {
    List<Elevation.View> views = evenViews(beam, longest(scale, width));
    return views.stream()
        .map(
            view ->
                Blocks.down(
                    List.of(
                        Blocks.text(
                            views.size() == 1 ? Lettering.of("") : Lettering.bold(view.title()),
                            width),
                        toScale(view, POINTS_IN_A_MM / scale)),
                    0))
        .toList();
  }

  /** As few as possible, with the spans shared out so that none is left by itself for no reason. */
  private static List<Elevation.View> evenViews(Elevation beam, double longest) {
    List<Elevation.View> fewest = beam.views(Integer.MAX_VALUE, longest);
    List<Elevation.View> even =
        beam.views((beam.spans().size() + fewest.size() - 1) / fewest.size(), longest);
    return even.size() == fewest.size() ? even : fewest;
  }

  /** In mm of beam. */
  private static double longest(int scale, double width) {
    return (width - ElevationFigure.MARGINS - 2 * Canvas.MARGIN) * scale / POINTS_IN_A_MM;
  }

  /** The sections stand beside the last strip if they all fit there, and otherwise under it. */
  private static List<Drawing> withSections(
      List<Drawing> strips, List<Drawing> sections, double width) {
    List<Drawing> bands = new ArrayList<>(strips);
    int last = bands.size() - 1;
    if (last >= 0 && !sections.isEmpty()) {
      Drawing strip = bands.get(last);
      double room = width - strip.width() - BETWEEN_SECTIONS;
      Drawing beside = Blocks.down(Blocks.rows(sections, BETWEEN_SECTIONS, room), GAP);
      if (beside.width() <= room
          && beside.height() <= Math.max(1.3 * strip.height(), sections.get(0).height())) {
        bands.set(last, Blocks.across(List.of(strip, beside), BETWEEN_SECTIONS));
        return bands;
      }
    }
    bands.addAll(Blocks.rows(sections, BETWEEN_SECTIONS, width));
    return bands;
  }

  private List<Drawing> sections(double points, String scale) {
    Strip strip = beam == null ? null : new Strip(beam.view(0, beam.spans().size() - 1));
    return cuts().stream().map(cut -> ScaledSection.of(cut, strip, points, scale)).toList();
  }

  private List<Elevation.Cut> cuts() {
    return beam != null
        ? beam.cuts()
        : Overview.of(design.trace()).map(Overview::cuts).orElse(List.of());
  }

  private Drawing heading(List<Drawing> bands, String scale) {
    double width =
        Math.min(
            WIDEST_HEADING,
            bands.stream().mapToDouble(Drawing::width).reduce(Drawings.MAX_WIDTH / 2, Math::max));
    BeamSchedule.Line line = BeamSchedule.line(design);
    Layer layer = line.passes() ? Layer.TEXT : Layer.FAILURES;
    String name =
        "Beam "
            + line.id()
            + (line.passes() ? "" : " - FAILS")
            + (line.title().isEmpty() ? "" : ": " + line.title());
    List<Drawing> lines =
        new ArrayList<>(List.of(Blocks.text(Lettering.bold(name), width, HEADING, layer)));
    if (!line.passes()) {
      lines.add(Blocks.text(Lettering.bold("NOT FOR CONSTRUCTION"), width, 1.4 * HEADING, layer));
    }
    String size = line.outline().size();
    lines.add(
        Blocks.text(
            Lettering.of(
                (size.isEmpty() ? "" : size + "; ")
                    + line.grades()
                    + (design.beam().ductile() ? "; ductile detailing to IS 13920" : "")
                    + scale),
            width));
    remarks.forEach(
        remark -> lines.add(Blocks.text(Lettering.of(remark), width, Lettering.SIZE, layer)));
    return Blocks.down(lines, 1);
  }
}
