package org.beamsheet.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.beamsheet.Beamsheet;
import org.beamsheet.input.InputException;
import org.beamsheet.model.SeismicZone;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** IS 13920 1.1.1: compulsory in zones III, IV and V, and optional in II. */
class SeismicWarningTest {
  private static Beamsheet job(String zone, String keys) {
    String text =
        """
        project: {seismic_zone: %s}
        defaults: {concrete: M25, steel: Fe500D, section: {width: 300, depth: 500}, loads: [{dead: 10}]}
        beams: [{id: B1, %s}]
        """
            .formatted(zone, keys);
    return Beamsheet.readConfined(text.getBytes(StandardCharsets.UTF_8), Path.of("job.yaml"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          III | span: 5, supports: fixed                | fixed end
          V   | span: 2, supports: cantilever           | fixed end
          IV  | span: [4, 4], construction: frame       | part of a frame
          III | span: [4, 4]                            | continuous
          III | actions: {moment: -80}                  | separate analysis
          II  | span: 5, supports: fixed                |
          V   | span: 5, supports: fixed, ductile: true |
          V   | span: [4, 4], construction: on-bearings |
          V   | span: 5                                 |
          """)
  void warnsOfWhatMayStandOnColumns(String zone, String keys, String sign) {
    List<String> warnings =
        job(zone, keys).design().result().beams().get(0).trace().warnings().stream()
            .map(note -> note.text().plain())
            .filter(text -> text.contains("seismic zone"))
            .toList();
    if (sign == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains("zone " + zone + ",", sign);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"III", "iii", "3", "Zone III", "zone-3", "Seismic zone 3"})
  void readsTheUsualSpellings(String zone) {
    assertThat(job(zone, "span: 5").project().seismicZone()).isEqualTo(SeismicZone.III);
  }

  @ParameterizedTest
  @ValueSource(strings = {"I", "6", "0.16", "zone", "III or IV"})
  void anyOtherIsALocatedError(String zone) {
    assertThatThrownBy(() -> job(zone, "span: 5"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("job.yaml:1:25: seismic_zone", "write II, III, IV or V");
  }
}
