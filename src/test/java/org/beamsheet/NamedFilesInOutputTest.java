package org.beamsheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.beamsheet.cli.Commands;
import org.beamsheet.model.SourceFile;
import org.beamsheet.verify.PdfFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a PDF gives away of the files that its project names. */
class NamedFilesInOutputTest {
  private static final String DEFAULTS =
      "defaults: {concrete: M25, steel: Fe500, supports: fixed, support_width: 400}\n";
  private static final String BEAM =
      "beams: [{id: S1, section: {width: 250, depth: 450}, span: 4, loads: [{dead: 9}]}]\n";

  @TempDir Path root;
  private Path job;
  private Path other;

  @BeforeEach
  void makeFolders() throws IOException {
    job = Files.createDirectory(root.resolve("job"));
    other = Files.createDirectory(root.resolve("other-client")).toRealPath();
    Files.copy(Path.of("projects/logo.png"), other.resolve("logo.png"));
    Files.copy(Path.of("projects/imported-frame.csv"), other.resolve("forces.csv"));
    Files.writeString(other.resolve("beams.csv"), "id,width,depth,span,dead\nR1,250,450,4,9\n");
  }

  private Commands.Run report(String project, Object... options) throws IOException {
    Path file = Files.writeString(job.resolve("job.yaml"), DEFAULTS + project);
    return Commands.run(
        Stream.concat(Stream.of("report", file, "-o", job), Stream.of(options)).toArray());
  }

  private static String withLogo(Object path) {
    return "project: {firm: {name: F, logo: '" + path + "'}}\n";
  }

  @Test
  void absolutePathsAreNamedToTheUserAndLeftOutOfThePdf() throws IOException {
    String project =
        "schedule: '%1$sbeams.csv'\nbeams: [{forces: {file: '%1$sforces.csv', members: [B2]}}]\nproject: {firm: {name: F, logo: '%1$slogo.png'}}\n";
    Commands.Run run = report(project.formatted(other + "/"), "--format=pdf");
    assertThat(run.err().lines())
        .as(run.err())
        .hasSize(3)
        .allMatch(line -> line.startsWith("Warning: " + other) && line.contains("outside"));
    byte[] pdf = Files.readAllBytes(job.resolve("job.pdf"));
    PdfFile read = PdfFile.of(pdf);
    assertThat(read.attachmentNames())
        .contains("logo.png", "forces.csv", "beams.csv")
        .allSatisfy(
            name ->
                assertThat(new String(read.attachment(name), ISO_8859_1))
                    .doesNotContain(root.getFileName().toString()));
    assertThat(Verification.of(job.resolve("job.pdf"), null).outcome())
        .isEqualTo(Verification.Outcome.VERIFIED);

    Files.move(other, root.resolve("moved"));
    report(project.formatted(root.resolve("moved") + "/"), "--format=pdf");
    assertThat(job.resolve("job.pdf")).hasBinaryContent(pdf);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s", "'%s' # kept", "&logo %s", ">-\n      %s", "“%s”"})
  void aPathIsCutHoweverItIsTyped(String typed) throws IOException {
    String project =
        "project:\n  title: 😀\n  firm:\n    logo: "
            + typed.formatted(other.resolve("logo.png"))
            + "\n    name: F\n";
    Path file =
        Files.writeString(
            job.resolve("job.yaml"), (DEFAULTS + project + BEAM).replace("\n", "\r\n"), UTF_16);
    List<SourceFile> sources = Beamsheet.read(file).project().sources();
    assertThat(sources).extracting(SourceFile::name).containsExactly("job.yaml", "logo.png");
    assertThat(new String(sources.get(0).bytes(), UTF_16))
        .contains("😀", "\r\n    name: F")
        .doesNotContain("other-client");
  }

  @Test
  void twoFilesOfOneNameStayApart() throws IOException {
    Files.writeString(job.resolve("beams.csv"), "id,width,depth,span,dead\nR2,250,450,4,9\n");
    assertThat(
            report("schedule: ['" + other.resolve("beams.csv") + "', beams.csv]\n", "--format=json")
                .out())
        .contains("2-beams.csv: ", "R1", "R2");
  }

  @Test
  void aFileNamedByItsAbsolutePathIsNeverReplaced() throws IOException {
    Path schedule = Files.copy(other.resolve("beams.csv"), other.resolve("job.csv"));
    Path file =
        Files.writeString(job.resolve("job.yaml"), DEFAULTS + "schedule: '" + schedule + "'");
    assertThat(Commands.run("report", file, "-o", other, "--format=csv").err())
        .contains("the project reads this file");
    assertThat(schedule).hasSameBinaryContentAs(other.resolve("beams.csv"));
  }

  @Test
  void onlyAnOutsideFileThatIsAttachedGetsAWarning() throws IOException {
    String above = withLogo("../other-client/logo.png") + BEAM;
    assertThat(report(above, "--format=html").err()).isEmpty();
    assertThat(report(above, "--format=pdf", "--style=summary", "--per-beam").err())
        .containsOnlyOnce(other.resolve("logo.png") + " lies outside");
    Path inside = Files.copy(other.resolve("logo.png"), job.resolve("logo.png"));
    assertThat(
            report(withLogo(inside) + BEAM, "--format=pdf", "--style=summary", "--per-beam").err())
        .isEmpty();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkIsJudgedByWhereItLeads() throws IOException {
    Files.createSymbolicLink(job.resolve("logo.png"), other.resolve("logo.png"));
    assertThat(report(withLogo("logo.png") + BEAM, "--format=pdf", "--style=summary").err())
        .contains(other.resolve("logo.png") + " lies outside");
  }
}
