package org.beamsheet.framing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.beamsheet.model.Support.Kind.BEAM;
import static org.beamsheet.model.Support.Kind.COLUMN;
import static org.beamsheet.model.Support.Kind.FIXED;
import static org.beamsheet.model.Support.Kind.FREE;
import static org.beamsheet.model.Support.Kind.SIMPLE;
import static org.beamsheet.model.Support.Kind.WALL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.framing.Structure.End;
import org.beamsheet.framing.Structure.Joint;
import org.beamsheet.framing.Structure.Member;
import org.beamsheet.framing.Structure.Profile;
import org.beamsheet.model.Support;
import org.junit.jupiter.api.Test;

/** Small floors at 3 m, in metres, whose framing can be seen by eye. Forces are by statics. */
class FramingTest {
  private final List<Member> members = new ArrayList<>();
  private final List<Structure.Wall> walls = new ArrayList<>();
  private final List<Correction> corrections = new ArrayList<>();
  private final Map<String, List<Diagram.Sample>> forces = new HashMap<>();

  private static Joint at(double x, double y, double z) {
    return new Joint("", 1000 * x, 1000 * y, 1000 * z);
  }

  private void add(String label, End start, End end, Profile profile, double angle) {
    members.add(new Member("", label, start, end, profile, angle, Structure.Grades.NONE, ""));
  }

  private void beam(String label, double x1, double y1, double x2, double y2) {
    add(label, End.at(at(x1, y1, 3)), End.at(at(x2, y2, 3)), Profile.rectangle(250, 500), 0);
  }

  private void pinned(String label, double x1, double y1, double x2, double y2) {
    add(
        label,
        new End(at(x1, y1, 3), true, 0),
        new End(at(x2, y2, 3), true, 0),
        Profile.rectangle(200, 400),
        0);
  }

  /** Each is 450 mm along X and 300 mm along Y. */
  private void columns(double... xy) {
    for (int i = 0; i < xy.length; i += 2) {
      add(
          "C" + members.size(),
          End.at(at(xy[i], xy[i + 1], 0)),
          End.at(at(xy[i], xy[i + 1], 3)),
          Profile.rectangle(300, 450),
          0);
    }
  }

  /** From the shear and moment at its start, under a uniform load in kN/m. */
  private void load(String label, double shear, double moment, double w) {
    double length =
        members.stream().filter(one -> one.id().equals(label)).findFirst().get().length() / 1000;
    forces.put(
        label,
        IntStream.rangeClosed(0, 4)
            .mapToDouble(i -> length * i / 4)
            .mapToObj(
                x ->
                    new Diagram.Sample(1000 * x, shear - w * x, moment + shear * x - w * x * x / 2))
            .toList());
  }

  private Framing framing() {
    return Framing.of(
        new Structure(members, walls, List.of(), List.of(), List.of(), List.of(), List.of()),
        corrections,
        member -> forces.getOrDefault(member.id(), List.of()));
  }

  private Line line(String member) {
    return framing().byMember().get(member);
  }

  private List<Support.Kind> kinds(String member) {
    return line(member).nodes().stream().map(Line.Node::kind).toList();
  }

  /** Two girders of 6 m along X, 4 m apart. */
  private void girders() {
    columns(0, 0, 6, 0, 0, 4, 6, 4);
    beam("G1", 0, 0, 6, 0);
    beam("G2", 0, 4, 6, 4);
  }

  @Test
  void piecesMakeOneLineWhoseSpansEndAtColumns() {
    columns(0, 0, 6, 0, 10, 0);
    beam("b", 6, 0, 2, 0);
    beam("a", 0, 0, 2, 0);
    beam("c", 6, 0, 10, 0);
    beam("d", 11.5, 0, 10, 0);
    Line line = line("a");
    assertThat(line.id()).isEqualTo("b");
    assertThat(line.members()).containsExactly("a", "b", "c", "d");
    assertThat(line.pieces())
        .extracting(Line.Piece::reversed)
        .containsExactly(false, true, false, true);
    assertThat(line.nodes())
        .extracting(Line.Node::x, Line.Node::kind, Line.Node::width)
        .containsExactly(
            tuple(0.0, COLUMN, 450.0),
            tuple(6000.0, COLUMN, 450.0),
            tuple(10000.0, COLUMN, 450.0),
            tuple(11500.0, FREE, 0.0));
    assertThat(line.isInFrame()).isTrue();
    assertThat(line.fault()).isEmpty();
  }

  @Test
  void aColumnIsAsWideAsItIsAlongTheLine() {
    columns(0, 0);
    add("turned", End.at(at(0, 5, 3)), End.at(at(0, 5, 0)), Profile.rectangle(300, 450), 90);
    beam("a", 0, 0, 0, 5);
    assertThat(line("a").nodes())
        .extracting(Line.Node::column)
        .containsExactly(
            new Support.Column(300, 450, null, 3000.0), new Support.Column(450, 300, null, 3000.0));
  }

  @Test
  void anEndInsideAnotherMemberRestsOnIt() {
    girders();
    beam("S", 2, 4, 2, 0);
    beam("T", 2, 1, 5, 1);
    beam("U", 5, 0, 5, 4);
    assertThat(kinds("S")).containsExactly(BEAM, BEAM);
    assertThat(kinds("T")).containsExactly(BEAM, BEAM);
    assertThat(line("S").isInFrame()).isFalse();
    assertThat(line("G1").carried())
        .extracting(Line.Carried::line, Line.Carried::x)
        .containsExactly(tuple("S", 2000.0), tuple("U", 5000.0));
    assertThat(line("S").carried()).extracting(Line.Carried::line).containsExactly("T");
    assertThat(line("G1").spanCount()).isOne();
  }

  @Test
  void aReleaseEndsALineAndLeavesTheFrame() {
    columns(0, 0, 4, 0, 8, 0);
    pinned("a", 0, 0, 4, 0);
    beam("b", 4, 0, 8, 0);
    assertThat(kinds("a")).containsExactly(SIMPLE, SIMPLE);
    assertThat(line("a").isInFrame()).isFalse();
    assertThat(line("b").members()).containsExactly("b");
  }

  /** Three lines overhang by 1.5 m, and an edge beam joins their tips. */
  private void balcony() {
    for (int i = 0; i < 3; i++) {
      columns(4 * i, 0, 4 * i, 5);
      beam("back" + i, 4 * i, 0, 4 * i, 5);
      beam("arm" + i, 4 * i, 5, 4 * i, 6.5);
    }
    beam("e1", 0, 6.5, 4, 6.5);
    beam("e2", 4, 6.5, 8, 6.5);
  }

  private void assertBalcony() {
    assertThat(kinds("e1")).containsExactly(BEAM, BEAM, BEAM);
    for (String arm : List.of("arm0", "arm1", "arm2")) {
      assertThat(kinds(arm)).containsExactly(COLUMN, COLUMN, FREE);
      assertThat(line(arm).carried())
          .extracting(Line.Carried::line, Line.Carried::x)
          .containsExactly(tuple("e1", 6500.0));
      assertThat(line(arm).fault()).isEmpty();
    }
  }

  @Test
  void anEdgeBeamRestsOnTheTipsByThePlanAlone() {
    balcony();
    assertBalcony();
    assertThat(line("e1").remarks()).anyMatch(remark -> remark.contains("from the plan alone"));
  }

  /** Two equal spans under 10 kN/m have reactions of 15, 50 and 15 kN. */
  @Test
  void anEdgeBeamRestsOnTheTipsByItsShears() {
    balcony();
    load("e1", 15, 0, 10);
    load("e2", 25, -20, 10);
    for (int i = 0; i < 3; i++) {
      double tip = i == 1 ? 50 : 15;
      load("arm" + i, tip, -1.5 * tip, 0);
      load("back" + i, 50 - 0.3 * tip, 0, 20);
    }
    assertBalcony();
    assertThat(line("e1").remarks()).isEmpty();
  }

  @Test
  void anEndThatIsPushedDownIsATip() {
    girders();
    columns(3, -4);
    beam("arm", 3, -4, 3, 0);
    assertThat(kinds("arm")).containsExactly(COLUMN, BEAM);
    load("arm", 60, -160, 10);
    assertThat(kinds("arm")).containsExactly(COLUMN, FREE);
  }

  @Test
  void aShortOverhangPropsALongSpanByThePlanAlone() {
    girders();
    columns(3, -1);
    beam("arm", 3, -1, 3, 0);
    assertThat(kinds("arm")).containsExactly(COLUMN, FREE);
    assertThat(kinds("G1")).containsExactly(COLUMN, BEAM, COLUMN);
  }

  @Test
  void anOverhangAboutAsStiffAsTheSpanIsNeitherHeldNorASupport() {
    girders();
    columns(3, -2.5);
    beam("arm", 3, -2.5, 3, 0);
    assertThat(kinds("arm")).containsExactly(COLUMN, FREE);
    assertThat(kinds("G1")).containsExactly(COLUMN, COLUMN);
  }

  /** The shorter beam of a grid pushes the longer up by 10 kN, which still sags there. */
  @Test
  void aBeamThatSagsOverAnotherKeepsItsWholeSpan() {
    columns(0, 0, 8, 0, 4, -3, 4, 3);
    beam("l1", 0, 0, 4, 0);
    beam("l2", 4, 0, 8, 0);
    beam("s1", 4, -3, 4, 0);
    beam("s2", 4, 0, 4, 3);
    load("l1", 35, 0, 10);
    load("l2", 5, 60, 10);
    load("s1", 35, 0, 10);
    load("s2", -5, 60, 10);
    assertThat(kinds("l1")).containsExactly(COLUMN, COLUMN);
    assertThat(kinds("s1")).containsExactly(COLUMN, COLUMN);
    assertThat(line("s1").carried()).extracting(Line.Carried::line).containsExactly("l1");
    assertThat(line("l1").carried()).isEmpty();
    forces.clear();
    assertThat(line("s1").remarks()).anyMatch(remark -> remark.contains("both get hangers"));
    assertThat(line("l1").carried()).extracting(Line.Carried::line).containsExactly("s1");
  }

  @Test
  void aCantileverFromABeamTwistsIt() {
    girders();
    beam("arm", 3, 4, 3, 5);
    assertThat(kinds("arm")).containsExactly(FIXED, FREE);
    assertThat(line("G2").carried()).extracting(Line.Carried::twists).containsExactly(true);
  }

  @Test
  void aFloatingColumnIsNoSupport() {
    girders();
    add("up", End.at(at(3, 0, 3)), End.at(at(3, 0, 6)), Profile.rectangle(300, 300), 0);
    assertThat(kinds("G1")).containsExactly(COLUMN, COLUMN);
    assertThat(line("G1").remarks())
        .singleElement()
        .asString()
        .contains("Column up starts at 3000 mm from the start of member G1");
  }

  /** A simple span of 8 m under 10 kN/m, with 20 kN from the column at its middle. */
  @Test
  void aColumnThatHangsIsRefusedUntilTheUserSaysWhatItIs() {
    columns(0, 0, 4, 0, 8, 0);
    beam("a", 0, 0, 4, 0);
    beam("b", 4, 0, 8, 0);
    load("a", 50, 0, 10);
    load("b", -10, 120, 10);
    assertThat(line("a").fault()).startsWith("sags over its support at the end of member a");
    corrections.add(new Correction("a", 4000, false, COLUMN, null));
    assertThat(line("a").fault()).isEmpty();
    assertThat(kinds("a")).containsExactly(COLUMN, COLUMN, COLUMN);
    corrections.set(0, new Correction("a", 4000, false, FREE, null));
    assertThat(line("a").spanCount()).isOne();
  }

  @Test
  void onlyAWallBelowHoldsALine() {
    for (int x : new int[] {0, 4, 6, 8}) {
      int foot = x == 6 ? 3 : 0;
      walls.add(
          new Structure.Wall(
              "W" + x,
              List.of(at(x, -1, foot), at(x, 1, foot), at(x, 1, foot + 3), at(x, -1, foot + 3)),
              200));
    }
    beam("a", 0, 0, 8, 0);
    assertThat(line("a").nodes())
        .extracting(Line.Node::x, Line.Node::kind, Line.Node::width)
        .containsExactly(
            tuple(0.0, FIXED, 200.0), tuple(4000.0, WALL, 200.0), tuple(8000.0, FIXED, 200.0));
  }

  @Test
  void whatCannotBeOneBeamSaysWhy() {
    beam("loose", 0, 9, 4, 9);
    assertThat(line("loose").fault()).startsWith("is not held");
    columns(0, 0, 6, 0);
    beam("k1", 0, 0, 3, 0.5);
    beam("k2", 3, 0.5, 6, 0);
    assertThat(line("k1").fault()).startsWith("bends in plan");
    columns(0, 20);
    beam("propped", 0, 20, 4, 20);
    load("propped", 25, -20, 10);
    assertThat(line("propped").fault())
        .isEqualTo("has no support at the end of member propped, though the forces show one there");
    load("propped", 40, -20, 10);
    assertThat(line("propped").fault()).contains("a moment there");
    add("stair", End.at(at(0, 0, 3)), End.at(at(0, 3, 4.5)), Profile.rectangle(250, 500), 0);
    assertThat(framing().others()).containsEntry("stair", Framing.Other.SLOPING);
  }

  @Test
  void manySlightKinksAreACurve() {
    double x = 0;
    double y = 0;
    for (int i = 0; i < 5; i++) {
      beam("a" + i, x, y, x + Math.cos(0.07 * i), y + Math.sin(0.07 * i));
      x += Math.cos(0.07 * i);
      y += Math.sin(0.07 * i);
    }
    columns(0, 0, x, y);
    assertThat(line("a0").fault()).isEqualTo("curves in plan");
  }

  @Test
  void aUserBreaksALineAndCorrectsItsSupports() {
    columns(0, 0, 4, 0, 8, 0);
    beam("a", 0, 0, 4, 0);
    beam("b", 8, 0, 4, 0);
    beam("c", 8, 0, 12, 0);
    corrections.add(new Correction("a", 4000, true, null, null));
    corrections.add(new Correction("c", 4000, false, WALL, 230.0));
    corrections.add(new Correction("b", 0, false, FREE, null));
    Correction idle = new Correction("a", 2000, false, null, 300.0);
    corrections.add(idle);
    assertThat(line("a").members()).containsExactly("a");
    assertThat(line("b").nodes())
        .extracting(Line.Node::x, Line.Node::kind, Line.Node::width)
        .containsExactly(tuple(0.0, COLUMN, 450.0), tuple(8000.0, WALL, 230.0));
    assertThat(framing().idle()).containsExactly(idle);
  }

  @Test
  void everyMemberOfARandomFloorIsInOnePlace() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      members.clear();
      forces.clear();
      for (int i = 0; i < 30; i++) {
        double x = random.nextInt(6) * (random.nextInt(9) == 0 ? 0.1 : 2);
        double y = 2 * random.nextInt(6);
        if (random.nextInt(4) == 0) {
          columns(x, y);
        } else {
          beam("m" + i, x, y, x + 2 * random.nextInt(-1, 2), y + 2 * random.nextInt(-1, 2));
          if (seed % 2 == 0) {
            load("m" + i, random.nextDouble(-50, 50), random.nextDouble(-50, 50), 10);
          }
        }
      }
      Framing framing = framing();
      assertThat(
              Stream.concat(
                  framing.lines().stream().flatMap(line -> line.members().stream()),
                  framing.others().keySet().stream()))
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(members.stream().map(Member::id).toList());
      for (Line line : framing.lines()) {
        assertThat(line.nodes().stream().map(Line.Node::x).toList())
            .isSorted()
            .doesNotHaveDuplicates();
      }
    }
  }
}
