package org.beamsheet.input.beam;

import static java.util.Objects.requireNonNullElse;

import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.model.Method;

/** Reads the choices where textbooks differ. */
final class MethodReader {
  private MethodReader() {}

  static Method read(Fields method) {
    Method usual = Method.DEFAULT;
    return new Method(
        method.choice(Key.FLEXURE, usual.flexure()),
        method.flag(Key.COMPARE, usual.compare()),
        method.choice(Key.STEEL_CURVE, usual.steelCurve()),
        method.word(Key.DISPLACED_CONCRETE, "deduct", "ignore").equals("deduct"),
        stressBlock(method),
        method.word(Key.OVER_REINFORCED, "fail", "cap").equals("cap"),
        method.choice(Key.AXIAL_METHOD, usual.axial()),
        method.choice(Key.ANALYSIS, usual.analysis()),
        requireNonNullElse(method.number(Key.REDISTRIBUTION), usual.redistribution()),
        method.choice(Key.SHEAR_AT, usual.shearAt()),
        method.choice(Key.MOMENT_AT, usual.momentAt()),
        method.word(Key.DEFLECTION, "span-depth", "calculated").equals("calculated"),
        method.flag(Key.CRACK_WIDTH, usual.crackWidth()));
  }

  private static Method.StressBlock stressBlock(Fields method) {
    if (method.hasMap(Key.STRESS_BLOCK)) {
      Fields block = method.map(Key.STRESS_BLOCK);
      return new Method.StressBlock.Derived(
          block.word(Key.CURVE, "parabolic", "linear").equals("parabolic"),
          block.number(Key.ULTIMATE_STRAIN),
          block.number(Key.GAMMA_C));
    }
    return method.word(Key.STRESS_BLOCK, "is456", "rectangular").equals("is456")
        ? new Method.StressBlock.Code()
        : new Method.StressBlock.Rectangular();
  }
}
