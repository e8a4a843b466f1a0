package org.beamsheet.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.beamsheet.RandomBeams;
import org.beamsheet.model.Beam;
import org.beamsheet.model.Stirrups;
import org.junit.jupiter.api.Test;

/** The independent checks must be right, and able to fail. */
class OracleTest {
  private static final Beam BEAM =
      RandomBeams.beam("concrete: M20, steel: Fe415, actions: {moment: 1}");

  private static SectionChecker checker(double barsApart, double stirrupsApart) {
    List<BuiltSection.Bar> bars =
        List.of(new BuiltSection.Bar(25, 50), new BuiltSection.Bar(25, 50 + barsApart));
    BuiltSection.Layer layer =
        new BuiltSection.Layer(BuiltSection.Purpose.BOTTOM, 450, bars, 981.7);
    Stirrups stirrups = new Stirrups(2, 8, stirrupsApart);
    return SectionChecker.of(
        BEAM, new BuiltSection(250, 500, null, 25, List.of(layer), stirrups, false));
  }

  /** The block of Fig. 21 has the area 17/21 of its rectangle and its centroid at 99/238. */
  @Test
  void fibresGiveTheClosedFormOfTheParabolicBlock() {
    double tension = 981.7 * 415 / 1.15;
    double xu = tension / (17.0 / 21 * 0.67 * 20 / 1.5 * 250);
    assertThat(checker(150, 200).momentOfResistance(false, 0))
        .isCloseTo(tension * (450 - 99.0 / 238 * xu) / 1e6, within(0.01));
  }

  @Test
  void findsWhatIsWrongAndNothingElse() {
    assertThat(checker(150, 200).strengthFaults(125, 140, 0, 0)).isEmpty();
    assertThat(checker(150, 200).detailingFaults(false)).isEmpty();
    assertThat(checker(150, 200).strengthFaults(135, 0, 0, 0).toString()).contains("moment");
    assertThat(checker(150, 200).strengthFaults(10, 155, 0, 0).toString()).contains("shear");
    assertThat(checker(45, 200).detailingFaults(false).toString()).contains("26.3.2(a)");
    assertThat(checker(170, 200).detailingFaults(false).toString()).contains("within its stirrup");
    assertThat(checker(150, 325).detailingFaults(false).toString()).contains("26.5.1.5");
  }

  @Test
  void theCalculatorKeepsPrecedence() {
    assertThat(Calculator.evaluate("-2^2 + 12 / 2 / 3 * (1 - (-4)) - max(1, 2e1, 3) * sin(30)"))
        .isCloseTo(-4, within(1e-12));
  }
}
