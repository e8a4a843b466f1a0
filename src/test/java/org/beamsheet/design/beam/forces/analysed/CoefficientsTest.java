package org.beamsheet.design.beam.forces.analysed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.beamsheet.design.beam.forces.SpanActions;
import org.beamsheet.trace.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoefficientsTest {
  private static Analysed tabulated(String keys) {
    return Analysed.of(keys + ", method: {analysis: coefficients}");
  }

  /** Tables 12 and 13 for 30 kN/m dead and 18 kN/m imposed on 6 m. */
  @ParameterizedTest
  @CsvSource({
    "span1.Mu_sag, 154.8",
    "span2.Mu_sag, 121.5",
    "support2.Mu_hog, 180",
    "support3.Mu_hog, 162",
    "span1.Vu_L, 120.6",
    "span1.Vu_R, 172.8",
    "span2.Vu_L, 163.8",
    "span2.Vu_R, 154.8",
    "span4.Vu_R, 120.6"
  })
  void everyEntryOfTheTables(String step, double expected) {
    assertThat(
            tabulated("effective_span: [6, 6, 6, 6], loads: [{dead: 20}, {imposed: 12}]")
                .step(step))
        .isEqualTo(expected);
  }

  @Test
  void unequalSpansShareTheAverageMoment() {
    assertThat(
            tabulated("effective_span: [6, 5.5, 6], loads: [{dead: 20}]").step("support2.Mu_hog"))
        .isCloseTo((108 + 90.75) / 2, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      effective_span: [6, 6], loads: [{dead: 20}] | three spans or more
      effective_span: [6, 5, 6], loads: [{dead: 20}] | 16.67 % > 15 %
      effective_span: [6, 6, 6], supports: {left: fixed}, loads: [{dead: 20}] | not a fixed end
      effective_span: [6, 6, 6], loads: [{dead: 20}, {imposed: 5, at: 3, span: 2}] | which span 2 does not have
      effective_span: [6, 6, 6], loads: [{dead: 5}, {dead: 60, span: 1}] | not in equilibrium
      """)
  void outsideTheirConditionsTheyAreRefused(String keys, String reason) {
    Analysed beam = tabulated(keys);
    assertThat(beam.failures()).singleElement().asString().contains("coefficients", reason);
    assertThat(beam.actions()).isNull();
  }

  /** Every mix of the longest and the shortest span that 22.5.1 allows. */
  @ParameterizedTest
  @ValueSource(strings = {"{dead: 20}", "{dead: 20}, {imposed: 15}", "{factored: 30}"})
  void withinThemTheDiagramsPeakAtTheTabulatedValues(String loads) {
    for (int mix = 0; mix < 32; mix++) {
      int bits = mix;
      List<Double> lengths =
          IntStream.range(0, 5).mapToObj(i -> ((bits >> i) & 1) == 0 ? 6 : 5.1).toList();
      Analysed beam = tabulated("effective_span: " + lengths + ", loads: [" + loads + "]");
      assertThat(beam.failures()).as("%s", lengths).isEmpty();
      for (int number = 1; number <= 5; number++) {
        SpanActions span = beam.span(number);
        double l = beam.actions().lengths(number - 1).effective().number();
        double peak =
            IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> span.maxMoment(l * i / 200))
                .max()
                .orElseThrow();
        assertThat(peak).isCloseTo(span.sagging().number(), withinPercentage(0.05));
        assertThat(-span.minMoment(0))
            .isCloseTo(number == 1 ? 0 : beam.step("support" + number + ".Mu_hog"), within(1e-6));
        assertThat(span.maxShear(0)).isEqualTo(span.endShear(Side.LEFT).number());
        assertThat(-span.minShear(l)).isCloseTo(span.endShear(Side.RIGHT).number(), within(1e-6));
      }
    }
  }
}
