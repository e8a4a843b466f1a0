package org.beamsheet.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.beamsheet.BeamText;
import org.beamsheet.Oracles;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.oracle.Json;
import org.junit.jupiter.api.Test;

/** Ties, joints and slight actions, where the ends of bars and their laps decide. */
class EndsAndSplicesTest {
  private static final String LINE =
      "span: [7, 3], section: {width: 300, depth: 600}, loads: [{dead: 33}, {imposed: 17}]";
  private static final String TIE =
      "section: {width: 300, depth: 450}, loads: [{dead: 2}], actions: {axial: -500}, ";

  private static BeamDesign design(String keys) {
    return BeamText.of("id: B, concrete: M25, steel: Fe500D, exposure: moderate, " + keys).design();
  }

  private static List<Json> steps(BeamDesign design, String idEnd) {
    return Oracles.json(design).list("steps").stream()
        .filter(step -> step.text("id").endsWith(idEnd))
        .toList();
  }

  /** A 25 mm hook takes up 125 mm, and behind the bottom bars' bends less than that is left. */
  @Test
  void aHookThatWouldBeginInTheSpanIsNoAnchorage() {
    assertThat(design(TIE + "span: 5, bars: {top: 4-25}").passes()).isFalse();
  }

  /** 26.2.5.1(c): 2 Ld, where Ld = 12 × 435 / (4 × 2.24), and 1.4 for laps side by side. */
  @Test
  void aTieIsLappedForDirectTension() {
    BeamDesign tie = design(TIE + "span: [5, 5, 5], support_width: 900, bar_sizes: [12]");
    assertThat(steps(tie, "l_lap").get(0).number("value")).isCloseTo(1631, within(1.0));
  }

  /** Four 32 mm bars with two more beside them leave (270 − 192) / 3 = 26 mm. */
  @Test
  void lapsWithNoRoomBesideThemAreListed() {
    BeamDesign design =
        design(
            "span: 14, support_width: 400, section: {width: 350, depth: 1100},"
                + " loads: [{dead: 10}], bars: {bottom: 4-32}");
    assertThat(Oracles.json(design).list("not_checked").stream().map(Json::text))
        .anyMatch(text -> text.contains("cranked laps"));
  }

  @Test
  void anUnnamedEndOfADuctileBeamIsAJoint() {
    String beam =
        "span: [5, 1.5], ductile: true, support_width: 450, section: {width: 300, depth: 500},"
            + " loads: [{dead: 25}, {imposed: 10}], supports: ";
    assertThat(steps(design(beam + "{right: free}"), "left.top.l_t")).isNotEmpty();
    assertThat(steps(design(beam + "{left: simple, right: free}"), "left.top.l_t")).isEmpty();
  }

  @Test
  void aSlightTorsionOrAxialForceChangesNoBarAndIsListed() {
    for (String action : List.of("torsion: 0.01", "axial: -0.01", "axial: 0.01")) {
      BeamDesign nudged = design(LINE + ", actions: {" + action + "}");
      assertThat(Answer.of(design(LINE)).changeTo(Answer.of(nudged))).isEmpty();
      assertThat(Oracles.json(nudged).list("not_checked").stream().map(Json::text))
          .anyMatch(text -> text.contains("neglected"));
    }
  }

  /** The short span hogs right up to its simple end, but the stress there is next to nothing. */
  @Test
  void aSmallTorsionAsksForNoFullAnchorageAtASimpleEnd() {
    BeamDesign design = design(LINE + ", support_width: 300, actions: {torsion: 1}");
    assertThat(design.trace().failures()).isEmpty();
  }

  /** By statics the faces take 200 ± 30 / 0.38 kN, at 435 N/mm². */
  @Test
  void theSteelThatATieRequiresPassesWhenGivenBack() {
    BeamDesign design =
        design(
            "section: {width: 300, depth: 500, effective_cover: 60},"
                + " actions: {moment: 30, shear: 80, axial: -400},"
                + " bars: {bottom: 641.2 mm2, top: 278.3 mm2}");
    assertThat(design.trace().failures()).isEmpty();
  }
}
