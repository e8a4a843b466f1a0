package org.beamsheet.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Unit.NONE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.beamsheet.Beamsheet;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.model.TitleBlock;
import org.beamsheet.report.output.Reports;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Trace;
import org.beamsheet.trace.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class PdfReportTest {
  private static byte[] pdf(String text) throws IOException {
    return SampleDesigns.bytes(SampleDesigns.project(text), Format.PDF);
  }

  static Stream<String> titles() {
    return Stream.of(
        "B1",
        "A very long title ≥ any other ".repeat(12),
        "W".repeat(300),
        "One line\nof many\n".repeat(60));
  }

  @ParameterizedTest
  @MethodSource("titles")
  void textStaysWithinTheMarginsAndHasItsGlyphs(String title) throws IOException {
    PrintedPages.assertTidy(pdf(title));
  }

  @Test
  void everyPageNamesItsBeamAndItsNumber() throws IOException {
    List<String> pages = PrintedPages.text(pdf("B1"));
    // The cover has no title block.
    for (int i = 1; i < pages.size(); i++) {
      assertThat(pages.get(i))
          .contains((i + 1) + " of " + pages.size())
          .containsPattern("Beam\\s+(2 beams|B1|B12)\\s");
    }
    assertThat(pages.get(0)).contains("1 of 2 beams FAILS");
    assertThat(pages)
        .anySatisfy(
            page ->
                assertThat(page).contains("1 of 2 beams FAILS", "Add bars or deepen the section."))
        .anySatisfy(page -> assertThat(page).containsPattern("Beam\\s+B12").contains("FAIL"));
    assertThat(pages.get(pages.size() - 1)).contains("a beam that FAILS");
  }

  @Test
  void mathematicsCanBeSearchedAndUsersTextStaysText() throws IOException {
    String text =
        String.join("", PrintedPages.text(pdf(HtmlReportTest.HOSTILE))).replaceAll("\\s", "");
    assertThat(text)
        .contains(
            "0.36×0.48×(1−0.42×0.48)×250×4502×20/106",
            "Mu=121.5kNm≤Mu,lim=139.7kNm",
            "√",
            "OK,0.87",
            "FAIL,1.29",
            "Steelstrength(assumed)",
            "Fire,fatigueandvibration.",
            HtmlReportTest.HOSTILE.replace(" ", ""));
  }

  @Test
  void headingAndWholeStepStayOnOnePage() throws IOException {
    Trace trace =
        Calc.record(
            calc -> {
              for (int i = 0; i < 60; i++) {
                calc.heading("Heading");
                calc.subheading("Division");
                List<Value> terms =
                    Collections.nCopies(1 + i % 7 * 5, Value.constant(1234.5, NONE));
                calc.apply(
                    Formula.of("test", "y = sum(x) + 777", NONE, GEOMETRY, "Title"),
                    Operands.terms("x", terms));
              }
            });
    ProjectDesign design =
        new ProjectDesign(TitleBlock.BLANK, List.of(SampleDesigns.named("B1", trace)));
    assertThat(PrintedPages.text(SampleDesigns.bytes(design, Format.PDF)))
        .filteredOn(page -> page.contains("Reference"))
        .hasSizeGreaterThan(4)
        .allSatisfy(
            page -> {
              int headings = page.split("Heading", -1).length;
              assertThat(page.split("Division", -1)).hasSize(headings);
              assertThat(page.split("Title", -1)).hasSize(headings);
              assertThat(page.split("\\+\\s*777", -1)).hasSize(headings);
            });
  }

  @Test
  void characterWithNoGlyphIsReported() throws IOException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    assertThat(
            Reports.write(
                SampleDesigns.project("a ≤ b, ₹5, Ø20"), Format.PDF, Look.of(Style.FULL), nowhere))
        .isEmpty();
    assertThat(
            Reports.write(
                SampleDesigns.project("梁 😀" + (char) 7), Format.PDF, Look.of(Style.FULL), nowhere))
        .singleElement()
        .asString()
        .contains("U+6881", "U+1F600", "U+FFFD");
  }

  /** A question is worded from a real beam, which the made-up samples lack. */
  private static ProjectDesign sample(Format format) {
    return format == Format.MOODLE
        ? Beamsheet.read(Path.of("projects/simple-beam.yaml")).design().result()
        : SampleDesigns.project("B1");
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void sameInputGivesSameBytesInAnyLocale(Format format) throws IOException {
    byte[] first = SampleDesigns.bytes(sample(format), format);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(SampleDesigns.bytes(sample(format), format)).isEqualTo(first);
    } finally {
      Locale.setDefault(before);
    }
    assertThat(new String(first, StandardCharsets.ISO_8859_1)).doesNotContain("CreationDate");
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void fullDiskIsAnIoException(Format format) {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left");
          }
        };
    assertThatThrownBy(() -> Reports.write(sample(format), format, Look.of(Style.FULL), full))
        .isInstanceOf(IOException.class);
  }
}
