package org.beamsheet.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.beamsheet.verify.Tampering.attachment;
import static org.beamsheet.verify.Tampering.content;
import static org.beamsheet.verify.Tampering.replaceFirst;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionJavaScript;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationFreeText;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;
import org.beamsheet.Beamsheet;
import org.beamsheet.Verification;
import org.beamsheet.Verification.Outcome;
import org.beamsheet.cli.Commands;
import org.beamsheet.report.Look;
import org.beamsheet.report.PrintedPages;
import org.beamsheet.report.Progress;
import org.beamsheet.report.Style;
import org.beamsheet.report.archive.Recipe;
import org.beamsheet.report.archive.SheetException;
import org.beamsheet.report.archive.Version;
import org.beamsheet.report.pdf.PdfReport;
import org.beamsheet.report.view.FontFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edits to the pages and attachments, other versions, and damaged files. */
public class VerificationTest {
  private static final Look FULL = Look.of(Style.FULL);
  public static final String PROJECT =
      """
      project: {title: Hall}
      defaults: {concrete: M20, steel: Fe415, section: {width: 250, depth: 500}}
      beams:
        - {id: B1, span: 5, loads: [{imposed: 20}]}
        - {id: B2, actions: {moment: 100, shear: 60}}
      """;

  @TempDir static Path folder;
  private static Beamsheet project;
  private static byte[] original;
  private static List<String> pages;

  @BeforeAll
  static void report() throws IOException {
    project = Beamsheet.read(Files.writeString(folder.resolve("job.yaml"), PROJECT));
    original = Tampering.pdf(project, FULL);
    pages = PrintedPages.text(original);
    Files.delete(folder.resolve("job.yaml"));
  }

  private static Verification verify(byte[] pdf, Path templates) throws IOException {
    return Verification.of(Files.write(folder.resolve("sheet.pdf"), pdf), templates);
  }

  private static Verification verify(byte[] pdf) throws IOException {
    return verify(pdf, null);
  }

  private static Verification after(Tampering.Edit edit) throws Exception {
    return verify(Tampering.edit(original, edit));
  }

  private static void assertDiffers(Verification verification, int page, String words) {
    assertThat(verification.outcome()).isEqualTo(Outcome.DIFFERS);
    assertThat(verification.firstPage()).hasValue(page);
    assertThat(verification.findings())
        .anyMatch(line -> line.startsWith("Page " + page + " ") && line.contains(words));
  }

  private static void assertRefused(byte[] pdf, String words) {
    assertThatThrownBy(() -> verify(pdf))
        .isInstanceOf(SheetException.class)
        .hasMessageContaining("sheet.pdf: ")
        .hasMessageContaining(words);
  }

  private static int pageWith(String text) {
    return 1
        + IntStream.range(0, pages.size())
            .filter(i -> pages.get(i).contains(text))
            .findFirst()
            .orElseThrow();
  }

  @Test
  void theOriginalVerifiesAndSoDoesACopySavedByAnotherProgram() throws Exception {
    for (Verification verification : List.of(verify(original), after(document -> {}))) {
      assertThat(verification.findings()).isEmpty();
      assertThat(verification.outcome()).isEqualTo(Outcome.VERIFIED);
    }
  }

  @Test
  void anEditedNumberIsFound() throws Exception {
    int page = pageWith("Limiting moment");
    byte[] edited =
        Tampering.edit(
            original,
            document -> {
              // The first 48 on the page becomes 84.
              String glyphs = "";
              for (COSName name : document.getPage(page - 1).getResources().getFontNames()) {
                PDType0Font font =
                    (PDType0Font) document.getPage(page - 1).getResources().getFont(name);
                if (font.getName().endsWith("Regular") && glyphs.isEmpty()) {
                  glyphs = new String(font.encode("48"), StandardCharsets.ISO_8859_1);
                }
              }
              replaceFirst(
                  content(document, page),
                  Pattern.quote(glyphs),
                  Matcher.quoteReplacement(glyphs.substring(2) + glyphs.substring(0, 2)));
            });
    String before = pages.get(page - 1);
    assertThat(PrintedPages.text(edited).get(page - 1)).isNotEqualTo(before).hasSameSizeAs(before);
    assertDiffers(verify(edited), page, "differs");
  }

  @Test
  void aMovedLineInADrawingIsFound() throws Exception {
    int page = pageWith("Moment envelope, and dashed");
    assertDiffers(
        after(
            document ->
                replaceFirst(
                    content(document, page),
                    "(?m)^(\\S+ \\S+ l\\n)(\\S+ \\S+ l\\n)(?=(\\S+ \\S+ l\\n){8})",
                    "$2$1")),
        page,
        "differs");
  }

  @Test
  void pagesRemovedSwappedOrAddedAreFound() throws Exception {
    int last = pages.size();
    assertDiffers(after(document -> document.removePage(2)), 3, "it is page 4");
    assertDiffers(after(document -> document.removePage(last - 1)), last, "is missing");
    assertDiffers(after(document -> document.addPage(new PDPage())), last + 1, "has been added");
    assertDiffers(
        after(
            document -> {
              PDPage second = document.getPage(1);
              document.removePage(1);
              document.getPages().insertAfter(second, document.getPage(1));
            }),
        2,
        "it is page 3");
  }

  @Test
  void aPagePaintedOverOrCroppedIsFound() throws Exception {
    assertDiffers(
        after(
            document -> {
              try (var paint =
                  new PDPageContentStream(
                      document, document.getPage(1), PDPageContentStream.AppendMode.APPEND, true)) {
                paint.addRect(400, 400, 60, 12);
                paint.fill();
              }
            }),
        2,
        "differs");
    assertDiffers(
        after(document -> document.getPage(2).setCropBox(new PDRectangle(450, 842))), 3, "differs");
  }

  @Test
  void aChangedFontIsFound() throws Exception {
    assertDiffers(
        after(
            document -> {
              var fonts = document.getPage(0).getResources();
              var file =
                  fonts
                      .getFont(fonts.getFontNames().iterator().next())
                      .getFontDescriptor()
                      .getFontFile2();
              replaceFirst(file.getCOSObject(), "glyf", "fylg");
            }),
        1,
        "differs");
  }

  @Test
  void annotationsOverAPageAreFound() throws Exception {
    PDAnnotationWidget unsigned = new PDAnnotationWidget();
    unsigned.getCOSObject().setName(COSName.FT, "Sig");
    unsigned.getCOSObject().setItem(COSName.AP, new COSDictionary());
    for (PDAnnotation annotation :
        List.of(new PDAnnotationFreeText(), new PDAnnotationLink(), unsigned)) {
      annotation.setRectangle(new PDRectangle(400, 400, 60, 12));
      assertDiffers(
          after(document -> document.getPage(2).getAnnotations().add(annotation)), 3, "laid over");
    }
  }

  @Test
  void aScriptIsFound() throws Exception {
    Verification verification =
        after(document -> document.getDocumentCatalog().setOpenAction(new PDActionJavaScript("1")));
    assertThat(verification.outcome()).isEqualTo(Outcome.DIFFERS);
    assertThat(verification.findings()).anyMatch(line -> line.contains("a script"));
  }

  @Test
  void editedAttachmentsAreFound() throws Exception {
    assertDiffers(
        after(
            document ->
                replaceFirst(attachment(document, "job.yaml"), "imposed: 20", "imposed: 25")),
        1,
        "differs");
    Verification results =
        after(
            document -> replaceFirst(attachment(document, Recipe.RESULTS), "\"pass\"", "\"fail\""));
    assertThat(results.outcome()).isEqualTo(Outcome.DIFFERS);
    assertThat(results.findings()).contains("  B1 status: fail in the PDF, pass now");
  }

  @Test
  void anotherVersionIsNamedAndItsResultsAreCompared() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PdfReport.write(project.design().result(), FULL, "0.0.7", out, Progress.NONE);
    Verification samePages = verify(out.toByteArray());
    assertThat(samePages.outcome()).isEqualTo(Outcome.VERIFIED);
    assertThat(samePages.findings()).singleElement().asString().contains("made by version 0.0.7");

    byte[] reworded =
        Tampering.edit(
            out.toByteArray(),
            document -> {
              replaceFirst(content(document, 2), "BT", "BT ");
              replaceFirst(
                  attachment(document, Recipe.RESULTS), "Moment of resistance", "Strength");
            });
    assertThat(verify(reworded).outcome()).isEqualTo(Outcome.RESULTS_AGREE);

    Verification changed =
        verify(
            Tampering.edit(
                reworded,
                document ->
                    replaceFirst(
                        attachment(document, Recipe.RESULTS),
                        "(\"utilisation\": )[0-9.]+",
                        "$17.5")));
    assertThat(changed.outcome()).isEqualTo(Outcome.OTHER_VERSION);
    assertThat(changed.findings())
        .anyMatch(line -> line.matches("  B1 checks .* utilisation: 7.5 in the PDF, .* now"));
  }

  @Test
  void anotherVersionsVerdictsAndForcesAreListedWithNoWordOfAnEdit() throws Exception {
    byte[] older =
        Tampering.edit(
            original,
            document -> {
              replaceFirst(attachment(document, Recipe.ATTACHMENT), Version.CURRENT, "0.0.7");
              replaceFirst(attachment(document, Recipe.RESULTS), "\"pass\"", "\"fail\"");
              replaceFirst(attachment(document, Recipe.RESULTS), "\"Vu\": 60", "\"Vu\": 55");
            });
    Commands.Run run = Commands.run("verify", Files.write(folder.resolve("old.pdf"), older));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().lines().skip(1))
        .containsExactly(
            "The PDF was made by version 0.0.7 of Beamsheet; this is " + Version.CURRENT + ".",
            "The results of the two versions differ.",
            "Verdicts that differ:",
            "  B1 status: fail in the PDF, pass now",
            "Forces that differ:",
            "  B2 results Vu: 55 in the PDF, 60 now",
            "Other numbers that differ: none.",
            "Pages and results may differ between versions. To verify this PDF, use version 0.0.7.");
    assertThat(run.out()).contains("old.pdf: made by another version, so NOT VERIFIED.");
  }

  @Test
  void aProjectThatOnlyAnotherVersionTookIsNoInputError() throws Exception {
    byte[] older =
        Tampering.edit(
            original,
            document -> {
              replaceFirst(attachment(document, Recipe.ATTACHMENT), Version.CURRENT, "9.0.0");
              replaceFirst(attachment(document, "job.yaml"), "span: 5", "span: 5, prestress: 3");
            });
    Commands.Run run = Commands.run("verify", Files.write(folder.resolve("new.pdf"), older));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("made by another version", "nothing was compared", "prestress");
    assertThatThrownBy(verify(older)::calculations).isInstanceOf(SheetException.class);
  }

  @Test
  void claimingAnotherVersionDoesNotGetAPageVerified() throws Exception {
    Verification verification =
        after(
            document -> {
              replaceFirst(attachment(document, Recipe.ATTACHMENT), Version.CURRENT, "0.0.7");
              document.removePage(2);
            });
    assertThat(verification.outcome()).isEqualTo(Outcome.RESULTS_AGREE);
  }

  @Test
  void templatesComeOnlyFromTheOneWhoVerifies(@TempDir Path own) throws IOException {
    Files.writeString(
        own.resolve("pdf.css"),
        Files.readString(Path.of("templates/pdf.css")) + "body { color: #024; }");
    byte[] pdf = Tampering.pdf(project, new Look(Style.FULL, own));
    assertThat(verify(pdf, own).outcome()).isEqualTo(Outcome.VERIFIED);
    assertRefused(pdf, "--templates");
    assertDiffers(verify(pdf, Path.of("templates")), 1, "differs");
  }

  @Test
  void namedFilesComeFromTheAttachmentsAndNeverFromTheDisk(@TempDir Path job) throws Exception {
    Path font =
        Files.write(
            Files.createDirectory(job.resolve("fonts")).resolve("extra.ttf"),
            FontFiles.read("italic.ttf"));
    Path file =
        Files.writeString(
            job.resolve("job.yaml"), PROJECT.replace("title: Hall", "fonts: [fonts/extra.ttf]"));
    byte[] pdf = Tampering.pdf(Beamsheet.read(file).only(List.of("B2")), FULL);
    assertRefused(
        Tampering.edit(
            pdf,
            document ->
                replaceFirst(
                    attachment(document, "job.yaml"),
                    "fonts/extra.ttf",
                    Matcher.quoteReplacement("'" + font + "'"))),
        "no such file");
    Files.delete(font);
    assertThat(verify(pdf).outcome()).isEqualTo(Outcome.VERIFIED);
  }

  @Test
  void foreignAndDamagedFilesAreRefusedInPlainWords() throws Exception {
    assertRefused(new byte[0], "not a PDF");
    assertRefused(PROJECT.getBytes(StandardCharsets.UTF_8), "not a PDF");
    assertRefused(Arrays.copyOf(original, original.length / 2), "damaged");
    assertRefused(
        Tampering.edit(original, document -> document.getDocumentCatalog().setNames(null)),
        "no Beamsheet project");
    assertRefused(
        Tampering.edit(
            original,
            document -> replaceFirst(attachment(document, Recipe.ATTACHMENT), "\\}\\s*$", "")),
        "damaged");
    for (String password : List.of("", "word")) {
      assertRefused(
          Tampering.edit(
              original,
              document ->
                  document.protect(
                      new StandardProtectionPolicy("owner", password, new AccessPermission()))),
          "encrypted");
    }
  }

  @Test
  void whatIsUnpackedIsBounded() throws Exception {
    assertRefused(
        Tampering.edit(
            original,
            document -> {
              try (OutputStream out =
                  attachment(document, "job.yaml").createOutputStream(COSName.FLATE_DECODE)) {
                out.write(new byte[193 << 20]);
              }
            }),
        "more than the 192 MB");
    assertDiffers(
        after(
            document -> {
              String text = Tampering.text(content(document, 2));
              try (OutputStream out =
                  content(document, 2).createOutputStream(COSName.FLATE_DECODE)) {
                out.write((text + " ".repeat(1 << 20)).getBytes(StandardCharsets.ISO_8859_1));
              }
            }),
        2,
        "differs");
    // PDFBox packs this string among the objects, which a reader must unpack to find any of them.
    assertRefused(
        Tampering.edit(
            original,
            document ->
                document.getPage(0).getCOSObject().setString("Padding", "a".repeat(65 << 20))),
        "damaged");
  }

  @Test
  void randomDamageIsNeverAFaultOfTheProgram() throws IOException {
    byte[] small = Tampering.pdf(project.only(List.of("B2")), FULL);
    Random random = new Random(5);
    int noticed = 0;
    for (int i = 0; i < 15; i++) {
      byte[] damaged = small.clone();
      int from = random.nextInt(damaged.length - 200);
      Arrays.fill(damaged, from, from + 200, (byte) random.nextInt());
      try {
        noticed += verify(damaged).outcome() == Outcome.DIFFERS ? 1 : 0;
      } catch (SheetException e) {
        noticed++;
      }
    }
    // Only the metadata and the colour profile can be hit without harm.
    assertThat(noticed).isGreaterThanOrEqualTo(13);
  }
}
