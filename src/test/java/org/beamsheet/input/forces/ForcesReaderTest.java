package org.beamsheet.input.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.beamsheet.input.forces.Exports.ETABS;
import static org.beamsheet.input.forces.Exports.PEAKS;
import static org.beamsheet.input.forces.Exports.SIZE;
import static org.beamsheet.input.forces.Exports.STAAD;
import static org.beamsheet.input.forces.Exports.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.beamsheet.input.InputException;
import org.beamsheet.input.MadeUpWorkbooks;
import org.beamsheet.input.files.Folder;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.model.Beam;
import org.beamsheet.model.ForceImport;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.MemberForces.Bound;
import org.beamsheet.model.MemberForces.Coverage;
import org.beamsheet.model.MemberForces.Row;
import org.beamsheet.model.Project;
import org.beamsheet.model.SourceFile;
import org.junit.jupiter.api.Test;

/** Expected forces are those of a fixed span: wL²/12 hogging, wL²/24 sagging and wL/2. */
class ForcesReaderTest {
  private static MemberForces first(Project project) {
    return project.beams().get(0).forces();
  }

  private static void assertFixedSpan(MemberForces forces) {
    assertThat(forces.coverage()).isEqualTo(Coverage.STATIONS);
    assertThat(forces.rows())
        .extracting(
            Row::station, Row::moment, Row::shear, Row::axial, Row::torsion, Row::minorMoment)
        .containsExactly(
            tuple(0.0, -40.0, 60.0, -12.5, 0.0, 0.5),
            tuple(2000.0, 20.0, 0.0, -12.5, 0.0, 0.0),
            tuple(4000.0, -40.0, -60.0, -12.5, 0.0, 0.0));
  }

  private static void assertRefused(String export, String forces, String keys, String message) {
    assertThatThrownBy(() -> read(export, forces, keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void etabsGivesABeamAMemberFromItsCombinations() {
    Project project = read(ETABS, "", SIZE);
    assertThat(project.beams()).extracting(Beam::id).containsExactly("Étage/B1", "Roof/B1");
    assertFixedSpan(first(project));
    assertThat(first(project).rows()).extracting(Row::number).containsExactly(6, 7, 8);
    assertThat(project.beams().get(0).spans()).isNull();
    assertThat(project.beams().get(1).forces().rows())
        .extracting(Row::station, Row::moment)
        .contains(tuple(2000.0, -40.0 + 60 * 2));
  }

  @Test
  void everyRowIsAccountedFor() {
    assertThat(read(ETABS, "stories: [étage]", SIZE).imports().get(0).sentences())
        .containsExactly(
            "3 of 10 rows used, for 1 member [-ULS].",
            "1 row left out: load cases that are not combinations [Dead].",
            "1 row left out: modes and response spectra [Modal].",
            "2 rows left out: members that no entry selects [Roof/B1].",
            "3 rows left out: titles, headings, units and notes.");
    assertThat(read(PEAKS, "except: B2", "").imports().get(0).sentences().get(0))
        .isEqualTo("1 of 3 rows used, for 1 member.");
  }

  @Test
  void anExportReadsAlikeHoweverItWasSaved() {
    String semicolons = ETABS.replace(',', ';').replace('.', ',');
    for (String text :
        List.of(
            ETABS,
            ETABS.replace("\n", "\r\n"),
            ETABS.replace("\n", "\r"),
            ETABS.replace("\n", "\n,,,\n\n"),
            semicolons,
            "sep=;\n" + semicolons,
            semicolons.replace(';', '\t'),
            ETABS.replace(",", " ,\u00A0"),
            ETABS.toUpperCase(Locale.ROOT),
            "Job 12, block A\n\n" + ETABS + "End of table\n",
            ETABS.replace(",-4", ",–4"),
            ETABS.replaceAll("[^,\n]+", "\"$0\""))) {
      for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
        Project project = read(text.getBytes(Charset.forName(charset)), "", SIZE);
        assertThat(project.beams().get(0).id()).isEqualToIgnoringCase("Étage/B1");
        assertFixedSpan(first(project));
      }
    }
    assertFixedSpan(first(read("\uFEFF" + ETABS, "", SIZE)));
  }

  @Test
  void aWorkbookGivesSizesAndLengthsFromItsOtherSheets() throws IOException {
    Project project =
        read(MadeUpWorkbooks.of("Notes", Exports.SECTIONS, ETABS, Exports.SIZES), "", "");
    assertFixedSpan(first(project));
    assertThat(first(project).file()).isEqualTo("f, sheet S3");
    assertThat(project.beams())
        .extracting(
            beam -> beam.section().width(),
            beam -> beam.section().depth(),
            beam -> beam.spans().lengths())
        .containsExactly(
            tuple(250.0, 600.0, List.of(4000.0)), tuple(230.0, 450.0, List.of(4000.0)));
    byte[] faulty = MadeUpWorkbooks.of("Notes", ETABS.replace(",20\n", ",#REF!\n"));
    assertThatThrownBy(() -> read(faulty, "", SIZE))
        .hasMessageContaining(
            "f, sheet 'S2', row 7, column M: '#REF!' is a formula without a value");
  }

  @Test
  void sap2000TextHasGapsAndOtherTables() {
    Project project = read(Exports.SAP_TEXT, "", SIZE);
    assertThat(project.beams()).extracting(Beam::id).containsExactly("12");
    assertFixedSpan(first(project));
    assertThat(project.imports().get(0).rows())
        .isEqualTo(Exports.SAP_TEXT.lines().filter(line -> !line.isBlank()).count());
  }

  @Test
  void olderEtabsNamesItsBoundsAndNeedsCasesAndUnits() {
    String old =
        "Story,Beam,Load Case/Combo,Station,P,V2,T,M2,M3\nS,B1,Dead,0,0,1,0,0,1\nS,B1,ENV Max,0,0,-1,0,0,2\nS,B1,ENV Min,0,0,-3,0,0,-4\n";
    assertRefused(old, "", SIZE, "f, row 1, column D: the file gives no unit for Station");
    assertRefused(
        old, "units: [tonf, m]", SIZE, "list the factored ones under cases. It has Dead, ENV");
    // A tonne weighs 9.80665 kN.
    assertThat(first(read(old, "units: [tonf, m], cases: 'e*'", SIZE)).rows())
        .extracting(Row::combination, Row::bound, Row::moment)
        .containsExactly(tuple("ENV", Bound.MAX, 19.6133), tuple("ENV", Bound.MIN, -39.2266));
  }

  @Test
  void staadTurnsItsSignsAtTheFarEnd() {
    MemberForces forces = first(read(STAAD, "cases: [101]", SIZE));
    assertThat(forces.coverage()).isEqualTo(Coverage.ENDS);
    assertThat(forces.rows())
        .containsExactly(
            new Row(4, "101 ULS", Bound.TOGETHER, 0, -40, 60, 8, 2, 0),
            new Row(5, "101 ULS", Bound.TOGETHER, 1, -40, -60, 8, 2, 0));
    assertRefused(
        STAAD.substring(0, STAAD.lastIndexOf("\t\t")),
        "cases: 101",
        SIZE,
        "row 4: end forces need two rows");
    String along =
        "Beam,L/C,Dist m,Fx kN,Fy kN,Mx kNm,My kNm,Mz kNm\n5,9,0,-12.5,60,0,0.5,40\n,,2,-12.5,0,0,0,-20\n,,4,-12.5,-60,0,0,40";
    assertFixedSpan(first(read(along, "cases: 9", SIZE)));
  }

  @Test
  void theEntrysOwnSizeWinsWithAWarningAndADefaultLoses() {
    Beam own = read(PEAKS, "", "section: {depth: 500}").beams().get(0);
    assertThat(List.of(own.section().width(), own.section().depth())).containsExactly(230.0, 500.0);
    assertThat(own.forces().warnings())
        .singleElement()
        .asString()
        .contains("500 mm in the project file but 450 mm");
    assertThat(own.forces().rows())
        .extracting(Row::moment, Row::shear)
        .containsExactly(tuple(20.0, 60.0), tuple(-40.0, 60.0));
    String yaml =
        "defaults: {concrete: M25, steel: Fe500, clear_span: 9, "
            + SIZE
            + "}\nbeams: [{forces: {file: f}}]";
    Beam inherited =
        ProjectReader.read(
                new SourceFile("p", yaml.getBytes(StandardCharsets.UTF_8)),
                "p",
                name -> PEAKS.getBytes(StandardCharsets.UTF_8))
            .beams()
            .get(1);
    assertThat(inherited.section().depth()).isEqualTo(450);
    assertThat(inherited.spans().lengths()).containsExactly(3250.0);
    assertThat(inherited.forces().warnings()).isEmpty();
  }

  @Test
  void whatMayBeMissingIsAWarning() {
    assertThat(first(read(ETABS, "cases: [Dead, -ULS]", SIZE)).warnings())
        .anyMatch(text -> text.contains("Taken as factored"))
        .anyMatch(text -> text.contains("fewer stations for Dead"));
    assertThat(first(read(ETABS.replace(",T,", ",X,"), "", SIZE)).warnings())
        .containsExactly("The export has no column for T, taken as zero.");
  }

  @Test
  void faultsOfTheEntryAreNamed() {
    assertRefused(ETABS, "", "", "does not give the size of the member");
    assertRefused(ETABS, "members: [B9]", SIZE, "p.yaml:3:34: members: f has no member 'B9'");
    assertRefused(ETABS, "stories: [Rooof]", SIZE, "did you mean 'Roof'?");
    assertRefused(ETABS, "members: [Roof/B1], stories: Étage", SIZE, "is on none of these stories");
    assertRefused(ETABS, "", SIZE + ", span: 3", "shorter than the 4000 mm");
    assertRefused(ETABS, "cases: Modal", SIZE, "is a mode or a response spectrum");
    assertRefused(ETABS, "units: [kip, ft]", SIZE, "but units says otherwise");
    assertRefused(ETABS, "", SIZE + ", ductile: true", "gravity is missing");
    assertRefused(ETABS, "gravity: Dead", SIZE, "Roof/B1 has no row for 'Dead'");
    assertRefused(PEAKS, "", "ductile: true", "one row a beam does not give");
    assertRefused(PEAKS, "", "id: B1", "remove id");
    assertRefused(PEAKS, "", "actions: {moment: 5}", "cannot both be given");
    assertRefused(PEAKS, "", "span: [4, 4]", "has one span");
    assertRefused(PEAKS, "", "method: {redistribution: 10}", "used as they stand");
    assertRefused(PEAKS, "", "method: {crack_width: true}", "imported forces are factored");
  }

  @Test
  void faultsOfTheFileAreLocated() {
    assertRefused(ETABS.replace("Combination", "LinStatic"), "", SIZE, "has no load combination");
    assertRefused(
        ETABS.replace(",M3", ",Other"), "", SIZE, "row 2: this table of forces has no column M3");
    assertRefused(
        ETABS.replace("kN,kN,kN,", "kN,kN-m,kN,"),
        "",
        SIZE,
        "row 3, column I: 'kN-m' is not a known unit for a force");
    assertRefused(ETABS.replace(",20\n", ",\n"), "", SIZE, "row 7, column M: the cell is empty");
    assertRefused(
        ETABS.replace(",20\n", ",20,5\n"), "", SIZE, "row 7, column N: this cell has no heading");
    assertRefused(ETABS.replace(",20\n", ",2E7\n"), "", SIZE, "row 7: a force above");
    assertRefused(ETABS.replace(",20\n", ",\"20\n"), "", SIZE, "row 7: a quotation mark");
    assertRefused(
        ETABS.replace("Roof", "Étage"),
        "",
        SIZE,
        "row 9, column B: the member in row 4 already has the id");
    assertRefused(PEAKS.replace("B2", "B1"), "", "", "already has the id 'First/B1'");
    assertRefused(PEAKS.replace("-40", "40"), "", "", "write hogging moments as negative");
    assertRefused(PEAKS.replace("Width_mm", "Width_m"), "", "", "row 2, column E: Width:");
    assertRefused(
        ETABS.replace(',', ';').replace('.', ',').replace(";20\n", ";1.250\n"),
        "",
        SIZE,
        "a decimal mark or a thousands separator");
    assertRefused("a,b\n1,2", "", SIZE, "no table of beam forces");
  }

  @Test
  void aFileIsReadOnceAndAMemberTakenOnce() {
    List<String> opened = new ArrayList<>();
    Folder folder =
        name -> {
          opened.add(name);
          return PEAKS.getBytes(StandardCharsets.UTF_8);
        };
    Project project =
        Exports.project(
            "beams:\n- forces: {file: f, members: B2}\n- forces: {file: f, except: B2}", folder);
    assertThat(opened).containsExactly("f");
    assertThat(project.imports()).singleElement().extracting(ForceImport::used).isEqualTo(2);
    assertThatThrownBy(
            () ->
                Exports.project(
                    "beams:\n- forces: {file: f, members: B2}\n- forces: {file: f}", folder))
        .hasMessageContaining("p.yaml:4:3:")
        .hasMessageContaining("(beam First/B2)");
  }

  @Test
  void aWorkbookThatUnzipsTooFarIsRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      byte[] block = "<a/>".repeat(1 << 18).getBytes(StandardCharsets.UTF_8);
      for (int i = 0; i < 41; i++) {
        zip.write(block);
      }
    }
    assertThatThrownBy(() -> read(bytes.toByteArray(), "", SIZE))
        .hasMessageContaining("unzip to more than 40 MB");
  }
}
