package org.beamsheet.golden;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.namer.ApprovalNamer;
import org.approvaltests.reporters.QuietReporter;
import org.beamsheet.Beamsheet;
import org.beamsheet.Calculations;
import org.beamsheet.DesignAids;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.model.TitleBlock;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.PrintedPages;
import org.beamsheet.report.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the examples to their approved output. A golden report guards against change and proves no
 * result: read the diff before renaming a received file to approved.
 */
class GoldenReportsTest {
  private static final String FLOOR = "school-floor";

  static Stream<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("projects"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(
              name ->
                  name.endsWith(".yaml") && !name.startsWith(FLOOR) && !name.equals("house.yaml"))
          .map(name -> name.replace(".yaml", ""))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void trace(String example) {
    approve(example + ".trace", TraceText.of(design(example).result()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"simple-beam", "failing-beam"})
  void pdf(String example) throws IOException {
    byte[] pdf = render(example, Format.PDF, Style.FULL);
    PrintedPages.assertTidy(pdf);
    approve(example + ".pdf", String.join("\n----- new page -----\n", PrintedPages.text(pdf)));
  }

  @ParameterizedTest
  @CsvSource({
    "simple-beam, STANDARD",
    "failing-beam, STANDARD",
    "simple-beam, COMPACT",
    "simple-beam, TEACHING",
    "school-floor, SUMMARY",
    "house, SUMMARY"
  })
  void otherStyle(String example, Style style) throws IOException {
    byte[] pdf = render(example, Format.PDF, style);
    PrintedPages.assertTidy(pdf);
    approve(
        example + "." + style.name().toLowerCase(Locale.ROOT) + ".pdf",
        String.join("\n----- new page -----\n", PrintedPages.text(pdf)));
  }

  @Test
  void aContinuousBeamInTables() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Beamsheet.read(Path.of("projects", FLOOR + ".yaml"))
        .only(List.of("LA"))
        .design()
        .write(out, Format.PDF, Look.of(Style.STANDARD));
    PrintedPages.assertTidy(out.toByteArray());
    approve(
        FLOOR + ".LA.standard.pdf",
        String.join("\n----- new page -----\n", PrintedPages.text(out.toByteArray())));
  }

  /**
   * The cover, the contents, the design basis and the summary: the pages before the first sheet.
   */
  @Test
  void frontOfThePackage() throws IOException {
    List<String> pages = PrintedPages.text(render(FLOOR, Format.PDF, Style.FULL));
    approve(
        FLOOR + ".front.pdf",
        pages.stream()
            .takeWhile(page -> !page.contains("Reference Calculation"))
            .collect(Collectors.joining("\n----- new page -----\n")));
  }

  @Test
  void markedUpByAnAudit() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    design("hand-check").audited(0.01).write(out, Format.PDF, Look.of(Style.FULL));
    PrintedPages.assertTidy(out.toByteArray());
    approve(
        "hand-check.audit.pdf",
        String.join("\n----- new page -----\n", PrintedPages.text(out.toByteArray())));
  }

  /** The problem and the answers in brief; the sheet that follows them is a full one. */
  @ParameterizedTest
  @ValueSource(strings = {"11-simple-span", "16-continuous-tee"})
  void worksheet(String example) throws IOException {
    byte[] pdf = render("course/" + example, Format.PDF, Style.WORKSHEET);
    PrintedPages.assertTidy(pdf);
    approve(
        example + ".worksheet.pdf",
        PrintedPages.text(pdf).stream()
            .takeWhile(page -> !page.contains("Reference Calculation"))
            .collect(Collectors.joining("\n----- new page -----\n")));
  }

  @Test
  void designAids() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    DesignAids.of("M20", "Fe415").write(out, Format.PDF);
    PrintedPages.assertTidy(out.toByteArray());
    approve(
        "aids-M20-Fe415.pdf",
        String.join("\n----- new page -----\n", PrintedPages.text(out.toByteArray())));
  }

  /** The whole floor's trace is too long to read in a diff: its bars, and two beams in full. */
  @Test
  void floor() {
    List<BeamDesign> beams = design(FLOOR).result().beams();
    assertThat(beams).allMatch(BeamDesign::passes);
    List<BeamDesign> inFull =
        beams.stream().filter(beam -> Set.of("F2", "G2").contains(beam.beam().id())).toList();
    String bars =
        beams.stream()
            .map(beam -> beam.beam().id() + " " + beam.outline() + "\n")
            .collect(Collectors.joining());
    approve(FLOOR + ".trace", bars + TraceText.of(new ProjectDesign(TitleBlock.BLANK, inFull)));
  }

  @Test
  void html() throws IOException {
    String html =
        new String(render("simple-beam", Format.HTML, Style.FULL), StandardCharsets.UTF_8);
    approve("simple-beam.html", html.replaceAll("base64,[A-Za-z0-9+/=]+", "base64,…"));
  }

  private static Calculations design(String example) {
    return Beamsheet.read(Path.of("projects", example + ".yaml")).design();
  }

  private static byte[] render(String example, Format format, Style style) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    design(example).write(out, format, Look.of(style));
    return out.toByteArray();
  }

  private static void approve(String name, String text) {
    Approvals.verify(text, new Options(new QuietReporter()).forFile().withNamer(new Golden(name)));
  }

  private record Golden(String name) implements ApprovalNamer {
    @Override
    public File getApprovedFile(String extension) {
      return new File("golden-reports", name + ".approved" + extension);
    }

    @Override
    public File getReceivedFile(String extension) {
      return new File("golden-reports", name + ".received" + extension);
    }
  }
}
