package org.beamsheet.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamsheet.Beamsheet;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Reaction;
import org.beamsheet.design.result.Result;
import org.beamsheet.input.InputException;
import org.beamsheet.trace.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns, walls and beams as supports: what is read, and how the bars end in each. */
class SupportsTest {
  private static final String COLUMN = "{column: {along: 380, across: 230, above: 3, below: 3}}";
  private static final String LOADS =
      ", section: {width: 230, depth: 450}, loads: [{dead: 15}, {imposed: 6}]";

  private static Beamsheet job(String keys) {
    String text =
        """
        project: {seismic_zone: IV}
        defaults: {concrete: M25, steel: Fe500D, exposure: moderate, self_weight: false}
        beams: [{id: B1, %s}]
        """
            .formatted(keys.replace("COLUMN", COLUMN));
    return Beamsheet.readConfined(text.getBytes(StandardCharsets.UTF_8), Path.of("job.yaml"));
  }

  private static BeamDesign design(String keys) {
    return job(keys).design().result().beams().get(0);
  }

  private static double step(BeamDesign design, String key) {
    return design.trace().steps().stream()
        .filter(step -> step.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + key))
        .value()
        .number();
  }

  private static List<String> failed(BeamDesign design) {
    return design.trace().failures().stream().map(check -> check.rule().key()).toList();
  }

  private static String notes(BeamDesign design) {
    return design.trace().all(Entry.Note.class).stream()
        .map(note -> note.text().plain())
        .collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      span: [4, 4], supports: [simple, simple]                         | 2 spans need 3
      span: [4, 4], supports: [simple, fixed, simple]                  | only an end can be fixed
      span: 4, supports: [wall, simple]                                | a wall needs its size
      span: 4, supports: [simpel, simple]                              | did you mean 'simple'
      span: 4, supports: [{wall: 230, beam: 230}, simple]              | of one kind
      span: 4, supports: [{column: {along: 300, below: 3}}, simple]    | across is missing
      span: 4, supports: [{column: {along: 300, across: 230}}, simple] | height of a storey
      span: 4, supports: [{name: A}, {name: A}]                        | two supports are named
      span: 4, supports: [{wall: 230}, free]                           | unstable
      span: [2, 2], supports: [free, COLUMN, free]                     | one column
      span: 4, supports: {wall: 230}                                   | list them all
      span: 4, supports: [{wall: 230}, COLUMN], support_width: 230     | remove support_width
      span: 4, supports: [COLUMN, COLUMN], construction: on-bearings   | remove construction
      span: 4, method: {moment_at: face}                               | cast with its columns
      """)
  void aFaultIsLocated(String keys, String message) {
    assertThatThrownBy(() -> job(keys + LOADS))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("job.yaml:3:", message);
  }

  /** A portal without sway: M = (w l² / 12) Kc / (Kc + Kb / 2), by slope-deflection. */
  @Test
  void aPortalHasItsClosedForm() {
    BeamDesign design = design("span: 5, supports: [COLUMN, COLUMN]" + LOADS);
    double columns = 2 * Math.pow(380, 3) / 3;
    double moment = 31.5 * 25 / 12 * columns / (columns + Math.pow(450, 3) / 5 / 2);
    assertThat(step(design, "span_forces.hogging")).isCloseTo(moment, within(0.03));
    assertThat(step(design, "frame.share_below")).isCloseTo(moment / 2, within(0.03));
    assertThat(failed(design)).isEmpty();
    assertThat(notes(design)).contains("It stands on columns").doesNotContain("can fix the beam");
  }

  @Test
  void namesReachTheReactions() {
    assertThat(
            design("span: [1.5, 4], supports: [free, {name: A1, wall: 230}, beam]" + LOADS)
                .reactions())
        .extracting(Reaction::name)
        .containsExactly("A1", "");
  }

  @Test
  void coefficientsAreNotForAFrame() {
    assertThat(
            failed(
                design(
                    "span: [4, 4, 4], supports: [simple, COLUMN, COLUMN, simple], method: {analysis: coefficients}"
                        + LOADS)))
        .containsExactly("coefficients");
  }

  /** 22.5.2, with W = 31.5 × 4.23. */
  @Test
  void aWallAsksForTopSteel() {
    BeamDesign design = design("span: 4.23, supports: [{wall: 230}, {wall: 230}]" + LOADS);
    assertThat(step(design, "built_in.moment")).isCloseTo(31.5 * 4.23 * 4.23 / 24, within(0.02));
    assertThat(failed(design)).isEmpty();
    assertThat(notes(design)).doesNotContain("seismic zone IV");
    assertThat(
            failed(
                design(
                    "span: 6, supports: [{wall: 230}, {wall: 230}], bars: {bottom: 3-20, top: 2-10}"
                        + LOADS)))
        .contains("wall_restraint");
  }

  /**
   * The legs of the bottom bars leave the top ones no room to bend, and they must still be checked.
   */
  @Test
  void theWallIsCheckedWhereTopBarsCannotBend() {
    String keys =
        "span: 5.6, supports: [{wall: 230}, {beam: 300}], section: {width: 230, depth: 530}, loads: [{dead: 30}, {imposed: 9}]";
    assertThat(step(design(keys), "built_in.moment"))
        .isCloseTo(58.5 * 5.6 * 5.6 / 24, within(0.05));
  }

  @Test
  void aBeamDoesNotConfineTheBars() {
    BeamDesign design =
        design(
            "effective_span: 4, supports: [beam, beam], bars: {bottom: 2-16, top: 2-12}" + LOADS);
    double resistance = design.result(Result.MR).orElseThrow().number();
    assertThat(step(design, "bond.on_beam") - step(design, "bond.beyond_centre"))
        .isCloseTo(1e3 * resistance / 63, within(1.0));
  }

  /** A bend in a 32 mm bar takes up 7 × 32 = 224 mm, and the column has 230 less cover. */
  @Test
  void barsThatCannotTurnInAColumnFail() {
    String narrow = COLUMN.replace("380", "230");
    assertThat(
            failed(
                design(
                    "span: 5, supports: [%s, %1$s], bars: {bottom: 3-16, top: 2-32}"
                            .formatted(narrow)
                        + LOADS)))
        .contains("column_anchorage");
  }

  @Test
  void aDuctileBarIsATwentiethOfTheColumn() {
    String keys =
        "span: 5, ductile: true, supports: [COLUMN, COLUMN], bars: {bottom: 2-%d, top: 2-16}"
            + LOADS;
    assertThat(failed(design(keys.formatted(20)))).contains("joint_bar");
    assertThat(failed(design(keys.formatted(16)))).isEmpty();
  }

  /** 26.2.2.5 by hand, for a yielding 16 mm bar with a = 54 mm and Ld = 776.8 mm. */
  @Test
  void aBendIsEasedToTheLeastRadiusThatBears() {
    BeamDesign design =
        design(
            "span: 5, ductile: true, supports: [COLUMN, COLUMN], bars: {bottom: 2-16, top: 2-16}"
                + LOADS);
    int least =
        IntStream.range(4, 20)
            .filter(
                kb ->
                    435 * 201.06 * (1 - (380 - 48 - (kb + 1) * 16) / 776.8) / (kb * 256)
                        <= 37.5 / (1 + 32.0 / 54))
            .findFirst()
            .orElseThrow();
    assertThat(step(design, "bond.radius")).isEqualTo(least);
  }

  /** Twice 21 × 2² / 2 against 0.9 × 15 × 3² / 2, on a lever of 3 m. */
  @Test
  void anOverhangNamesItsTieDownForce() {
    BeamDesign design =
        design("effective_span: [3, 2], supports: [{name: A, wall: 230}, simple, free]" + LOADS);
    assertThat(step(design, "overturning.tie")).isCloseTo((84 - 60.75) / 3, within(0.01));
    assertThat(notes(design)).contains("tie support 1 (A) down");
  }
}
