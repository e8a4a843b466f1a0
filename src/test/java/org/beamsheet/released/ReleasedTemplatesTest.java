package org.beamsheet.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamsheet.cli.Commands.run;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.beamsheet.Beamsheet;
import org.beamsheet.cli.Commands.Run;
import org.beamsheet.model.FaceBars;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Templates that a firm copied from a released version go on working. */
class ReleasedTemplatesTest {
  private static final Path JOB = Released.file("job.yaml");

  @TempDir Path folder;

  private Path wholeCopy() throws IOException {
    Path copy = Files.createDirectory(folder.resolve("copy"));
    try (FileSystem zip = FileSystems.newFileSystem(Released.file("templates.zip"));
        Stream<Path> files = Files.list(zip.getPath("/"))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName().toString()));
      }
    }
    return copy;
  }

  private String report(Path project, String style, String formats, Path templates)
      throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    Run run =
        run(
            "report",
            project,
            "--style",
            style,
            "--format",
            formats,
            "--templates",
            templates,
            "-o",
            out);
    assertThat(run.status()).as(run.err()).isLessThan(2);
    try (Stream<Path> files = Files.list(out)) {
      return Files.readString(
          files.filter(file -> file.toString().endsWith(".html")).findFirst().orElseThrow());
    }
  }

  @ParameterizedTest
  @EnumSource(Style.class)
  void aWholeCopyPrintsEveryStyle(Style style) throws IOException {
    assertThat(report(JOB, style.name().toLowerCase(Locale.ROOT), "pdf,html", wholeCopy()))
        .contains("Hall", "B1", "B2");
  }

  @Test
  void aWholeCopyExplainsEveryKindOfBeamAndMarksAnAudit() throws IOException {
    Path copy = wholeCopy();
    assertThat(report(Released.file("hand.yaml"), "teaching", "html", copy))
        .contains("class=\"lesson\"")
        .doesNotContain("No explanation has been written");
    Beamsheet.read(Released.file("names.yaml"))
        .only(List.of("slips"))
        .design()
        .audited(0.01)
        .write(folder, Set.of(Format.PDF, Format.HTML), new Look(Style.FULL, copy));
    assertThat(Files.readString(folder.resolve("names-audit.html"))).contains("DIFFERS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"standard", "full", "compact", "summary"})
  void olderMacrosGiveTheRemedyAndNoEmptyAdvice(String style) throws IOException {
    Path failing = Path.of("projects", "failing-beam.yaml");
    String remedy = Beamsheet.read(failing).design().result().beams().get(0).trace().remedy();
    assertThat(remedy).isNotEmpty();
    assertThat(report(failing, style, "html", wholeCopy()).replaceAll("</?span[^>]*>", ""))
        .contains(FaceBars.inWords(remedy))
        .doesNotContain("To mend:</b> </div>");
    assertThat(report(failing, style, "html", Released.file("firm")))
        .doesNotContain("Our remedy:</b> </div>");
  }

  @Test
  void theContentsKeepOffATallCover() throws IOException {
    assertThat(report(JOB, "standard", "html", wholeCopy()))
        .contains("<section class=\"contents-page\"><header>", ".opened {");
    assertThat(report(JOB, "standard", "html", Released.file("firm")))
        .doesNotContain("<section class=\"contents-page\">");
  }

  @Test
  void aPartialOverrideIsUsed() throws IOException {
    assertThat(report(JOB, "full", "pdf,html", Released.file("firm")))
        .contains("Our office has designed the 2 beams of Hall.", "(our assumption)");
  }

  @Test
  void aTeachersWordsAreFoundByTheReleasedTitles() throws IOException {
    assertThat(report(JOB, "teaching", "html", Released.file("firm")))
        .contains("See lecture 2.", "See lecture 4.", "See lecture 7.", "See lecture 9.")
        .contains("Our limit is", "Our web carries", "Our bars need");
  }

  @Test
  void wordsThatQuoteARetiredValueGiveWayToTheBuiltInOnes() throws IOException {
    Path own = Files.createDirectory(folder.resolve("own"));
    Files.writeString(
        own.resolve("explanations.txt"),
        "[Limiting moment of resistance]\nwhy: Ours.\nso: Ours is {Me2}.");
    assertThat(report(JOB, "teaching", "html", own))
        .contains("Ours.", "tension steel alone will do")
        .doesNotContain("Ours is");
  }

  @Test
  void aMacroThatATemplateLacksComesFromTheBuiltInOne() throws IOException {
    Path own = Files.createDirectory(folder.resolve("own"));
    Files.writeString(own.resolve("summary.ftl"), "");
    Files.writeString(own.resolve("parts.ftl"), "<#ftl>");
    Files.writeString(
        own.resolve("html.ftl"),
        Files.readString(Path.of("templates/html.ftl"))
            .replaceFirst("(?s)<#macro links.*?</#macro>\n", ""));
    String builtIn = report(JOB, "full", "html", Path.of("templates"));
    assertThat(report(JOB, "full", "pdf,html", own)).isEqualTo(builtIn);

    // The inherited macros call the firm's own.
    Files.writeString(
        own.resolve("rows.ftl"), "<#function outcome verdict><#return 'Accepted'></#function>");
    assertThat(report(JOB, "full", "html", own))
        .contains("<div class=\"result\">Accepted</div>")
        .doesNotContain(">OK, 0.");
  }
}
