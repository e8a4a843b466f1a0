package org.beamsheet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What keeps the summary of many beams readable. */
class BigJobTest {
  @TempDir Path folder;

  /** 24 beams alike but for their moments, and one whose bars are far too light. */
  private String check(String... options) throws IOException {
    StringBuilder project =
        new StringBuilder(
            "defaults: {concrete: M25, steel: Fe500, section: {width: 300, depth: 500}, bars: {bottom: 3-16, top: 2-12, stirrups: 2L-8@200}}\nbeams:\n");
    for (int i = 1; i <= 25; i++) {
      project
          .append("  - {id: B")
          .append(i)
          .append(", actions: {shear: 20, moment: ")
          .append(i == 25 ? 300 : 60 + i)
          .append("}}\n");
    }
    Path file = Files.writeString(folder.resolve("job.yaml"), project);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(printed, UTF_8);
    assertThat(
            Main.run(
                terminal,
                terminal,
                Stream.concat(Stream.of("check", file.toString()), Stream.of(options))
                    .toArray(String[]::new)))
        .isEqualTo(1);
    return printed.toString(UTF_8);
  }

  @Test
  void beamsWithTheSameBarsShareALineAndAFailureKeepsItsOwn() throws IOException {
    String printed = check();
    assertThat(printed)
        .contains(
            "Group 1 (24 beams)",
            "B1, B2, B3",
            "Governing beam:  B24",
            "25 beams: 24 passed, 1 failed.");
    assertThat(printed.lines())
        .anyMatch(line -> line.startsWith("B25 ") && line.endsWith("FAIL"))
        .noneMatch(line -> line.startsWith("B1 "));
  }

  @Test
  void eachGivesEveryBeamItsLine() throws IOException {
    assertThat(check("--each").lines()).filteredOn(line -> line.matches("B\\d+ .*")).hasSize(25);
  }

  @Test
  void onlyFailingLeavesOutWhatPassesButCountsIt() throws IOException {
    assertThat(check("--only-failing"))
        .contains("B25", "24 passed, 1 failed")
        .doesNotContain("B24", "Group 1");
  }
}
