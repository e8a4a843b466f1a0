package org.beamsheet.input.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.beamsheet.input.models.Models.assertRefused;
import static org.beamsheet.input.models.Models.factoring;
import static org.beamsheet.input.models.Models.member;
import static org.beamsheet.input.models.Models.place;
import static org.beamsheet.input.models.Models.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamsheet.framing.Structure;
import org.beamsheet.framing.Structure.End;
import org.beamsheet.framing.Structure.Factoring;
import org.beamsheet.framing.Structure.Joint;
import org.beamsheet.framing.Structure.LoadCase;
import org.beamsheet.framing.Structure.Member;
import org.beamsheet.framing.Structure.Profile;
import org.beamsheet.framing.Structure.Restraint;
import org.beamsheet.framing.Structure.Shape;
import org.beamsheet.framing.Structure.Storey;
import org.beamsheet.model.Level;
import org.beamsheet.model.Materials;
import org.beamsheet.model.SourceFile;
import org.junit.jupiter.api.Test;

/** Every format gives the portal that {@link Models} describes. */
class ModelReaderTest {
  private static void assertBeam(Member beam) {
    assertThat(place(beam.start().joint())).containsExactly(0.0, 4000.0, 3000.0);
    assertThat(place(beam.end().joint())).containsExactly(6000.0, 4000.0, 3000.0);
    assertThat(beam.profile())
        .extracting(Profile::shape, Profile::width, Profile::depth)
        .containsExactly(Shape.RECTANGLE, 230.0, 450.0);
    assertThat(beam.grades().concrete()).isEqualTo(new Materials.Concrete(25));
    assertThat(beam.unsupported()).isEmpty();
  }

  private static void assertPortal(
      Structure model, String beamId, String turned, String service, String factored) {
    Member beam = member(model, beamId);
    assertBeam(beam);
    assertThat(List.of(beam.start(), beam.end()))
        .extracting(End::released, End::offset)
        .containsExactly(tuple(false, 250.0), tuple(true, 150.0));
    assertThat(beam.grades().steel()).isEqualTo(new Materials.Steel(500, ""));
    Member column = member(model, turned);
    assertThat(List.of(column.angle(), column.profile().width(), column.profile().depth()))
        .containsExactly(90.0, 300.0, 500.0);
    assertThat(column.grades().concrete()).isEqualTo(new Materials.Concrete(40));
    assertThat(model.walls())
        .singleElement()
        .satisfies(
            wall -> {
              assertThat(wall.thickness()).isEqualTo(200);
              assertThat(wall.corners())
                  .extracting(Joint::y)
                  .containsExactly(4000.0, 6000.0, 6000.0, 4000.0);
            });
    assertThat(model.restraints())
        .extracting(each -> each.joint().x(), Restraint::fixed)
        .containsExactly(tuple(0.0, true), tuple(6000.0, false));
    assertThat(factoring(model, service)).isEqualTo(Factoring.SERVICE);
    assertThat(factoring(model, factored)).isEqualTo(Factoring.FACTORED);
    assertThat(model.notes()).isEmpty();
  }

  /** Its system is turned by 90 degrees about (0, 4), so its X = 2 is the model's Y = 6. */
  private static void assertGrid(Structure model) {
    Level.Grid grid = model.grids().get(0);
    assertThat(List.of(grid.from().y(), grid.to().y())).allMatch(y -> Math.abs(y - 6000) < 1e-6);
    assertThat(model.storeys()).contains(new Storey("First", 3000));
  }

  @Test
  void staadsInputAndItsEcho() {
    String echo = Models.echo(Models.STAAD);
    assertPortal(read(Models.STAAD), "11", "2", "8", "9");
    assertPortal(read(echo), "11", "2", "8", "9");
    assertPortal(read(echo, Models.STAAD), "11", "2", "8", "9");
    assertThat(read(Models.STAAD).cases())
        .extracting(LoadCase::title)
        .containsExactly("DL", "GENERATED 1", "GENERATED 2");
    assertRefused(
        "f2: this is not the same model as f1", echo, Models.STAAD.replace("YD 450", "YD 400"));
    assertRefused("is not joined", Models.STAAD, Models.GEOMETRY);
  }

  @Test
  void etabsTablesJoinOnStoreyAndLabelInEitherOrder() throws IOException {
    assertPortal(
        read(Models.ETABS_PLACES, Models.ETABS_PROPERTIES), "First/B1", "First/C2", "SLS", "ULS");
    Structure model =
        ModelReader.read(
            List.of(
                new SourceFile("a", Models.workbook(Models.ETABS_PROPERTIES)),
                new SourceFile("b", Models.workbook(Models.ETABS_PLACES))));
    assertPortal(model, "First/B1", "First/C2", "SLS", "ULS");
    assertGrid(model);
  }

  @Test
  void pastedTablesNeedNoTitles() {
    String tables =
        (Models.ETABS_PLACES + Models.ETABS_PROPERTIES)
            .replaceAll("TABLE:.*\n", "")
            .replace(',', '\t');
    assertPortal(read(tables), "First/B1", "First/C2", "SLS", "ULS");
  }

  @Test
  void etabsTextAloneOrWithTables() {
    Structure model = read(Models.E2K);
    assertPortal(model, "First/B1", "First/C2", "SLS", "ULS");
    assertGrid(model);
    assertThat(model.members()).hasSize(4);
    // The roof is at 5.5 m, and the point hangs 1.545 m below it.
    assertThat(member(model, "Roof/C3").end().joint().z()).isEqualTo(3955);
    assertPortal(
        read(Models.E2K, Models.ETABS_PROPERTIES.replace("HYSD500", "Bars")),
        "First/B1",
        "First/C2",
        "SLS",
        "ULS");
  }

  @Test
  void sapTablesInEachForm() throws IOException {
    assertPortal(read(Models.SAP), "11", "2", "SLS", "ULS");
    assertPortal(read(Models.printed(Models.SAP)), "11", "2", "SLS", "ULS");
    assertPortal(
        ModelReader.read(List.of(new SourceFile("a", Models.workbook(Models.SAP)))),
        "11",
        "2",
        "SLS",
        "ULS");
    assertBeam(member(read(Models.S2K), "11"));
  }

  @Test
  void theMacrosTableSaysWhatItTakesFromNames() {
    Structure model = read(Models.GEOMETRY);
    assertBeam(member(model, "First/B1"));
    assertThat(member(model, "First/C2").angle()).isEqualTo(90);
    assertThat(String.join("\n", model.notes()))
        .contains(
            "taken in metres", "sized from their names", "section's name", "walls or releases");
    assertBeam(
        member(
            read(Models.GEOMETRY.replaceAll("(Point.[XYZ])", "$1 (mm)").replace(".000", "000")),
            "First/B1"));
    assertRefused(
        "row 2: member 'First/C1' is more than 200 m long", Models.GEOMETRY.replace(".000", "000"));
  }

  @Test
  void theContentDecidesTheFormat() {
    Map<String, ModelFormat> formats =
        Map.of(
            Models.STAAD,
            ModelFormat.STAAD_INPUT,
            Models.echo(Models.STAAD),
            ModelFormat.STAAD_OUTPUT,
            Models.E2K,
            ModelFormat.ETABS_TEXT,
            Models.ETABS_PLACES,
            ModelFormat.ETABS_TABLES,
            Models.SAP,
            ModelFormat.SAP2000_TABLES,
            Models.S2K,
            ModelFormat.SAP2000_TEXT,
            Models.GEOMETRY,
            ModelFormat.GEOMETRY_TABLE);
    formats.forEach(
        (text, format) -> {
          assertThat(ModelFormat.of(Models.file("x", text))).contains(format);
          assertThat(
                  ModelReader.read(
                          List.of(
                              new SourceFile(
                                  "f1",
                                  ("\uFEFF" + text.replace("\n", "\r\n"))
                                      .getBytes(StandardCharsets.UTF_16LE))))
                      .members())
              .isEqualTo(read(text).members());
        });
    Stream.of("", "\0\1", "a,\"b", Models.ETABS_PROPERTIES)
        .forEach(text -> assertThat(ModelFormat.of(Models.file("x", text))).isEmpty());
  }

  @Test
  void faultsInTablesArePlaced() throws IOException {
    assertRefused("'Beam Object Connectivity'", Models.ETABS_PROPERTIES);
    assertRefused(
        "f1, row 4: joint '2' has no coordinates",
        Models.ETABS_PLACES.replace("2,No,First,1,0,4,3\n", ""));
    assertRefused(
        "row 4: the member's joints lie further apart",
        Models.ETABS_PLACES.replace("B1,2,3,6", "B1,2,3,5"));
    assertRefused(
        "column E: the table gives no unit", Models.ETABS_PLACES.replace(",,,,m,m,m\n", ""));
    assertRefused(
        "f2, row 16: the section 'Main' is not as at f1, line 17",
        Models.E2K,
        Models.ETABS_PROPERTIES.replace("450,", "400,"));
    assertRefused(
        "'Maybe' is neither Yes nor No", Models.SAP.replace("No,No,No,Yes", "No,No,No,Maybe"));
    assertRefused("not in global Cartesian", Models.SAP.replace("Cartesian", "Cylindrical"));
    assertRefused(
        "line 43: 'Second' is not defined",
        Models.E2K.replace("\"B1\"  \"First\"", "\"B1\"  \"Second\""));
    assertRefused("PROGRAM CONTROL", Models.S2K.replace("CurrUnits", "Other"));
    SourceFile book =
        new SourceFile("a", Models.workbook(Models.ETABS_PROPERTIES.replace("450,", "45000,")));
    assertThatThrownBy(() -> ModelReader.read(List.of(book)))
        .hasMessageStartingWith("a, sheet 'S4', row 4: a size must lie");
  }

  @Test
  void whatIsNotReadIsNamed() {
    assertThat(read(Models.SAP.replace("11,No,No,No,Yes", "12,No,No,No,Yes")).notes())
        .singleElement()
        .asString()
        .contains("does not place, such as '12'");
    assertThat(
            read(Models.SAP + "Table:  Joint Spring Assignments 1 - Uncoupled\nJoint,U3\n3,500\n")
                .notes())
        .singleElement()
        .asString()
        .contains("'Joint Spring Assignments 1 - Uncoupled' is not read");
    assertThat(read(Models.SAP.replace("LengthJ", "Other")).notes())
        .singleElement()
        .asString()
        .contains("has no column Offset J or LengthJ");
    assertThat(read(Models.ETABS_PLACES.replaceAll("(?s)TABLE:  Column.*?(?=TABLE)", "")).notes())
        .anyMatch(note -> note.contains("no table of columns"));
    assertThat(read(Models.E2K.replace("CARDINALPT 8", "OFFSETXI 0,1")).notes())
        .containsExactly("f1, line 43: 'OFFSETXI' under LINEASSIGN is not read.");
    assertThat(read(Models.E2K.replace("SECTION \"Post\"  ANG", "ANG")).notes())
        .singleElement()
        .asString()
        .contains("no SECTION");
    assertThat(read(Models.E2K.replace("$ END OF MODEL FILE", "")).notes())
        .singleElement()
        .asString()
        .contains("parts may be missing");
  }

  @Test
  void membersThatAreNoPlainBeamsAreMarked() {
    assertThat(member(read(Models.SAP.replace("11,2,3,No", "11,2,3,Yes")), "11").unsupported())
        .isEqualTo("is curved");
    assertThat(member(read(Models.SAP.replace("No,6", "No,6.5")), "11").unsupported())
        .contains("longer");
    assertThat(member(read(Models.E2K.replace("M2J", "V2J")), "First/B1").unsupported())
        .contains("shear");
    assertThat(
            member(read(Models.SAP.replace("M40,Rectangular", "M40,Tee")), "11").profile().shape())
        .isEqualTo(Shape.OTHER);
    assertThat(
            member(read(Models.E2K.replace("TYPE \"Concrete\"", "TYPE \"Steel\"")), "First/B1")
                .profile()
                .shape())
        .isEqualTo(Shape.OTHER);
  }
}
