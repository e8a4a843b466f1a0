package org.beamsheet.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamsheet.cli.Commands.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamsheet.cli.Commands.Run;
import org.beamsheet.report.PrintedPages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A hand block written for a released version is never an input error. */
class ReleasedHandTest {
  private static final String BEAM =
      "beams: [{id: B, concrete: M25, steel: Fe500, span: [5, 6], section: {width: 300, depth: 600}, loads: [{dead: 20}], hand: {%s}}]";

  @TempDir Path folder;

  private Path project(String hand) throws IOException {
    return Files.writeString(folder.resolve("job.yaml"), BEAM.formatted(hand));
  }

  @Test
  void everyReleasedIdIsJudgedAtItsOwnPlaceOrReported() throws IOException {
    Run run = run("audit", Released.file("hand.yaml"), "--json");
    assertThat(run.err()).isEmpty();
    JsonNode then = Released.json("hand").get("beams");
    JsonNode now = Released.json(run).get("beams");
    for (int i = 0; i < then.size(); i++) {
      JsonNode beam = now.get(i);
      List<String> accountedFor = new ArrayList<>();
      for (JsonNode finding : beam.get("audit")) {
        accountedFor.add(finding.get("name").asString());
        assertSamePlace(beam.get("id").asString(), finding);
      }
      assertThat(accountedFor)
          .as("judged in " + beam.get("id"))
          .hasSizeGreaterThan(then.get(i).get("steps").size() / 2);
      for (JsonNode remark : beam.get("audit_remarks")) {
        if (remark.asString().contains("no longer calculated")) {
          accountedFor.add(remark.asString().split(" ", 2)[0]);
        }
      }
      assertThat(accountedFor)
          .containsExactlyInAnyOrderElementsOf(
              then.get(i)
                  .get("steps")
                  .valueStream()
                  .map(step -> step.get("id").asString())
                  .toList());
    }
  }

  private static void assertSamePlace(String beam, JsonNode finding) {
    String several =
        List.of("continuous", "ductile").contains(beam) ? "(span|support)\\d+" : "case\\d+";
    for (String scope : finding.get("name").asString().split("\\.")) {
      if (scope.matches(several)) {
        assertThat(finding.get("step").asString()).contains(scope + ".");
      }
    }
  }

  @Test
  void aRetiredStepIsRemarkedOnInEveryFormat() throws IOException {
    // This beam has no torsion, so no version has such a step for it.
    Path project = project("span2.real.Me2: 12.5");
    String remark = "span2.real.Me2 = 12.5 is not judged: that step is no longer calculated";
    Run run = run("audit", project, "-o", folder);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains(remark).doesNotContain("B: no hand values");
    assertThat(run("audit", project, "--json").out()).contains(remark);
    assertThat(Files.readString(folder.resolve("job-audit.html"))).contains(remark);
    assertThat(PrintedPages.text(Files.readAllBytes(folder.resolve("job-audit.pdf"))).get(0))
        .contains(remark);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "span1.Ast_rqe",
        "spna1.Ast_req",
        "span3.Ast_req",
        "support4.Mu_hog",
        "span0.d",
        "section.d",
        "span1.case1.Mu",
        "span99999999999.d",
        "Mu3",
        "span1..d"
      })
  void aTypoIsStillAnError(String name) throws IOException {
    Run run = run("audit", project(name + ": 1"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("job.yaml:1:", "is not a result or a step");
  }
}
