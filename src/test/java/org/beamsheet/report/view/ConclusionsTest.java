package org.beamsheet.report.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamsheet.Beamsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected values are closed forms for a section of 300 × 500, d = 450, in M25 and Fe415. */
class ConclusionsTest {
  private static final String HEAD =
      """
      project: {title: Test}
      beams:
        - id: B
          concrete: M25
          steel: Fe415
          section: {width: 300, depth: 500, effective_cover: 50}
      """;

  private static final String LOADED =
      """
      self_weight: false
      method: {shear_at: support}
      """;

  @TempDir Path folder;

  private Conclusions of(String beam) throws Exception {
    Path file = Files.writeString(folder.resolve("test.yaml"), HEAD + beam.indent(4));
    return Conclusions.of(Beamsheet.read(file).design().result().beams().get(0));
  }

  private Conclusions line(String spans, String top) throws Exception {
    return of(
        LOADED
            + """
        effective_span: %s
        loads: [{dead: 20 kN/m}]
        bars: {bottom: 3-16, top: %s, stirrups: 2L-8@200}
        """
                .formatted(spans, top));
  }

  private static List<String> heads(Conclusions.Grid grid) {
    return grid.heads().stream().map(Conclusions.Heading::plain).toList();
  }

  /** By quantity. A cell that fails ends with "!". */
  private static Map<String, List<String>> rows(Conclusions.Grid grid) {
    Map<String, List<String>> rows = new LinkedHashMap<>();
    for (Conclusions.Line line : grid.lines()) {
      List<String> cells =
          line.cells().stream().map(cell -> cell.text() + (cell.fails() ? "!" : "")).toList();
      for (int i = 0; i < cells.size(); i++) {
        String name = grid.onePlace() ? heads(grid).get(i) : line.heading().plain();
        rows.computeIfAbsent(name, key -> new ArrayList<>()).add(cells.get(i));
      }
    }
    return rows;
  }

  /**
   * With wu = 30: M = wl²/8 and 9wl²/128; V = 3wl/8 and 5wl/8; Ast by Annex G-1.1(b). MR is 90.6 in
   * the span, and 120 at the support, where the bottom bars take 105 kN at xu = 68.
   */
  @Test
  void twoEqualSpansShareTheirColumns() throws Exception {
    Conclusions.Grid grid = line("[5, 5]", "4-16").grids().get(0);
    Map<String, List<String>> rows = rows(grid);
    assertThat(heads(grid)).containsExactly("Support 1, 3", "Span 1, 2", "Support 2");
    assertThat(rows.get("Mu, kNm")).containsExactly("", "52.73", "−93.75");
    String[] steel = rows.get("Ast req. / prov., mm²").get(2).split(" / ");
    assertThat(Double.parseDouble(steel[0])).isCloseTo(625.3, within(0.5));
    assertThat(steel[1]).isEqualTo("804.2");
    assertThat(rows.get("Mu / MR")).containsExactly("", "0.58", "0.78");
    assertThat(rows.get("Top bars")).containsOnly("4-16");
    assertThat(rows.get("Vu, kN")).containsExactly("56.25", "", "93.75");
    assertThat(rows.get("Stirrups")).containsExactly("2L-8@200", "", "2L-8@200");
    assertThat(rows.get("Reaction DL / IL, kN")).containsExactly("37.5 / –", "", "125 / –");
    assertThat(rows).doesNotContainKeys("Tu, kNm", "Pu, kN", "Side bars", "Other checks");
  }

  /** Three equal spans: V = 0.4, 0.6 and 0.5 wl. */
  @Test
  void aSupportHasTheShearOfEachSide() throws Exception {
    assertThat(rows(line("[5, 5, 5]", "4-16").grids().get(0)).get("Vu, kN"))
        .containsExactly("60", "", "90, 75", "");
  }

  @Test
  void aLongUnequalLineIsSplit() throws Exception {
    assertThat(line("[5, 4, 4, 4]", "4-16").grids())
        .extracting(ConclusionsTest::heads)
        .containsExactly(
            List.of("Support 1", "Span 1", "Support 2", "Span 2"),
            List.of("Support 3", "Span 3", "Support 4", "Span 4", "Support 5"));
  }

  /** MR of 2-16 is 62.1 kNm, against 93.75. */
  @Test
  void aFailureIsMarkedInItsCellAndInWords() throws Exception {
    Conclusions conclusions = line("[5, 5]", "2-16");
    assertThat(rows(conclusions.grids().get(0)).get("Mu / MR"))
        .containsExactly("", "0.58", "1.51!");

    Path templates = Files.createDirectory(folder.resolve("look"));
    Files.writeString(
        templates.resolve("key.ftl"), "<#import 'conclusions.ftl' as c><@c.table all/>");
    StringWriter page = new StringWriter();
    Templates.of(templates).write("key.ftl", Map.of("all", conclusions), page);
    assertThat(page.toString()).contains("1.51 <b>FAILS</b>", "<i>M</i><sub>u</sub></span>, kNm");
  }

  /** wu = 1.5 (12 + 8): M = wl²/8, V = wl/2. */
  @Test
  void aSimpleSpanIsOneLine() throws Exception {
    Conclusions.Grid grid =
        of(LOADED + "effective_span: 5\nloads: [{dead: 12 kN/m}, {imposed: 8 kN/m}]")
            .grids()
            .get(0);
    assertThat(grid.lines()).hasSize(1);
    assertThat(rows(grid))
        .containsEntry("Mu, kNm", List.of("93.75"))
        .containsEntry("Vu, kN", List.of("75"))
        .containsEntry("Reaction DL / IL, kN", List.of("30 / 20"));
  }

  /** Dead and imposed reactions alone would understate it: (1.5 × 12 + 10) × 5 / 2 = 70. */
  @Test
  void aLoadGivenFactoredAddsTheFactoredReaction() throws Exception {
    assertThat(
            rows(
                of(LOADED + "effective_span: 5\nloads: [{dead: 12 kN/m}, {factored: 10 kN/m}]")
                    .grids()
                    .get(0)))
        .containsEntry("Max. factored reaction, kN", List.of("70"));
  }

  /** 75 − 30 × 0.45 at d from the face, not the 75 at the face that the web is checked for. */
  @Test
  void theShearIsTheOneThatTheStirrupsAreDesignedFor() throws Exception {
    String beam =
        """
        self_weight: false
        method: {shear_at: d-from-face}
        clear_span: 5
        support_width: 300
        loads: [{dead: 20 kN/m}]
        """;
    assertThat(rows(of(beam).grids().get(0))).containsEntry("Vu, kN", List.of("61.5"));
  }

  @Test
  void givenActionsAreRepeated() throws Exception {
    assertThat(rows(of("actions: {moment: -60, shear: 50, torsion: 10}").grids().get(0)))
        .containsEntry("Mu, kNm", List.of("−60"))
        .containsEntry("Tu, kNm", List.of("10"))
        .containsEntry("Vu, kN", List.of("50"))
        .doesNotContainKey("Reaction DL / IL, kN");
  }
}
