package org.beamsheet.input.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.beamsheet.input.value.BadValue;
import org.beamsheet.model.FaceBars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BarNotationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "3-25",
        "3T25",
        "3#25",
        "3-25φ",
        "3 nos 25 dia",
        "3 Nos. of 25 mm dia",
        "3-Y25",
        "3 x 25",
        "3Ø25"
      })
  void readsEverySpellingOfAGroup(String text) {
    assertThat(BarNotation.layerOrArea(text)).isEqualTo(FaceBars.Layers.of(3, 25));
  }

  @Test
  void readsMixedLayersAndAreas() {
    assertThat(BarNotation.layerOrArea("2-20 + 2-14").label()).isEqualTo("2-20+2-14");
    assertThat(BarNotation.layerOrArea("1500 mm²")).isEqualTo(new FaceBars.Area(1500));
  }

  @ParameterizedTest
  @CsvSource({
    "2L-8@200, 2L-8@200",
    "8 @ 200 c/c, 2L-8@200",
    "4 legged 10 mm dia at 15 cm c/c, 4L-10@150",
    "2L-8, 2L-8",
    "T8@150, 2L-8@150"
  })
  void readsStirrups(String text, String label) {
    assertThat(BarNotation.stirrups(text).label()).isEqualTo(label);
  }

  @ParameterizedTest
  @ValueSource(strings = {"325", "0-20", "3-21", "25-3", "3-25+", "3.5-20", "1500"})
  void refusesWhatIsNotBars(String text) {
    assertThatThrownBy(() -> BarNotation.layerOrArea(text)).isInstanceOf(BadValue.class);
  }
}
