package org.beamsheet.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.beamsheet.Beamsheet;
import org.beamsheet.Oracles;
import org.beamsheet.design.result.BarEnd;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.design.result.Hanger;
import org.beamsheet.trace.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ends of bars in columns, in walls and at tips, against values worked by hand. */
class BeamEndsTest {
  private static final String COLUMN = "{column: {along: 450, across: 300, above: 3, below: 3}}";

  /** The first beam, which may carry the edge beam E. */
  private static BeamDesign design(String keys) {
    String text =
        """
        defaults: {concrete: M25, steel: Fe500D, section: {width: 230, depth: 450}}
        beams:
          - {id: B1, %s}
          - {id: E, span: 4, section: {depth: 400}, supports: [beam, beam], loads: [{dead: 25}]}
        """
            .formatted(keys.replace("COLUMN", COLUMN));
    return Beamsheet.readConfined(text.getBytes(StandardCharsets.UTF_8), Path.of("job.yaml"))
        .design()
        .result()
        .beams()
        .stream()
        .filter(one -> one.beam().id().equals("B1"))
        .findFirst()
        .orElseThrow();
  }

  private static List<Double> steps(BeamDesign design, String key) {
    return design.trace().steps().stream()
        .filter(step -> step.key().equals(key))
        .map(step -> step.value().number())
        .toList();
  }

  private static List<String> failed(BeamDesign design) {
    return design.trace().failures().stream().map(check -> check.rule().key()).toList();
  }

  private static boolean warnsOfCompression(BeamDesign design) {
    return design.trace().all(Entry.Note.class).stream()
        .anyMatch(note -> note.text().plain().contains("count in compression"));
  }

  private static void assertSound(BeamDesign design) {
    assertThat(failed(design)).isEmpty();
    assertThat(Oracles.faults(design)).isEmpty();
    assertThat(Oracles.printingFaults(design)).isEmpty();
  }

  /** With d = 412, Ast,lim = 0.36 × 25 × 230 × 0.46 × 412 / 435 = 901.8; Ld = 776.8. */
  @Test
  void compressionBarsAreAnchoredForTheirShare() {
    String keys =
        "span: 5, supports: [%s, %1$s], loads: [{dead: 50}], bars: {top: 4-20, bottom: 3-16, stirrups: 2L-8@100}";
    BeamDesign design = design(keys.formatted(COLUMN.replace("450", "380")));
    assertThat(steps(design, "bond.in_compression_at_support").get(0))
        .isCloseTo(776.8 / 1.25 * (1256.6 - 901.8) / 603.2, within(0.5));
    assertThat(failed(design)).contains("development_in_compression");
    assertSound(design(keys.formatted(COLUMN.replace("450", "500"))));
    assertThat(warnsOfCompression(design(keys.formatted("fixed").replace("50}", "45}")))).isTrue();
  }

  @Test
  void theSearchAnchorsItsCompressionSteel() {
    BeamDesign design = design("span: 5, supports: [COLUMN, COLUMN], loads: [{dead: 60}]");
    assertSound(design);
    assertThat(warnsOfCompression(design)).isFalse();
  }

  /** 3-16 are 603 mm², under Ast,lim = 906. */
  @Test
  void aSectionThatStandsWithoutThemAsksNothing() {
    BeamDesign design =
        design(
            "span: 5, supports: [fixed, fixed], support_width: 300, loads: [{dead: 25}], bars: {top: 3-16, bottom: 3-16, stirrups: 2L-8@150}");
    assertSound(design);
    assertThat(warnsOfCompression(design)).isFalse();
  }

  /** 40 mm of cover and an 8 mm tie; or the beam's 45 mm and the tie. */
  @Test
  void legsStandInsideTheCageOfAColumn() {
    String keys = "span: 5, supports: [COLUMN, COLUMN], loads: [{dead: 20}], ";
    BeamDesign design = design(keys + "exposure: mild");
    assertSound(design);
    assertThat(steps(design, "end_space.in_cage").get(0)).isEqualTo(450 - 20 - 8);
    assertThat(nearestBar(design)).isEqualTo(48);
    assertThat(nearestBar(design(keys + "exposure: severe, concrete: M30"))).isEqualTo(53);
  }

  private static double nearestBar(BeamDesign design) {
    return design.elevation().orElseThrow().bars().stream()
        .mapToDouble(Elevation.BarRun::from)
        .min()
        .orElseThrow();
  }

  /**
   * Tu = 1.5 × 2 t on each column, Mt = Tu (1 + 450 / 230) / 1.7 on a lever of 382 mm, and 2-12
   * yield at 98.4 kN with Ld = 582.6.
   */
  @Test
  void twistedBottomBarsAreAnchoredForTheirTension() {
    String keys =
        "span: 4, supports: [%s, %1$s], loads: [{dead: 10}, {torque: {dead: %%s}}], bars: {top: 3-12, bottom: 2-12}"
            .formatted("{column: {along: 380, across: 230, below: 3}}");
    BeamDesign slight = design(keys.formatted(0.2));
    assertSound(slight);
    assertThat(steps(slight, "bond.third_or_pull").get(0)).isCloseTo(582.6 / 3, within(0.1));
    double tension = 1.5 * 2 * 3 * (1 + 450.0 / 230) / 1.7 / 0.382;
    assertThat(steps(design(keys.formatted(3)), "bond.third_or_pull").get(0))
        .isCloseTo(582.6 * tension / 98.4, within(1.0));
  }

  /** E is 230 wide, so its centre is 115 from the tip and the hangers start 280 from it. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBeamAtATipIsFlushWithItAndTheTopBarsTurnDown(boolean atRight) {
    String line =
        atRight
            ? "span: [4, 1], supports: [{wall: 230}, COLUMN, free]"
            : "span: [1, 4], supports: [free, COLUMN, {wall: 230}]";
    BeamDesign design =
        design(
            line
                + ", exposure: moderate, loads: [{dead: 20}, {reaction: E, support: 1, span: %d, at: tip}], bars: {top: 3-20, bottom: 3-12, stirrups: 2L-8@150}"
                    .formatted(atRight ? 2 : 1));
    assertSound(design);
    Elevation elevation = design.elevation().orElseThrow();
    double tip = atRight ? elevation.length() : 0;
    Hanger hanger = design.hangers().get(0);
    assertThat(Math.abs(hanger.position() - tip)).isCloseTo(115, within(0.01));
    assertThat(hanger.positions()).allMatch(x -> Math.abs(x - tip) > 279.9);
    assertThat(elevation.bars())
        .filteredOn(run -> run.purpose() == CrossSection.Purpose.TOP)
        .allMatch(run -> (atRight ? run.right() : run.left()).shape() == BarEnd.Shape.BEND);
  }

  /**
   * Outside the bottom bars, a 12 mm bar with a radius of 10 φ has 210 − 132 + 48 and a leg of 394
   * − 132. That is short of 564.1 × 24.59 / 32.28 = 429.7, but serves a lighter load.
   */
  @Test
  void givenTopBarsTakeTheOuterPlaceInAWall() {
    String keys =
        "concrete: M20, steel: Fe415, span: 4, supports: [{wall: 230}, {wall: 230}], loads: [{dead: %d}, {imposed: 6}], bars: {bottom: 3-16, top: 2-12, stirrups: 2L-8@200}";
    BeamDesign design = design(keys.formatted(16));
    assertThat(steps(design, "bond.bent").get(0)).isEqualTo(388);
    assertThat(design.trace().failures())
        .singleElement()
        .satisfies(check -> assertThat(check.rule().title()).contains("wall", "24"));
    assertSound(design(keys.formatted(13)));
  }
}
