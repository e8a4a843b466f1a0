package org.beamsheet.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftTest {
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
