package org.beamsheet.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftTest {
  /**
   * Only Windows locks an open file. Elsewhere a folder that takes its name stops the same step.
   */
  @Test
  void aFileThatCannotBeReplacedPutsBackThoseBeforeIt(@TempDir Path folder) throws IOException {
    Path pdf = Files.writeString(folder.resolve("job.pdf"), "earlier");
    FileTime yesterday =
        FileTime.from(Instant.now().minus(1, ChronoUnit.DAYS).truncatedTo(ChronoUnit.MINUTES));
    Files.setLastModifiedTime(pdf, yesterday);
    Path csv = folder.resolve("job.csv");
    Map<Path, Draft.Content> files = new LinkedHashMap<>();
    files.put(pdf, Draft.text("new"));
    files.put(folder.resolve("job.html"), Draft.text("new"));
    files.put(
        csv,
        out -> {
          Files.createDirectory(csv);
          return List.of();
        });
    assertThatThrownBy(() -> Draft.writeAll(files, List.of()))
        .isInstanceOf(WriteException.class)
        .hasMessageContaining("job.csv: the file cannot be replaced")
        .hasMessageNotContaining("job.pdf");
    assertThat(pdf).hasContent("earlier");
    assertThat(Files.getLastModifiedTime(pdf)).isEqualTo(yesterday);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("job.pdf", "job.csv");
  }

  @Test
  void oldDraftsAreRemovedAndNothingElse(@TempDir Path folder) throws IOException {
    for (String name : List.of(".beamsheet-1f.tmp", ".beamsheet-notes.tmp", "job.pdf")) {
      Files.setLastModifiedTime(
          Files.createFile(folder.resolve(name)),
          FileTime.from(Instant.now().minus(2, ChronoUnit.HOURS)));
    }
    Files.createFile(folder.resolve(".beamsheet-2e.tmp"));
    Draft.writeAll(Map.of(folder.resolve("job.pdf"), Draft.text("new")), List.of());
    assertThat(folder.resolve("job.pdf")).hasContent("new");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(".beamsheet-2e.tmp", ".beamsheet-notes.tmp", "job.pdf");
  }

  @Test
  void aWriteThatBreaksOffLeavesTheEarlierFileAndNoLitter(@TempDir Path folder) throws IOException {
    Path target = Files.writeString(folder.resolve("job.pdf"), "earlier");
    Draft draft = Draft.beside(target);
    assertThatThrownBy(
            () ->
                draft.fill(
                    out -> {
                      out.write(new byte[20_000]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(WriteException.class)
        .hasMessageContaining("job.pdf: cannot be written (No space left on device)");
    draft.discard();
    assertThat(target).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("job.pdf");
  }
}
