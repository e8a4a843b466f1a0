package org.beamsheet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * The file, read by the rules of Moodle's pages "Moodle XML format" and "Embedded Answers (Cloze)
 * question type", and of its importer, question/format/xml/format.php.
 */
class MoodleTest {
  /** Whatever Moodle could take for a part of a question. */
  private static final Pattern BRACED = Pattern.compile("\\{[^}]*}");

  private static final String RANGE = "=-?\\d+(\\.\\d+)?:\\d+(\\.\\d+)?";
  private static final String PART =
      "\\{1:(NUMERICAL:" + RANGE + "(~" + RANGE + ")*|MULTICHOICE:(=Yes~No|Yes~=No))}";

  private static final String SPAN =
      "{id: S, section: {width: 300, depth: 550, effective_depth: 500}, effective_span: 5, self_weight: false, loads: [{factored: 48}]}";

  @TempDir Path folder;
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private record Asked(
      List<String> category, String name, String text, String feedback, int figures) {
    /** The line of the step with this title. */
    String step(String title) {
      return text.lines().filter(line -> line.contains("</b> " + title)).findFirst().orElseThrow();
    }

    boolean takes(String title, double answer) {
      return Pattern.compile("=(-?[\\d.]+):([\\d.]+)")
          .matcher(step(title))
          .results()
          .anyMatch(
              range ->
                  Math.abs(answer - Double.parseDouble(range.group(1)))
                      <= Double.parseDouble(range.group(2)));
    }
  }

  private int report(String head, String beams, String... options) throws IOException {
    Path project =
        Files.writeString(
            folder.resolve("test.yaml"),
            head + "\ndefaults: {concrete: M20, steel: Fe415}\nbeams: [" + beams + "]\n");
    return report(project, options);
  }

  private int report(Path project, String... options) {
    List<String> args =
        new ArrayList<>(
            List.of("report", project.toString(), "-o", folder.resolve("out").toString()));
    args.addAll(List.of("--format", "moodle"));
    args.addAll(List.of(options));
    return Main.run(
        new Terminal(new ByteArrayOutputStream(), UTF_8),
        new Terminal(err, UTF_8),
        args.toArray(String[]::new));
  }

  private static Element parse(byte[] xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(xml))
        .getDocumentElement();
  }

  private static List<Element> children(Element parent, String name) {
    NodeList all = parent.getChildNodes();
    return IntStream.range(0, all.getLength())
        .mapToObj(all::item)
        .filter(node -> node.getNodeName().equals(name))
        .map(Element.class::cast)
        .toList();
  }

  private static String text(Element question, String name) {
    assertThat(children(question, name)).hasSize(1);
    Element text = children(children(question, name).get(0), "text").get(0);
    assertThat(text.getElementsByTagName("*").getLength()).isZero();
    return text.getTextContent().strip();
  }

  private List<Asked> bank(String stem) throws Exception {
    Path file = folder.resolve("out").resolve(stem + "-moodle.xml");
    assertThat(Files.readAllLines(file).get(0))
        .isEqualTo("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    Element quiz = parse(Files.readAllBytes(file));
    assertThat(quiz.getTagName()).isEqualTo("quiz");
    List<Asked> bank = new ArrayList<>();
    List<String> category = List.of();
    for (Element question : children(quiz, "question")) {
      if (question.getAttribute("type").equals("category")) {
        category =
            Stream.of(text(question, "category").split("(?<!/)/(?!/)"))
                .map(level -> level.replace("//", "/").strip())
                .toList();
      } else {
        assertThat(category).hasSize(4).startsWith("$course$", "top");
        bank.add(cloze(question, category));
      }
    }
    return bank;
  }

  private static Asked cloze(Element question, List<String> category) throws Exception {
    assertThat(question.getAttribute("type")).isEqualTo("cloze");
    String text = text(question, "questiontext");
    String feedback = text(question, "generalfeedback");
    assertThat(BRACED.matcher(text).results().map(MatchResult::group))
        .isNotEmpty()
        .allMatch(part -> part.matches(PART));
    parse(("<div>" + text + feedback + "</div>").getBytes(UTF_8));
    Element body = children(question, "questiontext").get(0);
    assertThat(body.getAttribute("format")).isEqualTo("html");
    List<String> files = new ArrayList<>();
    for (Element file : children(body, "file")) {
      assertThat(file.getAttribute("encoding")).isEqualTo("base64");
      assertThat(parse(Base64.getDecoder().decode(file.getTextContent())).getAttribute("xmlns"))
          .isEqualTo("http://www.w3.org/2000/svg");
      files.add("@@PLUGINFILE@@" + file.getAttribute("path") + file.getAttribute("name"));
    }
    assertThat(Pattern.compile("src=\"(.*?)\"").matcher(text).results().map(src -> src.group(1)))
        .doesNotHaveDuplicates()
        .containsExactlyElementsOf(files);
    assertThat(text(question, "name")).hasSizeBetween(1, 255);
    return new Asked(category, text(question, "name"), text, feedback, files.size());
  }

  /**
   * Mu = 48 × 5²/8 = 150 kNm, for which G-1.1(b) gives 958 mm². Mu,lim = 0.138 × 20 × 300 × 500².
   */
  @Test
  void aProblemIsMarkedAsItIsWorkedByHand() throws Exception {
    assertThat(report("", SPAN)).isZero();
    Asked asked = bank("test").get(0);
    assertThat(asked.figures()).isPositive();
    Map.of(
            "Maximum factored moment",
            150.0,
            "Design shear (",
            120.0,
            "Limiting moment",
            207.0,
            "Tension steel required",
            958.0,
            "Nominal shear stress",
            0.8)
        .forEach(
            (title, right) -> {
              assertThat(asked.takes(title, right)).as(title).isTrue();
              assertThat(asked.takes(title, 1.03 * right)).as(title).isFalse();
              assertThat(asked.takes(title, 0.97 * right)).as(title).isFalse();
            });
    assertThat(asked.takes("Compression steel", 0)).isTrue();
    assertThat(asked.feedback().replaceAll("<.*?>", "").replace('\u00a0', ' '))
        .contains("48 × 52 / 8", "= 150 kNm", "singly reinforced");
  }

  @Test
  void whatAStudentWouldChooseIsGivenBeforeAnAnswerRestsOnIt() throws Exception {
    report("", SPAN);
    assertThat(bank("test").get(0).text())
        .containsSubsequence(
            "Tension steel required",
            "take as given</b> – bottom bars: ",
            "Area of the tension bars",
            "stirrup diameter: 8 mm",
            "Spacing of the stirrups for strength")
        .doesNotContain("Choose the", "MULTICHOICE");
  }

  /** G-1.2 as printed: (200 − 139.7) × 10⁶ / (350 × 400) = 431 mm². Less 0.446 fck, it is 442. */
  @Test
  void compressionSteelIsRightWithOrWithoutTheDisplacedConcrete() throws Exception {
    report(
        "",
        "{id: D, section: {width: 250, depth: 500, effective_cover: 50}, actions: {moment: 200}}");
    Asked asked = bank("test").get(0);
    assertThat(List.of(431.0, 442.0)).allMatch(area -> asked.takes("Compression steel", area));
    assertThat(List.of(0.0, 410.0, 460.0))
        .noneMatch(area -> asked.takes("Compression steel", area));
  }

  /** xu = 0.87 × 415 × 942.5 / (0.36 × 20 × 250) = 189 mm. */
  @Test
  void anAskedQuestionGoesNoFurtherThanItsAnswer() throws Exception {
    report(
        "",
        "{id: Q, ask: [xu], section: {width: 250, effective_depth: 450}, bars: {bottom: 3-20}}");
    Asked asked = bank("test").get(0);
    assertThat(asked.takes("Depth of the neutral axis", 189)).isTrue();
    assertThat(asked.text() + asked.feedback())
        .doesNotContain("Moment of resistance", "MULTICHOICE", "take as given");
  }

  @Test
  void aBeamThatIsWhollyGivenIsJudged() throws Exception {
    String beam =
        "section: {width: 250, depth: 500}, bars: {bottom: 3-20, top: 2-12, stirrups: 2L-8@150}, actions: {shear: 90, moment: ";
    assertThat(report("", "{id: A, " + beam + "100}}, {id: B, " + beam + "140}}")).isOne();
    List<Asked> bank = bank("test");
    assertThat(bank.get(0).text()).contains("=Yes~No").doesNotContain("take as given");
    assertThat(bank.get(1).text()).contains("Yes~=No");
    assertThat(bank.get(1).feedback()).contains("moment of resistance: not satisfied");
  }

  @Test
  void eachProblemHasACategoryOfItsVariantsInOneFile() throws Exception {
    String beams = SPAN + ", " + SPAN.replace("id: S", "id: T").replace("48", "40");
    assertThat(report("project: {title: Test 1}", beams, "--variants", "3")).isZero();
    assertThat(folder.resolve("out").toFile().list()).containsExactly("test-moodle.xml");
    List<Asked> bank = bank("test");
    assertThat(bank.stream().map(asked -> asked.category().get(3)))
        .containsExactly(
            "Problem 1, beam S",
            "Problem 1, beam S",
            "Problem 1, beam S",
            "Problem 2, beam T",
            "Problem 2, beam T",
            "Problem 2, beam T");
    assertThat(bank).extracting(Asked::text).doesNotHaveDuplicates();
    assertThat(bank.get(4).name()).isEqualTo("Problem 2, beam T, variant 02");

    report(
        "project: {title: Test 1}",
        beams,
        "--variants",
        "3",
        "--style",
        "worksheet",
        "--format",
        "html");
    assertThat(bank("test")).isEqualTo(bank);
    String wording = bank.get(4).text().lines().findFirst().orElseThrow().replaceAll("</?p>", "");
    assertThat(folder.resolve("out/test-02.html")).content(UTF_8).contains(wording);
  }

  @Test
  void aUsersWordsStayWords() throws Exception {
    String odd = "{1:SA:=x} ]]> <b> & $$ a/b/";
    report(
        "project: {title: '/" + odd + "'}",
        SPAN.replace("id: S", "id: 'F/1 & 2', title: Secret")
            .replace("factored: 48", "factored: 48, name: '" + odd + "'"));
    Asked asked = bank("test").get(0);
    assertThat(asked.category().subList(2, 4))
        .containsExactly("/{1:SA:=x} ]]› ‹b› & $$ a/b/", "Problem 1, beam F/1 & 2");
    assertThat(asked.text())
        .contains("&#123;1:SA:=x&#125; ]]&gt; &lt;b&gt;")
        .doesNotContain("$$", "Secret");
  }

  @Test
  void aBeamWithNothingToMarkIsLeftOutWithAWarning() throws Exception {
    report(
        "",
        SPAN
            + ", {id: X, ask: [n_v], section: {width: 300, depth: 550}, actions: {moment: 90, shear: 90}}");
    assertThat(bank("test")).hasSize(1);
    assertThat(err.toString(UTF_8)).contains("Problem 2, beam X is left out of the Moodle file");
  }

  @Test
  void theStudentsCopyCannotBeABank() throws IOException {
    assertThat(report("", SPAN, "--style", "questions")).isEqualTo(2);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void everyExampleOfTheCourseIsAQuestion() throws Exception {
    for (File file : Path.of("projects/course").toFile().listFiles()) {
      report(file.toPath());
      assertThat(bank(file.getName().replace(".yaml", ""))).as(file.getName()).isNotEmpty();
    }
    assertThat(err.toString(UTF_8)).doesNotContain("left out");
  }
}
