package org.beamsheet.drawing;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.schedule.SpanRow;

/** The beam schedule as a ruled table, without the columns that no beam uses. */
final class SchedulePanel {
  private static final double PADDING = 2.5;
  private static final double HEADING = 11;

  /** A longer entry is wrapped before the other columns are squeezed. */
  private static final double WIDEST = 130;

  private SchedulePanel() {}

  static Panel of(ProjectDesign design, double width) {
    List<List<Lettering>> rows =
        design.beams().stream()
            .flatMap(beam -> SpanRow.of(beam).stream().map(row -> cells(beam, row)))
            .toList();
    List<Lettering> headings =
        Stream.concat(Stream.of("Beam", "Span"), SpanRow.HEADINGS.stream())
            .map(Lettering::bold)
            .toList();
    int[] used =
        IntStream.range(0, headings.size())
            .filter(i -> rows.stream().anyMatch(row -> !row.get(i).lines().isEmpty()))
            .toArray();
    double[] wanted =
        IntStream.of(used)
            .mapToDouble(
                i ->
                    Math.min(
                            WIDEST,
                            rows.stream()
                                .mapToDouble(row -> row.get(i).width())
                                .reduce(headings.get(i).wrapped(48).width(), Math::max))
                        + 2 * PADDING
                        + 1)
            .toArray();
    List<Double> widths = fitted(wanted, width);
    Drawing heading =
        Blocks.down(
            List.of(
                Blocks.text(Lettering.bold("Beam schedule"), width, HEADING, Layer.TEXT),
                Blocks.text(Lettering.of(String.join(" ", SpanRow.NOTES)), width),
                row(headings, used, widths)),
            3);
    return new Panel(
        heading, rows.stream().map(row -> row(row, used, widths)).toList(), 0, Panel.Kind.TABLE);
  }

  /** The widest columns give way first. */
  private static List<Double> fitted(double[] wanted, double width) {
    double cap = WIDEST + 2 * PADDING + 1;
    while (total(wanted, cap) > width) {
      cap--;
    }
    double most = cap;
    double stretch = width / total(wanted, most);
    return DoubleStream.of(wanted).mapToObj(each -> Math.min(each, most) * stretch).toList();
  }

  private static double total(double[] widths, double cap) {
    return DoubleStream.of(widths).map(each -> Math.min(each, cap)).sum();
  }

  private static List<Lettering> cells(BeamDesign beam, SpanRow row) {
    Lettering id = Lettering.bold(beam.beam().id());
    return Stream.concat(
            Stream.of(
                beam.passes() ? id : id.above(Lettering.bold("FAILS: not for construction")),
                Lettering.of(row.span() == 0 ? "" : String.valueOf(row.span()))),
            row.cells().stream()
                .map(
                    lines ->
                        lines.stream()
                            .map(Lettering::of)
                            .reduce(Lettering.of(""), Lettering::above)))
        .toList();
  }

  private static Drawing row(List<Lettering> cells, int[] used, List<Double> widths) {
    return Blocks.boxed(
        IntStream.range(0, used.length)
            .mapToObj(i -> Blocks.text(cells.get(used[i]), widths.get(i) - 2 * PADDING))
            .toList(),
        widths,
        PADDING,
        Pen.THIN);
  }
}
