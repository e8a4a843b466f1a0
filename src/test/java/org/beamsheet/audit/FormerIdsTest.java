package org.beamsheet.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamsheet.RandomBeams;
import org.beamsheet.design.BeamDesigner;
import org.beamsheet.design.result.Audit;
import org.beamsheet.trace.Derivation;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Unit;
import org.beamsheet.trace.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormerIdsTest {
  private static final String SECTION =
      "concrete: M25, steel: Fe500, section: {width: 300, depth: 600}, ";
  private static final Map<String, String> BEAMS =
      Map.of(
          "simple", "span: 5, loads: [{dead: 20}]",
          "cantilever", "supports: cantilever, clear_span: 2, loads: [{dead: 20}]",
          "fixed", "supports: fixed, span: 5, loads: [{dead: 20}]",
          "continuous", "span: [5, 5], loads: [{dead: 20}]",
          "cases", "actions: [{name: a, moment: 50}, {name: b, moment: -50}]");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cantilever | support1.Ast_req     | span1.d span1.Ast_req                | span1.Ast_req
      cantilever | support1.Mu_hog      | span1.Mu                             | span1.Mu
      cantilever | through.top.tau_c    | span1.tau_c                          | span1.tau_c
      cantilever | left.bottom.le       | span1.le                             |
      simple     | span1.left.tau_v     | span1.tau_v                          | span1.tau_v
      simple     | left.bottom.le       | span1.right.le span1.left.le         | span1.left.le
      simple     | left.top.le          | span1.le                             |
      simple     | through.bottom.pt    | span1.pt span1.through.pt            | span1.through.pt
      simple     | through.bar20.Ld     | span1.Ld                             | span1.Ld
      simple     | through.bar20.Ld     | span1.bar16.Ld                       |
      simple     | wu                   | span1.left.wu span1.wu               | span1.wu
      simple     | span1.w_1            | w_1                                  | w_1
      simple     | span1.Vus            | span1.left.Vus span1.right.Vus       | span1.left.Vus
      simple     | span1.Vu             | span1.Vu_L span1.Vu_R                | span1.Vu_L
      simple     | span1.Vu_R           | span1.left.Vu span1.right.Vu         | span1.right.Vu
      simple     | span1.right.Vus      | span1.left.Vus                       |
      simple     | span1.Mu_sag         | span1.Mu                             | span1.Mu
      simple     | span1.Mu_hog         | span1.Mu                             |
      simple     | span1.real.MR        | span1.MR                             |
      simple     | span1.sv_req         | span1.open.sv_req                    |
      simple     | span1.pt-2           | span1.pt                             |
      simple     | span2.d              | span1.d                              |
      fixed      | support1.Ast_req     | span1.Ast_req                        |
      continuous | span2.Ast_req        | span1.Ast_req support2.Ast_req       |
      continuous | through.bottom.tau_c | span1.tau_c                          |
      cases      | section.case2.MR     | section.case1.MR section.MR          |
      """)
  void aReleasedIdIsFollowedOnlyToTheSameWorking(
      String beam, String released, String ids, String expected) {
    List<Step> steps = Stream.of(ids.split(" ")).map(FormerIdsTest::step).toList();
    FormerIds former = new FormerIds(RandomBeams.beam(SECTION + BEAMS.get(beam)), steps);
    assertThat(former.successor(StepId.of(released)).map(Step::id).orElse(null))
        .isEqualTo(expected);
  }

  private static Step step(String id) {
    String name = StepId.of(id).name();
    return new Step(
        "test",
        new Value(id, name, name, 1, Unit.NONE),
        Place.BEAM,
        "",
        null,
        new Derivation.Given(false),
        Text.EMPTY);
  }

  private static Audit audit(String hand) {
    return Auditor.audit(
        BeamDesigner.design(
            RandomBeams.beam(
                SECTION + BEAMS.get("simple") + ", bars: {bottom: 3-20}, hand: {" + hand + "}")),
        0.01);
  }

  @Test
  void aFollowedIdIsJudgedAndOneForAnotherSizeOfBarIsNot() {
    // 0.87 * 500 * 20 / (4 * 1.4 * 1.6)
    Audit audit = audit("support1.bar20.Ld: 971, support1.bar32.Ld: 1554");
    assertThat(audit.findings())
        .singleElement()
        .extracting(Audit.Finding::verdict)
        .isEqualTo(Audit.Judgement.AGREES);
    assertThat(audit.remarks())
        .hasSize(2)
        .anyMatch(remark -> remark.startsWith("support1.bar20.Ld is taken as span1."))
        .anyMatch(remark -> remark.startsWith("support1.bar32.Ld = 1554 is not judged"));
  }

  @Test
  void aFormerIdGivesWayToOneThatNamesTheStepOutright() {
    Audit audit = audit("support1.Ast_prov: 628, span1.Ast_prov: 942.5");
    assertThat(audit.findings()).extracting(Audit.Finding::name).containsExactly("span1.Ast_prov");
    assertThat(audit.remarks()).singleElement().asString().contains("no longer calculated");
  }
}
