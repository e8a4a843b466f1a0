package org.beamsheet.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.beamsheet.design.BeamDesigner;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.model.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class ScheduleFormatsTest {
  private static final String TITLE = "<b> ${x} %%c \\P \"₹\", धरन _x0041_ ^J";
  private static final String PYTHON = "/usr/bin/python3";

  /** The first beam is 4600 long, with hooked mild steel bars; the second fails. */
  private static final ProjectDesign DESIGN =
      design(
          """
      defaults: {concrete: M25, cover: 25, support_width: 300, section: {width: 300, depth: 500}}
      beams:
        - {id: '=1+1', title: '%s', steel: Fe250, clear_span: 4, loads: [{dead: 5}],
           bars: {bottom: 3-20, top: 2-12, stirrups: 3L-10@150}}
        - {id: '1-2', steel: Fe500, clear_span: 3, loads: [{dead: 150}], bars: {bottom: 2-12}}
        - {id: S, steel: Fe500, actions: {moment: 50}}
      """
              .formatted(TITLE));

  private static ProjectDesign design(String yaml) {
    Project project = ProjectReader.parse(yaml, "test.yaml");
    return new ProjectDesign(project, project.beams().stream().map(BeamDesigner::design).toList());
  }

  private static String text(Format format) throws IOException {
    return new String(SampleDesigns.bytes(DESIGN, format), StandardCharsets.UTF_8);
  }

  @Test
  void csvKeepsTextAsTextAndMarksAFailure() throws IOException {
    String csv = text(Format.CSV);
    assertThat(csv)
        .startsWith("\uFEFF")
        .contains(
            "\r\n\"'=1+1\",\"Pass\",\"" + TITLE.replace("\"", "\"\"") + "\"",
            "\"3-20φ\"",
            "Includes a beam that FAILS",
            "no span")
        .doesNotContain("\"=");
    assertThat(csv.lines().filter(line -> line.startsWith("\"'1-2\"")))
        .hasSizeGreaterThan(4)
        .allMatch(line -> line.contains("\"FAIL\""));
  }

  @Test
  void xlsxKeepsTextAsTextAndHoldsNoClock() throws Exception {
    byte[] workbook = SampleDesigns.bytes(DESIGN, Format.XLSX);
    List<String> strings = new ArrayList<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] xml = zip.readAllBytes();
        assertThat(entry.getTimeLocal().getYear()).isEqualTo(2000);
        assertThat(new String(xml, StandardCharsets.UTF_8))
            .doesNotContain("1+1</f>", "dcterms:created");
        NodeList texts =
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getElementsByTagName("t");
        IntStream.range(0, texts.getLength())
            .forEach(i -> strings.add(texts.item(i).getTextContent()));
      }
    }
    assertThat(strings).contains("=1+1", "1-2", "FAIL", TITLE.replace("_x0041_", "_x005F_x0041_"));
    assertThat(SampleDesigns.bytes(DESIGN, Format.XLSX)).isEqualTo(workbook);
  }

  /** Three bars of 4925 are 14.775 m, and at 2.47 kg/m they weigh 36.49 kg. */
  @Test
  void xlsxTotalsAreFormulasWithTheirValuesOnA4() throws IOException {
    List<String> sheets = new ArrayList<>();
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(SampleDesigns.bytes(DESIGN, Format.XLSX)))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().startsWith("xl/worksheets/sheet")) {
          sheets.add(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
        }
      }
    }
    assertThat(sheets).hasSize(7).allMatch(xml -> xml.contains("paperSize=\"9\""));
    assertThat(String.join("", sheets))
        .containsPattern("<f>G(\\d)\\*H\\1/1000</f><v>14.775</v>")
        .containsPattern("<f>ROUND\\(I\\d\\*2.47,2\\)</f><v>36.49</v>")
        .containsPattern("<f>SUMIFS\\([^<]*</f><v>36.49</v>")
        .contains("<f>SUM($E$4:", "<f>SUMIF($B$4:");
  }

  @Test
  void everyFormatHasARowForEachSpan() throws IOException {
    assertThat(text(Format.CSV))
        .contains(
            "\"Beam schedule\"",
            "\"Schedule by span\"",
            "\"Pass\",1,\"1 to 2\",\"300 × 500\",4000,\"3-20φ\",,\"2-12φ\",,,,\"3L-10@150 throughout\"");
    assertThat(text(Format.HTML))
        .contains("Beam schedule", "1 to 2", "throughout")
        .doesNotContainPattern("@\\d+/\\d");
  }

  @Test
  void thePackageSketchesTheBarsAndMarksAFailure() throws IOException {
    String html = text(Format.HTML);
    assertThat(html.substring(html.indexOf("id=\"schedules\"")))
        .contains(
            "<b>Beam =1+1</b>",
            "Two U hooks",
            "4550 + 177 + 177 = 4904",
            "FAILS its checks",
            "no span",
            "Includes a beam that FAILS");
  }

  @Test
  void dxfLeavesNoCodeInUsersText() throws IOException {
    assertThat(text(Format.DXF))
        .contains(
            "Beam 1-2 - FAILS",
            "<b> ${x} %%%%%%c \\U+005CP \"\\U+20B9\", \\U+0927\\U+0930\\U+0928 _x0041_ ^ J");
  }

  /** A hooked bar is 4550 − 2 × 60 + 2 (50π + 80). There are 3900 / 150 + 1 stirrups. */
  @Test
  void anIndependentParserMeasuresTheDxf(@TempDir Path folder) throws Exception {
    assumeTrue(
        Boolean.getBoolean("ezdxf.required") || hasEzdxf(), "python3-ezdxf is not installed");
    Path file = Files.write(folder.resolve("beams.dxf"), SampleDesigns.bytes(DESIGN, Format.DXF));
    Process reader =
        new ProcessBuilder(
                PYTHON, "src/test/resources/org/beamsheet/report/read-dxf.py", file.toString())
            .redirectErrorStream(true)
            .start();
    List<String> lines =
        new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    assertThat(reader.waitFor()).as("%s", lines).isZero();
    assertThat(lines)
        .contains(
            "AUDIT\t0\t0\t4",
            "POLYLINE\tCONCRETE\t4600\t500\t10200",
            "POLYLINE\tCONCRETE\t300\t500\t1600",
            "POLYLINE\tBARS_BOTTOM\t4530\t100\t4904",
            "DIMENSION\tDIMENSIONS\t4000\t<>\t4000",
            "DIMENSION\tDIMENSIONS\t500\t<>\t500",
            "TEXT\tFAILURES\tBeam 1-2 - FAILS")
        .anyMatch(line -> line.matches("POLYLINE\tSTIRRUPS\t240\t440\t\\d+"))
        .anyMatch(line -> line.contains("\\P \"₹\", धरन"));
    List<String> first = lines.subList(0, lines.indexOf("TEXT\tFAILURES\tBeam 1-2 - FAILS"));
    assertThat(first).filteredOn("LINE\tSTIRRUPS\t450"::equals).hasSize(27);
    assertThat(first).filteredOn("CIRCLE\tBARS_BOTTOM\t20"::equals).hasSize(3);
  }

  private static boolean hasEzdxf() throws IOException, InterruptedException {
    return Files.isExecutable(Path.of(PYTHON))
        && new ProcessBuilder(PYTHON, "-c", "import ezdxf").start().waitFor() == 0;
  }
}
