package org.beamsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.beamsheet.files.Draft;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.Style;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A write that fails gets a plain message, and leaves the earlier files as they were. */
class WholeFilesTest {
  private static final Path PROJECT = Path.of("projects/simple-beam.yaml");
  private static final Look FULL = Look.of(Style.FULL);
  private static final Set<Format> BOTH = Set.of(Format.PDF, Format.HTML);

  @TempDir Path folder;
  private Path pdf;
  private Path html;

  @BeforeEach
  void writeEarlierFiles() throws IOException {
    pdf = Files.writeString(folder.resolve("simple-beam.pdf"), "earlier");
    html = Files.writeString(folder.resolve("simple-beam.html"), "earlier");
  }

  private void assertUntouched() {
    assertThat(pdf).hasContent("earlier");
    assertThat(html).hasContent("earlier");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  /** The libraries wrap or swallow an IOException in several places, above all while closing. */
  @Test
  void aDiskThatFillsAtAnyPointOfAnyFormatIsNoticed() throws IOException {
    Calculations calculations = Beamsheet.read(PROJECT).design();
    for (Format format : Format.values()) {
      ByteArrayOutputStream whole = new ByteArrayOutputStream();
      calculations.write(whole, format, FULL);
      for (int room : new int[] {0, whole.size() / 2, whole.size() * 9 / 10, whole.size() - 1}) {
        assertThatThrownBy(
                () ->
                    Calculations.Written.of(
                        Draft.inFormats(
                            folder,
                            "simple-beam",
                            Set.of(format),
                            each -> out -> calculations.write(new SmallDisk(room), each, FULL)),
                        List.of()))
            .as(format + " after " + room + " bytes")
            .isInstanceOf(OutputException.class)
            .hasMessageContaining("cannot be written (No space left on device)");
        assertUntouched();
      }
    }
  }

  private static final class SmallDisk extends OutputStream {
    private int room;

    SmallDisk(int room) {
      this.room = room;
    }

    @Override
    public void write(int b) throws IOException {
      if (room-- <= 0) {
        throw new IOException("No space left on device");
      }
    }
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void theCommandSaysSoWhenTheSystemRefusesMoreBytes() throws Exception {
    Process run =
        new ProcessBuilder(
                "sh",
                "-c",
                "ulimit -f 40 && exec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                "org.beamsheet.cli.Main",
                "report",
                PROJECT.toString(),
                "-o",
                folder.toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(run.waitFor()).as(printed).isEqualTo(2);
    assertThat(printed).contains("cannot be written (").doesNotContain("Exception");
    assertUntouched();
  }

  @Test
  @EnabledOnOs(OS.WINDOWS)
  void aPdfHeldOpenByAViewerIsLeftAlone() throws IOException {
    try (InputStream viewer = new FileInputStream(pdf.toFile())) {
      assertThatThrownBy(() -> Beamsheet.read(PROJECT).design().write(folder, BOTH, FULL))
          .isInstanceOf(OutputException.class)
          .hasMessageContaining("close it and run again");
    }
    assertUntouched();
  }

  /** Only Windows locks an open file. Elsewhere the same last step fails if the draft is gone. */
  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aPdfThatCannotBeReplacedIsLeftAlone() {
    Draft.Content vanishing =
        out -> {
          for (File draft : folder.toFile().listFiles((in, name) -> name.endsWith(".tmp"))) {
            Files.delete(draft.toPath());
          }
          return List.of();
        };
    assertThatThrownBy(
            () ->
                Calculations.Written.of(
                    Draft.inFormats(folder, "simple-beam", Set.of(Format.PDF), format -> vanishing),
                    List.of()))
        .isInstanceOf(OutputException.class)
        .hasMessageContaining("simple-beam.pdf: the file cannot be replaced");
    assertUntouched();
  }
}
