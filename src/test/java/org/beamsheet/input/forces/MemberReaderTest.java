package org.beamsheet.input.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.beamsheet.input.forces.Exports.PEAKS;
import static org.beamsheet.input.forces.Exports.SIZE;
import static org.beamsheet.input.forces.Exports.read;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beamsheet.model.Beam;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.MemberForces.Row;
import org.beamsheet.model.MemberForces.Unknown;
import org.beamsheet.model.Spans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is made of a member without a model. Expected forces come from statics by hand. */
class MemberReaderTest {
  private static final String ALONG =
      "Beam,Output Case,Case Type,Station m,P kN,V2 kN,T kNm,M2 kNm,M3 kNm,Length m\n";

  /** A member's end forces in STAAD.Pro's signs, from shears and sagging moments. */
  private static String ends(double v1, double m1, double v2, double m2) {
    return "Beam,L/C,Node,Fx kN,Fy kN,Mx kNm,My kNm,Mz kNm\n"
        + ("1,9,1,0," + v1 + ",0,0," + -m1 + "\n,,2,0," + -v2 + ",0,0," + m2);
  }

  /** Each point is a station, a shear and a sagging moment. */
  private static Beam along(String points, double length, String keys) {
    StringBuilder table = new StringBuilder(ALONG);
    for (String point : points.split("; ", -1)) {
      String[] at = point.split(" ", -1);
      double v2 = -Double.parseDouble(at[1]);
      table.append("1,U,Combination,%s,0,%s,0,0,%s,%s\n".formatted(at[0], v2, at[2], length));
    }
    return read(table.toString(), "", SIZE + keys).beams().get(0);
  }

  private static MemberForces forces(String export, String forces, String keys) {
    return read(export, forces, SIZE + keys).beams().get(0).forces();
  }

  private static double sagging(MemberForces forces) {
    return forces.rows().stream().mapToDouble(Row::moment).max().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # 240 kN on 6 m: WL/4 as one load, and WL/8 spread
          120 |   0 | -120 |    0 | unknown | span: 6                            | 360
          120 |   0 | -120 |    0 | uniform | span: 6                            | 180
          120 | -60 | -120 |  -60 | uniform | clear_span: 5.7, support_width: 300 | 120
          # A propped cantilever: 9 wL²/128
           90 |   0 | -150 | -180 | uniform | span: 6                            | 101.25
          # 90 kN at 2 m, which no uniform load could be: Wab/L
           60 |   0 |  -30 |    0 | uniform | span: 6                            | 120
          """)
  void endForcesAndALengthGiveTheSpanMoment(
      double v1, double m1, double v2, double m2, String load, String span, double moment) {
    MemberForces forces = forces(ends(v1, m1, v2, m2), "cases: 9, span_load: " + load, ", " + span);
    assertThat(sagging(forces)).isCloseTo(moment, within(0.001));
    assertThat(forces.coverage()).isEqualTo(MemberForces.Coverage.STATIONS);
    assertThat(forces.unknowns()).isEmpty();
    assertThat(forces.warnings()).singleElement().asString().contains("at the ends only");
  }

  @Test
  void noDownwardLoadsExceedTheBound() {
    Random random = new Random(14);
    for (int trial = 0; trial < 200; trial++) {
      double[] places = random.doubles(4, 0, 6).sorted().toArray();
      double[] loads = random.doubles(4, 1, 80).toArray();
      double m1 = -60 * random.nextDouble();
      double v1 = 200 * random.nextDouble();
      ToDoubleFunction<Double> moment =
          x ->
              m1
                  + v1 * x
                  - IntStream.range(0, 4)
                      .mapToDouble(i -> loads[i] * Math.max(0, x - places[i]))
                      .sum();
      String export = ends(v1, m1, v1 - Arrays.stream(loads).sum(), moment.applyAsDouble(6.0));
      List<Row> rows = forces(export, "cases: 9", ", span: 6").rows();
      for (double x : places) {
        Row before =
            rows.stream().filter(row -> row.station() <= 1000 * x).reduce((a, b) -> b).get();
        Row after = rows.stream().filter(row -> row.station() > 1000 * x).findFirst().get();
        double share = (1000 * x - before.station()) / (after.station() - before.station());
        assertThat(before.moment() + share * (after.moment() - before.moment()))
            .isGreaterThan(moment.applyAsDouble(x) - 0.2);
      }
    }
  }

  @Test
  void twoStationsAreALengthAndAnEnvelopeIsBoundedByItsWorstEnds() {
    String envelope =
        """
        Beam,Load Case/Combo,Station m,P kN,V2 kN,T kNm,M2 kNm,M3 kNm
        1,E Max,0,0,-50,0,0,-10
        1,E Max,4,0,70,0,0,-10
        1,E Min,0,0,-70,0,0,-50
        1,E Min,4,0,50,0,0,-50
        """;
    MemberForces forces = forces(envelope, "cases: E, span_load: uniform", "");
    assertThat(sagging(forces)).isEqualTo(-10 + 70 * 2);
    assertThat(forces.warnings()).anyMatch(text -> text.contains("uniform is not applied"));
  }

  @Test
  void aLoadedSpanThatCannotBeBoundedIsNotKnown() {
    MemberForces noLength = forces(ends(120, 0, -120, 0), "cases: 9", "");
    assertThat(noLength.unknowns()).containsExactly(Unknown.SPAN_MOMENT);
    assertThat(noLength.warnings())
        .singleElement()
        .asString()
        .contains("export forces at stations");
    // 20 kN on 2 m cannot change the moment by 100 kNm.
    assertThat(forces(ends(10, -100, -10, 0), "cases: 9", ", span: 2").unknowns())
        .containsExactly(Unknown.SPAN_MOMENT);
    assertThat(along("0 60 -40", 4, "").forces().unknowns()).containsExactly(Unknown.SPAN_MOMENT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 60 -40; 2 0 20; 4 -60 -40      | 4 | SIMPLE | SIMPLE |
          # A simple span of 2 m, whose stations start at the faces of its supports
          0.2 32 7.2; 1 0 20; 1.8 -32 7.2  | 2 | SIMPLE | SIMPLE |
          0 40 -40; 1 20 -10; 2 0 0        | 2 | FIXED  | FREE   | assumed to be a cantilever
          0 -20 9; 1 -25 -13; 2 -30 -41    | 2 | FREE   | FIXED  | assumed to be a cantilever
          0 30 0; 1 20 25; 2 10 40         | 2 | SIMPLE | SIMPLE | piece of a longer beam
          0 10 40; 1 0 45; 2 -10 40        | 2 | SIMPLE | SIMPLE | piece of a longer beam
          0 40 -80; 1 30 -45; 2 20 -30     | 2 | SIMPLE | SIMPLE | piece of a longer beam
          """)
  void theForcesShowWhichEndsAreHeld(
      String points, double length, Spans.End left, Spans.End right, String assumed) {
    Beam beam = along(points, length, "");
    assertThat(List.of(beam.spans().left(), beam.spans().right())).containsExactly(left, right);
    assertThat(beam.forces().warnings())
        .hasSize(assumed == null ? 0 : 1)
        .allMatch(text -> text.contains(assumed));
    assertThat(beam.forces().unknowns().contains(Unknown.SPAN))
        .isEqualTo(assumed != null && assumed.startsWith("piece"));
  }

  @Test
  void aSpanOrSupportsThatAreTypedStand() {
    String piece = "0 10 40; 1 0 45; 2 -10 40";
    assertThat(along(piece, 2, ", span: 6").forces().unknowns()).isEmpty();
    assertThat(along(piece, 2, ", supports: simple").forces().unknowns()).isEmpty();
    String cantilever = "0 40 -40; 1 20 -10; 2 0 0";
    Beam held = along(cantilever, 2, ", supports: fixed");
    assertThat(held.spans().right()).isEqualTo(Spans.End.FIXED);
    assertThat(held.forces().warnings()).singleElement().asString().contains("supports given");
    assertThat(along(cantilever, 2, ", support_width: [300, 200]").spans().supportWidths())
        .containsExactly(300.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fck       | 20          | concrete is M25 in the project file but M20
          fck (MPa) | 30.0        | but M30
          Material  | Conc M30    | but M30
          Section   | B300X500M20 | but M20
          fy        | 415         | steel is Fe500 in the project file but Fe415
          Section   | B230x450    | section is 300 × 500 in the project file but B230x450
          Section   | BM300X500M25 |
          Material  | 4000Psi     |
          """)
  void aGradeOrSizeThatDiffersIsAWarning(String heading, String cell, String warning) {
    String export = "Label,Mu_max kNm,Mu_min kNm,Vu kN," + heading + "\nB1,20,-40,60," + cell;
    assertThat(forces(export, "", "").warnings())
        .hasSize(warning == null ? 0 : 1)
        .allMatch(text -> text.contains(warning));
  }

  @Test
  void aKeyThatCannotBeAppliedIsAWarning() {
    assertThat(
            read(PEAKS, "span_load: uniform", "method: {shear_at: face}")
                .beams()
                .get(0)
                .forces()
                .warnings())
        .anyMatch(text -> text.startsWith("shear_at: face is not applied"))
        .anyMatch(text -> text.startsWith("span_load is not applied"));
  }
}
