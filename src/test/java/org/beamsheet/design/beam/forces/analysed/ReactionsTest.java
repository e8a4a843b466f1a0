package org.beamsheet.design.beam.forces.analysed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.beamsheet.design.beam.forces.SpanActions;
import org.beamsheet.design.result.Reaction;
import org.beamsheet.model.Beam;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Trace;
import org.junit.jupiter.api.Test;

/** Reactions against the closed forms of any table of beams. */
class ReactionsTest {
  private static final String LOADS = "loads: [{dead: 20}, {imposed: 10}], ";

  private static void assertShares(String keys, double length, double... shares) {
    Analysed analysed = Analysed.of(LOADS + keys);
    List<Reaction> reactions = analysed.design().reactions();
    assertThat(analysed.failures()).isEmpty();
    assertThat(reactions).hasSize(shares.length);
    for (int i = 0; i < shares.length; i++) {
      assertThat(reactions.get(i).support()).isEqualTo(i + 1);
      assertThat(reactions.get(i).dead().number())
          .isCloseTo(20 * length * shares[i], withinPercentage(0.1));
      assertThat(reactions.get(i).imposed().number())
          .isCloseTo(10 * length * shares[i], withinPercentage(0.1));
    }
  }

  @Test
  void uniformLoadIsSharedAsTheTablesSay() {
    assertShares("effective_span: 6", 6, 0.5, 0.5);
    assertShares("effective_span: 2, supports: cantilever", 2, 1);
    assertShares("effective_span: [6, 6]", 6, 0.375, 1.25, 0.375);
    assertShares("effective_span: [6, 6, 6]", 6, 0.4, 1.1, 1.1, 0.4);
    assertShares(
        "effective_span: [6, 6, 6, 6]", 6, 11 / 28.0, 32 / 28.0, 26 / 28.0, 32 / 28.0, 11 / 28.0);
  }

  /** With one of two spans loaded its end takes 7/16 of the load. */
  @Test
  void theFactoredReactionIsThatOfTheWorstPattern() {
    List<Reaction> reactions = Analysed.of(LOADS + "effective_span: [6, 6]").design().reactions();
    assertThat(reactions.get(0).factored().number())
        .isCloseTo(1.5 * 6 * (20 * 0.375 + 10 * 7 / 16.0), withinPercentage(0.1));
    assertThat(reactions.get(1).factored().number())
        .isCloseTo(1.5 * 6 * 30 * 1.25, withinPercentage(0.1));
  }

  @Test
  void aKindOfLoadThatIsNotGivenIsAbsent() {
    Analysed analysed = Analysed.of("loads: [{factored: 40}], effective_span: 6");
    Reaction left = analysed.design().reactions().get(0);
    assertThat(left.dead().isAbsent() && left.imposed().isAbsent()).isTrue();
    assertThat(left.factored().number()).isEqualTo(120);
  }

  @Test
  void aWrongReactionFailsTheBalance() {
    Beam beam = Analysed.beam(LOADS + "effective_span: [6, 6]");
    Trace trace =
        Calc.record(
            step -> step.id().equals("support2.Rd_2") ? 145 : step.value().number(),
            calc -> Analysed.analyse(calc, beam));
    assertThat(trace.failures()).extracting(Check::id).containsExactly("dead.equilibrium");
  }

  @Test
  void mirrorImagesHaveTheVerySameForces() {
    Random random = new Random(15);
    for (int i = 0; i < 20; i++) {
      double outer = 3.5 + random.nextInt(40) / 20.0;
      double inner = 3.5 + random.nextInt(40) / 20.0;
      String keys =
          "effective_span: [%s, %s, %s, %s], loads: [{dead: %d}, {slab: {thickness: 140, imposed: 3, panel: 4.5}}]"
              .formatted(outer, inner, inner, outer, 10 + random.nextInt(20));
      Analysed analysed = Analysed.of(keys);
      for (int span = 1; span <= 2; span++) {
        SpanActions image = analysed.span(5 - span);
        assertThat(image.sagging()).as(keys).isEqualTo(analysed.span(span).sagging());
        for (Side side : Side.values()) {
          assertThat(image.endShear(side.opposite()).number())
              .as(keys)
              .isEqualTo(analysed.span(span).endShear(side).number());
        }
      }
      assertThat(analysed.step("support4.Mu_hog")).isEqualTo(analysed.step("support2.Mu_hog"));
    }
  }
}
