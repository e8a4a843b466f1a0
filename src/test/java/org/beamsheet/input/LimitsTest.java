package org.beamsheet.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamsheet.input.project.ProjectReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  private static final String DEFAULTS = "defaults: {concrete: M20, steel: Fe415, span: 5}\n";

  private static void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> ProjectReader.parse(text, "p.yaml"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private static String beams(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "- id: B" + i + "\n")
        .collect(Collectors.joining("", "beams:\n", ""));
  }

  @Test
  void beams() {
    assertThat(ProjectReader.parse(DEFAULTS + beams(20_000), "p.yaml").beams()).hasSize(20_000);
    assertRefused(
        DEFAULTS + beams(20_001), "p.yaml:20003:3: the project passes the limit of 20,000 beams");
  }

  @Test
  void spans() {
    String fifty = DEFAULTS + "beams: [{id: B1, span: [" + "5, ".repeat(49) + "4]}]";
    assertThat(ProjectReader.parse(fifty, "p.yaml").beams().get(0).spans().count()).isEqualTo(50);
    assertRefused(fifty.replace("4]", "4, 4]"), "51 spans, and the limit is 50");
  }

  @Test
  void aliasesCountAsIfWrittenOut() {
    StringBuilder laughs = new StringBuilder("a0: &a0 x\n");
    for (int i = 1; i < 10; i++) {
      laughs.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(10) + "]\n");
    }
    assertRefused(laughs.toString(), "with each alias written out");
    assertRefused(
        "a: &a " + "word ".repeat(19_000) + "\nb: [" + "*a, ".repeat(2000) + "]",
        "with each alias written out");
  }

  @Test
  void soDoDefaults() {
    assertRefused(
        DEFAULTS.replace("}", ", notes: " + "word ".repeat(19_000) + "}") + beams(2000),
        "with the defaults written out");
  }

  @Test
  void nestingLengthsAndErrors() {
    assertRefused("[".repeat(5000), "nested deeper than the limit of 20");
    assertRefused("# " + "x".repeat(200_000), "longer than the limit of 100,000");
    assertRefused(
        DEFAULTS + "beams: [{id: B1, span: " + "5".repeat(1001) + "}]",
        "longer than the limit of 1,000");
    assertRefused(
        DEFAULTS + "beams: [{id: B1, loads: [" + "{dead: 1}, ".repeat(1001) + "]}]",
        "more loads than the limit");
    assertRefused(beams(2000), "reading stopped after 1,000 errors");
  }

  @Test
  void sizesOfFiles(@TempDir Path folder) throws IOException {
    Path project = Files.writeString(folder.resolve("p.yaml"), DEFAULTS + "schedule: large");
    Path large = folder.resolve("large");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength((20 << 20) + 1);
      assertThatThrownBy(() -> ProjectReader.read(large))
          .hasMessageContaining("larger than the limit of 20 MB");
      assertThatThrownBy(() -> ProjectReader.read(project))
          .hasMessageContaining(
              "p.yaml:2:11: schedule: this file is larger than the limit of 20 MB");
      file.setLength((150 << 20) + 1);
      assertThatThrownBy(() -> ProjectReader.read(project)).hasMessageContaining("150 MB in all");
    }
  }
}
