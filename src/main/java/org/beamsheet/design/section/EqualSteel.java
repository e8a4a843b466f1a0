package org.beamsheet.design.section;

import static org.beamsheet.trace.Unit.MM;

import java.util.function.DoubleUnaryOperator;
import org.beamsheet.codes.is456.AxialForce;
import org.beamsheet.codes.is456.SectionForces;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Roots;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** The habit of column charts: the same steel in both faces. */
final class EqualSteel {
  private static final double LEAST_AXIS = 0.1;

  private EqualSteel() {}

  static SteelAreas find(BendingCase moment, BendingSection section) {
    Calc calc = moment.calc();
    if (moment.hasTension()) {
      Value area = calc.apply(AxialForce.EQUAL_IN_TENSION, moment.size(), moment.pu(), section);
      return SteelAreas.doubly(area, area, null, null);
    }
    DoubleUnaryOperator imbalance =
        x ->
            Calc.quietly(
                        quiet ->
                            trial(quiet, moment, section, Value.constant(x, MM)).force().number())
                    .orElse(Double.NaN)
                - moment.pu().number();
    double limit = section.xuMax().number();
    if (!(imbalance.applyAsDouble(limit) >= 0)) {
      throw calc.stop(
          AxialForce.EQUAL_STEEL_YIELDS,
          Text.of(
              "equal areas balance {=} only with the neutral axis below {=}",
              moment.pu(),
              section.xuMax()));
    }
    Value xu =
        calc.solved(
            AxialForce.EQUAL_AXIS,
            Roots.find(imbalance, LEAST_AXIS, limit, 0.01),
            Text.of("by trial, until the forces below balance {=}", moment.pu()));
    Value area = trial(calc, moment, section, xu).area();
    return SteelAreas.doubly(area, area, xu, null);
  }

  private record Trial(Value area, Value force) {}

  private static Trial trial(Calc outer, BendingCase moment, BendingSection section, Value axis) {
    Calc calc = outer.within("equal", "");
    Value xu = axis.as("xu");
    Value concrete = calc.apply(SectionForces.CONCRETE, xu, section);
    Value area =
        calc.apply(
            AxialForce.EQUAL_IN_COMPRESSION, moment.size(), moment.pu(), concrete, xu, section);
    Value steel = SteelStress.force(calc, section, xu, area);
    Value tension = calc.apply(SectionForces.TENSION, area.as("Ast"), section);
    return new Trial(area, calc.apply(AxialForce.AXIAL_RESISTED, concrete, steel, tension));
  }
}
