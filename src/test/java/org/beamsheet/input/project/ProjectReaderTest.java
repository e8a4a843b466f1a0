package org.beamsheet.input.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.beamsheet.codes.is875.Occupancy;
import org.beamsheet.codes.is875.WallMaterial;
import org.beamsheet.input.InputException;
import org.beamsheet.input.keys.Key;
import org.beamsheet.model.Actions;
import org.beamsheet.model.BarGroup;
import org.beamsheet.model.BarLayer;
import org.beamsheet.model.Bars;
import org.beamsheet.model.Beam;
import org.beamsheet.model.Exposure;
import org.beamsheet.model.FaceBars;
import org.beamsheet.model.Flange;
import org.beamsheet.model.Load;
import org.beamsheet.model.Method;
import org.beamsheet.model.Project;
import org.beamsheet.model.Section;
import org.beamsheet.model.Spans;
import org.beamsheet.model.Stirrups;
import org.beamsheet.model.TitleBlock;
import org.beamsheet.trace.Digits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectReaderTest {
  private static final String PROJECT =
      """
      project: {title: NO, number: 010, revision: 1.10, engineer: {name: Design Engineer, registration: SE/0000}}
      defaults:
        concrete: M25
        steel: Fe 500d
        span: 6
        support_width: 300
        section: {width: 230, effective_cover: 50, flange: {thickness: 120, width: 1 m, isolated: yes}}
        loads: [{dead: 1}]
      beams:
        - &first
          id: 1.10
          clear_span: [5, 4500 mm]
          exposure: very severe
          section: {depth: 500, effective_depth: 440}
          loads:
            - wall: {thickness: 230, height: 3, material: Brick}
            - slab: {thickness: 120, panel: 4, finishes: 1 kN/m², imposed: classroom}
            - {imposed: 60, at: 2, span: 2, name: hoist}
            - {dead: [0, 12], from: 1, to: 3}
          bars: {bottom: [3-25, 2-20], top: 400 mm2, stirrups: 2L-8, bent_up: {bars: 2-20, angle: 45}}
          bar_sizes: [25, 12, 16]
          method: {shear_at: d-from-face, redistribution: 15, deflection: calculated}
        - {<<: *first, id: copy}
        - id: section
          span: ~
          section: {flange: ~}
          actions: {shear: -80, torsion: -10}
      """;

  private static Beam beam(int index) {
    return ProjectReader.parse(PROJECT, "p.yaml").beams().get(index);
  }

  @Test
  void textStaysAsTyped() {
    TitleBlock block = ProjectReader.parse(PROJECT, "p.yaml").titleBlock();
    assertThat(List.of(block.title(), block.number(), block.revision(), beam(0).id()))
        .containsExactly("NO", "010", "1.10", "1.10");
  }

  @Test
  void ownKeysWinAndReplaceTheDefaultsThatTheyExclude() {
    assertThat(beam(0).section())
        .isEqualTo(
            new Section(
                230.0,
                500.0,
                null,
                null,
                440.0,
                null,
                new Flange(120, null, 1000.0, Flange.Shape.T, true)));
    assertThat(beam(0).spans())
        .isEqualTo(
            new Spans(
                Spans.Measure.CLEAR,
                List.of(5000.0, 4500.0),
                List.of(300.0, 300.0, 300.0),
                Spans.End.SIMPLE,
                Spans.End.SIMPLE,
                Set.of(),
                null,
                Spans.Construction.BEAM,
                List.of()));
    assertThat(beam(0).materials().steel().label()).isEqualTo("Fe500D");
    assertThat(beam(2).loads()).isEmpty();
    assertThat(beam(2).spans()).isNull();
    assertThat(beam(2).section().flange()).isNull();
  }

  @Test
  void readsLoadsBarsAndMethods() {
    Beam beam = beam(0);
    assertThat(beam.loads())
        .containsExactly(
            new Load.Wall("", List.of(), 230, 3000, "brick", null, 0, 0, null, null),
            new Load.Slab(
                "", List.of(), 120, null, null, 0, 4000.0, 1.0, null, "classroom", null, null),
            new Load.Point("hoist", List.of(2), Load.Kind.IMPOSED, 60, 2000),
            new Load.Line("", List.of(), Load.Kind.DEAD, 0, 12, 1000.0, 3000.0));
    assertThat(beam.bars())
        .isEqualTo(
            new Bars(
                new FaceBars.Layers(List.of(BarLayer.of(3, 25), BarLayer.of(2, 20))),
                new FaceBars.Area(400),
                new Stirrups(2, 8, null),
                new Bars.BentUp(new BarGroup(2, 20), 45)));
    assertThat(beam.barSizes()).containsExactly(12, 16, 25);
    assertThat(beam.durability().exposure()).isEqualTo(Exposure.VERY_SEVERE);
    assertThat(beam.method().shearAt()).isEqualTo(Method.ShearAt.D_FROM_FACE);
    assertThat(beam(2).method()).isEqualTo(Method.DEFAULT);
    assertThat(beam(2).actions()).containsExactly(new Actions("", null, null, 80.0, 0, 10));
  }

  @Test
  void mergeKeysCopyABeam() {
    assertThat(beam(1)).usingRecursiveComparison().ignoringFields("id").isEqualTo(beam(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsFilesAsWindowsSavesThem(String charset, @TempDir Path folder) throws IOException {
    Path file =
        Files.write(
            folder.resolve("p.yaml"), ("\uFEFF" + PROJECT.replace("\n", "\r\n")).getBytes(charset));
    Project read = ProjectReader.read(file);
    Project typed = ProjectReader.parse(PROJECT, "p.yaml");
    assertThat(read.titleBlock()).isEqualTo(typed.titleBlock());
    assertThat(read.beams()).isEqualTo(typed.beams());
  }

  @Test
  void locatesABadEncoding(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("p.yaml"), "ï»¿beams:\n  - id: m²", StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> ProjectReader.read(file))
        .hasMessageContaining("p.yaml:2:10: a character here was damaged");
  }

  @Test
  void aDamagedFileIsReadOrGetsLocatedErrors() {
    Random random = new Random(456);
    String marks = " \n\t:,-[]{}&*~'\"#!%|\\0159.xe";
    for (int trial = 0; trial < 1500; trial++) {
      int at = random.nextInt(PROJECT.length() - 8);
      String damaged =
          PROJECT.substring(0, at)
              + marks.charAt(random.nextInt(marks.length()))
              + PROJECT.substring(at + random.nextInt(8));
      try {
        assertThat(ProjectReader.parse(damaged, "p.yaml").beams()).isNotEmpty();
      } catch (InputException e) {
        assertThat(e.errors())
            .as(damaged)
            .isNotEmpty()
            .allMatch(error -> error.matches("p\\.yaml:\\d+:\\d+: .+"));
      }
    }
  }

  @Test
  void theManualNamesEveryKeyAndTableEntry() throws IOException {
    String manual = Files.readString(Path.of("docs/project-file.md"));
    for (Key key : Key.values()) {
      assertThat(manual).containsPattern("[`.{ ]" + key + "[`:,}]");
    }
    for (Occupancy occupancy : Occupancy.values()) {
      assertThat(manual)
          .containsPattern(
              "`" + occupancy.label() + "`.*\\| " + Digits.show(occupancy.load()) + " \\|");
    }
    for (WallMaterial material : WallMaterial.values()) {
      assertThat(manual)
          .containsPattern(
              "`" + material.label() + "`.*\\| " + Digits.show(material.unitWeight()) + " \\|");
    }
  }

  @Test
  void aBeamsOwnLoadsMayGoWithAnAxialForceAndATorsion() {
    List<Beam> beams =
        ProjectReader.parse(
                """
                defaults: {concrete: M25, steel: Fe500, actions: {moment: 50}}
                beams:
                  - {id: A, span: [4, 5], loads: [{dead: 9}], actions: {axial: -30, torsion: 4}}
                  - {id: B, span: 4, actions: [{Axial: 20}], loads: [{dead: 9}]}
                  - {id: C, span: 4, loads: [{dead: 9}]}
                  - {id: D, actions: {axial: 20}}
                """,
                "p.yaml")
            .beams();
    assertThat(beams)
        .extracting(beam -> beam.loads().isEmpty(), Beam::actions)
        .containsExactly(
            tuple(false, List.of(new Actions("", null, null, null, -30, 4))),
            tuple(false, List.of(new Actions("", null, null, null, 20, 0))),
            tuple(false, List.of()),
            tuple(true, List.of(new Actions("", 50.0, null, null, 20, 0))));
    assertThatThrownBy(
            () ->
                ProjectReader.parse(
                    "defaults: {concrete: M25, steel: Fe500, loads: [{dead: 9}], actions: {axial: 5}}\nbeams: [{id: A, span: 4}]",
                    "p.yaml"))
        .hasMessageContaining("unless both are the beam's own");
  }
}
