package org.beamsheet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

class AuditCommandsTest {
  private static final String PROJECT =
"""
defaults: {concrete: M20, steel: Fe415}
beams:
- {id: A, section: {width: 250, depth: 500}, actions: {moment: 60}}
- id: B
  effective_span: 6
  section: {width: 250, depth: 500, effective_cover: 50}
  loads: [{imposed: 10}]
  bars: {bottom: 3-20, top: 2-12}
""";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  @TempDir Path folder;

  private int run(Object... args) {
    out.reset();
    Terminal terminal = new Terminal(out, UTF_8);
    return Main.run(
        terminal, terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
  }

  private String printed() {
    return out.toString(UTF_8);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void markedSheetsHaveNamesOfTheirOwnAndVerify() throws IOException {
    Path project = file("job.yaml", PROJECT + "  hand: {Mu_lim: 80, Mu2: 8.59, Asc_req: 1}\n");
    Path submitted = file("job.pdf", "the sheets for submission");
    assertThat(run("audit", project, "--beam", "B", "--tolerance", "2", "-o", folder)).isEqualTo(1);
    assertThat(submitted).hasContent("the sheets for submission");
    String html = Files.readString(folder.resolve("job-audit.html"));
    assertThat(html).contains("within 2 %", "only on the branch that the hand values take");
    Pattern.compile("href=\"#([^\"]+)\"")
        .matcher(html)
        .results()
        .map(link -> link.group(1))
        .distinct()
        .forEach(id -> assertThat(html.contains(" id=\"" + id + "\"")).as(id).isTrue());
    assertThat(run("verify", folder.resolve("job-audit.pdf"))).isZero();
  }

  /** IS 456 26.5.1.1(a): 0.85 × 230 × 450 / 415 = 212 mm². */
  @Test
  void aMarkNamesItsRowUnlessTheStyleIsFull() throws IOException {
    Path project = Path.of("projects", "hand-check.yaml");
    Path html = folder.resolve("hand-check-audit.html");
    assertThat(run("audit", project, "--beam", "H1", "-o", folder)).isEqualTo(1);
    assertThat(html)
        .content()
        .containsPattern(
            "class=\"no\">(F\\d+)<[^\\n]*Minimum tension steel[^\\n]*\\s+<div id=\"b1_mark5\">"
                + "[^\\n]*\\s*<b>Ast_min</b> \\(row \\1\\) should be 212")
        .doesNotContain(", as above.");
    assertThat(run("audit", project, "--beam", "H1", "--style", "full", "-o", folder)).isEqualTo(1);
    assertThat(html).content().contains(", as above.").doesNotContain("(row ");
    assertThat(run("audit", project, "--style", "summary")).isEqualTo(2);
  }

  /** By hand: 1.5 × (3.125 + 10) × 6² / 8 = 88.59 kNm. */
  @Test
  void theBlankBlockCanBePastedAndFilledIn() throws IOException {
    assertThat(run("hand", file("job.yaml", PROJECT), "--beam", "B")).isZero();
    String block = printed();
    assertThat(block).containsPattern("Mu: +# kNm: Moment").doesNotContainPattern("\\d");
    assertThat(run("audit", file("filled.yaml", PROJECT + block.replace(" Mu: ", " Mu: 88.59"))))
        .isZero();
    assertThat(printed()).contains("agrees 1, carried 0, differs 0");
  }

  @Test
  void everyStepThatIsListedCanBeAudited() throws IOException {
    assertThat(run("hand", file("job.yaml", PROJECT), "--beam", "B", "--steps")).isZero();
    String block = printed();
    long names = block.lines().count() - 1;
    assertThat(names).isGreaterThan(50);
    assertThat(
            run(
                "audit",
                file("filled.yaml", PROJECT + block.replace(":     ", ": 1 ")),
                "--beam",
                "B",
                "--json"))
        .isEqualTo(1);
    assertThat(printed().lines().filter(line -> line.contains("\"verdict\":")).count())
        .isEqualTo(names);
  }

  @Test
  void otherWordsForTheSameBeamsAreNoChange() throws IOException {
    assertThat(
            run(
                "diff",
                file("old.yaml", PROJECT),
                file("new.yaml", "# Again\n" + PROJECT.replace("span: 6", "span: 6000 mm"))))
        .isZero();
    assertThat(printed()).contains("same 2, changed 0");
  }

  /** By hand: wu goes from 19.69 to 1.5 × 23.125 = 34.69 kN/m, and Mu to 156 kNm, above MR. */
  @Test
  void diffNamesTheInputTheFirstStepAndTheVerdict() throws IOException {
    Path old = file("old.yaml", PROJECT);
    Path revised =
        file(
            "new.yaml",
            PROJECT
                .replace("imposed: 10", "imposed: 20")
                .replace("id: A", "id: C")
                .replace("2-12", "2-10"));
    assertThat(run("diff", old, revised)).isEqualTo(1);
    assertThat(printed())
        .contains(
            "Beam C: added",
            "Beam A: removed",
            "Beam B: changed in loads, bars; pass -> FAIL",
            "10 kN/m -> 20 kN/m",
            "19.69 kN/m -> 34.69 kN/m",
            "Top: 2-12 -> 2-10");
    assertThat(run("diff", old, revised, "--json")).isEqualTo(1);
    Map<String, List<Map<String, Object>>> json = new Yaml().load(printed());
    assertThat(json.get("beams"))
        .extracting(beam -> beam.get("change"))
        .containsExactly("added", "changed", "removed");
    assertThat(json.get("beams").get(1))
        .containsEntry("status", Map.of("old", "pass", "new", "fail"))
        .containsKey("first_step");
  }

  @Test
  void aChangeThatNoStepShowsIsStillReported() throws IOException {
    assertThat(
            run(
                "diff",
                file("old.yaml", PROJECT),
                file("new.yaml", PROJECT + "  notes: Precast\n")))
        .isEqualTo(1);
    assertThat(printed()).contains("changed in notes").doesNotContain("part at");
    assertThat(run("diff", folder.resolve("old.yaml"), folder.resolve("missing.yaml")))
        .isEqualTo(2);
  }
}
