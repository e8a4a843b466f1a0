package org.beamsheet.input.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.beamsheet.input.InputException;
import org.beamsheet.model.Beam;
import org.beamsheet.model.MemberForces;
import org.junit.jupiter.api.Test;

/** Made-up files of one span: 4 m, fixed at both ends, 30 kN/m, so M = −40 and V = 60. */
class StaadForcesTest {
  private static final String HEAD =
      """
         MEMBER END FORCES    STRUCTURE TYPE = SPACE
         -----------------
         ALL UNITS ARE -- KN   METE     (LOCAL )

        MEMBER  LOAD  JT     AXIAL   SHEAR-Y  SHEAR-Z   TORSION     MOM-Y      MOM-Z
      """;
  static final String OUTPUT =
      "     1. STAAD SPACE\n    41. PRINT \3MEMBER\4 FORCES\n\2\n"
          + HEAD
          + """
      \5
           5  100     3      0.00     40.00     0.00      0.00      0.00      26.67
                      4      0.00     40.00     0.00      0.00      0.00     -26.67
              101     3      8.00     60.00     0.00      2.00      0.00      40.00
       \f    2 STOREY BLOCK                           -- PAGE NO.    5
      """
          + HEAD
          + """
                      4     -8.00     60.00     0.00     -2.00      0.00     -40.00
           7  101     4      0.00     60.00     0.00      0.00      0.00      40.00
                      9      0.00     60.00     0.00      0.00      0.00     -40.00
         ************** END OF LATEST ANALYSIS RESULT **************
          42. PRINT SUPPORT REACTION
           3  101      0.00     60.00     0.00      0.00      0.00      40.00
      """;
  static final String REPORT =
      """
      ,Beams
      ,Beam,Node A,Node B,Length,Property
      ,,,,(m),
      ,5,3,4,4.000,1
      ,Beam End Forces
      ,,,,Axial,Shear,,Torsion,Bending,
      ,Beam,Node,L/C,Fx,Fy,Fz,Mx,My,Mz
      ,,,,(kN),(kN),(kN),(kN-m),(kN-m),(kN-m)
      ,5,3,100:DEAD,0,40,0,0,0,26.67
      ,,,101:ULS,8,60,0,2,0,40
      ,,4,100:DEAD,0,40,0,0,0,-26.67
      ,,,101:ULS,-8,60,0,-2,0,-40
      ,Beam End Force Summary
      ,Beam,Node,L/C,Fx,Fy,Fz,Mx,My,Mz
      ,,,,(kN),(kN),(kN),(kN-m),(kN-m),(kN-m)
      Max Fx,5,3,101:ULS,8,60,0,2,0,40
      ,Reactions
      ,,,Horizontal,Vertical,Horizontal,Moment
      ,Node,L/C,FX,FY,FZ,MX,MY,MZ
      ,3,101:ULS,0,60,0,0,0,40
      """;
  private static final String KEYS = Exports.SIZE + ", span: 4";

  private static List<MemberForces.Row> rows(String export, String keys) {
    return Exports.read(export, "members: 5, cases: 101, span_load: uniform", keys)
        .beams()
        .get(0)
        .forces()
        .rows();
  }

  private static void assertFixedSpan(List<MemberForces.Row> rows) {
    assertThat(rows)
        .extracting(
            MemberForces.Row::station,
            MemberForces.Row::moment,
            MemberForces.Row::shear,
            MemberForces.Row::axial)
        .contains(
            tuple(0.0, -40.0, 60.0, 8.0),
            tuple(2000.0, 20.0, 0.0, 8.0),
            tuple(4000.0, -40.0, -60.0, 8.0));
  }

  private static void assertRefused(String export, String forces, String message) {
    assertThatThrownBy(() -> Exports.read(export, forces, KEYS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void outputCarriesTheMemberAndCaseOverAPageBreak() {
    assertFixedSpan(rows(OUTPUT, KEYS));
  }

  @Test
  void outputHasItsOwnUnits() {
    assertFixedSpan(
        rows(
            OUTPUT
                .replace("METE", "MMS ")
                .replace("     -40.00", "-40000.00")
                .replace("      40.00\n", " 40000.00\n"),
            KEYS));
  }

  @Test
  void aReportListsCasesUnderNodesAndGivesLengths() {
    assertFixedSpan(rows(REPORT, Exports.SIZE));
  }

  @Test
  void outputThatCannotBeUsedSaysWhatToPrint() {
    assertRefused(
        "     1. STAAD SPACE\n     2. FINISH\n", "cases: 101", "add the line PRINT MEMBER FORCES");
    assertRefused(
        OUTPUT.replace("LOCAL ", "GLOBAL"),
        "cases: 101",
        "f, line 6: these end forces are in global axes");
    assertRefused(
        OUTPUT.replace("AXIAL", "FX"), "cases: 101", "line 8: these are not the headings");
    assertRefused(
        OUTPUT.replace("-26.67", "******"),
        "cases: 101",
        "line 11: this row is not a joint and six forces");
    assertRefused(OUTPUT.replace("METE", "YARD"), "cases: 101", "these units are not known");
    assertRefused(OUTPUT + OUTPUT, "cases: 101", "print it only once");
  }

  @Test
  void outputThatIsCutShortWarns() {
    String cut = OUTPUT.substring(0, OUTPUT.indexOf("     7  101"));
    assertThat(Exports.read(cut, "cases: 101", KEYS).imports().get(0).warnings())
        .anyMatch(each -> each.contains("rows may be missing"));
  }

  @Test
  void rangesTakeInWhatLiesBetweenTheirEnds() {
    assertThat(Exports.read(OUTPUT, "members: [5 TO 7], cases: [100 to 101]", KEYS).beams())
        .extracting(Beam::id)
        .containsExactly("5", "7");
    assertThat(Exports.read(OUTPUT, "members: 5 TO 7 BY 3, cases: 100 101", KEYS).beams())
        .extracting(Beam::id)
        .containsExactly("5");
    assertThat(Exports.read(REPORT, "cases: 100 TO 101", KEYS).imports().get(0).cases())
        .containsExactly("100:DEAD", "101:ULS");
    assertRefused(OUTPUT, "cases: 100 TO 121", "has no case 121");
    assertRefused(OUTPUT, "cases: 101, members: 7 TO 5", "runs backwards");
  }
}
