package org.beamsheet.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.beamsheet.BeamText;
import org.beamsheet.Oracles;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.trace.Derivation;
import org.beamsheet.trace.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Forces away from the peaks have working, which agrees with closed forms. */
class EnvelopeWorkingTest {
  private static final String TWO_SPANS =
      "effective_span: [6, 6], support_width: 300, self_weight: false, section: {width: 300, depth: 550}, loads: [{dead: 40}]";

  private static BeamDesign design(String keys) {
    return BeamText.of("id: B, concrete: M25, steel: Fe500D, exposure: moderate, " + keys).design();
  }

  private static double step(BeamDesign design, String id) {
    return design.trace().steps().stream()
        .filter(step -> step.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new AssertionError(id))
        .value()
        .number();
  }

  /**
   * From the middle support of two equal spans, V = 5 w l / 8 − w x and M = w l² / 8 − 5 w l x / 8
   * + w x² / 2.
   */
  @Test
  void aCutOffIsProvedByStatics() {
    BeamDesign design = design(TWO_SPANS);
    double x = (150 + step(design, "span1.right.top.x_c")) / 1000;
    assertThat(step(design, "span1.right.top.M_c"))
        .isCloseTo(270 - 225 * x + 30 * x * x, within(0.1))
        .isCloseTo(step(design, "span1.right.top.M_cut"), within(0.3));
    assertThat(step(design, "span1.bottom.x_i")).isCloseTo(1500, within(1.0));
    assertThat(step(design, "span1.bottom.V_i")).isCloseTo(135, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TWO_SPANS,
        TWO_SPANS + ", ductile: true",
        "span: [6, 6, 6], section: {width: 300, depth: 550}, loads: [{dead: 30}, {imposed: 15}], method: {analysis: coefficients}",
        "span: [6, 7], section: {width: 300, depth: 550}, loads: [{dead: 30}, {imposed: 15}], method: {redistribution: 20}",
        "span: 8, section: {width: 300, depth: 650}, loads: [{dead: 30}, {imposed: 15}]"
      })
  void everyShearThatIsCheckedHasAFormula(String keys) {
    BeamDesign design = design(keys);
    assertThat(Oracles.faults(design)).isEmpty();
    assertThat(Oracles.printingFaults(design)).isEmpty();
    assertThat(design.trace().steps())
        .filteredOn(step -> step.value().unit() == Unit.KN && !step.key().startsWith("reactions.m"))
        .noneMatch(step -> step.derivation() instanceof Derivation.Solved);
  }
}
