package org.beamsheet.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamsheet.Beamsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pages round the sheets of the standard style. */
class StandardPackageTest {
  private static final String ONE_BEAM =
      """
      project:
        title: Proposed residence for Mr and Mrs Kulkarni at Plot 14, Baner
        number: 2026-014
        drawing: S-102
        seismic_zone: 3
        client: Mr and Mrs Kulkarni
        location: Pune
        engineer: {name: Design Engineer, registration: SE/0000}
        checker: {name: Checking Engineer, registration: SE/0001}
        proof_checker: {name: Proof Checker, registration: SE/0002}
        firm: {name: Example Consulting Engineers, address: 1 Sample Road, logo: logo.png}
        revisions: [{mark: A, date: May}, {mark: B, date: June}, {mark: C, date: July}]
        basis: [The slabs and columns are in calculations of their own.]
      beams:
        - id: B1
          concrete: M25
          steel: Fe500D
          span: 8
          section: {width: 300, depth: 800, flange: {thickness: 125, spacing: 3.5 m, shape: T}}
          method: {crack_width: true, deflection: calculated}
          loads:
            - wall: {thickness: 230, height: 3, material: brick}
            - slab: {thickness: 125, panel: 3.5, finishes: 1.5, imposed: classroom}
            - slab: {thickness: 125, width: 1.5, finishes: 1, imposed: 4}
      """;

  private static Beamsheet job(String text) {
    return Beamsheet.readConfined(
        text.getBytes(StandardCharsets.UTF_8), Path.of("projects/job.yaml"));
  }

  private static byte[] render(Beamsheet job, Format format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    job.design().write(out, format, Look.of(Style.STANDARD));
    return out.toByteArray();
  }

  @Test
  void oneBeamHasThreePagesBesidesItsSheet() throws IOException {
    byte[] pdf = render(job(ONE_BEAM), Format.PDF);
    PrintedPages.assertTidy(pdf);
    List<String> pages = PrintedPages.text(pdf);
    assertThat(pages.get(0)).contains("Drawing S-102", "Contents", "Signatures");
    assertThat(pages.get(1)).contains("Design basis", "Zone III, in which", "Symbols");
    assertThat(pages.get(2)).contains("Beam B1");
    assertThat(pages.get(pages.size() - 1)).contains("Bar bending schedule", "Signatures");
  }

  private static Beamsheet floor() throws IOException {
    return job(
        Files.readString(Path.of("src/test/resources/org/beamsheet/report/plain-floor.yaml")));
  }

  @ParameterizedTest
  @CsvSource({"B1, 2, 5", "LA, 5, 9"})
  void aSheetKeepsToItsPages(String id, int most, int mostInAll) throws IOException {
    Beamsheet job =
        (id.equals("LA") ? floor() : Beamsheet.read(Path.of("projects/simple-beam.yaml")))
            .only(List.of(id));
    List<String> pages = PrintedPages.text(render(job, Format.PDF));

    assertThat(sheetPages(pages)).isBetween(1L, (long) most);
    assertThat(pages.size()).as("with its package").isLessThanOrEqualTo(mostInAll);
  }

  @Test
  void aSpanOnWallsHasTwoPages() throws IOException {
    Beamsheet job =
        job(
            """
        defaults: {concrete: M25, steel: Fe500, exposure: moderate, section: {width: 230, depth: 450}}
        beams:
          - id: B1
            clear_span: 4
            supports: [{wall: 300}, {wall: 300}]
            loads:
              - wall: {thickness: 230, height: 3, material: brick}
              - slab: {thickness: 125, width: 1.5, finishes: 1, imposed: 2}
        """);
    assertThat(sheetPages(PrintedPages.text(render(job, Format.PDF)))).isEqualTo(2);
  }

  /** From the beam's first page to the schedules. */
  private static long sheetPages(List<String> pages) {
    return pages.stream()
        .dropWhile(page -> !page.contains("Lengths in mm, without bends"))
        .takeWhile(page -> !page.contains("Bar bending schedule"))
        .count();
  }

  @Test
  void theFloorHasEightyPagesAndItsBasisOne() throws IOException {
    List<String> pages = PrintedPages.text(render(floor(), Format.PDF));
    assertThat(pages).hasSizeLessThanOrEqualTo(80);
    assertThat(pages.stream().filter(page -> page.contains("20 beams")).count() + 1)
        .isBetween(5L, 11L);
    assertThat(pages.get(1)).contains("Design basis", "Fire resistance", "Scope:");
    assertThat(pages.get(2)).contains("Summary of beams");
  }

  @Test
  void aCommonExclusionNamesEveryBeamOfALargeJob() throws IOException {
    String beams =
        IntStream.rangeClosed(1, 52)
            .mapToObj(i -> "{id: B" + i + (i % 2 == 0 ? "}" : ", fire_rating: 1}"))
            .collect(Collectors.joining(", "));
    Beamsheet job =
        job(
            "defaults: {concrete: M25, steel: Fe500, section: {width: 300, depth: 500}, actions: {moment: 50}}\n"
                + ("beams: [" + beams + "]"));
    assertThat(new String(render(job, Format.HTML), StandardCharsets.UTF_8))
        .containsPattern("no fire rating was given\\. \\[B2, B4, [^]]*B50, B52]");
  }
}
