package org.beamsheet.design.beam.geometry;

import static org.beamsheet.trace.Unit.MM;

import org.beamsheet.codes.is456.SpanRules;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Value;

/** The distance between lateral restraints: clause 23.3. */
public final class LateralStability {
  private LateralStability() {}

  public static void check(
      Calc calc, Spans spans, boolean cantilever, Value clearSpan, Value compressedWidth, Value d) {
    Double given = spans.lateralRestraint();
    Value unrestrained =
        given == null
            ? clearSpan
            : calc.input("l_lat", "Clear distance between lateral restraints", given, MM);
    Value limit =
        calc.apply(
            cantilever ? SpanRules.CANTILEVER_RESTRAINT : SpanRules.RESTRAINT,
            compressedWidth.as("b"),
            d.as("d"));
    if (given == null) {
      calc.note(null, "Lateral restraint is assumed at the supports only.");
    }
    calc.checkAtMost(SpanRules.LATERAL_STABILITY, unrestrained, limit);
  }
}
