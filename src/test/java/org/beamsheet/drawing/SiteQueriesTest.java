package org.beamsheet.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.design.LoadPath;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.model.Project;
import org.beamsheet.report.dxf.DxfReport;
import org.beamsheet.schedule.Junctions;
import org.beamsheet.schedule.Remarks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the person who fixes the bars must find without the calculation sheets. */
class SiteQueriesTest {
  private static final String ROOF =
      "- {id: R, span: 6, ductile: true, section: {width: 300, depth: %d}, loads: [{dead: %d}], supports: [{name: A1, column: {along: 450, across: 300, below: 3.2}}, {name: A2, column: {along: 400, across: 300, below: 3.2}}]}\n";

  private static ProjectDesign design(String beams) {
    Project project =
        ProjectReader.parse(
            "defaults: {concrete: M25, steel: Fe500D, exposure: moderate}\nbeams:\n" + beams,
            "job.yaml");
    return new ProjectDesign(project, new LoadPath(project).designEach(beam -> beam));
  }

  private static String words(Stream<Shape> shapes) {
    return shapes
        .filter(Shape.Label.class::isInstance)
        .map(label -> ((Shape.Label) label).plain())
        .collect(Collectors.joining(" "));
  }

  private static String words(ProjectDesign design) {
    List<Drawing> sheets = DrawingSet.onSheets(design).sheets();
    sheets.forEach(sheet -> assertThat(LayoutTest.faults(sheet)).isEmpty());
    return words(sheets.stream().flatMap(sheet -> sheet.shapes().stream()));
  }

  private static Drawing lastBeam(ProjectDesign design) {
    return DrawingSet.atFullSize(design).reduce((first, next) -> next).orElseThrow();
  }

  private static Bounds around(Layer layer, Drawing drawing) {
    return drawing.shapes().stream()
        .filter(
            shape ->
                shape instanceof Shape.Path path
                    && path.pen() != null
                    && path.pen().layer() == layer)
        .map(Bounds::around)
        .reduce(Bounds::union)
        .orElseThrow();
  }

  /** The sheet finds each height from the anchorage, and the drawing from the bars as placed. */
  @ParameterizedTest
  @CsvSource({"450, 10", "550, 26", "500, 45", "600, 70"})
  void aRoofColumnHasTheStubThatItsSheetAsksFor(int depth, int load) {
    ProjectDesign design = design(ROOF.formatted(depth, load));
    BeamDesign beam = design.beams().get(0);
    List<String> asked =
        beam.trace().warnings().stream()
            .map(note -> note.text().plain())
            .filter(text -> text.startsWith("Carry the column"))
            .map(text -> text.replaceFirst("\\d \\((A\\d)\\)", "$1"))
            .toList();
    assertThat(asked).isNotEmpty();
    assertThat(Remarks.on(beam, new Junctions(design)))
        .filteredOn(remark -> remark.startsWith("Carry"))
        .isEqualTo(asked);
    List<String> heights =
        asked.stream().map(text -> text.replaceFirst(".*least (\\d+).*", "$1")).toList();
    assertThat(words(design)).contains(heights.stream().map(mm -> "stub " + mm).toList());
    Drawing drawing = lastBeam(design);
    assertThat(drawing.dimensions())
        .filteredOn(one -> words(one.parts().stream()).startsWith("stub"))
        .map(one -> String.valueOf(Math.round(10 * Math.abs(one.to().y() - one.from().y()))))
        .isEqualTo(heights);
    assertThat(around(Layer.BARS_BOTTOM, drawing).top() - around(Layer.SUPPORTS, drawing).top())
        .isGreaterThan(3);
  }

  /** IS 2502 bends a deformed bar of up to 25 mm to four diameters. */
  @Test
  void onlyAnEasedBendHasItsRadius() {
    ProjectDesign roof = design(ROOF.formatted(550, 26));
    Elevation.BarRun run = roof.beams().get(0).elevation().orElseThrow().bars().get(0);
    assertThat(run.left().radius()).isGreaterThan(4 * run.bars().diameter());
    String label =
        "tail " + Math.round(run.left().tail()) + ", radius " + Math.round(run.left().radius());
    assertThat(words(roof)).contains(label);
    assertThat(words(lastBeam(roof).shapes().stream())).contains(label);
    assertThat(
            words(
                design(
                    "- {id: L, clear_span: 2.4, support_width: 300, section: {width: 230, depth: 250}, loads: [{dead: 5}]}")))
        .containsPattern("tail \\d")
        .doesNotContainPattern("radius \\d");
  }

  @ParameterizedTest
  @ValueSource(ints = {400, 500})
  void levelSoffitsAreRemarkedOnBothBeams(int carrier) {
    ProjectDesign design =
        design(
            """
        - {id: G, span: 5, section: {width: 230, depth: %d}, loads: [{reaction: S, support: 1, at: 2}]}
        - {id: S, span: 3, section: {width: 230, depth: 400}, supports: [{beam: 230}, {beam: 230}], loads: [{dead: 9}]}
        """
                .formatted(carrier));
    Junctions junctions = new Junctions(design);
    List<String> remarks =
        design.beams().stream()
            .flatMap(beam -> Remarks.on(beam, junctions).stream())
            .filter(remark -> remark.contains("crank"))
            .toList();
    assertThat(remarks)
        .isEqualTo(
            List.of(
                    "This beam is no deeper than S: crank the bottom bars of S to lie above this beam's.",
                    "At support 1, crank the bottom bars to lie above those of G, which is no deeper.",
                    "At support 2, if the carrying beam is no deeper, crank the bottom bars to lie above its own.")
                .subList(carrier == 400 ? 0 : 2, 3));
    assertThat(words(design)).contains(remarks).contains("where the soffits are level");
    Drawing carried = lastBeam(design);
    assertThat(around(Layer.SUPPORTS, carried).bottom() - around(Layer.SUPPORTS, carried).top())
        .isBetween(39.9, 40.1);
  }

  @Test
  void aBeamOnColumnsHasNoNoteOnCranks() {
    assertThat(words(design(ROOF.formatted(550, 26)))).doesNotContain("crank");
  }

  @Test
  void supportsAndHangersReadAsWordsAndTheDxfHasNoEscapes() throws IOException {
    ProjectDesign design =
        design(
            """
        - {id: G, span: [4, 1.5], supports: [{wall: 300}, {wall: 300}, free], section: {width: 230, depth: 500}, loads: [{dead: 9}, {reaction: S, support: 1, span: 2, at: tip}]}
        - {id: S, span: 3, section: {width: 230, depth: 400}, supports: [{beam: 230}, {name: W1, wall: 230}], loads: [{dead: 9}]}
        """);
    assertThat(words(design)).contains("Support 1, beam", "W1, wall", "all to the left of");
    ByteArrayOutputStream dxf = new ByteArrayOutputStream();
    DxfReport.write(design, dxf);
    assertThat(dxf.toString(StandardCharsets.US_ASCII))
        .contains("230 x 400", "Section A-A", "135%%d")
        .doesNotContain("\\U+");
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 40})
  void theNoteOnLapsLeavesOutAFailingBeam(int load) {
    ProjectDesign design =
        design(
            "- {id: B, span: [4.5, 4.5, 4.5], support_width: 400, section: {width: 230, depth: 450}, loads: [{dead: %d}], bars: {bottom: 2-16, top: 2-16}}"
                .formatted(load));
    assertThat(design.passes()).isEqualTo(load == 8);
    assertThat(design.beams().get(0).elevation().orElseThrow().bars())
        .anyMatch(run -> !run.laps().isEmpty());
    assertThat(words(design).contains("Laps, as dimensioned")).isEqualTo(load == 8);
  }

  @Test
  void aRemarkGivesTheDepthOfTheLegsThatAreDrawnInTheColumn() {
    ProjectDesign design = design(ROOF.formatted(550, 26));
    Drawing drawing = lastBeam(design);
    double drawn =
        10 * (around(Layer.BARS_TOP, drawing).bottom() - around(Layer.BARS_TOP, drawing).top())
            + design.beams().get(0).elevation().orElseThrow().bars().get(0).level()
            - 550;
    String remark =
        Remarks.on(design.beams().get(0), new Junctions(design)).stream()
            .filter(one -> one.contains("pass the soffit"))
            .findFirst()
            .orElseThrow();
    assertThat(
            Pattern.compile("(\\d+) mm")
                .matcher(remark)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)))
                .max()
                .orElseThrow())
        .isBetween(drawn - 1, drawn + 1);
  }

  /** By hand: 500 − (30 + 8 + 20) − a gap of 20 − 10 = 412. */
  @Test
  void anInnerLayerHasItsDepth() {
    assertThat(
            words(
                design(
                    "- {id: B, clear_span: 5, section: {width: 230, depth: 500}, loads: [{dead: 9}], bars: {bottom: [3-20, 2-20], stirrups: 2L-8@150}}")))
        .contains("2-20, 412 down")
        .doesNotContainPattern("3-20, \\d+ down");
  }
}
