package org.beamsheet.report.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.beamsheet.Beamsheet;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class CellTextTest {
  @TempDir Path folder;

  private Path written(String title, Format format) throws IOException {
    String project =
        """
        project: {title: "%s"}
        beams:
          - {id: B1, title: "%s", concrete: M20, steel: Fe415, span: 4, section: {width: 250, depth: 450}, loads: [{dead: 9}]}
        """
            .formatted(title, title);
    return Beamsheet.read(Files.writeString(folder.resolve("job.yaml"), project))
        .design()
        .write(folder, Set.of(format), Look.of(Style.FULL))
        .files()
        .get(0);
  }

  private List<String> cells(String title) throws Exception {
    try (ZipFile book = new ZipFile(written(title, Format.XLSX).toFile())) {
      byte[] xml = book.getInputStream(book.getEntry("xl/sharedStrings.xml")).readAllBytes();
      NodeList texts =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(xml))
              .getElementsByTagName("t");
      return IntStream.range(0, texts.getLength())
          .mapToObj(i -> texts.item(i).getTextContent())
          .toList();
    }
  }

  @Test
  void controlCharactersBecomeSpacesAndHideNoFormula() throws Exception {
    String title = "\\0=a\\e[2J\\tb\\rc\\x7fd\\x85e\\Lf\\ng";
    String csv = Files.readString(written(title, Format.CSV), UTF_8);
    assertThat(csv.replace("\r\n", ""))
        .doesNotContainPattern("\\p{Cc}")
        .contains("\"' =a [2J b c d e f g\"");
    assertThat(cells(title)).contains(" =a [2J b c d e f\ng");
  }

  @Test
  void aLongTextIsCutToWhatExcelHolds() throws Exception {
    String title = "word ".repeat(8000);
    assertThat(cells(title))
        .allMatch(cell -> cell.length() <= 32_767)
        .anyMatch(cell -> cell.length() == 32_767 && cell.endsWith("…"));
    assertThat(Files.readString(written(title, Format.CSV)).split("\""))
        .allMatch(cell -> cell.length() <= 32_767);
  }

  @Test
  void noCharacterIsCutInHalf() {
    assertThat(CellText.of("x" + "😀".repeat(20_000))).hasSize(32_766).endsWith("😀…");
  }
}
