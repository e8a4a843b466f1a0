package org.beamsheet.teaching.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import org.beamsheet.RandomBeams;
import org.junit.jupiter.api.Test;

/** A problem in words gives all that the project file does. */
class WordingTest {
  private static String words(String keys) {
    return String.join(
        " ", Wording.paragraphs(RandomBeams.beam("concrete: M25, steel: Fe500, " + keys)));
  }

  @Test
  void supportsAndSizesAreGivenOneByOne() {
    assertThat(
            words(
                "span: [5, 3], section: {width: 230, depth: [500, 380]}, loads: [{dead: 9}],"
                    + " supports: [{column: {along: 380, across: 230, below: 3}}, {wall: 230}, beam]"))
        .contains(
            "a column 380 mm along it and 230 mm across, 3 m high below; a wall; a carrying beam.",
            "500 mm deep overall in span 1 and 230 mm wide by 380 mm deep overall in span 2")
        .doesNotContain("fixed");
  }

  @Test
  void eachKindOfLoadHasItsFigures() {
    assertThat(
            words(
                "span: [5, 2], supports: {left: simple, right: free}, loads: [{couple: {dead: 30, imposed: 5}, at: tip}, {torque: {dead: 3}, span: [1, 2]},"
                    + " {wall: {thickness: 200, height: 3, material: AAC, plaster: 24, openings: 20}, from: 1, span: 1}]"))
        .contains(
            "a clockwise couple of 30 kNm dead and 5 kNm imposed at the tip on span 2",
            "a torque of 3 kNm/m dead on spans 1 and 2",
            "of 10 kN/m³, with 24 mm of plaster in all at 20.4 kN/m³, 20 % open from 1 m on span 1");
  }
}
