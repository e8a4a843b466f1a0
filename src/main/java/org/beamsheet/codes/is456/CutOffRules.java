package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.is456;

import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Rule;

/** What shows that bars may stop where they do: 26.2.3.2. */
public final class CutOffRules {
  public static final Rule NO_TENSION =
      Rule.detailing(
          "cut_off_moment",
          is456("26.2.3.2"),
          "No tension where the bars stop",
          "Run the bars on.",
          Cure.OTHER_BARS);

  private CutOffRules() {}
}
