package org.beamsheet.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.beamsheet.BeamText;
import org.junit.jupiter.api.Test;

/** What a survey gives is used as given, and the sheet says where that flatters the beam. */
class ExistingBeamsTest {
  private static BeamText beam(String keys) {
    return BeamText.of("id: B, concrete: M20, steel: Fe415, " + keys);
  }

  private static List<String> warnings(String keys) {
    return beam(keys).design().trace().warnings().stream()
        .map(note -> note.text().plain())
        .toList();
  }

  /** 23.1.2(a): 6000 / 6 + 300 + 6 × 75 = 1750, and 1450 with l0 = 0.7 l. */
  @Test
  void aFlangeWiderThanTheSpanAllowsIsPointedOut() {
    String beam =
        "effective_span: %s, loads: [{dead: 20}],"
            + " section: {width: 300, depth: 600, flange: {thickness: 75, width: %s}}";
    assertThat(warnings(beam.formatted(6, 3000))).anyMatch(text -> text.contains("only 1750"));
    assertThat(warnings(beam.formatted("[6, 6]", 1750)))
        .anyMatch(text -> text.contains("only 1450"));
    assertThat(warnings(beam.formatted(6, 1750))).isEmpty();
  }

  /** The cover and the stirrup alone take 28 mm of the 15 that are left. */
  @Test
  void anAreaAtADepthThatNoBarCanReachIsPointedOut() {
    assertThat(
            warnings(
                "section: {width: 230, depth: 450, effective_depth: 435},"
                    + " actions: {moment: 60}, bars: {bottom: 603 mm2}"))
        .anyMatch(text -> text.contains("No bar in stock can reach"));
  }

  @Test
  void sideBarsAddedToGivenOnesArePointedOut() {
    assertThat(
            warnings(
                "section: {width: 300, depth: 900}, actions: {moment: 300},"
                    + " bars: {top: 2-12, bottom: 4-25}"))
        .anyMatch(text -> text.contains("in each side face"));
  }

  /** Ties at 250 mm are beyond the web's 230 mm (26.5.3.2(c)), so no bar counts in compression. */
  @Test
  void theSafeLoadIsOneThatPassesWhenGiven() {
    BeamText beam =
        beam(
            "span: [5, 5], section: {width: 230, depth: 450},"
                + " bars: {top: 3-16, bottom: 3-16, stirrups: 2L-8@250}");
    assertThat(beam.design().trace().failures()).isEmpty();
    double safe = beam.design().results().get("imposed_safe").number();
    assertThat(beam.with("loads", List.of(Map.of("imposed", safe))).design().passes()).isTrue();
    assertThat(beam.with("loads", List.of(Map.of("imposed", safe + 0.2))).design().passes())
        .isFalse();
  }
}
