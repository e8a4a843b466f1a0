package org.beamsheet.design.beam.forces.given;

import java.util.List;
import java.util.function.Function;
import org.beamsheet.codes.is456.SectionForces;
import org.beamsheet.codes.is456.SpanDepth;
import org.beamsheet.model.MemberForces;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Text;

/** What an export cannot vouch for, in a member or in a line of them. */
final class ExportLimits {
  private ExportLimits() {}

  /** The warnings that came with the forces say what to export or to give. */
  static void failForUnknowns(Calc calc, MemberForces forces) {
    for (MemberForces.Unknown unknown : forces.unknowns()) {
      switch (unknown) {
        case SPAN_MOMENT ->
            calc.fail(
                SectionForces.MOMENT_IS_KNOWN,
                Text.of(
                    "the member carries load between its ends, and the export does not bound the moment there"));
        case SPAN ->
            calc.fail(
                SpanDepth.SPAN_IS_KNOWN,
                Text.of("the member is a piece of a longer beam, whose span is not known"));
      }
    }
  }

  static void listPeaks(Calc calc) {
    calc.notChecked(
        "Axial force, torsion, and where along the member the forces act: the export gives only the maximum moments and shear.");
  }

  static void list(Calc calc, MemberForces forces, Function<MemberForces.Row, String> cite) {
    List<MemberForces.Row> rows = forces.rows();
    MemberForces.Row minor =
        ForceCase.greatest(rows, rows.get(0), row -> Math.abs(row.minorMoment()));
    if (ForceCase.clean(minor.minorMoment()) != 0) {
      calc.notChecked(
          "The moment about the minor axis, which reaches {} kNm ({}), and the shear that goes with it.",
          Math.abs(minor.minorMoment()),
          cite.apply(minor));
    }
    calc.notChecked(
        "The analysis and the load combinations behind the given actions, and bending about the minor axis.");
  }
}
