package org.beamsheet.input.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.beamsheet.Beamsheet;
import org.beamsheet.design.result.BeamDesign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From the files to the sheets, for exports that once passed on forces that were never seen. */
class MisreadsTest {
  private static final Map<String, BeamDesign> DESIGNS =
      Beamsheet.read(Path.of("src/test/resources/misreads/misreads.yaml"))
          .design()
          .result()
          .beams()
          .stream()
          .collect(Collectors.toMap(design -> design.beam().id(), design -> design));

  /** 11 is WL/4 and 12 is wL²/8 less its end moments; the others stand in the files. */
  @ParameterizedTest
  @CsvSource({
    "11, Mu_sag, 360",
    "12, Mu_sag, 120",
    "1, Mu_sag, 43.75",
    "1, Mu_hog, 60",
    "2, Mu_hog, 60",
    "2, Vu, 79",
    "21, Vu, 79"
  })
  void theDesignIsForTheTrueForces(String id, String result, double expected) {
    assertThat(DESIGNS.get(id).results().get(result).number()).isCloseTo(expected, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "L1/B1, M20",
    "21, shear_at: face",
    "L1/K2, cantilever",
    "L1/G1b, piece",
    "B1, Dead (kN/m)"
  })
  void theSheetWarns(String id, String words) {
    assertThat(DESIGNS.get(id).trace().warnings())
        .anyMatch(note -> note.text().plain().contains(words));
  }

  /** Its span is not in the export, so neither is its span over depth. */
  @Test
  void aPieceOfALongerSpanFails() {
    assertThat(DESIGNS.get("L1/G1b").passes()).isFalse();
  }
}
