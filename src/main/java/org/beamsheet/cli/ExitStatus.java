package org.beamsheet.cli;

import org.beamsheet.Calculations;
import org.beamsheet.report.Style;

/** What the process tells its caller. */
final class ExitStatus {
  static final int OK = 0;
  static final int CHECK_FAILS = 1;
  static final int BAD_INPUT = 2;
  static final int FAULT = 3;

  private ExitStatus() {}

  static int of(Calculations calculations) {
    return of(calculations.passes());
  }

  /**
   * An exercise claims no verdict, so it is no fault of one that it has too little data for that.
   */
  static int of(Calculations calculations, Style style) {
    return of(
        calculations.result().beams().stream()
            .allMatch(beam -> beam.passes() || (style.setsExercises() && beam.isUnjudged())));
  }

  static int of(boolean passes) {
    return passes ? OK : CHECK_FAILS;
  }
}
