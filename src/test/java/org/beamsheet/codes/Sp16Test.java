package org.beamsheet.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.data.Percentage;
import org.beamsheet.DesignAids;
import org.beamsheet.Oracles;
import org.beamsheet.RandomBeams;
import org.beamsheet.codes.sp16.Aid;
import org.beamsheet.codes.sp16.FlexureAids;
import org.beamsheet.design.BeamDesigner;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.input.beam.Grades;
import org.beamsheet.trace.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The aids against the values that SP 16 prints, known here from transcriptions of it. */
class Sp16Test {
  private static FlexureAids aids(int fck, int fy) {
    return FlexureAids.of(Grades.read("M" + fck, "Fe" + fy));
  }

  private static BeamDesign design(String... keys) {
    return BeamDesigner.design(RandomBeams.beam(RandomBeams.join(keys)));
  }

  /** Table E is printed to two decimals, and from the limit before Table D rounds it. */
  @ParameterizedTest
  @CsvSource({
    "15, 250, 2.24, 1.32",
    "15, 415, 2.07, 0.72",
    "15, 500, 2.00, 0.57",
    "20, 250, 2.98, 1.76",
    "20, 415, 2.76, 0.96",
    "20, 500, 2.66, 0.76",
    "25, 250, 3.73, 2.20",
    "25, 415, 3.45, 1.19",
    "25, 500, 3.33, 0.94",
    "30, 250, 4.47, 2.64",
    "30, 415, 4.14, 1.43",
    "30, 500, 3.99, 1.13"
  })
  void theLimitsAreThoseOfTablesDAndE(int fck, int fy, double factor, double pt) {
    Aid.Row last = aids(fck, fy).singlyTable().last();
    assertThat(last.factor()).isEqualTo(factor);
    assertThat(last.pt()).isCloseTo(pt, within(0.01));
  }

  @Test
  void rowsOfTable2() {
    Aid table = aids(20, 415).singlyTable();
    assertThat(table.clause().text()).isEqualTo("SP 16 Table 2");
    assertThat(table.rows()).contains(new Aid.Row(2.40, 0.798, 0), new Aid.Row(2.76, 0.955, 0));
  }

  /** Table F rounds its strains, which moves a stress by up to 1.5 N/mm². */
  @ParameterizedTest
  @CsvSource({
    "415, 0.05, 355",
    "415, 0.10, 353",
    "415, 0.15, 342",
    "415, 0.20, 329",
    "500, 0.05, 424",
    "500, 0.10, 412",
    "500, 0.15, 395",
    "500, 0.20, 370"
  })
  void theCompressionStressIsThatOfTableF(int fy, double ratio, double stress) {
    assertThat(aids(20, fy).compressionStress(ratio)).isCloseTo(stress, within(1.5));
  }

  /** Examples 1 and 3 of SP 16. A chart is read between curves that lie far apart. */
  @ParameterizedTest
  @CsvSource({"sp16-table, 0.3", "sp16-chart, 0.5"})
  void workedExamples(String method, double percent) {
    String section =
        "concrete: M15, steel: Fe415, section: {width: 300, depth: 600, effective_depth: 562.5}, method: {flexure: "
            + method
            + "}";
    assertThat(Oracles.result(design(section, "actions: {moment: 170}"), "Ast_req"))
        .isCloseTo(1002, Percentage.withPercentage(percent));
    BeamDesign doubly = design(section, "actions: {moment: 320}");
    double onePercent = 300 * 562.5 / 100;
    assertThat(Oracles.result(doubly, "Ast_req"))
        .isCloseTo(1.117 * onePercent, Percentage.withPercentage(percent));
    assertThat(Oracles.result(doubly, "Asc_req"))
        .isCloseTo(0.418 * onePercent, Percentage.withPercentage(percent));
  }

  /** Example 3 backwards: its two percentages resist its 320 kNm. */
  @ParameterizedTest
  @ValueSource(strings = {"sp16-table", "sp16-chart"})
  void theCapacityOfExample3(String method) {
    BeamDesign design =
        design(
            "concrete: M15, steel: Fe415, section: {width: 300, depth: 600, effective_depth: 562.5}",
            "bars: {bottom: 1885 mm2, top: 705 mm2}, method: {flexure: " + method + "}");
    assertThat(Oracles.result(design, "MR")).isCloseTo(320, within(1.0));
  }

  /** No table is printed for most grades: these are held to the forces of clause 38.1. */
  @Test
  void everyPairOfGradesIsInEquilibrium() {
    for (int fck = 15; fck <= 60; fck += 5) {
      for (int fy : List.of(250, 415, 500, 550, 600)) {
        FlexureAids aids = aids(fck, fy);
        for (Aid.Row row : aids.singlyTable().rows()) {
          double tension = 0.87 * fy * row.pt() / 100;
          double moment = tension * (1 - 0.416 * tension / (0.36 * fck));
          assertThat(moment)
              .as("M%d Fe%d %s", fck, fy, row)
              .isCloseTo(row.factor(), within(0.003 + 0.001 * row.factor()));
        }
        double k = 0.0035 / (0.0055 + 0.87 * fy / 200_000);
        for (double ratio : FlexureAids.COVER_RATIOS) {
          Aid.Row row = aids.doublyTable(ratio).last();
          double concrete = 0.36 * fck * k;
          double steel = (aids.compressionStress(ratio) - 0.446 * fck) * row.pc() / 100;
          assertThat(concrete + steel).isCloseTo(0.87 * fy * row.pt() / 100, within(0.01));
          assertThat(concrete * (1 - 0.416 * k) + steel * (1 - ratio))
              .isCloseTo(row.factor(), within(0.01));
        }
        assertThat(DesignAids.of("M" + fck, "Fe" + fy).result().trace().all(Entry.Figure.class))
            .hasSize(7);
      }
    }
  }

  @Test
  void onlyAPrintedTableIsCitedByNumber() {
    assertThat(aids(25, 500).doublyTable(0.1).clause().text()).isEqualTo("SP 16 Table 55");
    assertThat(aids(50, 550).doublyTable(0.1).clause().text()).isEqualTo("SP 16");
  }

  @ParameterizedTest
  @CsvSource({"50, 900, is outside", "120, 300, is beyond 0.2"})
  void aSectionBeyondTheAidsFailsWithTheReason(int cover, int moment, String reason) {
    BeamDesign design =
        design(
            "concrete: M20, steel: Fe415, method: {flexure: sp16-table}",
            "section: {width: 300, depth: 600, effective_cover: " + cover + "}",
            "actions: {moment: " + moment + "}");
    assertThat(design.trace().failures())
        .anyMatch(check -> check.statement().plain().contains(reason));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "actions: {moment: 150}",
        "actions: {moment: 900}",
        "actions: {moment: 200, axial: 150}",
        "actions: [{name: a, moment: 30, axial: -400}, {name: b, moment: -90}]",
        "span: 6, loads: [{imposed: 20}]",
        "bars: {bottom: 4-25, top: 3-20}",
        "actions: {moment: 90, torsion: 20}"
      })
  void comparingChangesNoResult(String problem) {
    String section =
        "concrete: M20, steel: Fe415, section: {width: 300, depth: 600, effective_cover: 50}";
    BeamDesign plain = design(section, problem);
    BeamDesign compared = design(section, problem, "method: {compare: true}");
    assertThat(compared.trace().all(Entry.Table.class))
        .hasSizeGreaterThan(plain.trace().all(Entry.Table.class).size());
    assertThat(compared.outline()).isEqualTo(plain.outline());
    assertThat(compared.passes()).isEqualTo(plain.passes());
    assertThat(Oracles.result(compared, "MR")).isEqualTo(Oracles.result(plain, "MR"));
  }
}
