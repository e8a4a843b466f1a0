package org.beamsheet.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.beamsheet.Beamsheet;
import org.beamsheet.report.Look;
import org.beamsheet.report.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrintedMatterTest {
  private static final Rectangle2D A4 = new Rectangle2D.Double(0, 0, 596, 842);

  @Test
  void everyDigitThatPdfBoxFindsOnAPageIsPlacedOnIt(@TempDir Path folder) throws IOException {
    Files.copy(Path.of("projects/logo.png"), folder.resolve("logo.png"));
    Path project =
        Files.writeString(
            folder.resolve("job.yaml"),
            """
            project: {title: विद्यालय, firm: {name: Firm, logo: logo.png}}
            beams: [{id: B, concrete: M20, steel: Fe415, section: {width: 250, depth: 500}, span: [4, 5], loads: [{dead: 20}]}]
            """);
    byte[] pdf = Tampering.pdf(Beamsheet.read(project), Look.of(Style.FULL));
    PDFTextStripper text = new PDFTextStripper();
    try (PdfReader reader = new PdfReader(pdf);
        PDDocument document = Loader.loadPDF(pdf)) {
      assertThat(new PrintedMatter(reader, 1).hasDrawingIn(A4)).as("the logo").isTrue();
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        text.setStartPage(page);
        text.setEndPage(page);
        assertThat(digits(new PrintedMatter(reader, page).wordsIn(A4)))
            .as("page " + page)
            .isNotEmpty()
            .isEqualTo(digits(text.getText(document)));
      }
    }
  }

  private static int[] digits(String text) {
    return text.chars().filter(c -> c >= '0' && c <= '9').sorted().toArray();
  }
}
