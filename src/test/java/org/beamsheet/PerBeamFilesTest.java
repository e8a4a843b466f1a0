package org.beamsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PerBeamFilesTest {
  private static final String BEAM =
      "  - {id: '%s', concrete: M20, steel: Fe415, section: {width: 250, depth: 500}, actions: {moment: 90}}\n";

  @TempDir Path folder;

  private Beamsheet project(String... ids) throws IOException {
    String beams = Stream.of(ids).map(BEAM::formatted).collect(Collectors.joining());
    return Beamsheet.read(Files.writeString(folder.resolve("job.yaml"), "beams:\n" + beams));
  }

  private List<Path> write(Beamsheet project) {
    return project
        .design()
        .writeEach(folder.resolve("out"), Set.of(Format.JSON), Look.of(Style.FULL))
        .files();
  }

  @Test
  void anyIdGetsAFileOfItsOwnInTheFolder() throws IOException {
    String[] ids = {
      "L1/B1", "L1_B1", "l1_b1", "../up", "CON", "a:b*?", "धरण", "तुळ", "x".repeat(300)
    };
    List<Path> files = write(project(ids));
    assertThat(files)
        .allMatch(file -> file.getParent().equals(folder.resolve("out")))
        .extracting(file -> file.getFileName().toString())
        .containsExactly(
            "job-L1_B1+3.json",
            "job-L1_B1.json",
            "job-l1_b1+2.json",
            "job-.._up.json",
            "job-CON.json",
            "job-a_b__.json",
            "job-___.json",
            "job-___+2.json",
            "job-" + "x".repeat(60) + ".json");
    for (int i = 0; i < ids.length; i++) {
      assertThat(Files.readString(files.get(i)))
          .contains("\"" + ids[i] + "\"")
          .containsOnlyOnce("\"status\"");
    }
  }

  @Test
  void aBeamKeepsItsFileWhenItIsWrittenAlone() throws IOException {
    assertThat(write(project("A/1", "A_1").only(List.of("A/1"))))
        .containsExactly(folder.resolve("out/job-A_1+2.json"));
  }

  private List<String> warnings(Beamsheet project) {
    return project
        .design()
        .writeEach(folder.resolve("out"), Set.of(Format.JSON), Look.of(Style.FULL))
        .warnings();
  }

  @Test
  void filesThatARunDoesNotRenewAreNamedAndKept() throws IOException {
    assertThat(warnings(project("B1", "B2", "B3"))).isEmpty();
    assertThat(warnings(project("B1", "B2", "B3"))).isEmpty();
    assertThat(warnings(project("B1", "B2")))
        .singleElement()
        .asString()
        .endsWith("date: job-B3.json");
    assertThat(warnings(project("B1", "B2").only(List.of("B1"))))
        .singleElement()
        .asString()
        .endsWith("date: job-B2.json, job-B3.json");
    assertThat(
            project("B1")
                .design()
                .write(folder.resolve("out"), Set.of(Format.JSON), Look.of(Style.FULL))
                .warnings())
        .singleElement()
        .asString()
        .endsWith("date: job-B1.json, job-B2.json, job-B3.json");
    assertThat(folder.resolve("out/job-B3.json")).exists();
  }

  @Test
  void otherWorkInTheFolderIsNotTakenForABeams() throws IOException {
    Files.createFile(folder.resolve("job-2.yaml"));
    Path out = Files.createDirectory(folder.resolve("out"));
    for (String name :
        List.of(
            "job.json",
            "job-2.json",
            "job-2-B1.json",
            "job-audit.json",
            "job-B1-questions.json",
            "job-01.yaml",
            "job-01.json",
            "job-old copy.json",
            "job-notes.txt")) {
      Files.createFile(out.resolve(name));
    }
    assertThat(warnings(project("B1"))).isEmpty();
  }

  @Test
  void nothingIsWrittenIfOneFileCannotBe() throws IOException {
    Files.createDirectories(folder.resolve("out/job-B2.json"));
    assertThatThrownBy(() -> write(project("B1", "B2"))).isInstanceOf(OutputException.class);
    assertThat(folder.resolve("out").toFile().list()).containsExactly("job-B2.json");
  }
}
