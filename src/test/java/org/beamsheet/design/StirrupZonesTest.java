package org.beamsheet.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.beamsheet.BeamText;
import org.beamsheet.RandomBeams;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.model.Stirrups;
import org.junit.jupiter.api.Test;

/** Designed stirrups keep an office's rules, and given zones are checked along the span. */
class StirrupZonesTest {
  private static final String SIMPLE =
      "effective_span: 6, support_width: 300, self_weight: false, section: {width: 300, depth: 500}, loads: [{factored: 60}]";
  private static final String DUCTILE =
      "span: 6, supports: fixed, support_width: 450, ductile: true, section: {width: 300, depth: 500}, loads: [{dead: 12}]";

  private static BeamDesign design(String keys) {
    return BeamText.of("id: B, concrete: M25, steel: Fe500D, " + keys).design();
  }

  private static List<String> failures(String beam, String main, String stirrups) {
    return design(beam + ", bars: {" + main + ", stirrups: " + stirrups + "}")
        .trace()
        .failures()
        .stream()
        .map(check -> check.rule().key() + ": " + check.statement().plain())
        .toList();
  }

  /**
   * With 5-20 at d = 462, τc = 0.672 and 2L-8@300 resist 93.1 + 55.9 = 149 kN. The shear is 60
   * (2.85 − t) at t from the face, so it falls to that at 0.37 m.
   */
  @Test
  void anEndZoneMustReachWhereTheMiddleCarriesTheShear() {
    String main = "bottom: 5-20, top: 3-20";
    String zones = "{ends: 2L-8@150, length: %s, middle: 2L-8@300}";
    assertThat(failures(SIMPLE, main, zones.formatted(0.45))).isEmpty();
    assertThat(failures(SIMPLE, main, zones.formatted(0.3)))
        .singleElement()
        .asString()
        .contains("shear: ", "153 kN");
    assertThat(failures(SIMPLE, main, zones.formatted("[0.45, 0.3]"))).hasSize(1);
    assertThat(failures(SIMPLE, main, "{left: 2L-8@150, length: 1, middle: 2L-8@300}"))
        .singleElement()
        .asString()
        .contains("shear: ", "180 kN");
  }

  /** IS 13920 6.3.5: at most 96 mm (6 × 16) over 2d, and d/2 beyond, with d = 464. */
  @Test
  void aDuctileBeamNeedsItsLengthsAndSpacings() {
    String main = "bottom: 3-16, top: 3-16";
    String zones = "{ends: 2L-8@%s, length: %s, middle: 2L-8@%s}";
    assertThat(failures(DUCTILE, main, zones.formatted(90, 0.95, 125))).isEmpty();
    assertThat(failures(DUCTILE, main, zones.formatted(90, 0.9, 125)))
        .isNotEmpty()
        .allMatch(
            text ->
                text.startsWith("ductile_zone_length")
                    && text.contains("900")
                    && text.contains("928"));
    assertThat(failures(DUCTILE, main, zones.formatted(100, 0.95, 125)))
        .anyMatch(text -> text.startsWith("ductile_links_close"));
    assertThat(failures(DUCTILE, main, zones.formatted(90, 0.95, 250)))
        .anyMatch(text -> text.startsWith("ductile_links:"));
  }

  /** Without the loads the shear may act anywhere, so the middle must carry it too. */
  @Test
  void zonesUnderAGivenShearAllCarryIt() {
    String beam =
        "effective_span: 6, section: {width: 300, depth: 500}, actions: {moment: 200, shear: 180}";
    assertThat(
            failures(
                beam, "bottom: 5-20, top: 2-12", "{ends: 2L-8@150, length: 2, middle: 2L-8@300}"))
        .anyMatch(text -> text.startsWith("shear: "));
  }

  /** 60 × (3 − 0.15) at the face of a beam, and 60 × 0.46 less at d from a wall. */
  @Test
  void shearBesideASupportingBeamIsTakenAtTheFace() {
    String beam =
        "effective_span: 6, self_weight: false, section: {width: 300, depth: 500, effective_depth: 450},"
            + " loads: [{factored: 60}], method: {shear_at: d-from-face}, supports: [{wall: 300}, {%s: 300}]";
    assertThat(design(beam.formatted("beam")).results().get("Vu").number()).isEqualTo(171);
    assertThat(design(beam.formatted("wall")).results().get("Vu").number())
        .isCloseTo(144, within(1.5));
  }

  @Test
  void randomBeamsKeepTheRulesAndPassWhenGivenBack() {
    RandomBeams random = new RandomBeams(16);
    int zoned = 0;
    for (int i = 0; i < Integer.getInteger("beams", 30); i++) {
      int most = random.pick(300, 300, 200);
      int least = random.pick(75, 75, 100);
      boolean ductile = least == 75 && random.pick(true, false, false);
      String keys =
          randomBeam(random, ductile)
              + ", detailing: {max_stirrup_spacing: "
              + most
              + ", min_stirrup_spacing: "
              + least
              + "}";
      BeamDesign design = design(keys);
      if (design.passes()) {
        Elevation built = design.elevation().orElseThrow();
        assertRules(keys, built, least, most);
        BeamDesign back = design(keys + ", bars: {stirrups: " + notation(built) + "}");
        assertThat(back.trace().failures()).as(keys + notation(built)).isEmpty();
        assertThat(notation(back.elevation().orElseThrow())).as(keys).isEqualTo(notation(built));
        zoned += built.stirrups().size() > built.spans().size() ? 1 : 0;
      }
    }
    assertThat(zoned).isGreaterThan(8);
  }

  /** Short enough to need no laps, which may have zones of their own. */
  private static String randomBeam(RandomBeams random, boolean ductile) {
    int width = random.pick(230, 300, 300, 600);
    String spans =
        random.pick(
            "" + random.number(4, 7),
            "[" + random.number(3, 5) + ", " + random.number(3, 4.5) + "]");
    boolean twisted = random.pick(true, false, false, false);
    return RandomBeams.join(
        "span: " + spans,
        "support_width: 450, ductile: " + ductile,
        twisted || ductile ? "supports: fixed" : random.pick("", "supports: fixed"),
        "section: {width: " + width + ", depth: " + random.pick(450, 500, 600) + "}",
        random.pick("", "method: {shear_at: face}", "method: {shear_at: d-from-face}"),
        "loads: [{dead: "
            + random.number(10, width / 6.0)
            + "}, {imposed: "
            + random.number(2, 20)
            + "}"
            + random.pick(
                "",
                ", {dead: "
                    + random.number(10, 90)
                    + ", at: "
                    + random.number(0.5, 2)
                    + ", span: 1}")
            + (twisted ? ", {torque: {dead: " + random.number(1, 5) + "}}]" : "]"));
  }

  private static List<Elevation.StirrupZone> in(Elevation built, Elevation.Span span) {
    return built.stirrups().stream()
        .filter(zone -> zone.from() > span.from() - 1 && zone.to() < span.to() + 1)
        .toList();
  }

  private static void assertRules(String keys, Elevation built, double least, double most) {
    Stirrups first = built.stirrups().get(0).stirrups();
    assertThat((built.width() - 2 * built.cover() - first.diameter()) / (first.legs() - 1))
        .as(keys)
        .isLessThanOrEqualTo(450);
    for (Elevation.Cut cut : built.cuts()) {
      List<CrossSection.Layer> layers = cut.section().layers();
      assertThat(List.of(layers.get(0), layers.get(layers.size() - 1)))
          .as(keys)
          .allMatch(layer -> layer.bars().size() >= first.legs());
    }
    for (Elevation.Span span : built.spans()) {
      List<Elevation.StirrupZone> zones = in(built, span);
      assertThat(zones).as(keys).hasSizeBetween(1, 3);
      for (Elevation.StirrupZone zone : zones) {
        double spacing = zone.stirrups().spacing();
        assertThat(zone.stirrups()).as(keys).isEqualTo(first.at(spacing));
        assertThat(spacing)
            .as(keys)
            .isBetween(least, most)
            .matches(mm -> mm % 25 == 0 || mm == 80 || mm == 90);
        assertThat(zone.to() - zone.from()).as(keys).isGreaterThan(3 * spacing - 1);
      }
      double ends =
          zones.get(0).stirrups().spacing() - zones.get(zones.size() - 1).stirrups().spacing();
      assertThat(ends == 0 || Math.abs(ends) >= 50).as(keys).isTrue();
    }
  }

  private static String notation(Elevation built) {
    StringJoiner spans = new StringJoiner(", ", "{spans: [", "]}");
    for (Elevation.Span span : built.spans()) {
      List<Elevation.StirrupZone> zones = in(built, span);
      Stirrups middle =
          zones.stream()
              .map(Elevation.StirrupZone::stirrups)
              .max(Comparator.comparing(Stirrups::spacing))
              .orElseThrow();
      Elevation.StirrupZone left = zones.get(0);
      Elevation.StirrupZone right = zones.get(zones.size() - 1);
      spans.add(
          zones.size() == 1
              ? middle.label()
              : "{left: %s, right: %s, length: [%d mm, %d mm], middle: %s}"
                  .formatted(
                      left.stirrups().label(),
                      right.stirrups().label(),
                      left.stirrups().equals(middle) ? 100 : Math.round(left.to() - left.from()),
                      right.stirrups().equals(middle) ? 100 : Math.round(right.to() - right.from()),
                      middle.label()));
    }
    return spans.toString();
  }

  /**
   * IS 13920 6.3.5: 6 × 12 = 72 and 6 × 16 = 96, and d / 4 is 93 at a depth of 420 and 138 at 600.
   */
  @Test
  void anOfficeMinimumThatCannotBeMetGivesTheWidestLinksAndOneWarning() {
    String beam =
        "id: B, concrete: M25, steel: Fe500D, exposure: moderate, ductile: true, span: 4, section: {width: 230, depth: %d}, bar_sizes: %s, loads: [{dead: 15}], supports: [{column: {along: 450, across: 230, above: 3, below: 3}}, {column: {along: 450, across: 230, above: 3, below: 3}}], detailing: {min_stirrup_spacing: %d}";
    for (String unmet :
        List.of(beam.formatted(420, "[12, 16, 20]", 100), beam.formatted(600, "[12, 16]", 100))) {
      BeamDesign design = BeamText.of(unmet).design();
      assertThat(design.passes()).isTrue();
      assertThat(design.outline().stirrups()).startsWith("2L-8@90");
      assertThat(design.trace().warnings())
          .map(note -> note.text().plain())
          .containsExactly(
              "The office's minimum stirrup spacing of 100 mm is not met: the code asks for closer stirrups.");
    }
    assertThat(BeamText.of(beam.formatted(420, "[12, 16, 20]", 80)).design().trace().warnings())
        .isEmpty();
  }
}
