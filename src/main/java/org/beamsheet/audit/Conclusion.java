package org.beamsheet.audit;

import java.util.Locale;
import java.util.stream.Collectors;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Digits;

/** Whether the design as drawn passes, and by how much. */
final class Conclusion {
  private Conclusion() {}

  static String of(BeamDesign design) {
    return (verdict(design) + " " + design.answer()).strip();
  }

  private static String verdict(BeamDesign design) {
    String subject =
        design.beam().bars().hasMainBars()
            ? "The design as drawn"
            : "No bars are given, so there is no drawn design to check. The program's own design";
    if (design.passes()) {
      return subject
          + " passes"
          + design
              .trace()
              .governing()
              .map(
                  check ->
                      ": the governing check is "
                          + check.label().toLowerCase(Locale.ROOT)
                          + ", at "
                          + check.shownUtilisation()
                          + numbers(check))
              .orElse("")
          + ".";
    }
    return subject
        + " FAILS: "
        + design.trace().failures().stream()
            .map(check -> check.label() + numbers(check))
            .distinct()
            .collect(Collectors.joining("; "))
        + ".";
  }

  private static String numbers(Check check) {
    double use = check.utilisation().orElse(Double.NaN);
    String margin =
        Double.isFinite(use)
            ? ", "
                + Digits.showRounded(Math.rint(1000 * Math.abs(1 - use)) / 10)
                + (check.ok() ? " % in hand" : " % over")
            : "";
    return " (" + check.statement().plain() + margin + ")";
  }
}
