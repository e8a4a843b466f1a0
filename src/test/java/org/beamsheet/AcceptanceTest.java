package org.beamsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.oracle.BeamChecker;
import org.beamsheet.oracle.Json;
import org.beamsheet.trace.Check;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.yaml.snakeyaml.Yaml;

/**
 * Runs every project in {@code src/test/resources/cases}. Beside {@code NAME.yaml}, {@code
 * NAME.expected.yaml} gives for each beam its {@code status} and results: a number (within 0.5 %),
 * {@code [number, per cent]} or {@code {min, max}}. Besides: {@code audit}, a verdict for each hand
 * value; {@code warns}, a pattern that some warning matches; {@code cites}, clauses that some check
 * must cite; and {@code same_as}, a beam whose verdict, span, resistance and steel it must share.
 * Every beam that passes must also satisfy the independent checker.
 */
class AcceptanceTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final String EXPECTED = ".expected.yaml";

  @TestFactory
  List<DynamicTest> everyCase() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(CASES)) {
      for (Path file : files.filter(f -> f.toString().endsWith(EXPECTED)).sorted().toList()) {
        String name = file.getFileName().toString().replace(EXPECTED, "");
        Map<String, Map<String, Object>> expected = new Yaml().load(Files.readString(file));
        Beamsheet project = Beamsheet.read(CASES.resolve(name + ".yaml"));
        expected.forEach(
            (id, wanted) ->
                tests.add(
                    DynamicTest.dynamicTest(name + "/" + id, () -> check(project, id, wanted))));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static BeamDesign design(Beamsheet project, String id) {
    return project.only(List.of(id)).design().audited(0.01).result().beams().get(0);
  }

  private static void check(Beamsheet project, String id, Map<String, Object> expected) {
    BeamDesign design = design(project, id);
    Json json = Oracles.json(design);
    assertThat(Oracles.printingFaults(design)).isEmpty();
    expected.forEach(
        (name, wanted) -> {
          switch (name) {
            case "status" ->
                assertThat(json.text("status"))
                    .as("failing: %s", design.trace().failures().stream().map(Check::id).toList())
                    .isEqualTo(wanted);
            case "audit" -> assertThat(verdicts(json)).isEqualTo(wanted);
            case "same_as" -> assertSame(design, design(project, wanted.toString()));
            case "reactions" -> assertReactions(json, (Map<?, ?>) wanted);
            case "warns" -> assertWarns(json, wanted.toString());
            case "cites" ->
                ((List<?>) wanted).forEach(clause -> assertCites(json, clause.toString()));
            default -> assertAgrees(name, Oracles.result(design, name), wanted);
          }
        });
    if (design.passes() && BeamChecker.followsTheCode(design.beam())) {
      assertThat(BeamChecker.faults(design.beam(), json)).as(id).isEmpty();
    }
  }

  private static Map<String, String> verdicts(Json json) {
    return json.list("audit").stream()
        .collect(Collectors.toMap(row -> row.text("name"), row -> row.text("verdict")));
  }

  private static void assertSame(BeamDesign design, BeamDesign twin) {
    assertThat(design.passes())
        .as("passes, as %s does or not", twin.beam().id())
        .isEqualTo(twin.passes());
    for (String name : List.of("span_eff", "MR", "Ast_prov")) {
      assertAgrees(name, Oracles.result(design, name), List.of(Oracles.result(twin, name), 1));
    }
  }

  private static void assertWarns(Json json, String pattern) {
    assertThat(json.list("warnings").stream().map(Json::text))
        .as("a warning like %s", pattern)
        .anyMatch(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).asPredicate());
  }

  private static void assertCites(Json json, String clause) {
    assertThat(json.list("checks").stream().map(check -> check.text("clause")))
        .as("a check that cites %s", clause)
        .anyMatch(cited -> cited.contains(clause));
  }

  private static void assertReactions(Json json, Map<?, ?> byKind) {
    byKind.forEach(
        (kind, forces) -> {
          List<?> wanted = (List<?>) forces;
          List<Json> reactions = json.list("reactions");
          assertThat(reactions).hasSameSizeAs(wanted);
          for (int i = 0; i < wanted.size(); i++) {
            assertAgrees(
                kind + " reaction " + (i + 1),
                reactions.get(i).number(kind.toString()),
                wanted.get(i));
          }
        });
  }

  private static void assertAgrees(String name, double got, Object wanted) {
    if (wanted instanceof Map<?, ?> range) {
      assertThat(got)
          .as(name)
          .isBetween(
              range.containsKey("min") ? number(range.get("min")) : -Double.MAX_VALUE,
              range.containsKey("max") ? number(range.get("max")) : Double.MAX_VALUE);
    } else {
      List<?> pair = wanted instanceof List<?> list ? list : List.of(wanted, 0.5);
      double value = number(pair.get(0));
      assertThat(got)
          .as(name)
          .isCloseTo(value, within(Math.abs(value) * number(pair.get(1)) / 100 + 1e-9));
    }
  }

  private static double number(Object scalar) {
    return Double.parseDouble(String.valueOf(scalar));
  }
}
