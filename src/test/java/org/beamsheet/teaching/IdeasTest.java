package org.beamsheet.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beamsheet.RandomBeams;
import org.beamsheet.design.BeamDesigner;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Chart;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The charts are worked apart from the sheet, so each is held to the sheet's own results. */
class IdeasTest {
  private static final String LOADED =
      "concrete: M20, steel: Fe415, effective_span: 6, support_width: 300, ";
  private static final String SINGLY =
      "section: {width: 250, depth: 600}, loads: [{dead: 14}, {imposed: 10}]";
  private static final String DOUBLY =
      "section: {width: 250, depth: 450}, loads: [{dead: 14}, {imposed: 10}]";
  private static final String FLANGED =
      "section: {width: 300, depth: 550, flange: {thickness: 100, spacing: 900}}, loads: [{dead: 30}, {imposed: 18}]";

  private static BeamDesign design(String keys) {
    return BeamDesigner.design(RandomBeams.beam(LOADED + keys));
  }

  private static Map<String, Idea> ideas(BeamDesign design) {
    Known known = new Known();
    Ideas ideas = new Ideas(design, known);
    Map<String, Idea> byCaption = new HashMap<>();
    for (Entry entry : design.trace().entries()) {
      if (entry instanceof Step step) {
        known.add(step);
      }
      ideas.after(entry).forEach(idea -> byCaption.put(idea.figure().caption(), idea));
    }
    return byCaption;
  }

  private static List<Chart.Mark> marks(BeamDesign design, String caption) {
    return ((Chart) ideas(design).get(caption).figure().subject()).marks();
  }

  @ParameterizedTest
  @ValueSource(strings = {SINGLY, DOUBLY, FLANGED})
  void theBeamLiesOnItsCurveOfResistance(String keys) {
    BeamDesign design = design(keys);
    assertThat(marks(design, "When compression steel is worth having").get(0).at().y())
        .isCloseTo(design.results().get("MR").number(), withinPercentage(0.3));
  }

  /** Both roots satisfy G-1.1(b), Mu = 0.87 fy Ast d (1 − Ast fy / (b d fck)). */
  @Test
  void bothRootsGiveTheMoment() {
    BeamDesign design = design(SINGLY);
    double d = design.results().get("d").number();
    for (Chart.Mark mark : marks(design, "Why the smaller root is taken")) {
      double steel = mark.at().x();
      assertThat(0.87 * 415 * steel * d * (1 - steel * 415 / (250 * d * 20)) / 1e6)
          .isCloseTo(mark.at().y(), withinPercentage(0.2));
    }
  }

  @Test
  void onlyADoublyReinforcedSectionIsShownAsASum() {
    String sum = "A doubly reinforced section as the sum of two";
    assertThat(ideas(design(DOUBLY))).hasSize(5).containsKey(sum);
    assertThat(ideas(design(SINGLY))).hasSize(5).doesNotContainKey(sum);
  }
}
