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

  public static final Rule LONG_ENOUGH =
      Rule.detailing(
          "cut_off_length",
          is456("26.2.3.1"),
          "Length of the extra bars",
          "Extend the bars.",
          Cure.OTHER_BARS);

  public static final Rule CHECKABLE =
      Rule.detailing(
          "cut_off_checkable",
          is456("26.2.3"),
          "Extra bars can be checked",
          "Leave out these extra bars, or run them from end to end.",
          Cure.OTHER_BARS);

  private CutOffRules() {}
}
