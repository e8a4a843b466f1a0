package org.beamsheet.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.beamsheet.BeamText;
import org.beamsheet.RandomBeams;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Elevation;
import org.junit.jupiter.api.Test;

/** Torques along a beam, against closed forms and against clause 41 worked here at each station. */
class TorqueTest {
  private static final String COLUMN = "{column: {along: 450, across: 300, above: 3, below: 3}}";

  private static BeamDesign design(String keys) {
    return BeamText.of(
            "id: B, concrete: M25, steel: Fe415, self_weight: false, section: {width: 300, depth: 450}, "
                + keys)
        .design();
  }

  private static double step(BeamDesign design, String id) {
    return design.trace().steps().stream()
        .filter(step -> step.id().equals(id))
        .mapToDouble(step -> step.value().number())
        .findFirst()
        .orElse(0);
  }

  private static void assertEnds(BeamDesign design, int span, double left, double right) {
    assertThat(step(design, "span" + span + ".Tu_L")).isCloseTo(left, within(0.011));
    assertThat(step(design, "span" + span + ".Tu_R")).isCloseTo(right, within(0.011));
  }

  /** Tu = 1.5 × 3 × 4 / 2 = 9; Ve = 36 + 1.6 × 9 / 0.3; Me1 = 24 + 9 (1 + 450 / 300) / 1.7. */
  @Test
  void aSunshadeSharesItsTorqueBetweenFixedEnds() {
    BeamDesign design =
        design("effective_span: 4, supports: fixed, loads: [{dead: 12}, {torque: {dead: 3}}]");
    assertThat(design.trace().failures()).isEmpty();
    assertEnds(design, 1, 9, 9);
    assertThat(design.results().get("Ve").number()).isEqualTo(84);
    assertThat(design.results().get("Me1").number()).isCloseTo(37.24, within(0.01));
    assertThat(design.results()).containsKey("tau_ve");
    // M + Mt peaks where the shear equals the slope of Mt: 12 + (4.5 × 2.5 / 1.7)² / (2 × 18).
    assertThat(step(design, "span1.case2.Me1")).isCloseTo(13.22, within(0.02));
  }

  /** T b / l and T a / l, as for a shaft fixed at both ends. */
  @Test
  void pointAndPartialTorquesAreSharedByTheirDistances() {
    String beam = "effective_span: 5, supports: fixed, loads: [{dead: 12}, %s]";
    assertEnds(design(beam.formatted("{torque: {factored: 10}, at: 1}")), 1, 8, 2);
    assertEnds(design(beam.formatted("{torque: {dead: 4}, from: 1, to: 3}")), 1, 7.2, 4.8);
  }

  @Test
  void oneHeldEndTakesItAll() {
    String loads = ", loads: [{dead: 12}, {torque: {dead: 2}}]";
    assertEnds(
        design("effective_span: 4, supports: {left: simple, right: fixed}" + loads), 1, 0, 12);
    assertEnds(design("effective_span: 2, supports: cantilever" + loads), 1, 6, 0);
  }

  /** Over a plain support the two spans are one shaft of 9 m; a column parts them. */
  @Test
  void onlyFixedEndsAndColumnsHoldTheTwist() {
    String loads = ", loads: [{dead: 12}, {torque: {factored: 2}, span: 1}]";
    BeamDesign shaft = design("effective_span: [5, 4], supports: fixed" + loads);
    assertEnds(shaft, 1, 10 * 6.5 / 9, 10 * 2.5 / 9);
    assertEnds(shaft, 2, 10 * 2.5 / 9, 10 * 2.5 / 9);
    BeamDesign frame =
        design(
            "span: [5, 4], supports: [" + String.join(", ", COLUMN, COLUMN, COLUMN) + "]" + loads);
    assertEnds(frame, 1, 5, 5);
    assertEnds(frame, 2, 0, 0);
  }

  /** Dead gives 6 at each end, and imposed 15 the other way when it is there. */
  @Test
  void anImposedTorqueActsOnlyWhereItAdds() {
    String beam =
        "effective_span: 4, supports: fixed, loads: [{dead: 12}, {torque: {dead: 2, imposed: %s}}]";
    assertEnds(design(beam.formatted(-5)), 1, 9, 9);
    assertEnds(design(beam.formatted(-1)), 1, 6, 6);
  }

  @Test
  void barsThatStopAreNotPassedUnderATorque() {
    String bars =
        "bars: {bottom: 3-16, top: 3-16, extra: [{top: 1-16, support: 2, left: 1.5, right: 1.5}]}";
    assertThat(
            design(
                    "span: [4, 4], supports: fixed, loads: [{dead: 12}, {torque: {dead: 1}}], "
                        + bars)
                .trace()
                .failures())
        .anyMatch(check -> check.statement().plain().contains("torsion"));
  }

  @Test
  void aTorqueThatNothingHoldsFails() {
    assertThat(
            design("effective_span: 4, loads: [{dead: 12}, {torque: {dead: 3}}]")
                .trace()
                .failures())
        .anyMatch(check -> check.rule().key().equals("torque_held"));
  }

  /**
   * A fixed-ended span under a uniform load, a uniform torque and a point torque of either sense.
   */
  @Test
  void everyStationMeetsClause41() {
    RandomBeams random = new RandomBeams(41);
    int passed = 0;
    for (int i = 0; i < 16; i++) {
      double l = random.number(3, 6);
      double w = random.number(5, 40);
      double t = random.number(0, 7);
      double p = random.number(-18, 18);
      double a = random.number(0.3, l - 0.3);
      String keys =
          ("effective_span: %s, supports: fixed, support_width: 450, loads: [{factored: %s},"
                  + " {torque: {factored: %s}}, {torque: {factored: %s}, at: %s}]")
              .formatted(l, w, t, p, a);
      BeamDesign design = design(keys);
      if (design.passes()) {
        passed++;
        Elevation built = design.elevation().orElseThrow();
        for (int station = 1; station < 97; station++) {
          double x = l * station / 97;
          checkStation(
              keys + " at " + x,
              built,
              built.spans().get(0).effectiveFrom() + 1e3 * x,
              w * (l * x / 2 - x * x / 2 - l * l / 12) * 1e6,
              Math.abs(w * (l / 2 - x)) * 1e3,
              Math.abs(t * (l / 2 - x) + p * (x < a ? l - a : -a) / l) * 1e6);
        }
      }
    }
    assertThat(passed).isGreaterThan(10);
  }

  /** In N and mm. Moments are by Annex G, and τc is the formula behind Table 19. */
  private static void checkStation(
      String where, Elevation built, double at, double m, double v, double t) {
    double mt = t * 2.5 / 1.7;
    double[] area = new double[2];
    double[] level = new double[2];
    int largest = 0;
    for (Elevation.BarRun run : built.bars()) {
      if (run.purpose() != CrossSection.Purpose.SIDE) {
        int face = run.purpose() == CrossSection.Purpose.TOP ? 0 : 1;
        area[face] += run.bars().area();
        level[face] += run.bars().area() * run.level();
        largest = Math.max(largest, run.bars().diameter());
      }
    }
    double[] d = {450 - level[0] / area[0], level[1] / area[1]};
    for (int face = 0; face < 2; face++) {
      double force = 0.87 * 415 * area[face];
      assertThat(mt + (face == 0 ? -m : m))
          .as(where)
          .isLessThan(1.02 * force * (d[face] - 0.42 * force / (0.36 * 25 * 300)));
    }
    int pulled = m < 0 ? 0 : 1;
    double beta = Math.max(1, 0.8 * 25 / (6.89 * 100 * area[pulled] / (300 * d[pulled])));
    double tauC = 0.85 * Math.sqrt(0.8 * 25) * (Math.sqrt(1 + 5 * beta) - 1) / (6 * beta);
    double tauVe = (v + 1.6 * t / 300) / (300 * d[pulled]);
    for (Elevation.StirrupZone zone : built.stirrups()) {
      if (zone.from() <= at && at <= zone.to() && tauVe > 1.02 * tauC) {
        int phi = zone.stirrups().diameter();
        double b1 = 300 - 2 * (built.cover() + phi) - largest;
        double d1 = 450 - 2 * (built.cover() + phi) - largest;
        assertThat(Math.max(t / (b1 * d1) + v / (2.5 * d1), (tauVe - tauC) * 300))
            .as(where)
            .isLessThan(1.02 * 0.87 * 415 * Math.PI * phi * phi / 2 / zone.stirrups().spacing());
      }
    }
  }
}
