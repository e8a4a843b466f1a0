package org.beamsheet.input.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.beamsheet.input.forces.Exports.SIZE;
import static org.beamsheet.input.forces.Exports.STAAD;
import static org.beamsheet.input.forces.Exports.read;

import org.beamsheet.design.BeamDesigner;
import org.beamsheet.design.result.BeamDesign;
import org.junit.jupiter.api.Test;

/** The made-up member has 2 kNm of torsion, from its third row on. */
class IgnoredTorsionTest {
  private static BeamDesign design(String export, String keys) {
    return BeamDesigner.design(
        read(export, "cases: [101], span_load: uniform" + keys, SIZE + ", span: 4").beams().get(0));
  }

  @Test
  void theDesignIsThatWithNoTorsionAndTheSheetGivesItsSize() {
    BeamDesign ignored = design(STAAD, ", torsion: ignore");
    BeamDesign without = design(STAAD.replaceAll("\t-?2\t", "\t0\t"), ", torsion: ignore");

    assertThat(design(STAAD, "").results()).containsKey("Me1");
    assertThat(ignored.results()).doesNotContainKey("Me1").isEqualTo(without.results());
    assertThat(ignored.trace().warnings().toString()).contains("Torsion of up to 2 kNm", "41.1");
    assertThat(without.trace().warnings().toString()).doesNotContain("Torsion");
  }

  @Test
  void anyOtherWordIsRefused() {
    assertThatThrownBy(() -> design(STAAD, ", torsion: none")).hasMessageContaining("ignore");
  }
}
