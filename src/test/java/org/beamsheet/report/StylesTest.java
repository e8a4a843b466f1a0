package org.beamsheet.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.beamsheet.Beamsheet;
import org.beamsheet.RandomBeams;
import org.beamsheet.design.BeamDesigner;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.model.TitleBlock;
import org.beamsheet.report.output.Reports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

/** What the shorter styles may not leave out. */
class StylesTest {
  private static final ProjectDesign RANDOM =
      new ProjectDesign(
          TitleBlock.BLANK, RandomBeams.sample(6, 20).stream().map(BeamDesigner::design).toList());

  private static byte[] render(ProjectDesign design, Format format, Style style)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Reports.write(design, format, Look.of(style), out);
    return out.toByteArray();
  }

  private static Element html(ProjectDesign design, Style style) throws Exception {
    return PrintedLines.parse(
            new String(render(design, Format.HTML, style), StandardCharsets.UTF_8))
        .getDocumentElement();
  }

  private static Beamsheet example(String name) {
    return Beamsheet.read(Path.of("projects", name + ".yaml"));
  }

  @Test
  void aCompactLineRetypedGivesItsResult() throws Exception {
    assertThat(PrintedLines.assertEachGivesItsResult(html(RANDOM, Style.COMPACT)))
        .isGreaterThan(200);
  }

  /** Each number links to its step, so a step that was wrongly left out leaves a loose link. */
  @Test
  void aCompactSheetHoldsEveryStepThatItQuotes() throws Exception {
    HtmlReportTest.assertLinksResolve(html(RANDOM, Style.COMPACT));
    HtmlReportTest.assertLinksResolve(
        html(example("school-floor").design().result(), Style.COMPACT));
  }

  @Test
  void aCompactSheetIsShortAndKeepsTheMomentDiagramAndTheReactions() throws IOException {
    List<String> pages =
        PrintedPages.text(
            render(example("simple-beam").design().result(), Format.PDF, Style.COMPACT));
    assertThat(pages).hasSizeLessThanOrEqualTo(3);
    // By w l / 2 on 5.23 m: 16.17 kN/m dead and 12 kN/m imposed.
    assertThat(String.join(" ", pages))
        .contains("Moment envelope", "42.28 kN", "31.38 kN")
        .doesNotContain("Shear envelope");
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"WORKSHEET", "QUESTIONS"})
  void everyStyleShowsFailuresWarningsAndWhatWasNotChecked(Style style) throws Exception {
    ProjectDesign design = SampleDesigns.project("B1");
    byte[] pdf = render(design, Format.PDF, style);
    PrintedPages.assertTidy(pdf);
    Element page = html(design, style);
    HtmlReportTest.assertLinksResolve(page);
    assertThat(List.of(String.join(" ", PrintedPages.text(pdf)), page.getTextContent()))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "FAIL, 1.29",
                        "Add bars or deepen the section.",
                        "Look at B1.",
                        "Fire, fatigue and vibration"));
  }
}
