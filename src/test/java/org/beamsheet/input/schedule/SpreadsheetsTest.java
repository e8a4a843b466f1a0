package org.beamsheet.input.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.beamsheet.input.InputException;
import org.beamsheet.input.MadeUpWorkbooks;
import org.beamsheet.input.files.Folder;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.model.Beam;
import org.beamsheet.model.Project;
import org.beamsheet.model.SourceFile;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Schedules as people save them give the beams that they show, or say why not. */
class SpreadsheetsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/misreads/spreadsheets");
  private static final String DEFAULTS = "defaults: {concrete: M25, steel: Fe500}\n";
  private static final String USUAL = "span: 5, section: {width: 230, depth: 450}";

  private static Project read(String schedule, Folder folder) {
    String text = DEFAULTS + "schedule: " + schedule;
    return ProjectReader.read(
        new SourceFile("p.yaml", text.getBytes(StandardCharsets.UTF_8)), "p.yaml", folder);
  }

  private static Project sample(String schedule) {
    return read(schedule, name -> Files.readAllBytes(SAMPLES.resolve(name)));
  }

  private static Project csv(String keys, String table) {
    return read("{file: s" + keys + "}", name -> table.getBytes(StandardCharsets.UTF_8));
  }

  /** A workbook of one sheet that starts as this table, with numbers as numbers. */
  private static Project workbook(String table, Consumer<Worksheet> change) throws IOException {
    byte[] book = MadeUpWorkbooks.changed(table, change);
    return read("s", name -> book);
  }

  private static List<Beam> typed(String beams) {
    return ProjectReader.parse(DEFAULTS + "beams: [" + beams + "]", "p.yaml").beams();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unit-in-number-format.xlsx | id: B1, span: 5, loads: [{dead: 3 t/m}, {imposed: 2 t/m}], bars: {bottom: 3-16}
          per-cent.xlsx | id: B1, span: [5, 5], loads: [{dead: 10}, {imposed: 10}], method: {redistribution: 15}
          code-notation.csv | id: First/N1, span: 4, concrete: M25, steel: Fe500, actions: {moment: 90, shear: 80}
          """)
  void aSampleIsReadAsItShows(String file, String keys) {
    assertThat(sample(file).beams())
        .isEqualTo(typed("{section: {width: 230, depth: 450}, " + keys + "}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          formula-never-calculated.xlsx | row 2, column F: imposed: '=4*10' is a formula without a value; open the file in a spreadsheet
          second-sheet.xlsx | sheet 'Second floor', row 1, column E: the heading 'UDL' does not say enough
          ditto-marks.csv | row 3, column F: the quotation mark here takes in all the cells up to the next
          mark-became-date.xlsx | row 2, column A: id: the spreadsheet has turned this cell into a date (2026-01-02)
          strict-xlsx.xlsx | this is a Strict Open XML workbook
          """)
  void aSampleIsRefusedWithItsCause(String file, String error) {
    assertThatThrownBy(() -> sample(file))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertThat(e.errors()).singleElement().asString().contains(error));
  }

  @Test
  void aCellMergedDownHoldsForEachRow() {
    String keys = USUAL + ", loads: [{dead: 10}, {imposed: 40}], bars: {bottom: 3-16}";
    assertThat(sample("merged-cells.xlsx").beams())
        .isEqualTo(typed("{id: B1, %s}, {id: B2, %s}, {id: B3, %s}".formatted(keys, keys, keys)));
  }

  @Test
  void mergedTitlesHeadingsAndTallRowsAreNoBeams() throws IOException {
    Project project =
        workbook(
            "Job 12\nMark,Span,Width,Depth\n,cm,mm,mm\nFirst floor\nB1,500,230,450\n\nTotal,500",
            sheet -> {
              sheet.range(0, 0, 0, 3).merge();
              sheet.range(1, 0, 2, 0).merge();
              sheet.range(3, 0, 3, 3).merge();
              IntStream.range(0, 4).forEach(column -> sheet.range(4, column, 5, column).merge());
            });
    assertThat(project.beams()).isEqualTo(typed("{id: B1, " + USUAL + "}"));
    assertThat(project.imports().get(0).sentences())
        .containsExactly(
            "1 of 6 rows used, for 1 beam.",
            "3 rows left out: titles, headings, units and notes.",
            "1 row left out: subheadings ['First floor'].",
            "1 row left out: totals [sheet 'S', row 7].");
  }

  @Test
  void aCellMergedAcrossTwoLoadsIsRefused() {
    assertThatThrownBy(
            () ->
                workbook("id,span,dead,imposed\nB1,5,30", sheet -> sheet.range(1, 2, 1, 3).merge()))
        .hasMessageContaining("row 2, column D: imposed: this cell is merged with one to its left");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          dead     | 2.04 | 0.0\\ \\t\\/\\m                        | loads: [{dead: 2.04 t/m}]
          dead     | 1200 | #,##0 "kg/m";[Red]-#,##0 "kg/m"    | loads: [{dead: 1200 kg/m}]
          dead     | 12   | _(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_) | loads: [{dead: 12}]
          dead     | 1.4  | 0.0 [$t/m-409]                     | loads: [{dead: 1.4 t/m}]
          dead     | 12   | [$Rs.-4009] 0.0                    | loads: [{dead: 12}]
          dead     | 12   | 0.00E+00                           | loads: [{dead: 12}]
          dead     | 12   | [Blue]General                      | loads: [{dead: 12}]
          cover    | 3000 | 0.0," cm"                          | cover: 30
          concrete | 30   | "M"0                               | concrete: M30
          """)
  void aNumberIsReadWithWhatItsFormatShows(
      String heading, String number, String format, String keys) throws IOException {

    assertThat(
            workbook(
                    "id,span," + heading + "\nB1,5," + number,
                    sheet -> sheet.style(1, 2).format(format).set())
                .beams())
        .isEqualTo(typed("{id: B1, span: 5, " + keys + "}"));
  }

  @Test
  void hiddenRowsSheetsAndColumnsAreReadWithAWarning() throws IOException {
    Project project = sample("hidden-rows.xlsx");
    assertThat(project.beams()).hasSize(3);
    assertThat(project.rowWarnings().values().stream().flatMap(List::stream))
        .hasSize(2)
        .anyMatch(text -> text.contains("the row is hidden"))
        .anyMatch(text -> text.contains("sheet 'Rev A', row 2: the sheet is hidden"));
    assertThat(
            workbook("id,span,dead\nB1,5,9", sheet -> sheet.hideColumn(2)).rowWarnings().get("B1"))
        .singleElement()
        .asString()
        .contains("the cell under 'dead' is hidden");
  }

  @Test
  void theProjectFileMapsHeadingsAndPicksSheets() {
    assertThat(sample("{file: second-sheet.xlsx, headings: {udl: factored}}").beams())
        .endsWith(
            typed("{id: B21, span: 9, section: {width: 230, depth: 300}, loads: [{factored: 80}]}")
                .get(0));
    assertThat(sample("{file: second-sheet.xlsx, sheets: sheet}").imports().get(0).sentences())
        .contains("2 rows left out: sheets that the project file does not list [Second floor].");
    assertThat(
            csv(
                    ", headings: {Nr: id, Stützweite: span, G: dead (t/m), Load (live): imposed, Grid: ignore}",
                    "Nr,Stützweite (cm),G,Load (live),Grid\nB1,500,2,7,A-B")
                .beams())
        .isEqualTo(typed("{id: B1, span: 5, loads: [{dead: 2 t/m}, {imposed: 7}]}"));
    assertThatThrownBy(
            () -> csv(", headings: {Lenght: clear_span, X: spam}, sheets: A", "id,Length\nB1,5"))
        .hasMessageContaining("'spam' is no heading of a schedule")
        .hasMessageContaining("has no rows on a sheet 'A'")
        .hasMessageContaining("has no column 'Lenght'");
  }

  @Test
  void aSheetOfNumbersWithoutHeadingsIsNamed() throws IOException {
    byte[] book = MadeUpWorkbooks.of("id,span\nB1,5", "Nr,Weite,Last\nB2,9,80", "Notes");
    assertThat(read("s", name -> book).imports().get(0).sentences())
        .contains("3 rows left out: sheets without the headings of a schedule [S2, S3].")
        .filteredOn(text -> text.startsWith("Warning"))
        .singleElement()
        .asString()
        .contains("'S2' has rows of numbers");
  }

  @Test
  void aSecondTableHasItsOwnHeadings() {
    assertThat(csv("", "id,span,dead\nB1,5,9\n\nid,dead,span (mm)\nB2,8,4000").beams())
        .isEqualTo(
            typed("{id: B1, span: 5, loads: [{dead: 9}]}, {id: B2, span: 4, loads: [{dead: 8}]}"));
  }

  @Test
  void aUnitInATitleIsNotAppliedInSilence() {
    assertThat(csv("", "Walls weigh 1 t/m\nid,span,dead\nB1,5,2").imports().get(0).warnings())
        .singleElement()
        .asString()
        .contains("The unit t/m in the title at row 1 is not applied");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          All loads in T/M./id,span,dead/B1,5,2 | row 2, column C: row 1 says T/M
          Loads in tonnes per metre./id,span,dead/B1,5,2 | row 2, column C: row 1 says tonnes per
          ,,Loads (kg/m)/id,span,dead,imposed/B1,5,900,800 | row 2, column D: row 1 says kg/m
          ,,Slab (kN/m2)/id,span,dead/B1,5,4 | row 2, column C: row 1 says kN/m2
          ,in feet/id,span,dead/B1,15,2 | row 2, column B: row 1 says feet
          Moments: t-m/id,span,Mu/B1,5,9 | row 2, column C: row 1 says t-m
          id,span,dead/B1,5,2/Note: loads are in t/m | row 1, column C: row 3 says t/m
          """)
  void bareNumbersAreRefusedWhereATitleOrNoteStatesAnotherUnit(String table, String error) {
    assertThatThrownBy(() -> csv("", table.replaceAll("/(?=id|B1|Note)", "\n")))
        .hasMessageContaining(error);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          All dimensions in mm and loads in kN/m | dead       | 2     | 2
          Slab loads in kN/m2                    | dead       | 2     | 2
          Loads in t/m                           | dead (t/m) | 2     | 2 t/m
          Loads in t/m                           | dead       | 2 t/m | 2 t/m
          Block (T)                              | dead       | +2e+0 | 2
          """)
  void aTitleThatContradictsNothingIsNoError(
      String title, String heading, String cell, String load) {
    assertThat(csv("", title + "\nid,span," + heading + "\nB1,5," + cell).beams())
        .isEqualTo(typed("{id: B1, span: 5, loads: [{dead: " + load + "}]}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"14+12", "14 + 12", "14 kN/m + 12 kN/m", "\"14\n12\""})
  void aSumOfLoadsIsNotTakenForAVaryingLoad(String cell) {
    assertThatThrownBy(() -> csv("", "id,span,dead\nB1,5," + cell))
        .hasMessageContaining("column C: dead:")
        .hasMessageContaining("may be a sum");
  }

  @Test
  void aListOfLoadsIsSaidToVaryUnlessItIsInBrackets() {
    Project project = csv("", "id,span,dead\nB1,4+5,14;20\nB2,4;5,[14; 20]");
    assertThat(project.rowWarnings()).containsOnlyKeys("B1");
    assertThat(project.rowWarnings().get("B1").get(0)).contains("varies along a span");
  }

  @Test
  void notesUnderATableAreNoBeams() {
    Project project = csv("", "id,span\nB1,5\nNotes:\n1. Walls are of brick\nB2,4");
    assertThat(project.beams()).isEqualTo(typed("{id: B1, span: 5}, {id: B2, span: 4}"));
    assertThat(project.imports().get(0).sentences())
        .contains("2 rows left out: notes ['Notes:', '1. Walls are of brick'].");
  }

  @Test
  void aBeamAboveTheHeadingsAndAColumnWithoutLoadsAreNamed() {
    assertThat(csv("", "B0,5,9,8\nid,span,dead,imposed\nB1,5,,8").imports().get(0).warnings())
        .containsExactly(
            "The numbers at row 1 stand above the headings, so no beam is made of them.",
            "No row gives a load under 'dead' at row 2. If none is meant, write a dash.");
  }

  @Test
  void anEmptyLoadIsAWarningUnlessADashSaysThatNoneIsMeant() {
    Project project = csv("", "id,span,dead,imposed,Mu\nB1,5,,8\nB2,5,14,8\nB3,5,-,8\nB4,5,,,90");
    assertThat(project.rowWarnings()).containsOnlyKeys("B1");
    assertThat(project.imports().get(0).warnings())
        .containsExactly("A load that other rows give is empty for B1.");
  }

  /** The sample with a script's formula, after changes to the text of its parts. */
  private static Project rewritten(UnaryOperator<String> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(SAMPLES.resolve("formula-never-calculated.xlsx").toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry part : Collections.list(in.entries())) {
        String xml = new String(in.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
        out.putNextEntry(new ZipEntry(part.getName()));
        out.write(change.apply(xml).getBytes(StandardCharsets.UTF_8));
      }
    }
    return read("s", name -> bytes.toByteArray());
  }

  @Test
  void aCalculatedFormulaGivesItsValueWhateverTheCaseOfItsPart() throws IOException {
    Project project =
        rewritten(
            xml ->
                xml.replace(" fullCalcOnLoad=\"1\"", "")
                    .replace("</f><v>0", "</f><v>40")
                    .replace("Target=\"worksheets/sheet1", "Target=\"worksheets/Sheet1"));
    assertThat(project.beams().get(0).loads())
        .isEqualTo(typed("{id: B1, span: 5, loads: [{dead: 10}, {imposed: 40}]}").get(0).loads());
  }
}
