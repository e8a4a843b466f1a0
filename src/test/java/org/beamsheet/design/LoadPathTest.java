package org.beamsheet.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.Beamsheet;
import org.beamsheet.Calculations;
import org.beamsheet.Oracles;
import org.beamsheet.RandomLoads;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Hanger;
import org.beamsheet.input.InputException;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.model.Beam;
import org.beamsheet.model.Load;
import org.beamsheet.model.Project;
import org.beamsheet.oracle.Json;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Step;
import org.beamsheet.variants.Variants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Beams on beams. Expected values are closed forms of statics. */
class LoadPathTest {
  private static final String HEAD =
      "defaults: {concrete: M25, steel: Fe500D, self_weight: false, section: {width: 300, depth: 550}}\nbeams:\n";
  private static final String SMALL = "{id: S, section: {width: 230, depth: 400}, ";
  private static final String SIMPLE =
      SMALL + "effective_span: 4, supports: [beam, beam], loads: [{dead: 10}, {imposed: 6}]}";
  private static final String ON_G =
      "{id: G, effective_span: 6, loads: [{reaction: S, support: 1, at: 2}]}";

  private static String text(String... beams) {
    return HEAD + "- " + String.join("\n- ", beams) + "\n";
  }

  private static BeamDesign first(String... beams) {
    return RandomLoads.design(text(beams)).get(0);
  }

  private static double step(BeamDesign design, String name) {
    return design.trace().steps().stream()
        .map(Step::value)
        .filter(value -> value.name().equals(name))
        .findFirst()
        .orElseThrow()
        .number();
  }

  private static String notes(BeamDesign design) {
    return design.trace().all(Entry.Note.class).stream()
        .map(note -> note.kind() + " " + note.text().plain())
        .collect(Collectors.joining("\n"));
  }

  private static List<String> failed(BeamDesign design) {
    return design.trace().failures().stream().map(check -> check.rule().key()).toList();
  }

  @Test
  void aReactionPassesDownTwoBeamsAsDeadAndImposed() {
    BeamDesign main =
        first(
            "{id: M, effective_span: 5, loads: [{reaction: G, support: 1, at: 2.5}]}",
            ON_G,
            SIMPLE);
    assertThat(main.reactions().get(0).dead().number())
        .isCloseTo(20 * 4 / 6.0 / 2, withinPercentage(0.1));
    assertThat(main.reactions().get(0).imposed().number())
        .isCloseTo(12 * 4 / 6.0 / 2, withinPercentage(0.1));
    assertThat(main.trace().steps())
        .anyMatch(step -> step.remark().plain().equals("reaction of G, support 1"));
  }

  /** Of two equal spans, the end takes 3/8 with both loaded and 7/16 with its own alone. */
  @Test
  void theImposedReactionIsThatOfTheWorstPattern() {
    BeamDesign girder =
        first(
            ON_G,
            SMALL + "effective_span: [4, 4], loads: [{dead: 10}, {imposed: 8}, {factored: 4}]}");
    assertThat(step(girder, "Pd_1")).isCloseTo(40 * 3 / 8.0, withinPercentage(0.1));
    assertThat(step(girder, "Pi_1")).isCloseTo(32 * 7 / 16.0, withinPercentage(0.1));
    assertThat(step(girder, "Pf_1")).isCloseTo(16 * 3 / 8.0, withinPercentage(0.5));
  }

  /** With wl²/8 reduced by a fifth, the end takes wl/2 − wl/10. */
  @Test
  void whatRedistributionAddsToAReactionIsCarried() {
    BeamDesign girder =
        first(
            ON_G,
            SMALL + "effective_span: [4, 4], method: {redistribution: 20}, loads: [{dead: 20}]}");
    assertThat(step(girder, "Rh")).isCloseTo(1.5 * 80 * 0.4, withinPercentage(0.2));
  }

  /** 192 kN / (0.87 × 415) = 531.8 mm², which is 5.3 stirrups of 2L-8. */
  @Test
  void beamsFromBothSidesShareOneSetOfHangers() {
    String heavy = SIMPLE.replace("dead: 10", "dead: 26");
    BeamDesign girder =
        first(
            ON_G.replace("}]}", "}, {reaction: T, support: 2, at: 2}]}"),
            heavy,
            heavy.replace("id: S", "id: T"));
    assertThat(step(girder, "Ash")).isCloseTo(531.8, withinPercentage(0.1));
    Json hanger = Oracles.json(girder).list("hangers").get(0);
    assertThat(Stream.of("at", "count", "legs", "diameter", "spacing").map(hanger::number))
        .containsExactly(2.0, 6.0, 2.0, 8.0, 50.0);
    Hanger only = girder.hangers().get(0);
    assertThat(only.positions().stream().map(x -> x - only.position()))
        .containsExactly(-265.0, -215.0, -165.0, 165.0, 215.0, 265.0);
    assertThat(notes(girder)).contains("bottom bars lie above").doesNotContain("WARNING");
  }

  @Test
  void hangersLieWithinTheClearSpanAndNoneOverASupport() {
    BeamDesign tip =
        first(
            "{id: G, effective_span: 1.5, supports: cantilever, loads: [{reaction: S, support: 1, at: tip}]}",
            SIMPLE);
    assertThat(tip.hangers().get(0).left()).isEqualTo(tip.hangers().get(0).count()).isEqualTo(2);
    assertThat(first(ON_G.replace("at: 2}", "at: 0}, {dead: 5}"), SIMPLE).hangers()).isEmpty();
  }

  @Test
  void aHeavierStirrupIsChosenWhereTooFewFitAndAGivenOneFails() {
    String heavy = "{id: S, effective_span: 4, loads: [{dead: 135}]}";
    String girder =
        "{id: G, effective_span: 2.4, section: {width: 400, depth: 550}, loads: [{reaction: S, support: 1, at: 1.2}]";
    BeamDesign designed = first(girder + "}", heavy);
    Hanger hanger = designed.hangers().get(0);
    assertThat(failed(designed)).isEmpty();
    assertThat(
            0.87
                * 415
                * hanger.count()
                * hanger.legs()
                * Math.PI
                / 4
                * Math.pow(hanger.diameter(), 2))
        .isGreaterThan(405e3);
    assertThat(failed(first(girder + ", bars: {stirrups: 2L-8@100}}", heavy)))
        .contains("hanger_steel");
  }

  @Test
  void aCarriedBeamMayNotBeDeeperThanItsCarrier() {
    String deep = SIMPLE.replace("depth: 400", "depth: 600");
    assertThat(failed(first(ON_G, deep))).containsExactly("carried_depth");
    BeamDesign sized =
        RandomLoads.design(text(ON_G, deep).replace(", section: {width: 300, depth: 550}", ""))
            .get(0);
    assertThat(failed(sized)).isEmpty();
    assertThat(step(sized, "D")).isGreaterThanOrEqualTo(600);
  }

  @Test
  void theDepthThatCountsIsThatOfTheSpanThatCarries() {
    String stepped =
        "{id: G, effective_span: [6, 3], section: {width: 300, depth: [600, 380]}, loads: [{dead: 9}, {reaction: S, support: 1, at: 2, span: %d}]}";
    assertThat(failed(first(stepped.formatted(1), SIMPLE))).isEmpty();
    assertThat(failed(first(stepped.formatted(2), SIMPLE))).containsExactly("carried_depth");
  }

  @Test
  void aReactionThatNothingCarriesIsSaidOnBothSheets() {
    String named = SIMPLE.replace("[beam, beam]", "[{name: G, beam: 300}, beam]");
    String forgetful = "{id: G, effective_span: 6, loads: [{dead: 3}]}";
    assertThat(notes(first(named, forgetful)))
        .contains(
            "WARNING Support 1 is named after beam G", "NOT_CHECKED The beam under support 2");
    assertThat(notes(first(forgetful, named))).contains("WARNING S names this beam as a support");
    assertThat(notes(first(named, ON_G))).doesNotContain("under support 1", "WARNING Support 1");
  }

  @Test
  void aCarrierIsAsWideAsTheSupportThatItIsTakenFor() {
    assertThat(first(ON_G, SIMPLE.replace("[beam, ", "[{beam: 300}, ")).passes()).isTrue();
    assertThat(first(ON_G, SIMPLE.replace("[beam, ", "[{beam: 450}, ")).trace().failures())
        .extracting(check -> check.rule().key())
        .containsExactly("carried_bearing");
  }

  @Test
  void whatIsAmissInASourceIsSaid() {
    assertThat(notes(first(ON_G, SIMPLE.replace("loads", "bars: {bottom: 2-8}, loads"))))
        .contains("WARNING S fails");
    assertThat(notes(first(ON_G, ON_G.replace("id: G", "id: H"), SIMPLE)))
        .contains("carried 2 times, each in full: by G, H");
    String plain = SIMPLE.replace("supports: [beam, beam], ", "");
    assertThat(notes(first(ON_G, plain)))
        .contains("WARNING S, support 1 is not designed as resting on a beam");
    assertThat(notes(first(plain, ON_G))).contains("WARNING Support 1 rests on beam G");
    assertThat(notes(first(ON_G, SIMPLE.replace("[beam, beam]", "fixed"))))
        .contains("NOT_CHECKED Torsion from the moment of S, support 1");
    assertThat(notes(first("{id: G, effective_span: 6, loads: [{dead: 20, at: 2}]}")))
        .contains("NOT_CHECKED Hanger steel");
  }

  @Test
  void aSourceThatStopsOrLiftsIsNotGuessedAt() {
    assertThat(
            failed(
                first(
                    ON_G,
                    SIMPLE
                        .replace("effective_span: 4", "clear_span: 1")
                        .replace("{dead: 10}", "{dead: 10, at: 1.22}")
                        .replace("[beam, beam]", "cantilever")
                        .replace("depth: 400", "depth: 200"))))
        .containsExactly("carried_reaction");
    String lever =
        SMALL
            + "effective_span: [3, 1.5], supports: {left: simple, right: free}, loads: [{dead: 4}, {KIND: 12, at: tip}]}";
    assertThat(failed(first(ON_G, lever.replace("KIND", "dead"))))
        .containsExactly("carried_uplift");
    BeamDesign girder = first(ON_G, lever.replace("KIND", "imposed"));
    assertThat(step(girder, "Pd_1")).isEqualTo(4.5);
    assertThat(notes(girder))
        .contains("WARNING S, support 1 can lift", "NOT_CHECKED This beam under the upward pull");
  }

  private static void assertRefused(String message, String... beams) {
    assertThatThrownBy(() -> ProjectReader.parse(text(beams), "p.yaml"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("p.yaml:")
        .hasMessageContaining(message);
  }

  @Test
  void aBadLinkIsRefusedWhereItIsTyped() {
    assertRefused("there is no beam 'S'", ON_G);
    assertRefused("has no support 3", ON_G.replace("support: 1", "support: 3"), SIMPLE);
    assertRefused("has no loads", ON_G, "{id: S, actions: {moment: 50}}");
    assertRefused("loop: G carries G;", ON_G.replace("reaction: S", "reaction: G"));
    assertRefused(
        "loop: G carries S, which carries G;",
        ON_G.replace("id: G", "id: M").replace("reaction: S", "reaction: G"),
        ON_G,
        SIMPLE.replace("{dead: 10}", "{reaction: G, support: 2, at: 1}"));
    assertRefused("several spans", ON_G.replace("span: 6", "span: [6, 6]"), SIMPLE);
    assertRefused("support is missing", ON_G.replace("support: 1, ", ""), SIMPLE);
    assertRefused(
        "needs service loads",
        ON_G.replace("loads", "method: {deflection: calculated}, loads"),
        SIMPLE.replace("dead", "factored"));
  }

  @Test
  void aCarrierAloneIsDesignedAsInTheWholeProject(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("p.yaml"), text(ON_G, SIMPLE));
    Calculations alone = Beamsheet.read(file).only(List.of("G")).design();
    assertThat(alone.result().beams()).hasSize(1);
    assertThat(Oracles.json(alone.result().beams().get(0)))
        .isEqualTo(Oracles.json(first(ON_G, SIMPLE)));
  }

  @Test
  void eachVariantOfACarrierRestsOnThatVariantOfItsSource(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("p.yaml"), text(ON_G, SIMPLE));
    for (Project variant :
        new Variants(Beamsheet.read(file).design().result(), file, "p", 3, 1).projects()) {
      Beam source = variant.beams().get(1);
      double dead =
          ((Load.Line) source.loads().get(0)).start() * source.spans().lengths().get(0) / 2e3;
      assertThat(step(new LoadPath(variant).designEach(design -> design).get(0), "Pd_1"))
          .isCloseTo(dead, withinPercentage(0.1));
    }
  }
}
