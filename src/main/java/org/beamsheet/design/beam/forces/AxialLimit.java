package org.beamsheet.design.beam.forces;

import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.NONE;

import java.util.Collections;
import java.util.Comparator;
import org.beamsheet.codes.is456.AxialForce;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Comparison;
import org.beamsheet.trace.Value;

/** Takes in a factored axial force, and stops at one that makes the member a column. */
public final class AxialLimit {
  private static final double BEAM_SHARE = 0.1;
  private static final double DUCTILE_BEAM_SHARE = 0.08;

  private AxialLimit() {}

  /** In kN, compression positive; absent if it is zero. */
  public static Value record(Calc calc, SectionData data, double axial) {
    if (axial == 0) {
      return Value.absent("Pu");
    }
    Value pu =
        calc.input(
            "Pu",
            "Factored axial force at mid-depth, " + (axial > 0 ? "compression" : "tension"),
            axial,
            KN);
    if (axial > 0) {
      Value share = Value.constant(data.spec().ductile() ? DUCTILE_BEAM_SHARE : BEAM_SHARE, NONE);
      SectionData least =
          Collections.min(
              data.sizes(), Comparator.comparingDouble(size -> size.width() * size.depth()));
      Value limit = calc.apply(AxialForce.BEAM_LIMIT, share.as("share"), least);
      if (pu.number() > limit.number()) {
        throw calc.stop(AxialForce.IS_A_BEAM, Comparison.atMost(pu, limit));
      }
      calc.checkAtMost(AxialForce.IS_A_BEAM, pu, limit);
      calc.notChecked(
          "Slenderness under the axial compression: the given moment must include any second-order effect.");
    }
    return pu;
  }
}
