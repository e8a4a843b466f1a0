package org.beamsheet.input.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  /** From the definitions: 1 in = 25.4 mm, 1 kgf = 9.80665 N, 1 lbf = 4.448222 N. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      SPAN | 5 | 5000
      SPAN | 5000mm | 5000
      SPAN | 16 ft 5 in | 5003.8
      SPAN | 16'-5" | 5003.8
      WIDTH | 9 in | 228.6
      WIDTH | 0.23 m | 230
      WIDTH | 0230 | 230
      MOMENT | 121.5 kN·m | 121.5
      MOMENT | −121.5e6 N-mm | -121.5
      MOMENT | 10 t.m | 98.0665
      MOMENT | 100 kip ft | 135.582
      FORCE | 12 t | 117.68
      LINE_LOAD | 12 N/mm | 12
      LINE_LOAD | 0 | 0
      AREA_LOAD | 4 kN/m² | 4
      AREA_LOAD | 100 psf | 4.78803
      UNIT_WEIGHT | 2000 kg/m^3 | 19.6133
      STEEL_AREA | 15 cm2 | 1500
      FIRE_RATING | 90 min | 1.5
      REDISTRIBUTION | 15 % | 15
      """)
  void convertsToTheModelsUnits(Quantity quantity, String text, double expected) {
    assertThat(quantity.parse(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      SPAN | 5000 | did you mean '5000 mm'
      WIDTH | 0.23 | did you mean '0.23 m'
      FLANGE_WIDTH | 3 | did you mean '3 m'
      MOMENT | 121.5e6 | did you mean '121.5e6 Nmm'
      FORCE | 180000 | did you mean '180000 N'
      REDISTRIBUTION | 0.15 | from 1 to 30 %
      SPAN | 0 | not plausible
      SPAN | -5 | not plausible
      SPAN | 1e999 | not plausible
      SPAN | NaN | not a number
      SPAN | 5,5 | has a comma
      SPAN | 5 furlongs | not a known unit
      SPAN | 5 kN | is a force; write a length
      LINE_LOAD | 60 kN | a point load needs 'at'
      LINE_LOAD | -3 | acts upwards
      """)
  void refusesAndSaysWhatToWrite(Quantity quantity, String text, String advice) {
    assertThatThrownBy(() -> quantity.parse(text))
        .isInstanceOf(BadValue.class)
        .hasMessageContaining(advice);
  }
}
