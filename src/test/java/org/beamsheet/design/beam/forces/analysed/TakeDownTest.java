package org.beamsheet.design.beam.forces.analysed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.beamsheet.design.beam.forces.SpanActions;
import org.beamsheet.trace.Derivation;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Trace;
import org.junit.jupiter.api.Test;

/** Each kind of load, against closed forms. */
class TakeDownTest {
  private static void assertDead(String keys, double... expected) {
    Analysed analysed = Analysed.of(keys);
    assertThat(analysed.failures()).isEmpty();
    assertThat(
            analysed.design().reactions().stream()
                .mapToDouble(each -> each.dead().number())
                .toArray())
        .containsExactly(expected, within(0.02));
  }

  @Test
  void aCoupleMakesTheMomentJump() {
    String keys = "effective_span: 5, loads: [{dead: 10}, {couple: {dead: 30}, at: 2}]";
    assertDead(keys, 19, 31);
    SpanActions span = Analysed.of(keys).span(1);
    assertThat(span.sagging().number()).isEqualTo(1.5 * (19 * 2 - 20 + 30));
    assertThat(span.maxMoment(1999)).isCloseTo(1.5 * (19 * 2 - 20), within(0.01));
    SpanActions mirrored =
        Analysed.of("effective_span: 5, loads: [{dead: 10}, {couple: {dead: -30}, at: 3}]").span(1);
    assertThat(mirrored.sagging().number()).isEqualTo(72);
    assertThat(mirrored.maxMoment(mirrored.saggingAt())).isCloseTo(72, within(0.01));
  }

  /** Between fixed ends the reactions are 6 M a b / l³. */
  @Test
  void aCoupleIsSharedByFixedEndsAndHeldByACantilever() {
    assertDead("effective_span: 6, supports: fixed, loads: [{couple: {dead: 36}, at: 2}]", -8, 8);
    assertDead(
        "effective_span: [4, 2], supports: {left: simple, right: free}, loads: [{dead: 20, span: 1}, {couple: {dead: 12}, at: tip}]",
        37,
        43);
    assertDead(
        "effective_span: [2, 4], supports: {left: free, right: simple}, loads: [{dead: 20, span: 2}, {couple: {dead: -12}, at: tip}]",
        43,
        37);
  }

  /** (18.85 × 0.23 + 20.4 × 0.025) × 3 × 0.8 = 11.63 kN/m over the last 2 m of 4. */
  @Test
  void aWallHasItsPlasterAndNotItsOpenings() {
    assertDead(
        "effective_span: 4, loads: [{wall: {thickness: 230, height: 3, material: brick, plaster: 25, openings: 20}, from: 2, to: end}]",
        5.815,
        17.44);
  }

  /** Steps of 3 to 4: 25 × (0.16 × 5/4 + 0.09) + 1 = 8.25 kN/m². */
  @Test
  void aStairWeighsItsSlopingWaistAndHalfItsRisers() {
    assertDead(
        "effective_span: 4, loads: [{stair: {waist: 160, riser: 180, tread: 240, width: 2, finishes: 1, imposed: 3}}]",
        33,
        33);
  }

  /** 3 kN/m² on a trapezoid of 3 m² centred at 4 m, then on a triangle of 1 m² centred at 1 m. */
  @Test
  void aPanelMayLieAlongPartOfASpan() {
    assertDead(
        "effective_span: 6, loads: [{slab: {thickness: 120, panel: 2, imposed: 2}, from: 2}]",
        3,
        6);
    assertDead(
        "effective_span: 6, loads: [{slab: {thickness: 120, panel: 4, imposed: 2}, to: 2}]",
        2.5,
        0.5);
  }

  /** With the outer two of three equal spans loaded, the supports take 0.45 and 0.55 of wl. */
  @Test
  void aLoadLiesOnTheSpansListed() {
    assertDead("effective_span: [4, 4, 4], loads: [{dead: 10, span: [3, 1]}]", 18, 22, 22, 18);
  }

  @Test
  void aRoofBeamCarriesAtLeastTheMinimumOfTable2() {
    String roof =
        "effective_span: 3, loads: [{slab: {thickness: 120, width: %s, imposed: roof with access}}]";
    assertThat(Analysed.of(roof.formatted(1)).reaction(1, "imposed")).isEqualTo(9 / 2.0);
    assertThat(Analysed.of(roof.formatted(4)).reaction(1, "imposed")).isEqualTo(1.5 * 4 * 3 / 2);
  }

  @Test
  void aWeightThatIs875LacksIsAnAssumption() {
    for (String material : List.of("AAC", "fly ash brick", "concrete block")) {
      Step weight =
          Analysed.of(
                  "effective_span: 4, loads: [{wall: {thickness: 200, height: 3, material: "
                      + material
                      + "}}]")
              .trace()
              .steps()
              .stream()
              .filter(step -> step.id().equals("gamma_1"))
              .findFirst()
              .orElseThrow();
      assertThat(weight.derivation().equals(new Derivation.Given(true)))
          .isEqualTo(!material.equals("concrete block"));
    }
  }

  @Test
  void aLoadOnOneSpanPutsNoLabelOverTheOthers() {
    Trace trace =
        Analysed.of("effective_span: [4, 4], loads: [{dead: 9, at: 1, span: 2}, {dead: 5}]")
            .trace();
    assertThat(trace.steps())
        .filteredOn(step -> step.id().equals("span2.b_1"))
        .singleElement()
        .matches(step -> step.place().label().isEmpty());
  }

  @Test
  void whatCannotBeMeantIsRefused() {
    Map.of(
            "{dead: 5, at: tip}", "free end has a tip",
            "{dead: 5, span: [1, 1]}", "named twice",
            "{couple: {dead: 5}}", "at is missing",
            "{couple: {}, at: 1}", "has no value",
            "{torque: {dead: 3 kNm}}", "in kNm/m",
            "{dead: 5, support: 1}", "goes with 'reaction'",
            "{stair: {waist: 150, tread: 270, width: 1}}", "riser is missing")
        .forEach(
            (load, message) ->
                assertThatThrownBy(() -> Analysed.beam("effective_span: 4, loads: [" + load + "]"))
                    .hasMessageContaining(message));
  }
}
