package org.beamsheet.design.beam.checks;

import org.beamsheet.codes.is456.Bond;
import org.beamsheet.codes.is456.BuiltInEnds;
import org.beamsheet.codes.is456.Curtailment;
import org.beamsheet.design.beam.forces.SpanActions;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/** The top steel at an end that is built into a wall: clause 22.5.2. */
final class WallRestraint {
  private WallRestraint() {}

  /** Checks the top through bars, and gives the anchorage that the moment asks of them. */
  static Value check(Calc calc, CheckedBeam beam, SpanEnd end) {
    SpanActions span = beam.forces().span(end.span());
    Value moment =
        calc.apply(
            BuiltInEnds.MOMENT,
            span.endShear(Side.LEFT).as("V_1"),
            span.endShear(Side.RIGHT).as("V_2"),
            end.lengths().metres());
    Value resistance = beam.resistanceAlone(Face.TOP);
    if (resistance.isAbsent()) {
      Operands section =
          Operands.of(
              beam.through().layout(Face.TOP).area().as("Ast"),
              beam.through().leastDepth(Face.TOP).as("d"),
              beam.data());
      Formula axis = Curtailment.AXIS_ALONE;
      Formula alone = Curtailment.RESISTANCE_ALONE;
      Value xu = calc.apply(axis.giving("xu_top", "Neutral axis, top bars"), section);
      resistance =
          calc.apply(alone.giving("MR_top", "Resistance of the top bars"), xu.as("xu"), section);
    }
    calc.about(Face.TOP).checkAtMost(BuiltInEnds.RESISTS, moment, resistance);
    return calc.apply(
        Bond.LENGTH_AT_STRESS,
        beam.developmentLength(Face.TOP),
        moment.as("Mu"),
        resistance.as("MR"));
  }
}
