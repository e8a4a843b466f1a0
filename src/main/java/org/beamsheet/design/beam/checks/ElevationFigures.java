package org.beamsheet.design.beam.checks;

import java.util.List;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Digits;

/** Puts the elevation of a beam and its cross-sections on the sheet. */
public final class ElevationFigures {
  /** In mm. More than this in one figure crowds its labels; a longer span is still kept whole. */
  private static final double LONGEST_VIEW = 11_000;

  private static final int MOST_SPANS = 3;

  /** How much of the next span is shown beyond a support. */
  private static final double GLIMPSE = 300;

  private static final int SECTIONS_IN_A_ROW = 3;

  private ElevationFigures() {}

  public static void record(Calc calc, Elevation elevation) {
    recordViews(calc, elevation);
    recordSections(calc, elevation.cuts(), elevation.cover());
  }

  static void recordSections(Calc calc, List<Elevation.Cut> cuts, double cover) {
    for (int i = 0; i < cuts.size(); i += SECTIONS_IN_A_ROW) {
      List<Elevation.Cut> row =
          List.copyOf(cuts.subList(i, Math.min(cuts.size(), i + SECTIONS_IN_A_ROW)));
      calc.figure(
          (row.size() == 1 ? "Section" : "Sections")
              + ", with "
              + Digits.showRounded(cover)
              + " mm cover to the stirrups",
          () -> new Elevation.Sections(row));
    }
  }

  /** The elevation alone, a few whole spans to a figure. */
  private static void recordViews(Calc calc, Elevation elevation) {
    List<Elevation.Span> spans = elevation.spans();
    int first = 0;
    while (first < spans.size()) {
      int last = first;
      while (last + 1 < spans.size()
          && last + 1 - first < MOST_SPANS
          && spans.get(last + 1).to() - spans.get(first).from() <= LONGEST_VIEW) {
        last++;
      }
      Elevation.View view = view(elevation, first, last);
      calc.figure(
          "Elevation"
              + part(first, last, spans.size())
              + ". Lengths in mm, without bends; the depth is not to scale",
          () -> view);
      first = last + 1;
    }
  }

  private static Elevation.View view(Elevation elevation, int first, int last) {
    List<Elevation.Span> spans = elevation.spans();
    double start =
        elevation.bars().stream().mapToDouble(Elevation.BarRun::from).reduce(0, Math::min);
    double end =
        elevation.bars().stream()
            .mapToDouble(Elevation.BarRun::to)
            .reduce(elevation.length(), Math::max);
    return new Elevation.View(
        elevation,
        first == 0 ? start : Math.max(0, spans.get(first - 1).to() - GLIMPSE),
        last == spans.size() - 1
            ? end
            : Math.min(elevation.length(), spans.get(last + 1).from() + GLIMPSE));
  }

  private static String part(int first, int last, int count) {
    if (last - first + 1 == count) {
      return "";
    }
    return first == last
        ? " of span " + (first + 1)
        : " of spans " + (first + 1) + (last == first + 1 ? " and " : " to ") + (last + 1);
  }
}
