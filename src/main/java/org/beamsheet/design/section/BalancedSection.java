package org.beamsheet.design.section;

import org.beamsheet.codes.is456.FlangedFlexure;
import org.beamsheet.codes.is456.RectangularFlexure;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Value;

/**
 * The balanced section: its moment and its steel.
 *
 * @param yf the depth of flange at the peak stress; absent unless the limiting axis is in the web
 */
public record BalancedSection(Value muLim, Value astLim, Value yf) {
  static BalancedSection record(Calc calc, BendingSection section) {
    Value df = section.data().get("Df");
    if (!section.isFlanged()
        || calc.isAtMost(section.xuMax(), df, FlangedFlexure.LIMIT_IN_FLANGE)) {
      return new BalancedSection(
          calc.apply(RectangularFlexure.LIMITING_MOMENT, section.fullWidth()),
          calc.apply(RectangularFlexure.BALANCED_STEEL, section.fullWidth()),
          Value.absent("yf"));
    }
    Value ratio = calc.apply(FlangedFlexure.THICKNESS_RATIO, section);
    boolean thin = calc.isAtMost(ratio, FlangedFlexure.THIN_FLANGE, FlangedFlexure.THIN_OR_THICK);
    Value yf =
        (thin
                ? df
                : calc.apply(
                    FlangedFlexure.LIMITING_EQUIVALENT_DEPTH, section.xuMax().as("xu"), df))
            .as("yf");
    return new BalancedSection(
        calc.apply(FlangedFlexure.LIMITING_MOMENT, yf, section),
        calc.apply(FlangedFlexure.BALANCED_STEEL, yf, section),
        yf);
  }
}
