package org.beamsheet.report.dxf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.design.result.Location;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.report.table.ScheduleTables;
import org.beamsheet.schedule.BeamBars;
import org.beamsheet.schedule.BeamSchedule;
import org.beamsheet.schedule.Piece;
import org.beamsheet.schedule.Remarks;

/** The beams one under another, each with its sections to its right. */
public final class DxfReport {
  /** Up to 100 characters, to the end of a word if there is one. */
  private static final Pattern TEXT_LINE =
      Pattern.compile("\\S.{0,99}(?=\\s|$)|\\S{1,100}", Pattern.DOTALL);

  private final Dxf dxf = new Dxf();

  private DxfReport() {}

  public static void write(ProjectDesign design, OutputStream out) throws IOException {
    DxfReport report = new DxfReport();
    report.paragraph(Layer.TEXT, 2, ScheduleTables.heading(design.titleBlock()));
    report.paragraph(
        Layer.TEXT,
        1,
        "Full size, in mm. Bars are drawn by their centre lines; (1) is a mark of the bar bending schedule.");
    design.beams().forEach(report::beam);
    out.write(report.dxf.file().getBytes(StandardCharsets.US_ASCII));
  }

  private void beam(BeamDesign design) {
    BeamSchedule.Line line = BeamSchedule.line(design);
    String name =
        "Beam "
            + line.id()
            + (line.passes() ? "" : " - FAILS")
            + (line.title().isEmpty() ? "" : ": " + line.title());
    Layer layer = line.passes() ? Layer.TEXT : Layer.FAILURES;
    paragraph(layer, 2, name, dxf.bottom() - 6 * Dxf.LINE);
    paragraph(Layer.TEXT, 1, (line.outline().size() + " " + line.grades()).strip());
    Remarks.on(design).forEach(remark -> paragraph(layer, 1, remark));
    BeamBars.of(design).ifPresentOrElse(this::wholeBeam, () -> sectionsAlone(design));
  }

  private void wholeBeam(BeamBars bars) {
    Elevation beam = bars.elevation();
    double above =
        bars.pieces().stream()
            .filter(piece -> piece.run().purpose() == CrossSection.Purpose.BOTTOM)
            .flatMapToDouble(
                piece ->
                    piece.shape().bentEnds().stream()
                        .mapToDouble(end -> piece.shape().reach(end) - piece.run().level()))
            .reduce(2 * Dxf.LINE, Math::max);
    double top = dxf.bottom() - above - 2 * Dxf.LINE;
    new DxfElevation(dxf, bars, top).draw();
    double left =
        bars.pieces().stream().mapToDouble(Piece::to).reduce(beam.length(), Math::max)
            + DxfSection.MARGINS;
    for (Elevation.Cut cut : beam.cuts()) {
      new DxfSection(dxf, cut.section(), left, top)
          .draw("Section " + cut.mark() + "-" + cut.mark());
      left += cut.section().width() + DxfSection.MARGINS;
    }
  }

  private void sectionsAlone(BeamDesign design) {
    double top = dxf.bottom() - 4 * Dxf.LINE;
    double left = DxfSection.MARGINS / 2;
    Set<Object> drawn = new HashSet<>();
    for (Location location : design.locations()) {
      CrossSection section = location.section();
      if (drawn.add(Arrays.asList(section.layers(), section.stirrups()))) {
        new DxfSection(dxf, section, left, top)
            .draw(design.beam().spans() == null ? "Section" : "At " + location.name());
        left += section.width() + DxfSection.MARGINS;
      }
    }
  }

  private void paragraph(Layer layer, int size, String words) {
    paragraph(layer, size, words, dxf.bottom());
  }

  private void paragraph(Layer layer, int size, String words, double below) {
    double y = below;
    Matcher lines = TEXT_LINE.matcher(words);
    while (lines.find()) {
      y -= size * Dxf.LINE;
      dxf.text(layer, 0, y, size * Dxf.LETTER, lines.group());
    }
  }
}
