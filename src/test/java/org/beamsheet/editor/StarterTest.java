package org.beamsheet.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beamsheet.Beamsheet;
import org.beamsheet.files.WriteException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StarterTest {
  @TempDir Path folder;

  @Test
  void theStarterPassesWithoutAWarning() {
    List<Path> files = Starter.write(folder.resolve("new folder/job.yaml"));
    assertThat(files)
        .extracting(file -> file.getFileName().toString())
        .containsExactly("job.yaml", "beamsheet.schema.json");
    assertThat(Beamsheet.read(files.get(0)).design().result().beams())
        .hasSize(3)
        .allMatch(beam -> beam.passes() && beam.trace().warnings().isEmpty());
  }

  @Test
  void noFileIsReplaced() throws IOException {
    Path own = Files.writeString(folder.resolve("job.yaml"), "mine");
    Path schema = Files.writeString(folder.resolve(Starter.SCHEMA_FILE), "mine too");
    assertThatThrownBy(() -> Starter.write(own))
        .isInstanceOf(WriteException.class)
        .hasMessageContaining("exists already");
    assertThat(Starter.write(folder.resolve("other.yaml"))).hasSize(1);
    assertThat(own).hasContent("mine");
    assertThat(schema).hasContent("mine too");
  }
}
