package org.beamsheet.input.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamsheet.input.models.Models.assertRefused;
import static org.beamsheet.input.models.Models.factoring;
import static org.beamsheet.input.models.Models.member;
import static org.beamsheet.input.models.Models.place;
import static org.beamsheet.input.models.Models.read;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.framing.Structure;
import org.beamsheet.framing.Structure.Factoring;
import org.beamsheet.framing.Structure.Restraint;
import org.beamsheet.framing.Structure.Shape;
import org.beamsheet.model.Materials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Expected values follow the commands' descriptions in Bentley's help, TR.11 to TR.27. */
class StaadReaderTest {
  private static String frame(String joints, String members) {
    return "STAAD SPACE\nUNIT MET KN\nJOI COO\n" + joints + "\nMEM INC\n" + members + "\nFINI\n";
  }

  private static Structure changed(String old, String text) {
    assertThat(Models.STAAD).contains(old);
    return read(Models.STAAD.replace(old, text));
  }

  private static Structure added(String commands) {
    return changed("PERFORM ANALYSIS", commands + "\nPERFORM ANALYSIS");
  }

  @Test
  void runsAndRepeatsMakeAGrid() {
    // Three joints along X, copied at Z = 4, and then all six at heights of 3, 6 and 10 m.
    Structure model =
        read(
            frame(
                "1 0 0 0 3 10 0 0\nREPEAT 1 0 0 4\nR A 3 0 3 0 3*0 0 4 0",
                "1 1 7 6\nREPEAT ALL 2 6 6\nREPEAT ALL 0\n101 7 8 103 2\nREPEAT 1 10 3"));
    assertThat(model.members()).hasSize(22);
    assertThat(place(member(model, "17").start().joint())).containsExactly(5000.0, -4000.0, 6000.0);
    assertThat(place(member(model, "17").end().joint())).containsExactly(5000.0, -4000.0, 10000.0);
    assertThat(place(member(model, "113").end().joint())).containsExactly(10000.0, -4000.0, 3000.0);
  }

  @Test
  void aPlaneFrameInFeetNeedsNoZ() {
    Structure model =
        read(
            frame("1 0 0; 2 10,5", "1 1 2")
                .replace("SPACE", "plane")
                .replace("MET KN", "feet kip"));
    assertThat(place(member(model, "1").end().joint())).containsExactly(3048.0, 0.0, 1524.0);
  }

  @Test
  void sectionsThatAreNoRectangles() {
    Map.of(
            "PRIS YD 450",
            Shape.CIRCLE,
            "PRIS YD 0 ZD 0",
            Shape.UNKNOWN,
            "PRIS AX 100 IZ 5",
            Shape.UNKNOWN,
            "PRIS YD 450 ZD 900 YB 300 ZB 230",
            Shape.OTHER,
            "TABLE ST ISMB300",
            Shape.OTHER,
            "TAPERED 1 2 3 4 5",
            Shape.OTHER)
        .forEach(
            (text, shape) ->
                assertThat(member(changed("PRIS YD 450 ZD 230", text), "11").profile().shape())
                    .isEqualTo(shape));
    assertThat(member(changed("MATERIAL CONCRETE", "MATERIAL STEEL"), "11").profile().shape())
        .isEqualTo(Shape.OTHER);
  }

  @Test
  void membersThatAreNoPlainBeamsAreMarked() {
    Map.of(
            "MEMBER TRUSS\n11",
            "axial",
            "MEMBER CURVED\n11 RADIUS 9",
            "curved",
            "INACTIVE MEMBER 11",
            "inactive",
            "MEMBER RELEASE\n11 START FY",
            "shear",
            "MEMBER OFFSET\n11 END 0.2 0 0",
            "offsets",
            "CONSTANTS\nREFJT 5 MEMB 11",
            "reference")
        .forEach(
            (text, reason) -> assertThat(member(added(text), "11").unsupported()).contains(reason));
    assertThat(added("DELETE MEMBER 2").members()).hasSize(2);
  }

  @Test
  void onlyTheMajorMomentReleasesAnEnd() {
    assertThat(member(added("MEMBER RELEASE\n11 START FZ MX MY"), "11").start().released())
        .isFalse();
    assertThat(member(added("MEMBER RELEASE\n11 BOTH MZ"), "11").start().released()).isTrue();
    Structure partly = added("MEMBER RELEASE\n11 START MP 0.99");
    assertThat(member(partly, "11").start().released()).isTrue();
    assertThat(partly.notes()).singleElement().asString().contains("partly released");
  }

  @Test
  void aSupportMustHoldVertically() {
    assertThat(changed("4 PINNED", "4 FIXED BUT FY").restraints()).hasSize(1);
    assertThat(changed("4 PINNED", "4 FIXED BUT FX MZ").restraints())
        .extracting(Restraint::fixed)
        .containsExactly(true, false);
  }

  @Test
  void factorsAndNotTitlesTellTheCombinations() {
    Structure model =
        added(
            """
        LOAD 2 EQ
        1893 LOAD X 1
        LOAD 20 SERVICE
        REPEAT LOAD
        1 1.5
        JOINT LOAD
        2 FY -1
        LOAD COMB 21 1.5(DL+LL)
        1 1.0 2 0.8
        LOAD COMB 22
        1 0.9 2 -1.0
        LOAD COMB 23
        2 1.0 -
        9 1.0
        LOAD COMB SRSS 24
        1 1.5 2 1.5 1.0
        LOAD COMB 25
        25 1.5""");
    assertThat(
            Stream.of("2", "20", "21", "22", "23", "24", "25").map(name -> factoring(model, name)))
        .containsExactly(
            Factoring.PRIMARY,
            Factoring.FACTORED,
            Factoring.SERVICE,
            Factoring.FACTORED,
            Factoring.FACTORED,
            Factoring.UNKNOWN,
            Factoring.UNKNOWN);
  }

  @Test
  void aGradeSetForTheColumnsDoesNotReachABeam() {
    assertThat(member(changed("DESIGN BEAM _PB-01", "DESIGN COLUMN 1"), "11").grades().concrete())
        .isEqualTo(new Materials.Concrete(25));
    Structure odd = changed("FC 25000", "FC 27579");
    assertThat(member(odd, "11").grades().concrete()).isNull();
    assertThat(odd.notes()).singleElement().asString().contains("27.6 N/mm² is no grade");
  }

  @Test
  void whatIsNotReadIsNamed() {
    assertThat(
            changed("SUPPORTS", "SURFACE INCIDENCE\n1 2 3 4 SURFACE 1\nMEMBER WARP\n11 3\nSUPPORTS")
                .notes())
        .containsExactly(
            "f1, line 32: The command 'SURFACE INCIDENCE' is not read, nor are the lines of data under it.",
            "f1, line 34: The command 'MEMBER WARP' is not read, nor are the lines of data under it.");
    assertThat(changed("FINISH", "").notes())
        .singleElement()
        .asString()
        .contains("stops before FINISH");
    assertThat(changed("FINISH", "CHANGE\nSUPPORTS\n1 PINNED\nFINISH").notes())
        .singleElement()
        .asString()
        .contains("between analyses");
    assertThat(read(Models.echo(Models.STAAD).replace("28. 11 END MY MZ", "")).notes())
        .singleElement()
        .asString()
        .contains("skips");
  }

  @Test
  void whatWouldMisplaceAMemberIsRefused() {
    String two = "1 0 0 0; 2 5 0 0";
    assertRefused(
        "f1, line 2: 'SET Z UP' is not read",
        frame(two, "1 1 2").replace("UNIT", "SET Z UP\nUNIT"));
    assertRefused(
        "'SUBST JOINT YR 0 1 START 9' is not read",
        frame(two, "1 1 2\nSUBST JOINT YR 0 1 START 9"));
    assertRefused("line 3: no unit for a length", frame(two, "1 1 2").replace("UNIT MET KN\n", ""));
    assertRefused("line 4: '2 5 0' is neither", frame("1 0 0 0; 2 5 0", "1 1 2"));
    assertRefused("line 6: joint 3 has no coordinates", frame(two, "1 1 3"));
    assertRefused("member 1 is given twice", frame(two, "1 1 2; 1 2 1"));
    assertRefused("both its ends at one place", frame(two, "1 1 1"));
    assertRefused("REPEAT is read only", frame("5 0 0 0; 2 5 0 0\nREPEAT 1 0 3 0", "1 5 2"));
    assertRefused(
        "'_PB-02' in place of a list", Models.STAAD.replace("_PB-01 PRIS", "_PB-02 PRIS"));
    assertRefused("'YR' in place of a list", Models.STAAD.replace("11 END MY", "YR 2 4 END MY"));
    assertRefused(
        "stops within this command", Models.STAAD.substring(0, Models.STAAD.indexOf("2 PRIS")));
  }

  @Test
  @Timeout(60)
  void aSmallFileCannotAskForTooMuch() {
    assertRefused("more than 200,000 joints", frame("1 0 0 0 999999999 9 0 0", "1 1 2"));
    assertRefused("more than 200,000 joints", frame("1 0 0 0\nREPEAT 999999999 1 0 0", "1 1 2"));
    assertRefused("more than 100,000 members", frame("1 0 0 0", "1 1 2\nREPEAT ALL 999999999 1 1"));
    assertRefused(
        "entries in its lists",
        frame("1 0 0 0", "1 1 2 90000\nMEMBER TRUSS\n" + "1 TO 999999999 BY 99999\n".repeat(200)));
    assertRefused(
        "continued for too long", frame("1 0 0 0", "1 2 3 4 5 6 7 8 9 -\n".repeat(60_000)));
    assertRefused("a line is too long", frame("1 0 0 0;".repeat(20_000), "1 1 2"));
    assertRefused(
        "more than 50 things",
        frame(
            "1 0 0 0",
            IntStream.range(0, 60).mapToObj(i -> "ODD " + i).collect(Collectors.joining("\n"))));
  }
}
