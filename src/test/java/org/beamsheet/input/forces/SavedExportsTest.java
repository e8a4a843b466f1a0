package org.beamsheet.input.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.beamsheet.input.forces.Exports.ETABS;
import static org.beamsheet.input.forces.Exports.PEAKS;
import static org.beamsheet.input.forces.Exports.SIZE;
import static org.beamsheet.input.forces.Exports.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.beamsheet.input.InputException;
import org.beamsheet.input.MadeUpWorkbooks;
import org.beamsheet.model.Beam;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.MemberForces.Row;
import org.beamsheet.model.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What fixed widths, spreadsheets and editing do to an export is undone, or refused by its cell.
 */
class SavedExportsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/misreads/forces");

  private static final String HEADINGS =
      "Frame,Station,OutputCase,CaseType,StepType,P,V2,T,M2,M3,FrameElem,ElemStation";

  private static MemberForces first(Project project) {
    return project.beams().get(0).forces();
  }

  @Test
  void forcesCarriedOnWithoutHeadingsAreNamed() throws IOException {
    String more = "Roof,B1,8,ULS2,Combination,,0,0,-120,0,3,0,-80\n";
    assertThat(read(MadeUpWorkbooks.of(ETABS, more + more), "", SIZE).imports().get(0).warnings())
        .singleElement()
        .asString()
        .contains("The rows from sheet 'S2', row 1 look like forces but have no headings");
    String other = "A,B,C,D,E,F,G,H,I,J,K,L,M\n" + more;
    assertThat(read(MadeUpWorkbooks.of(ETABS, other), "", SIZE).imports().get(0).warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sap2000-text.txt", "sap2000-text-plain-names.txt"})
  void sap2000TextIsCutAtItsHeadings(String file) throws IOException {
    assertThat(first(read(Files.readAllBytes(SAMPLES.resolve(file)), "", SIZE)).rows())
        .extracting(Row::combination, Row::station, Row::shear, Row::moment)
        .containsExactly(
            tuple("ULS", 0.0, 71.0, -40.0),
            tuple("ULS", 2500.0, -4.0, 43.75),
            tuple("ULS", 5000.0, -79.0, -60.0));
  }

  @ParameterizedTest
  @CsvSource({
    "%12s,ULS",
    "%12s,1.5 DL + LL",
    "%12s,ELEVENCHARS",
    "%-13s,TWELVE CHARS",
    "%20s,a  gap"
  })
  void textOfFixedWidthGivesWhatCommasGive(String cell, String name) {
    String table =
        HEADINGS
            + "\n,m,,,,KN,KN,KN-m,KN-m,KN-m,,m\n"
            + "1,0,@,Combination,,-1234.56789,-60,0,0,-40.1234567,1,0\n"
            + "1,2,@,Combination,,0,0,0,0,20,1,2\n"
            + "1,4,@,Combination,,0,60,0,0,-40,1,4\n";
    String fixed =
        table
            .replace("@", name)
            .lines()
            .map(
                line ->
                    Arrays.stream(line.split(",", -1))
                        .map(cell::formatted)
                        .collect(Collectors.joining()))
            .collect(Collectors.joining("\n"));
    assertThat(first(read(fixed, "", SIZE)).rows())
        .extracting(Row::station, Row::axial, Row::shear, Row::moment)
        .containsExactly(
            tuple(0.0, 1234.56789, 60.0, -40.123457),
            tuple(2000.0, 0.0, 0.0, 20.0),
            tuple(4000.0, 0.0, -60.0, -40.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,2,U,Combination,0,0,0,0,20,1,2     | row 4, column L: the cell under 'ElemStation' is filled in only one
          1,2,U,0,0,0,0,20,1,2                 | row 4, column D: the cell under 'CaseType' holds a number
          1,2,U,-do-,,0,0,0,0,20,1,2           | row 4, column D: '-do-' is a ditto mark
          1,2,#NAME?,Combination,,0,0,0,0,20,1,2 | row 4, column C: '#NAME?' is a formula without a value
          1,2,",",,0,0,0,0,20,1,2              | row 4, column C: the quotation mark here
          """)
  void aRowThatDoesNotMatchItsHeadingsIsRefused(String row, String error) {
    String table =
        HEADINGS + "\n,m,,,,KN,KN,KN-m,KN-m,KN-m,,m\n1,0,U,Combination,,0,-60,0,0,-40,1,0\n" + row;
    assertThatThrownBy(() -> read(table, "", SIZE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(error);
  }

  @Test
  void aFixedWidthRowThatHasLostACellIsRefused() throws IOException {
    String text = Files.readString(SAMPLES.resolve("sap2000-text-plain-names.txt"));
    for (String lost : List.of("       4.000", "  4.000")) {
      assertThatThrownBy(() -> read(text.replace(lost, ""), "", SIZE))
          .hasMessageContaining("f, row 7, column");
    }
  }

  @Test
  void aTotalIsNoMember() {
    for (String total : List.of(",Total,,,,,7.25,20,-52.5,78", "Total:,,,,,,7.25,20,-52.5,78")) {
      Project project = read(PEAKS + total, "", "");
      assertThat(project.beams()).hasSize(2);
      assertThat(project.imports().get(0).sentences()).contains("1 row left out: totals [row 4].");
    }
  }

  @Test
  void mergedCellsFormatsAndHiddenRowsAreReadAsShown() throws IOException {
    byte[] book =
        MadeUpWorkbooks.changed(
            PEAKS.replace("B2,First", "B2,"),
            sheet -> {
              sheet.range(1, 2, 2, 2).merge();
              sheet.style(2, 9).format("0.0 \\t").set();
              sheet.hideRow(2);
            });
    Beam second = read(book, "", "").beams().get(1);
    assertThat(second.id()).isEqualTo("First/B2");
    // A tonne weighs 9.80665 kN.
    assertThat(second.forces().rows().get(0).shear()).isCloseTo(18 * 9.80665, within(1e-6));
    assertThat(second.forces().warnings())
        .containsExactly("Rows that are hidden in the workbook are read all the same: 3.");
  }

  @Test
  void aLabelThatBecameADateIsRefused() throws IOException {
    byte[] book =
        MadeUpWorkbooks.changed(
            PEAKS.replace("B2", "46024"), sheet -> sheet.style(2, 1).format("d-mmm").set());
    assertThatThrownBy(() -> read(book, "", ""))
        .hasMessageContaining("row 3, column B: the spreadsheet has turned this cell into a date");
  }

  @Test
  void aLengthInThousandsOfMillimetresIsClear() {
    String peaks = "Label,Span (mm),Mu_max kNm,Mu_min kNm,Vu kN\nB1,\"5,200\",20,-40,60";
    assertThat(read(peaks, "", SIZE).beams().get(0).spans().lengths()).containsExactly(5200.0);
  }

  @Test
  void aSecondTableOfForcesThatCannotBeReadIsNamed() throws IOException {
    byte[] book = MadeUpWorkbooks.of(ETABS, ETABS.replace(",M3", ",Moment"));
    assertThat(read(book, "", SIZE).imports().get(0).sentences())
        .contains(
            "7 rows left out: other tables [S2].",
            "Warning: The table of forces at sheet 'S2', row 2 is not read, as it has no column M3.");
  }

  @Test
  void aNameRetypedInOneRowIsAWarning() {
    assertThat(read(ETABS.replaceFirst("Roof", "roof"), "", SIZE).imports().get(0).warnings())
        .containsExactly("Names that look alike are read as different: 'roof/B1' and 'Roof/B1'.");
  }

  @Test
  void fixedWidthTextMayComeFromAWebPage() {
    assertThat(first(read(Exports.SAP_TEXT.replace(' ', '\u00A0'), "", SIZE)))
        .isEqualTo(first(read(Exports.SAP_TEXT, "", SIZE)));
  }
}
