package org.beamsheet.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.beamsheet.Beamsheet;
import org.beamsheet.Calculations;
import org.beamsheet.editor.TemplateFolder;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.PrintedPages;
import org.beamsheet.report.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick ways through the layout, against Flying Saucer's own. */
class ShortcutsTest {
  /** Any folder of templates, even of the built-in ones, leaves every row to the engine. */
  @ParameterizedTest
  @ValueSource(strings = {"FULL", "COMPACT"})
  void plainRowsPrintWhatTheEngineWould(Style style, @TempDir Path copy) throws IOException {
    TemplateFolder.copyTo(copy);
    Calculations beam = Beamsheet.read(Path.of("projects/simple-beam.yaml")).design();
    List<String> quick = pages(beam, Look.of(style));
    List<String> general = pages(beam, new Look(style, copy));
    assertThat(quick).hasSameSizeAs(general);
    assertThat(letters(quick)).isEqualTo(letters(general));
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

  private static List<String> pages(Calculations beam, Look look) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    beam.write(out, Format.PDF, look);
    return PrintedPages.text(out.toByteArray());
  }

  /** Sorted, since a row may fall on the other side of a page's end. Digits number those pages. */
  private static List<Integer> letters(List<String> pages) {
    return String.join("", pages)
        .codePoints()
        .filter(Character::isLetter)
        .sorted()
        .boxed()
        .toList();
  }
}
