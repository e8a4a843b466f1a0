package org.beamsheet.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.beamsheet.input.files.Folder;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.input.value.Quantity;
import org.beamsheet.model.Beam;
import org.beamsheet.model.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of saving or typing a project must give what the plain file gives. */
class TypedFilesTest {
  private static final String PLAIN =
      """
      beams:
        - id: B1
          title: Café
          concrete: M20
          steel: Fe415
          clear_span: 5
          section: {width: 254, depth: 500}
          loads:
            - dead: 7
          bars: {bottom: 3-20, stirrups: 2L-8@150}
      """;

  private static List<Beam> read(String text) {
    return ProjectReader.parse(text, "p.yaml").beams();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void anEncodingNeedsNoMark(String charset) throws IOException {
    SourceFile file = new SourceFile("p.yaml", PLAIN.replace("\n", "\r\n").getBytes(charset));
    assertThat(ProjectReader.read(file, "p.yaml", Folder.EMPTY).beams()).isEqualTo(read(PLAIN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      beams | BEAMS
      clear_span | Clear Span
      clear_span | CLEAR-SPAN
      M20 | m 20
      M20 | “M20”
      Fe415 | FE–415
      dead: 7 | Dead: 7KN/M
      dead: 7 | dead: 7\u202FkN/m\u200B
      ` ` | `\u00A0`
      - id | – id
      - dead | • dead
      3-20 | 3‑20
      2L-8 | 2l—8
      Café | ‘Café’
      254 | 10”
      254 | 10''
      """)
  void readsAsThePlainFile(String plain, String typed) {
    assertThat(read(PLAIN.replace(plain, typed))).isEqualTo(read(PLAIN));
  }

  /** An inch is 25.4 mm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      16'-5" | 5003.8
      16’–5” | 5003.8
      16'5 | 5003.8
      16 FT 5 IN | 5003.8
      16'-5 1/2" | 5016.5
      16' 5½" | 5016.5
      16'-1/2" | 4889.5
      9 1/2 in | 241.3
      16' | 4876.8
      16'' | 406.4
      """)
  void feetAndInches(String typed, double mm) {
    assertThat(Quantity.SPAN.parse(typed)).isCloseTo(mm, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03-04",
        "04/03/2024",
        "4.3.24",
        "4 March 2024",
        "March 4, 2024",
        "04-Mar-24"
      })
  void aDateIsPrintedAsTyped(String date) {
    assertThat(
            ProjectReader.parse("project:\n  date: " + date + "\n" + PLAIN, "p.yaml")
                .titleBlock()
                .date())
        .isEqualTo(date);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      span: 5 | span: [4,5, 3,5] | decimal comma
      span: 5 | span: 4,5 | has a comma
      span: 5 | span: 16'-51/2" | inches below 12
      span: 5 | span: 16'-15" | inches below 12
      dead: 7 | dead: 2 tons/m | write t for a tonne
      dead: 7 | dead: –7 | acts upwards
      Café | “Block A: beams” | curly quotes
      Café | “Beam #3” | cut the text short
      width: 254 | width: 254, Width: 300 | already given
      """)
  void whatIsAmbiguousIsRefusedWithItsCause(String plain, String typed, String cause) {
    assertThatThrownBy(() -> read(PLAIN.replace(plain, typed)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void anotherCodePageIsRefusedAndNotGarbled() throws IOException {
    SourceFile file =
        new SourceFile("p.yaml", PLAIN.replace("Café", "Балка").getBytes("windows-1251"));
    assertThatThrownBy(() -> ProjectReader.read(file, "p.yaml", Folder.EMPTY))
        .hasMessageContaining("p.yaml:3:12:")
        .hasMessageContaining("code page");
  }

  @Test
  void textKeepsItsDashesAndItsCharactersAtAnyPlaceInTheParsersBuffer() {
    String title = "A – “B” " + "😀x".repeat(2000);
    assertThat(read(PLAIN.replace("Café", title)).get(0).title()).isEqualTo(title);
  }
}
