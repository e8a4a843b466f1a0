package org.beamsheet.input.floor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.beamsheet.Beamsheet;
import org.beamsheet.Calculations;
import org.beamsheet.Oracles;
import org.beamsheet.Verification;
import org.beamsheet.design.ColumnLoad;
import org.beamsheet.design.TakeDown;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.editor.Starter;
import org.beamsheet.input.InputException;
import org.beamsheet.model.Flange;
import org.beamsheet.model.Load;
import org.beamsheet.model.Support;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.PrintedPages;
import org.beamsheet.report.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One bay of 6 × 4 m under 4 kN/m² dead and 3 imposed. The values are worked by hand beside each.
 */
class FloorsTest {
  static final String DEFAULTS =
      "defaults: {concrete: M25, steel: Fe500D, self_weight: false, section: {width: 300, depth: 500}}\n";

  private static final String Q = "thickness: 120, finishes: 1, imposed: 3";
  private static final String SECONDARY = "{id: S, from: 1+3/A, to: 1+3/B}";

  private static String bay(String beams, String slabs) {
    return DEFAULTS
        + """
        floors:
          - id: F
            grid: {x: {1: 0, 2: 6}, y: {A: 0, B: 4}}
            columns: [{x: 450, y: 450, above: 3, below: 3}]
            beams: [{id: A, from: 1/A, to: 2/A}, {id: B, from: 1/B, to: 2/B}, {id: L, from: 1/A, to: 1/B}, {id: R, from: 2/A, to: 2/B}, %s]
            slabs: [{from: 1/A, to: 2/B, %s}, %s]
        """
            .formatted(beams, Q, slabs);
  }

  private static Beamsheet job(String yaml) {
    return Beamsheet.readConfined(yaml.getBytes(StandardCharsets.UTF_8), Path.of("p.yaml"));
  }

  static ProjectDesign design(String yaml) {
    return job(yaml).design().result();
  }

  static TakeDown takeDown(ProjectDesign design, int floor) {
    return TakeDown.of(design.project().floors().get(floor), design).orElseThrow();
  }

  static void assertAlike(BeamDesign found, BeamDesign expected) {
    assertThat(found.passes()).isEqualTo(expected.passes());
    assertThat(found.outline()).isEqualTo(expected.outline());
    for (String name : List.of("Mu_sag", "Vu", "MR")) {
      assertThat(Oracles.result(found, name))
          .as(found.beam().id() + " " + name)
          .isCloseTo(Oracles.result(expected, name), withinPercentage(0.3));
    }
  }

  private static BeamDesign beam(ProjectDesign design, String id) {
    return design.beams().stream()
        .filter(one -> one.beam().id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static double dead(ProjectDesign design, String id) {
    return beam(design, id).reactions().stream().mapToDouble(one -> one.dead().number()).sum();
  }

  private static List<String> warnings(BeamDesign beam) {
    return beam.trace().warnings().stream().map(note -> note.text().plain()).toList();
  }

  /** Two trapezoids of 1.5 × 7 × 1.5 kN/m each: M = w (3 l² − 4 a²) / 24 and V = w (l − a) / 2. */
  @Test
  void aSecondaryCutsTheSlabIntoPanels() {
    ProjectDesign design = design(bay(SECONDARY, ""));
    assertThat(Oracles.result(beam(design, "F/S"), "Mu_sag")).isCloseTo(51.19, within(0.03));
    assertThat(Oracles.result(beam(design, "F/S"), "Vu")).isCloseTo(39.38, within(0.03));
    assertThat(dead(design, "F/A")).isCloseTo(4 * 2 * 2.25 + 15, within(0.03));
    assertThat(beam(design, "F/A").hangers()).hasSize(1);
    assertThat(takeDown(design, 0).bearers())
        .extracting(one -> one.name() + " " + one.of(Load.Kind.DEAD))
        .containsExactly("1/A 24.0", "2/A 24.0", "1/B 24.0", "2/B 24.0");
  }

  @Test
  void aSlabThatSpansOneWayLoadsTwoSides() {
    ProjectDesign design = design(bay("", "{from: 1/A, to: 2/B, spans: x, " + Q + "}"));
    assertThat(dead(design, "F/L")).isCloseTo(4 * 3 * 4, within(0.03));
    assertThat(beam(design, "F/A").beam().loads()).noneMatch(Load.Slab.class::isInstance);
  }

  /** 1.5 × 7 × 1.2 × 0.6 kNm/m over half of 6 m. */
  @Test
  void aBalconyTwistsItsBeamOnlyIfNoSlabIsBehind() {
    String balcony = "{from: 1/A-1.2, to: 2/A, " + Q + "}";
    assertThat(beam(design(bay("", balcony)), "F/A").beam().loads()).noneMatch(Load::twists);
    for (String shortBack :
        List.of(
            bay("{id: S, from: 1/A+0.6, to: 2/A+0.6}", balcony),
            bay("", balcony + ", {from: 1+1/A+0.15, to: 1+5/A+3, opening: true}"))) {
      assertThat(job(shortBack).project().beams().get(0).loads()).anyMatch(Load::twists);
    }
    BeamDesign twisted =
        beam(design(bay("", balcony + ", {from: 1/A, to: 2/B, opening: true}")), "F/A");
    assertThat(
            twisted.trace().steps().stream()
                .filter(step -> step.value().name().startsWith("Tu"))
                .mapToDouble(step -> step.value().number())
                .max()
                .orElseThrow())
        .isCloseTo(22.68, within(0.05));
    assertThat(Oracles.printingFaults(twisted)).isEmpty();
  }

  @Test
  void anEdgeBeamLiesOnTheTipsOfCantilevers() {
    ProjectDesign design =
        design(
            bay(
                    "{id: S, from: 1+3/A-1.5, to: 1+3/B, on: A}, {id: E, from: 1/A-1.5, to: 2/A-1.5}",
                    "{from: 1/A-1.5, to: 2/A, " + Q + "}")
                .replace("from: 1/A, to: 1/B", "from: 1/A-1.5, to: 1/B")
                .replace("from: 2/A, to: 2/B", "from: 2/B, to: 2/A-1.5"));
    assertThat(beam(design, "F/E").beam().spans().supports())
        .extracting(Support::name)
        .containsExactly("L", "S", "R");
    assertThat(warnings(beam(design, "F/E")))
        .anyMatch(words -> words.contains("taken to rest on the end of S"));
    assertThat(takeDown(design, 0).sum().of(Load.Kind.IMPOSED))
        .isCloseTo(3 * 6 * 5.5, withinPercentage(0.2));
  }

  /** The least of l / 6 + b + 6 Df = 1687 and the 3 m between ribs. */
  @Test
  void aFlangeFollowsFromThePanelsWhenAskedFor() {
    assertThat(beam(design(bay(SECONDARY, "")), "F/S").beam().section().flange()).isNull();
    ProjectDesign design =
        design(
            bay(SECONDARY, "")
                .replace("self_weight: false, section: {", "section: {flange: from-slabs, "));
    assertThat(Oracles.result(beam(design, "F/S"), "bf")).isCloseTo(1687, within(1.0));
    assertThat(beam(design, "F/A").beam().section().flange().shape()).isEqualTo(Flange.Shape.L);
    // 24 m of web 300 × 380, and the slab.
    assertThat(takeDown(design, 0).load().of(Load.Kind.DEAD))
        .isCloseTo(24 * 2.85 + 96, withinPercentage(0.2));
    assertThat(takeDown(design, 0).balances()).isTrue();
  }

  /** Three floors put 18 kN imposed each on a corner, less 20 %. */
  @Test
  void loadsAddUpDownTheBuilding() {
    ProjectDesign design =
        design(
            bay(SECONDARY, "")
                + "  - {id: G, like: F, beams: [{id: A, loads: [{dead: 10}]}]}\n  - {id: H, like: F, without: [S]}\n");
    assertThat(design.beams()).hasSize(14);
    ColumnLoad foot =
        ColumnLoad.down(List.of(takeDown(design, 0), takeDown(design, 1), takeDown(design, 2)))
            .get(8);
    assertThat(foot.floor() + " " + foot.bearer().name()).isEqualTo("F 1/A");
    assertThat(foot.load().of(Load.Kind.DEAD)).isCloseTo(3 * 24 + 30, within(0.1));
    assertThat(foot.reduced().value().number()).isCloseTo(0.8 * 54, within(0.1));
  }

  @Test
  void aBeamUnderAColumnFailsUntilItsLoadIsGiven() {
    String yaml =
        bay("", "")
            + "  - {id: G, like: F, columns: [{x: 300, y: 300, below: 3}, {x: 300, y: 300, below: 3, at: 1+3/A}], beams: [{id: A, loads: []}]}\n";
    assertThat(design(yaml).beams())
        .filteredOn(one -> !one.passes())
        .extracting(one -> one.beam().id())
        .containsExactly("F/A");
    BeamDesign given =
        beam(
            design(yaml.replace("to: 2/A}", "to: 2/A, loads: [{name: 1+3/A, dead: 20, at: 3}]}")),
            "F/A");
    assertThat(given.passes()).isTrue();
    assertThat(warnings(given))
        .anyMatch(words -> words.startsWith("Column 1+3/A of the floor above"));
  }

  /** Each floor gives the wall the triangle of 4 kN/m² × 4 m². */
  @Test
  void twoWallsOnOneAddUp() {
    String yaml =
        bay("", "")
            .replace(", {id: R, from: 2/A, to: 2/B}", "")
            .replace("    slabs:", "    walls: [{from: 2/A, to: 2/B, thickness: 230}]\n    slabs:");
    ProjectDesign design =
        design(
            yaml
                + "  - {id: G, like: F, walls: [{from: 2/A, to: 2/A+1, thickness: 230}, {from: 2/B, to: 2/A+1, thickness: 230}]}\n");
    List<ColumnLoad> loads = ColumnLoad.down(List.of(takeDown(design, 0), takeDown(design, 1)));
    assertThat(loads.get(loads.size() - 1).load().of(Load.Kind.DEAD)).isCloseTo(32, within(0.02));
  }

  @Test
  void aBayWithNoSlabIsPointedOut() {
    ProjectDesign design =
        design(bay(SECONDARY, "").replace("{from: 1/A, to: 2/B", "{from: 1+3/A, to: 2/B"));
    assertThat(warnings(beam(design, "F/L")))
        .containsExactly(
            "There is no slab beside it from 1/A to 1+3/B. If none is meant, give that as an opening.");
  }

  @Test
  void inZoneFourTheFrameIsSaidToNeedAnAnalysis() {
    ProjectDesign design = design("project: {seismic_zone: IV}\n" + bay(SECONDARY, ""));
    assertThat(warnings(beam(design, "F/A")))
        .anyMatch(words -> words.contains("analysis for earthquake"));
    assertThat(warnings(beam(design, "F/S"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {id: S, from: 1+3/A+1, to: 1+4/A+1} | {from: 1/A, to: 2/B, opening: true} | 6:129: beam S rests on nothing
      {id: S, from: 1+3/A, to: 1+3/A-1} | | beam S rests only at 1+3/A
      {id: S, from: 1+3/A, to: 1+3/B}, {id: T, from: 1/A+2, to: 2/A+2} | | beam T meets S at 1+3/A+2, and neither is named
      {id: S, from: 1+3/A, to: 1+3/B, on: L} | | beam S cannot rest on L
      {id: S, from: 3/A, to: 1/B} | | the grid has no line '3' under x
      {id: S, from: A/1, to: 1/B} | | write the line of x first
      {id: S, from: 1+1/A, to: 1+4/A} | | beam S lies along beam A
      {id: S, from: 1+1/A, to: 1+4/B} | | beam S runs at a slant
      {id: S, from: 1+3/A, to: 1+3/B, span: 4} | | remove span
      {id: S, from: 1+3/A, to: 1+3/B, loads: [{factored: 4}]} | | as dead and imposed
      | {from: 1+3/A, to: 2/B, opening: true} | its edge from 1+3/A to 1+3/B; add one, or say which way
      | {from: 2+1/A, to: 2+3/B, thickness: 120} | the panel from 2+1/A to 2+3/B has no beam or wall
      | {from: 1/A, to: 1+1/A+1, thickness: 120, spans: y} | is no rectangle between its beams
      | {from: 1/A, to: 1/B, opening: true} | the slab has no area
      """)
  void aMistakeIsNamedInThePlansTerms(String beams, String slabs, String message) {
    assertThatThrownBy(() -> job(bay(beams == null ? "" : beams, slabs == null ? "" : slabs)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theStarterFloorPassesAndItsPackageVerifies(@TempDir Path folder) throws IOException {
    Path file = Starter.writeFloor(folder.resolve("floor.yaml")).get(0);
    Files.writeString(file, Files.readString(file).replaceAll("(?m)^  # ", "  "));
    Calculations job = Beamsheet.read(file).design();
    assertThat(job.passes()).isTrue();
    Path pdf = job.write(folder, Set.of(Format.PDF), Look.of(Style.SUMMARY)).files().get(0);
    assertThat(String.join(" ", PrintedPages.text(Files.readAllBytes(pdf))))
        .contains("Load plan: Roof", "The sum equals the load", "Loads down the building");
    assertThat(Verification.of(pdf, null).outcome()).isEqualTo(Verification.Outcome.VERIFIED);
  }
}
