package org.beamsheet.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.beamsheet.Beamsheet;
import org.beamsheet.Calculations;
import org.beamsheet.editor.TemplateFolder;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No quick way through the layout changes a page. */
class ShortcutsTest {
  @ParameterizedTest
  @ValueSource(strings = {"STANDARD", "FULL", "COMPACT"})
  void anUnchangedCopyOfTheTemplatesGivesTheSamePages(Style style, @TempDir Path copy)
      throws IOException {
    TemplateFolder.copyTo(copy);
    Calculations beam =
        Beamsheet.read(Path.of("projects/school-floor.yaml")).only(List.of("LA")).design();

    assertThat(pages(beam, new Look(style, copy))).isEqualTo(pages(beam, Look.of(style)));
  }

  @Test
  void aSelectorThatTellsLikeElementsApartIsNotShortCut() {
    assertThat(
            Styles.treatsLikeAlike(
                "/* a + b */ @page { color: #000; @top-center { x: y } } .a > b, span[data-inset] { color: #fff }"))
        .isTrue();
    assertThat(List.of("td:first-child", "h2 + div", "#b1", "tr:nth-child(2)", "a[id='x']"))
        .noneMatch(
            selector -> Styles.treatsLikeAlike("p { a: b } " + selector + " { color: red }"));
  }

  /** All that each page paints, and where. */
  private static List<String> pages(Calculations beam, Look look) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    beam.write(out, Format.PDF, look);
    List<String> pages = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(out.toByteArray())) {
      for (PDPage page : document.getPages()) {
        pages.add(new String(page.getContents().readAllBytes(), StandardCharsets.ISO_8859_1));
      }
    }
    return pages;
  }
}
