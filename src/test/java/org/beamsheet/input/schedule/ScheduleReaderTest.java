package org.beamsheet.input.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.beamsheet.Beamsheet;
import org.beamsheet.Calculations;
import org.beamsheet.OutputException;
import org.beamsheet.input.InputException;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.model.Beam;
import org.beamsheet.model.SourceFile;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.Style;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A schedule must give the beams that the same keys give in YAML. */
public class ScheduleReaderTest {
  private static final String DEFAULTS =
      "defaults: {concrete: M20, steel: Fe415, section: {width: 230, depth: 450}}\n";

  public static List<Beam> read(byte[] table) {
    SourceFile project =
        new SourceFile("p.yaml", (DEFAULTS + "schedule: s").getBytes(StandardCharsets.UTF_8));
    return ProjectReader.read(project, "p.yaml", name -> table).beams();
  }

  private static List<Beam> read(String lines) {
    return read(lines.translateEscapes().getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      id,span,dead,imposed\\nB1,4.5,12,7 | span: 4.5, loads: [{dead: 12}, {imposed: 7}]
      Beams\\n\\nMARK;Span;DL;LL\\n;;;\\nB1;4,5;12,25;7 | span: 4.5, loads: [{dead: 12.25}, {imposed: 7}]
      S.No,id,Clear span (mm),section.width [cm],# grid\\n1,B1,4500,30,A-B | clear_span: 4.5, section: {width: 300}
      id,span,width\\n,(mm),cm\\nB1,4500,300 mm | span: 4.5, section: {width: 300}
      id,span (ft),concrete,depth\\nB1,10; 20,m 30,- | span: [3048 mm, 6096 mm], concrete: M30
      id,span,depth\\nB1,5,1 200\\nTotal,5,1200 | span: 5, section: {depth: 1200}
      id;span\\nB1;"4,5; 5" | span: [4.5, 5]
      id,span\\nB1,"[4, 5]" | span: [4, 5]
      id,Span (mm),top (mm2),depth\\nB1,"5,200","1,250","1,200" | span: 5.2, bars: {top: 1250 mm2}, section: {depth: 1200}
      id,Span in mm,DL\\nB1,"5,200.0; 4 800",1.5 | span: [5.2, 4.8], loads: [{dead: 1.5}]
      Beam Ref,L,B,D,d,fck (MPa),fy,wu\\nB1,5,250,500,460,30,500D,20 | span: 5, section: {width: 250, depth: 500, effective_depth: 460}, concrete: M30, steel: Fe500D, loads: [{factored: 20}]
      Member,Length_m,Size,Bottom bars,Links\\nB1,5,10 x 20 in,3T16,8@150 | span: 5, section: {width: 254, depth: 508}, bars: {bottom: 3-16, stirrups: 2L-8@150}
      id,span,notes\\nB1,5,"wall, slab,\\nand stair" | span: 5, notes: "wall, slab,\\x0Aand stair"
      id;span;dead\\nB1;4.125;14 | span: 4.125, loads: [{dead: 14}]
      id,span,left,right\\nB1,4+1.5,fixed,free | span: [4, 1.5], supports: {left: fixed, right: free}
      id,span,load1.dead,load1.at,load2.dead\\nB1,5,40,2,0;12 | span: 5, loads: [{dead: 40, at: 2}, {dead: [0, 12]}]
      id,span,wall.thickness,Wall height,wall.material\\nB1,5,230,3,brick | span: 5, loads: [{wall: {thickness: 230, height: 3, material: brick}}]
      id,Mu,axial,bottom,top (mm2)\\nB1,-90,50,2-20+1-16; 2-12,900 | actions: {moment: -90, axial: 50}, bars: {bottom: [2-20+1-16, 2-12], top: 900 mm2}
      """)
  void aRowIsABeam(String table, String keys) {
    assertThat(read(table))
        .isEqualTo(
            ProjectReader.parse(DEFAULTS + "beams: [{id: B1, " + keys + "}]", "p.yaml").beams());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Title\\n\\nid,span\\nB1,5\\n\\nB2,5000 | s, row 6, column B: span: 5000 m is not plausible
      id,span\\nB1,5\\nB1,6 | s, row 3, column A: the beam on row 2 already has the id
      id,span\\n,5 | s, row 2: id is missing
      id,span,deda\\nB1,5,9 | s, row 1, column C: unknown column 'deda'; did you mean 'dead'?
      id,span,d\\nB1,5,400 | write depth or effective_depth
      id,span,thickness\\nB1,5,100 | section.flange.thickness
      id,span,dead,at\\nB1,5,9,2 | load1.at
      id,span,dead,DL\\nB1,5,9,2 | column C already gives dead
      id,span,supports,left\\nB1,5,fixed,fixed | column C already gives supports
      id,span,width (furlong)\\nB1,5,1 | not a known unit
      span,width,depth\\n5,230,450 | no column has the heading id
      id,span\\nB1,4,5 | s, row 2, column C: '5' has no heading
      id,span\\nB1,"4,5" | may be one number or a list
      id,moment\\nB1,"1,250" | thousands separator
      id,bottom\\nB1,12-Mar | into a date
      id,bottom\\nB1,Apr-16 | into a date
      id,bottom\\nB1,3/12/2024 | into a date
      id;span\\nB1;04. Mai | into a date
      id,span\\nB1,#REF! | formula without a value
      id,span,dead\\nB1,5,9\\nB2,5,-do- | row 3, column C: dead: '-do-' is a ditto mark
      id,span,dead,imposed\\nB1,5,9,4\\nB2,5,"," | row 3, column C: the quotation mark here
      id,span,notes\\nB1,5,"old\\nB2,9,gap of 2" | row 2, column C: the quotation mark here
      id,span,dead\\nB1,5,"2,500" | may be one number or a list
      id,span,size\\nB1,5,450 | is not a size
      <html><table> | this is a web page
      id;moment\\nB1;1.250 | thousands separator
      id,span | there are no beams
      """)
  void oneSlipGetsOneErrorWithItsCell(String table, String error) {
    assertThatThrownBy(() -> read(table))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertThat(e.errors()).singleElement().asString().contains(error));
  }

  @Test
  void aDateInAWorkbookIsRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "Not a table");
      Worksheet sheet = book.newWorksheet("Roof");
      sheet.value(0, 0, "id");
      sheet.value(0, 1, "bottom");
      sheet.value(1, 0, "B1");
      sheet.value(1, 1, LocalDate.of(2024, 3, 12));
      sheet.style(1, 1).format("d-mmm").set();
    }
    assertThatThrownBy(() -> read(bytes.toByteArray()))
        .hasMessageStartingWith(
            "s, sheet 'Roof', row 2, column B: bottom: the spreadsheet has turned this cell into a date");
  }

  @Test
  void theExamplePassesAndItsWorkbookIsASource() {
    Beamsheet example = Beamsheet.read(Path.of("projects/schedule/office.yaml"));
    assertThat(example.project().beams())
        .extracting(Beam::id)
        .containsExactly("B1", "B2", "B3", "B4", "B5", "B6");
    assertThat(example.project().sources())
        .extracting(SourceFile::name)
        .containsExactly("office.yaml", "office-beams.xlsx");
    assertThat(example.design().passes()).isTrue();
  }

  @Test
  void noOutputReplacesTheSchedule(@TempDir Path folder) throws IOException {
    Path table = Files.writeString(folder.resolve("p.csv"), "id,span\nB1,4\n");
    Calculations done =
        Beamsheet.read(Files.writeString(folder.resolve("p.yaml"), DEFAULTS + "schedule: p.csv"))
            .design();
    assertThatThrownBy(() -> done.write(folder, Set.of(Format.CSV), Look.of(Style.FULL)))
        .isInstanceOf(OutputException.class)
        .hasMessageContaining("the project reads this file");
    assertThat(table).hasContent("id,span\nB1,4\n");
  }
}
