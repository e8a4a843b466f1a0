package org.beamsheet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.beamsheet.Beamsheet;
import org.beamsheet.design.BeamDesigner;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.model.Project;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.Style;
import org.beamsheet.teaching.exercise.Question;
import org.beamsheet.teaching.exercise.Questions;
import org.beamsheet.teaching.exercise.Working;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are the closed forms of IS 456 Annex G-1.1, for M20 and Fe415. */
class AskTest {
  private static final String WHOLE = "section: {width: 300, depth: 550, effective_depth: 500}, ";
  private static final String NO_DEPTH = "section: {width: 300, effective_depth: 500}, ";
  private static final double LIMIT = 0.36 * 0.48 * (1 - 0.42 * 0.48) * 20 * 300 * 500 * 500 / 1e6;

  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private static double resistance(int count, int diameter) {
    double tension = 0.87 * 415 * count * Math.PI * diameter * diameter / 4;
    return tension * (500 - 0.42 * tension / (0.36 * 20 * 300)) / 1e6;
  }

  private Path file(String keys) throws IOException {
    return Files.writeString(
        folder.resolve("q.yaml"),
        "beams:\n  - {id: Q, concrete: M20, steel: Fe415,\n     " + keys + "}\n");
  }

  private BeamDesign design(String keys) throws IOException {
    return Beamsheet.read(file(keys)).design().result().beams().get(0);
  }

  private int run(Object... args) {
    out.reset();
    err.reset();
    return Main.run(
        new Terminal(out, UTF_8),
        new Terminal(err, UTF_8),
        Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
  }

  private String body(Path file, Style style) throws IOException {
    ByteArrayOutputStream html = new ByteArrayOutputStream();
    Beamsheet.read(file).design().write(html, Format.HTML, Look.of(style));
    return html.toString(UTF_8).replaceFirst("(?s).*</style>\\s*</head>", "");
  }

  private static List<String> steps(BeamDesign design) {
    return Questions.of(design.beam()).stream().map(Question::id).toList();
  }

  @Test
  void onlyTheStepsThatTheAnswerRestsOnAreKept() throws IOException {
    BeamDesign design = design(WHOLE + "bars: {bottom: 3-16}, ask: xu");
    Working working = Working.of(design);
    assertThat(
            design.trace().steps().stream().filter(working::has).map(step -> step.value().name()))
        .containsExactlyInAnyOrder(
            "fck", "fy", "b", "d", "k", "xu_max", "n_bot", "Ast_prov", "T", "xu");
    assertThat(steps(design)).containsExactly("xu_max", "Ast_prov", "xu");
  }

  @Test
  void theStepsDoNotShowTheBranch() throws IOException {
    assertThat(steps(design(WHOLE + "actions: {moment: 100}, ask: Ast_req")))
        .contains("Mu_lim", "Asc_req", "Ast_req")
        .isEqualTo(steps(design(WHOLE + "actions: {moment: 280}, ask: Ast_req")));
  }

  @Test
  void aStepIdBecomesAStepInItsPlace() throws IOException {
    assertThat(steps(design(WHOLE + "bars: {bottom: 3-16}, ask: [xu, section.T]")))
        .containsExactly("xu_max", "Ast_prov", "section.T", "xu");
  }

  @Test
  void theWholeBeamIsStillJudged() throws IOException {
    Path file = file(WHOLE + "bars: {bottom: 4-25}, ask: MR");
    assertThat(run("report", file, "--style", "teaching", "--format", "html", "-o", folder))
        .isEqualTo(1);
    assertThat(body(file, Style.TEACHING))
        .contains("Exercise Q", "not satisfied", "Over-reinforced")
        .doesNotContain("PASS", "FAIL");
    assertThat(body(file, Style.WORKSHEET)).contains("Exercise Q").doesNotContain("PASS", "FAIL");
    assertThat(body(file, Style.QUESTIONS)).doesNotContain("206.9", "Over-reinforced");
    assertThat(body(file, Style.FULL)).contains("FAIL").doesNotContain("Exercise Q");
    run("check", file, "--json");
    String asked = out.toString(UTF_8);
    run("check", file(WHOLE + "bars: {bottom: 4-25}"), "--json");
    assertThat(asked.substring(asked.indexOf("\"status\"")))
        .isEqualTo(out.toString(UTF_8).substring(out.toString(UTF_8).indexOf("\"status\"")));
  }

  @Test
  void aQuestionNeedsOnlyItsOwnData() throws IOException {
    assertThat(design(NO_DEPTH + "bars: {bottom: 3-16}, ask: MR").results().get("MR").number())
        .isCloseTo(resistance(3, 16), withinPercentage(0.1));
    BeamDesign balanced = design(NO_DEPTH + "ask: [Mu_lim, Ast_lim]");
    assertThat(balanced.results().get("Mu_lim").number()).isCloseTo(LIMIT, withinPercentage(0.1));
    assertThat(balanced.results()).doesNotContainKeys("MR", "Ast_prov");
    assertThat(
            design(WHOLE + "bars: {bottom: 2-12, top: 4-20}, ask: MR_hog")
                .results()
                .get("MR")
                .number())
        .isCloseTo(resistance(4, 20), withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        NO_DEPTH + "bars: {bottom: 3-16}, ask: MR",
        NO_DEPTH + "ask: Mu_lim",
        WHOLE + "ask: Mu_lim_hog",
        NO_DEPTH + "bars: {bottom: 4-20, stirrups: 2L-8}, actions: {shear: 180}, ask: sv_req",
        NO_DEPTH
            + "bars: {bottom: 4-20}, effective_span: 5, self_weight: false, loads: [{dead: 20}], ask: MR"
      })
  void tooLittleDataIsNeverAPass(String keys) throws IOException {
    Path file = file(keys);
    assertThat(run("check", file, "--json")).isEqualTo(1);
    assertThat(out.toString(UTF_8)).containsPattern("\"status\" ?: ?\"incomplete\"");
    for (Style style : Style.values()) {
      String formats = style == Style.STANDARD ? "pdf,html,json,csv,xlsx,dxf" : "html";
      assertThat(
              run(
                  "report",
                  file,
                  "--style",
                  style.name().toLowerCase(Locale.ROOT),
                  "--format",
                  formats,
                  "-o",
                  folder))
          .as(style + " " + err)
          .isEqualTo(style.setsExercises() ? 0 : 1);
      assertThat(body(file, style))
          .as("%s", style)
          .doesNotContain(">PASS<", ">Pass<", ">pass<", "beam passes");
    }
  }

  @Test
  void aRealFailureOfAnIncompleteBeamIsAFailure() throws IOException {
    Path file = file(NO_DEPTH + "bars: {bottom: 4-25}, ask: xu");
    assertThat(run("report", file, "--style", "teaching", "--format", "html", "-o", folder))
        .isEqualTo(1);
    assertThat(out.toString(UTF_8)).contains("FAIL");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        WHOLE + "bars: {bottom: 3-16}, ask: [xu, Mr]|did you mean MR",
        WHOLE + "bars: {bottom: 3-16}, ask: tau_v|not calculated for this beam",
        WHOLE + "bars: {bottom: 3-16}, ask: fck|among the data",
        WHOLE + "bars: {bottom: 3-16}, ask: [xu, xu]|asked twice",
        WHOLE + "bars: {bottom: 3-16}, ask: []|empty list",
        WHOLE + "bars: {bottom: 3-16}, ask: MR_hog|top face is in tension and has no bars",
        WHOLE + "bars: {bottom: 3-16, top: 3-16}, ask: [MR, MR_hog]|bends one way",
        WHOLE + "effective_span: [5, 5], loads: [{dead: 9}], ask: x_0|names several steps",
        WHOLE + "ask: MR|neither bars nor an action",
        WHOLE + "ask: c|rests on the bars",
        "section: {width: 300}, ask: Mu_lim|needs its size",
        NO_DEPTH + "bars: {bottom: 3-16}, ask: Ast_max|rests on the overall depth",
        NO_DEPTH + "bars: {bottom: 4-25, top: 3-16}, ask: MR|or compression_cover",
        NO_DEPTH + "bars: {bottom: 3-16, top: 2-12+1-10}, ask: MR|only hangers",
        NO_DEPTH + "bars: {bottom: 3-16}, span: 5, ask: imposed_safe|add both width and depth",
        NO_DEPTH + "bars: {bottom: 3-16}|add both width and depth"
      })
  void whatCannotBeAnsweredIsALocatedError(String keys, String message) throws IOException {
    assertThat(run("check", file(keys))).isEqualTo(2);
    assertThat(err.toString(UTF_8)).containsPattern("q\\.yaml:3:\\d+: ").contains(message);
  }

  @Test
  void variantsKeepTheQuestion() throws IOException {
    for (String keys :
        List.of(NO_DEPTH + "bars: {bottom: 3-16}, ask: MR", NO_DEPTH + "ask: Mu_lim")) {
      BeamDesign original = design(keys);
      for (Project variant : Beamsheet.read(file(keys)).design().variants(3, 1).projects()) {
        assertThat(steps(BeamDesigner.design(variant.beams().get(0)))).isEqualTo(steps(original));
      }
    }
  }

  @Test
  void aFirmsOlderTemplatesPrintNoVerdictEither() throws IOException {
    Path templates = Files.createDirectory(folder.resolve("firm"));
    Files.writeString(
        templates.resolve("parts.ftl"),
        "<#macro beam sheet><@opening sheet.summary/><@closing sheet/></#macro>");
    run(
        "report",
        file(WHOLE + "bars: {bottom: 3-16}, ask: xu"),
        "--style",
        "teaching",
        "--format",
        "html",
        "--templates",
        templates,
        "-o",
        folder);
    assertThat(folder.resolve("q.html"))
        .content(UTF_8)
        .contains("Exercise Q")
        .doesNotContain(">PASS<");
  }

  /**
   * Any result of any example can be asked for, and every symbol in its working is on its sheet.
   */
  @Test
  void everyResultOfTheCourseCanBeAsked() throws IOException {
    for (String example : List.of("06-doubly-reinforced", "08-tee-axis-in-web", "12-safe-load")) {
      Path source = Path.of("projects/course", example + ".yaml");
      for (String name :
          Beamsheet.read(source).design().result().beams().get(0).results().keySet()) {
        Path file =
            Files.writeString(
                folder.resolve("each.yaml"),
                Files.readString(source).replaceFirst("ask: .*", "ask: " + name));
        if (run("check", file) == 2) {
          assertThat(err.toString(UTF_8)).containsAnyOf("among the data", "nothing to work out");
          continue;
        }
        String html = body(file, Style.TEACHING);
        Pattern.compile("href=\"#([^\"]+)\"")
            .matcher(html)
            .results()
            .forEach(
                link ->
                    assertThat(html.contains("id=\"" + link.group(1) + "\""))
                        .as("%s %s %s", example, name, link.group(1))
                        .isTrue());
      }
    }
  }
}
