package org.beamsheet.design.section;

import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Halt;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Text;

/**
 * What a question may leave out. Each lack is a failed check, so that it can never read as a pass.
 */
public final class MissingData {
  public static final Rule ENOUGH =
      Rule.detailing(
          BeamDesign.ENOUGH_DATA,
          Clause.PRACTICE,
          "Data for a verdict",
          "This is an exercise. To have the beam judged, give its overall depth, and its bars or what it carries.",
          Cure.SECTION);

  private MissingData() {}

  public static void depth(Calc calc) {
    calc.fail(ENOUGH, Text.of("no overall depth is given, so the one on this sheet is assumed"));
    calc.notChecked("Everything that rests on the overall depth, which is assumed.");
  }

  static Halt bars(Calc calc) {
    return calc.stop(ENOUGH, Text.of("neither bars nor an action are given"));
  }
}
