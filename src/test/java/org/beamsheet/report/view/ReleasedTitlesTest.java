package org.beamsheet.report.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.beamsheet.RandomBeams;
import org.beamsheet.design.BeamDesigner;
import org.junit.jupiter.api.Test;

/** The expected titles are those on the sheets of version 0.1.0. */
class ReleasedTitlesTest {
  @Test
  void aRetitledStepKeepsItsReleasedTitle() {
    assertThat(ReleasedTitles.of("rectangular_flexure.limiting_moment", "Limiting moment"))
        .contains("Limiting moment of resistance");
    assertThat(ReleasedTitles.of("a.new_step", "New")).isEmpty();
  }

  @Test
  void eachFaceKeepsItsOwn() {
    List<String> titles =
        BeamDesigner.design(
                RandomBeams.beam(
                    "concrete: M25, steel: Fe415, section: {width: 300, depth: 500}, actions: [{name: A, moment: 80}, {name: B, moment: -80}]"))
            .trace()
            .steps()
            .stream()
            .flatMap(step -> ReleasedTitles.of(step.key(), step.title()).stream())
            .toList();
    assertThat(titles)
        .contains("Clear gap between the top bars", "Clear gap between the bottom bars");
  }
}
