package org.beamsheet.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.drawing.MadeUpLevel;
import org.beamsheet.report.output.Reports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KeyPlansReportTest {
  private static final ProjectDesign DESIGN =
      MadeUpLevel.design(
          new MadeUpLevel("First", 30, 0)
              .grid("<A>", 0, 0, 1, 0)
              .column(0, 0, 300, 450, 0)
              .line(0, 0, 5, 0)
              .line(0, 0, 0, 4)
              .fails(),
          new MadeUpLevel("Roof & <top>", 0, 0)
              .line(0, 0, 5, 0)
              .line("Roof & <top>/B2", "First/B1", 0, 4, 5, 4));

  private static byte[] write(ProjectDesign design, Format format, Look look) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(Reports.write(design, format, look, out)).isEmpty();
    return out.toByteArray();
  }

  private static String html(ProjectDesign design, Look look) throws IOException {
    return new String(write(design, Format.HTML, look), StandardCharsets.UTF_8);
  }

  /** Each link of a plan, as its title and the beam in the title block over its target. */
  private static List<String> links(String html) {
    return Pattern.compile("<a href=\"#(\\w+)\"><title>([^,]*)")
        .matcher(html)
        .results()
        .map(
            link -> {
              String before = html.substring(0, html.indexOf(" id=\"" + link.group(1) + "\""));
              int field = before.lastIndexOf(">Beam</div>") + ">Beam</div>".length();
              return link.group(2) + " > " + before.substring(field, before.indexOf('<', field));
            })
        .toList();
  }

  private static void assertPlans(Look look) throws IOException {
    assertThat(links(html(DESIGN, look)))
        .containsExactly(
            "B1 > First/B1",
            "B2 FAILS > First/B2",
            "B1 > Roof &amp; &lt;top&gt;/B1",
            "B2 > First/B1");
    assertThat(String.join("\n", PrintedPages.text(write(DESIGN, Format.PDF, look))))
        .contains(
            "Key plan: First. Scale 1:50", "Key plan: Roof & <top>. Scale 1:50", "FAILS: B2.");
  }

  @ParameterizedTest
  @EnumSource(
      value = Style.class,
      names = {"STANDARD", "FULL"})
  void aClickOpensTheBeamAndThePdfHasEachLevel(Style style) throws IOException {
    assertPlans(Look.of(style));
  }

  @Test
  void aReleasedCopyOfTheTemplatesPrintsThemToo(@TempDir Path copy) throws IOException {
    try (FileSystem zip =
            FileSystems.newFileSystem(Path.of("src/test/resources/released/templates.zip"));
        Stream<Path> files = Files.list(zip.getPath("/"))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName().toString()));
      }
    }
    assertPlans(new Look(Style.STANDARD, copy));
  }

  @Test
  void aSummaryHasPlansButNoSheetsToLinkTo() throws IOException {
    String html = html(DESIGN, Look.of(Style.SUMMARY));

    assertThat(html).contains("Key plan: First", "&lt;A&gt;").doesNotContain("<A>", "<top>");
    assertThat(links(html)).isEmpty();
  }

  @Test
  void theDxfTurnsAMarkWithItsBeam() throws IOException {
    assertThat(
            new String(
                write(DESIGN, Format.DXF, Look.of(Style.STANDARD)), StandardCharsets.US_ASCII))
        .contains(
            "Key plan: First",
            "B1 230 x 450\r\n50\r\n30\r\n",
            "B2 FAILS 230 x 450\r\n50\r\n-60\r\n");
  }

  @Test
  void aProjectWithoutLevelsSaysNothingOfPlans() throws IOException {
    ProjectDesign plain = new ProjectDesign(DESIGN.titleBlock(), DESIGN.beams());

    assertThat(html(plain, Look.of(Style.STANDARD))).doesNotContain("Key plan", "key-plan");
    assertThat(
            new String(
                write(plain, Format.DXF, Look.of(Style.STANDARD)), StandardCharsets.US_ASCII))
        .doesNotContain("Key plan");
  }
}
