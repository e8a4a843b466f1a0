package org.beamsheet.marking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.beamsheet.cli.Commands.run;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.beamsheet.Beamsheet;
import org.beamsheet.cli.Commands;
import org.beamsheet.model.Beam;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The students here work by the closed forms of Annex G and clause 40, without the program. */
class MarkingTest {
  private static final String TEST =
      """
      project: {title: Test 1}
      beams:
        - id: A
          concrete: M20
          steel: Fe415
          section: {width: 300, depth: 600, effective_cover: 50}
          actions: {moment: 130, shear: 150}
      """;

  @TempDir static Path papers;
  @TempDir Path folder;

  @BeforeAll
  static void setTheTest() throws IOException {
    Path project = Files.writeString(papers.resolve("test.yaml"), TEST);
    assertThat(
            run("report", project, "--variants", 3, "--class", "--format", "html", "-o", papers)
                .status())
        .isZero();
  }

  /** Fe415, M20. Each value follows from those before it, as changed by the slips. */
  private static Map<String, String> student(int paper, String name, Map<String, Double> slips) {
    Beam beam =
        Beamsheet.read(papers.resolve("teacher/test-0" + paper + ".yaml")).project().beams().get(0);
    Map<String, String> row = new LinkedHashMap<>(Map.of("Paper", "" + paper, "Name", name));
    java.util.function.BiFunction<String, Double, Double> write =
        (step, value) -> {
          double written = value * slips.getOrDefault(step, 1.0);
          row.put(
              step, new BigDecimal(written).round(new java.math.MathContext(4)).toPlainString());
          return written;
        };
    double b = beam.section().width();
    double mu = beam.actions().get(0).moment() * 1e6;
    double vu = beam.actions().get(0).shear() * 1e3;
    double d = write.apply("d", beam.section().depth() - 50);
    double xuMax = write.apply("xu_max", 0.48 * d);
    write.apply("Mu_lim", 0.36 * 20 * b * xuMax * (d - 0.42 * xuMax) / 1e6);
    write.apply("Asc_req", 0.0);
    double ast =
        write.apply(
            "Ast_req", 0.5 * 20 / 415 * (1 - Math.sqrt(1 - 4.6 * mu / (20 * b * d * d))) * b * d);
    write.apply("Ast_min", 0.85 * b * d / 415);
    int bar =
        IntStream.of(12, 16, 20)
            .filter(size -> Math.PI * size * size >= ast)
            .findFirst()
            .orElseThrow();
    row.put("bottom bars", "4-" + bar);
    double provided = write.apply("Ast_prov", Math.PI * bar * bar);
    double xu = write.apply("xu", 0.87 * 415 * provided / (0.36 * 20 * b));
    write.apply("MR", 0.36 * 20 * b * xu * (d - 0.42 * xu) / 1e6);
    double tauV = write.apply("tau_v", vu / (b * d));
    write.apply("tau_c_max", 2.8);
    double pt = 100 * provided / (b * d);
    double[] table19 = {0.28, 0.36, 0.48, 0.56, 0.62, 0.67};
    int below = (int) (pt / 0.25);
    double tauC =
        write.apply(
            "tau_c", table19[below] + (pt / 0.25 - below) * (table19[below + 1] - table19[below]));
    double spacing = 250;
    if (tauV > tauC) {
      double vus = write.apply("Vus", (vu - tauC * b * d) / 1e3);
      spacing = Math.min(spacing, write.apply("sv_req", 0.87 * 415 * 100.53 * d / (vus * 1e3)));
    }
    row.put("stirrups", "2L-8@" + 10 * (int) (spacing / 10));
    row.put("verdict", "yes");
    return row;
  }

  private static Map<String, String> student(int paper, String name) {
    return student(paper, name, Map.of());
  }

  private static Map<String, String> with(Map<String, String> row, String column, String text) {
    row.put(column, text);
    return row;
  }

  private Commands.Run mark(List<Map<String, String>> rows) throws IOException {
    return run("mark", papers, Sheets.csv(folder.resolve("answers.csv"), rows), "-o", folder);
  }

  private List<Map<String, String>> sheet(String name) throws IOException {
    return Sheets.read(folder.resolve("test-marks.xlsx"), name);
  }

  /** The steps of a student that are not simply right. */
  private List<String> notRight(String name) throws IOException {
    return sheet("Every answer").stream()
        .filter(row -> row.get("Name").equals(name) && !row.get("Outcome").equals("Right"))
        .map(row -> row.get("Step").split(" ")[1] + " " + row.get("Outcome"))
        .toList();
  }

  @Test
  void oneSlipCostsOneMarkAndTheCommonestComesFirst() throws IOException {
    Commands.Run run =
        mark(
            List.of(
                student(1, "right"),
                student(1, "stress", Map.of("tau_v", 1.5)),
                student(2, "stress too", Map.of("tau_v", 1.5)),
                student(3, "axis", Map.of("xu", 1.2)),
                student(2, "steel", Map.of("Ast_req", 0.55)),
                student(3, "spacing", Map.of("Vus", 0.2)),
                student(3, "skips", Map.of("tau_v", 0.1))));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(notRight("right")).isEmpty();
    assertThat(notRight("axis")).containsExactly("xu Wrong", "MR Carried");
    assertThat(notRight("steel"))
        .containsExactly("Ast_req Wrong", "bars Carried", "verdict Carried");
    assertThat(notRight("skips")).startsWith("tau_v Wrong", "Vus Carried", "sv_req Carried");
    assertThat(sheet("Marks"))
        .extracting(row -> row.get("Marks") + "/" + row.get("Out of"))
        .containsExactly("17/17", "16/17", "16/17", "16/17", "16/17", "16/17", "16/17");
    assertThat(sheet("Commonest slips").get(0))
        .containsEntry("Students", "2")
        .containsEntry("Who", "stress; stress too");
    assertThat(folder.resolve("feedback/test-03-axis.html"))
        .content(UTF_8)
        .contains("16 of 17", "Carried", "too high");
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("test-feedback.pdf").toFile())) {
      assertThat(pdf.getNumberOfPages()).isEqualTo(7);
    }
  }

  @Test
  void aBlankPaperEarnsNothingAndZerosEarnOnlyWhereZeroIsRight() throws IOException {
    Map<String, String> zeros = student(1, "zeros");
    zeros.replaceAll(
        (column, text) ->
            Set.of("Paper", "Name").contains(column)
                ? text
                : column.matches(".*(bars|stirrups|verdict)") ? "" : "0");
    mark(
        List.of(
            zeros, Map.of("Paper", "2", "Name", "blank"), with(student(3, "rough"), "tau_c", "1")));
    assertThat(sheet("Marks")).extracting(row -> row.get("Marks")).startsWith("1", "0");
    assertThat(sheet("Marks").get(1))
        .containsEntry("Blank", "17")
        .containsEntry("Note", "Blank paper");
    assertThat(notRight("rough")).startsWith("tau_c Wrong");
  }

  @Test
  void theBlankAnswerSheetEarnsNothing() throws IOException {
    assertThat(run("mark", papers, papers.resolve("test-answer-sheet.xlsx"), "-o", folder).status())
        .isZero();
    assertThat(sheet("Marks")).extracting(row -> row.get("Marks")).containsExactly("0", "0", "0");
  }

  @Test
  void whatCannotBeReadIsShownAndTheRestIsMarked() throws IOException {
    Commands.Run run =
        mark(
            List.of(
                with(student(1, "words"), "Ast_min", "about three hundred"),
                with(student(1, "unit"), "MR", "150 mm"),
                with(student(2, "date"), "bottom bars", "Mar-20"),
                with(student(2, "lost"), "Paper", "9"),
                with(student(3, "right"), "Email", "x")));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .containsPattern("row 2, column \\w: 'about three hundred' is not a number")
        .contains("There is no paper '9'", "'Email' is no step");
    assertThat(notRight("words")).containsExactly("Ast_min Unreadable");
    assertThat(notRight("unit")).containsExactly("MR Unreadable");
    assertThat(notRight("date")).startsWith("bars Unreadable");
    assertThat(notRight("right")).isEmpty();
    assertThat(sheet("Marks").get(3).get("Note")).startsWith("Not marked");
    assertThat(sheet("To look at")).hasSize(5);
  }

  @Test
  void aChoiceThatLeavesTheWorkToTheProgramEarnsNothing() throws IOException {
    mark(
        List.of(
            with(with(student(1, "face"), "bottom bars", ""), "top bars", "2-12"),
            with(student(1, "area"), "bottom bars", "1500 mm2"),
            with(student(1, "few"), "bottom bars", "2-12"),
            with(student(1, "crowd"), "bottom bars", "20-32"),
            with(student(1, "spacing"), "stirrups", "2L-8")));
    for (String name : List.of("face", "area", "few", "crowd")) {
      assertThat(notRight(name)).as(name).contains("bars Wrong");
    }
    assertThat(notRight("few")).contains("verdict Carried");
    assertThat(notRight("spacing")).containsExactly("stirrups Wrong");
  }

  @Test
  void namesStayText() throws IOException {
    List<String> names = List.of("=1+1", "<b>&amp;</b> ${1}", "../../up", "007", "आशा");
    mark(names.stream().map(name -> student(1, name)).toList());
    assertThat(sheet("Marks")).extracting(row -> row.get("Name")).isEqualTo(names);
    assertThat(folder.resolve("feedback").toFile().list()).hasSize(2 * names.size());
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("test-feedback.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains(names.subList(0, 4));
    }
    for (File page :
        folder.resolve("feedback").toFile().listFiles((in, name) -> name.endsWith(".html"))) {
      assertThat(page).content(UTF_8).doesNotContain("<b>&amp;</b>");
    }
  }

  @Test
  void marksAreWrittenAgainUnlessTheyHaveBeenEdited() throws IOException {
    assertThat(mark(List.of(student(1, "a"))).status()).isZero();
    assertThat(mark(List.of(student(1, "b"))).err()).contains("test-01-a.html", "out of date");
    Path marks = folder.resolve("test-marks.xlsx");
    try (java.nio.file.FileSystem zip = java.nio.file.FileSystems.newFileSystem(marks)) {
      Path part = zip.getPath("xl/sharedStrings.xml");
      Files.writeString(part, Files.readString(part).replace(">b<", ">Bina<"));
    }
    byte[] edited = Files.readAllBytes(marks);
    Commands.Run run = mark(List.of(student(1, "c")));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("has been edited");
    assertThat(marks).hasBinaryContent(edited);
    assertThat(folder.resolve("feedback/test-01-c.html")).doesNotExist();
  }

  @Test
  void aProjectFileIsMarkedAgainstTheTeachersProblem() throws IOException {
    String text = Files.readString(papers.resolve("students/test-02.yaml"));
    Map<String, String> answers = student(2, "");
    for (Map.Entry<String, String> answer : answers.entrySet()) {
      text =
          text.replace(
              "      " + answer.getKey() + ": ",
              "      " + answer.getKey() + ": " + answer.getValue() + " ");
    }
    text +=
        "    bars: {bottom: "
            + answers.get("bottom bars")
            + ", stirrups: "
            + answers.get("stirrups")
            + "}\n";
    Path own =
        Files.writeString(
            folder.resolve("asha.yaml"), text.replaceFirst("moment: \\d+", "moment: 1"));
    Path broken = Files.writeString(folder.resolve("ravi.yaml"), "beams: [");
    assertThat(run("mark", papers, own, broken, "-o", folder).status()).isEqualTo(1);
    assertThat(sheet("Marks").get(0))
        .containsEntry("Name", "asha")
        .containsEntry("Marks", "16")
        .containsEntry("Out of", "16");
    assertThat(sheet("Marks").get(1).get("Note")).startsWith("Not marked");
  }

  @Test
  void whatIsNoClassOrNoAnswerSheetIsRefused() throws IOException {
    Path answers = Sheets.csv(folder.resolve("a.csv"), List.of(student(1, "a")));
    assertThat(run("mark", folder, answers).err()).contains("there are no papers here");
    assertThat(run("mark", papers, answers, "-o", papers.resolve("students/x")).err())
        .contains("the students' folder");
    assertThat(run("mark", papers, folder.resolve("none.csv")).err()).contains("no such file");
    assertThat(mark(List.of(Map.of("Paper", "1", "Colour", "red"))).err())
        .contains("row 1: no column is a step");
    assertThat(mark(List.of(Map.of("Paper", "1", "d", "1", "1.1 d", "2"))).status()).isEqualTo(2);
    assertThat(folder.toFile().list()).containsOnly("a.csv", "answers.csv");
  }
}
