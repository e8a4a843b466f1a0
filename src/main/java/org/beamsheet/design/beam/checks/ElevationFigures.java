package org.beamsheet.design.beam.checks;

import java.util.List;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Digits;

/** Puts the elevation of a beam and its cross-sections on the sheet. */
public final class ElevationFigures {
  /** In mm. More than this in one figure crowds its labels; a longer span is still kept whole. */
  private static final double LONGEST_VIEW = 12_000;

  private static final int MOST_SPANS = 3;

  private static final int SECTIONS_IN_A_ROW = 3;

  private ElevationFigures() {}

  public static void record(Calc calc, Elevation elevation) {
    for (Elevation.View view : elevation.views(MOST_SPANS, LONGEST_VIEW)) {
      calc.figure(
          view.title()
              + ". Lengths in mm, without bends; (1) is a bar mark; the depth is not to scale",
          () -> view);
    }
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
}
