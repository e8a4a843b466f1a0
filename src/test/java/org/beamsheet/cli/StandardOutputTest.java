package org.beamsheet.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Standard output holds the program's own words, and the exit status says if they were lost. */
class StandardOutputTest {
  private static final String PROJECT = "projects/simple-beam.yaml";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check " + PROJECT,
        "check projects/failing-beam.yaml",
        "check --json " + PROJECT,
        "hand " + PROJECT,
        "audit projects/hand-check.yaml",
        "diff " + PROJECT + " " + PROJECT,
        "diff --json " + PROJECT + " " + PROJECT,
        "schema",
        "completion",
        "aids M20 Fe415",
        "--help",
        "--version"
      })
  void lostOutputIsStatus2(String command) {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.run(new Terminal(full, UTF_8), new Terminal(err, UTF_8), command.split(" ")))
        .isEqualTo(2);
    assertThat(err.toString(UTF_8)).containsOnlyOnce("cannot be written");
  }

  @Test
  void aCodePageThatJavaCannotWriteIsTakenAsAscii() {
    assertThat(List.of("cp0", "", "no such name", "ISO-2022-CN"))
        .map(Terminal::codePage)
        .containsOnly(US_ASCII);
    assertThat(Terminal.codePage("cp65001")).isEqualTo(UTF_8);
    assertThat(Terminal.codePage("cp437").name()).isEqualTo("IBM437");
  }

  @Test
  void neitherAnUnknownCodePageNorALibrarysDebugLineShows(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("sheet.css"), "@import url(other.css);\n@import 'more.css';\n");
    List<String> report =
        List.of(
            "report",
            PROJECT,
            "--format=pdf",
            "--style=summary",
            "--templates=" + folder,
            "-o=" + folder);
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Dsun.stdout.encoding=cp0",
            "-Dsun.stderr.encoding=cp0",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    java.command().addAll(report);
    Path err = folder.resolve("err.txt");
    Process run = java.redirectError(err.toFile()).start();
    String out = new String(run.getInputStream().readAllBytes(), UTF_8);
    assertThat(run.waitFor()).as(Files.readString(err)).isZero();
    assertThat(Files.readString(err)).contains("A template asks for other.css");
    assertThat(out).contains("1 passed", "Wrote ").doesNotContain("Token");
  }
}
