package org.beamsheet.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.beamsheet.Beamsheet;
import org.beamsheet.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of the full package, read back with PDFBox. */
class PackageTest {
  private static final String BEAMS =
      """
      defaults: {concrete: M25, steel: Fe500, section: {width: 300, depth: 500}}
      beams:
        - {id: B1, span: 4, loads: [{wall: {thickness: 230, height: 3, material: brick}}]}
        - {id: B2, concrete: M30, exposure: severe, ductile: true, actions: {moment: 90, shear: 60}}
      """;

  @TempDir Path folder;

  private byte[] render(String project, Format format) throws IOException {
    Path file = Files.writeString(folder.resolve("job.yaml"), project + "\n" + BEAMS);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Beamsheet.read(file).design().write(out, format, Look.of(Style.FULL));
    return out.toByteArray();
  }

  private String text(String project) throws IOException {
    return String.join(" ", PrintedPages.text(render(project, Format.PDF))).replaceAll("\\s+", " ");
  }

  @Test
  void contentsAndBookmarksNameThePageThatHoldsEachHeading() throws IOException {
    byte[] pdf = render("", Format.PDF);
    List<String> pages = PrintedPages.text(pdf);
    List<String> titles = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(pdf)) {
      for (PDOutlineItem item : document.getDocumentCatalog().getDocumentOutline().children()) {
        titles.add(item.getTitle());
        int page = document.getPages().indexOf(item.findDestinationPage(document));
        if (page > 1) {
          assertThat(pages.get(page).lines()).contains(item.getTitle());
          assertThat(pages.get(1).lines()).contains(item.getTitle() + " " + (page + 1));
        }
        for (PDOutlineItem part : item.children()) {
          assertThat(
                  pages
                      .get(document.getPages().indexOf(part.findDestinationPage(document)))
                      .lines())
              .contains(part.getTitle());
        }
      }
    }
    assertThat(titles)
        .containsSubsequence(
            "Cover",
            "Contents",
            "Design basis",
            "Summary of beams",
            "Beam B1",
            "Beam B2",
            "Symbols",
            "Signatures");
  }

  @Test
  void theBasisSaysWhichBeamsEachThingIsTrueOf() throws IOException {
    assertThat(text("project: {basis: [Plain words., {heading: Soil, text: '<b>${x}</b>'}]}"))
        .contains(
            "Amendment 6 is not applied. IS 875",
            "unit weights for dead loads. [B1]",
            "with Amendments 1 and 2. [B2]",
            "Seismic zone Not given.",
            "mild, 20 mm [B1]; severe, 45 mm [B2].",
            "1.5 × (dead + imposed). [B1]",
            "Plain words.",
            "Soil: <b>${x}</b>")
        .doesNotContain("SP 16:1980", "(Part 2)");
  }

  @Test
  void theLastRevisionIsInTheTitleBlockAndNoOtherMayBe() throws IOException {
    String revisions =
        "revisions: [{mark: P1, date: May}, {mark: P2, date: June, description: Stair moved}]";
    assertThat(text("project: {" + revisions + "}"))
        .contains("P2 June Stair moved", "Date June Revision P2", "at revision P2");
    assertThatThrownBy(() -> text("project: {revision: P1, " + revisions + "}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("job.yaml:1:11: the last of the revisions is 'P2'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg"})
  void theLogoIsOnTheCover(String kind) throws IOException {
    BufferedImage logo = new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 64).forEach(i -> logo.setRGB(i / 8, i % 8, 0xFF0000));
    ImageIO.write(logo, kind, folder.resolve("mark").toFile());
    String project = "project: {firm: {name: Firm, logo: mark}}";
    try (PDDocument document = Loader.loadPDF(render(project, Format.PDF))) {
      // A point near the top left of the frame, at 72 dots an inch.
      assertThat(new PDFRenderer(document).renderImage(0).getRGB(100, 80) & 0xF0F0F0)
          .isEqualTo(0xF00000);
    }
    assertThat(new String(render(project, Format.HTML), StandardCharsets.UTF_8))
        .contains("src=\"data:image/" + kind + ";base64,");
  }

  @Test
  void aLogoThatCannotBeShownIsAnInputError() throws IOException {
    Files.write(
        folder.resolve("cut.png"),
        Arrays.copyOf(Files.readAllBytes(Path.of("projects/logo.png")), 90));
    ImageIO.write(
        new BufferedImage(3001, 1, BufferedImage.TYPE_INT_RGB),
        "png",
        folder.resolve("wide.png").toFile());
    Files.createFile(folder.resolve("empty.png"));
    Map.of(
            "job.yaml",
            "not a PNG or JPEG",
            "cut.png",
            "damaged",
            "empty.png",
            "PNG or JPEG",
            "wide.png",
            "too large",
            "none.png",
            "no such file")
        .forEach(
            (name, message) ->
                assertThatThrownBy(() -> text("project: {firm: {logo: " + name + "}}"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("job.yaml:1:24: logo: ", message));
  }
}
