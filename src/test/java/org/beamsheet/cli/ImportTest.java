package org.beamsheet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.beamsheet.cli.Commands.Run;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.model.Beam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A made-up portal: a girder of 6 m in two members, on two columns, under 20 kN/m factored. */
class ImportTest {
  private static final String MODEL =
      """
      STAAD SPACE
      UNIT METER KN
      JOINT COORDINATES
      1 0 0 0; 2 6 0 0; 3 0 3 0; 4 3 3 0; 5 6 3 0;
      MEMBER INCIDENCES
      1 1 3; 2 2 5; 11 3 4; 12 4 5;
      MEMBER PROPERTY
      1 2 PRIS YD 0.45 ZD 0.45
      11 12 PRIS YD 0.5 ZD 0.3
      SUPPORTS
      1 2 FIXED
      LOAD 1 LOADTYPE Dead TITLE DL
      MEMBER LOAD
      11 12 UNI GY -13.333
      LOAD COMB 9 ULS
      1 1.5
      PERFORM ANALYSIS
      """;
  private static final String GRADES =
      "START CONCRETE DESIGN\nCODE INDIAN\nFC 30000 ALL\nFYMAIN 415000 ALL\nEND CONCRETE DESIGN\n";
  private static final String GEOMETRY =
      """
      UniqueName,Label,Story,FrameType,SectionName,Point1Name,Point2Name,Point1X,Point1Y,Point1Z,Point2X,Point2Y,Point2Z,Angle
      1,C1,First,Column,C300X450,1,3,0,0,0,0,0,3,0
      2,C2,First,Column,C300X450,2,4,5,0,0,5,0,3,0
      3,B1,First,Beam,B230X450,3,4,0,0,3,5,0,3,0
      4,C1,Roof,Column,C300X450,3,5,0,0,3,0,0,6,0
      5,C2,Roof,Column,C300X450,4,6,5,0,3,5,0,6,0
      6,B1,Roof,Beam,B230X450,5,6,0,0,6,5,0,6,0
      """;
  private static final String PEAKS =
      """
      UniqueName,Label,Story,Width_mm,Depth_mm,Span_m,Mu_max_kNm,Mu_min_kNm,Vu_max_kN
      3,B1,First,230,450,5,40,-50,60
      6,B1,Roof,230,450,5,30,-35,45
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private Path project() {
    return folder.resolve("job.yaml");
  }

  private Run imported(Path... files) {
    return Commands.run(
        Stream.concat(Stream.of("import", "-o", project()), Stream.of(files)).toArray());
  }

  /** By statics, with end moments of 40 kNm. */
  private static String forces() {
    StringBuilder table =
        new StringBuilder("Beam\tL/C\tDist m\tFx kN\tFy kN\tMx kNm\tMy kNm\tMz kNm\n");
    for (int member = 0; member < 2; member++) {
      for (double at = 0; at <= 3; at += 0.5) {
        double x = 3 * member + at;
        table.append(
            "%d\t9 ULS\t%s\t0\t%s\t0\t0\t%s\n"
                .formatted(11 + member, at, 60 - 20 * x, 40 - 60 * x + 10 * x * x));
      }
    }
    return table.toString();
  }

  private void uncomment(String... keys) throws IOException {
    String text = Files.readString(project());
    for (String key : keys) {
      assertThat(text).contains("# " + key + ":");
      text = text.replace("# " + key + ":", key + ":");
    }
    Files.writeString(project(), text);
  }

  @Test
  void aModelWithItsGradesNeedsNoEditWhateverItsFilesAreCalled() throws IOException {
    Run run =
        imported(file("one.std", forces()), file("in/a, b: #2.csv", MODEL + GRADES + "FINISH\n"));

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out())
        .contains("2 members, 1 case", "That makes 1 beam on 1 level.")
        .doesNotContain("Still needed");
    Beam beam = ProjectReader.read(project()).beams().get(0);
    assertThat(beam.materials().concrete().label() + " " + beam.materials().steel().label())
        .isEqualTo("M30 Fe415");
    assertThat(folder.resolve("beamsheet.schema.json")).exists();
    uncomment("share", "torsion", "exposure", "number", "engineer", "seismic_zone");
    assertThat(ProjectReader.read(project()).beams()).hasSize(1);
  }

  @Test
  void gradesAreNeverGuessedAndAreAllThatAPackageLacks() throws IOException {
    Run run = imported(file("peaks.csv", PEAKS), file("geometry.csv", GEOMETRY));

    assertThat(
            run.out()
                .lines()
                .dropWhile(line -> !line.equals("Still needed:"))
                .skip(1)
                .takeWhile(line -> !line.isEmpty()))
        .satisfiesExactly(
            line -> assertThat(line).contains("concrete"),
            line -> assertThat(line).contains("steel"));
    Run early = Commands.run("check", project());
    assertThat(early.status()).isEqualTo(2);
    assertThat(early.err()).contains("job.yaml:", "concrete", "steel");

    uncomment("concrete", "steel");
    Run report = Commands.run("report", project(), "--format", "html", "-o", folder);
    assertThat(report.status()).as(report.err()).isLessThan(2);
    assertThat(Files.readString(folder.resolve("job.html")))
        .contains("Key plan: First", "Key plan: Roof");
  }

  @Test
  void aModelAloneSaysHowToExportItsForces() throws IOException {
    Run run = imported(file("frame.std", MODEL + GRADES + "FINISH\n"));

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("Still needed:", "Beam Force Detail", "PRINT MEMBER FORCES");
    assertThat(Commands.run("check", project()).status()).isEqualTo(2);
    file("forces.xlsx", forces());
    uncomment("file");
    assertThat(ProjectReader.read(project()).beams()).hasSize(1);
  }

  @Test
  void forcesAloneSayWhichModelToAddAndWhatElseTheyLack() throws IOException {
    Run run = imported(file("forces.txt", forces()));

    assertThat(run.out())
        .contains("each member is designed alone", ".std")
        .containsPattern("job.yaml:\\d+:\\d+: .*list the factored ones under cases");
  }

  @Test
  void unitsAreNeverGuessed() throws IOException {
    Run run = imported(file("peaks.csv", "Label,Mu_max,Mu_min,Vu_max\nB1,40,-50,60\n"));

    assertThat(run.out()).contains("The units of");
    uncomment("concrete", "steel", "section");
    assertThat(Commands.run("check", project()).err()).contains("gives no unit");
    uncomment("units");
    assertThat(ProjectReader.read(project()).beams()).hasSize(1);
  }

  @Test
  void pathsLeadFromTheProjectEvenThroughALink() throws IOException {
    Path real = Files.createDirectories(folder.resolve("deep/er"));
    Path project = Files.createSymbolicLink(folder.resolve("link"), real).resolve("new/job.yaml");
    Path forces = file("forces.txt", forces());

    Commands.run(
        "import", forces, file("frame.std", MODEL + GRADES + "FINISH\n"), forces, "-o", project);

    assertThat(Files.readString(project)).containsOnlyOnce("file: \"../../../forces.txt\"");
    assertThat(ProjectReader.read(project).beams()).hasSize(1);
  }

  @Test
  void noFileIsReplaced() throws IOException {
    Path peaks = file("peaks.csv", PEAKS);
    Path schema = file("beamsheet.schema.json", "mine");

    assertThat(imported(peaks).status()).isZero();
    file("job.yaml", "edited");
    Run again = imported(peaks);

    assertThat(again.status()).isEqualTo(2);
    assertThat(again.err()).contains("job.yaml: this exists already");
    assertThat(Commands.run("import", peaks, "-o", peaks).status()).isEqualTo(2);
    assertThat(project()).hasContent("edited");
    assertThat(schema).hasContent("mine");
    assertThat(peaks).hasContent(PEAKS);
  }

  @Test
  void everyFileOfNoUseIsNamedAndNothingIsWritten() throws IOException {
    Run run =
        imported(
            file("geometry.csv", GEOMETRY),
            file("letter.txt", "Dear Sir"),
            file("empty.std", ""),
            folder.resolve("gone.std"),
            folder,
            file("peaks.csv", PEAKS.replace("-35", "#REF!")));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains(
            "letter.txt: it is not a model either",
            "empty.std:",
            "gone.std: there is no such file",
            folder + ": this cannot be read as a file",
            "peaks.csv, row 3")
        .doesNotContain("geometry.csv");
    assertThat(project()).doesNotExist();
  }

  @Test
  void aFaultInTheModelIsLocated() throws IOException {
    Run run =
        imported(
            file("frame.std", MODEL.replace("12 4 5;", "12 4 55;")), file("forces.txt", forces()));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("frame.std, line 6");
    assertThat(project()).doesNotExist();
  }
}
