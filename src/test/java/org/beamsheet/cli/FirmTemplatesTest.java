package org.beamsheet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.beamsheet.report.PrintedPages;
import org.beamsheet.report.view.FontFiles;
import org.beamsheet.report.view.TemplateFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FirmTemplatesTest {
  private static final String PROJECT =
      """
      project: {title: School}
      beams:
        - {id: B1, concrete: M20, steel: Fe415, section: {width: 250, depth: 500}, actions: {moment: 60}}
      """;

  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  @TempDir Path folder;
  private Path templates;

  @BeforeEach
  void writeProject() throws IOException {
    Files.writeString(folder.resolve("job.yaml"), PROJECT);
    templates = Files.createDirectory(folder.resolve("firm"));
  }

  private int run(Object... args) {
    return Main.run(
        new Terminal(OutputStream.nullOutputStream(), UTF_8),
        new Terminal(err, UTF_8),
        Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
  }

  private int report(String formats) {
    return run(
        "report",
        folder.resolve("job.yaml"),
        "-o",
        folder.resolve("out"),
        "--format",
        formats,
        "--templates",
        templates);
  }

  private void put(String name, String text) throws IOException {
    Files.writeString(templates.resolve(name), text);
  }

  /** A whole page whose body starts on line 3. */
  private void putPage(String head, String body) throws IOException {
    put(
        "pdf.ftl",
        "<html xmlns=\"http://www.w3.org/1999/xhtml\">\n<head>"
            + head
            + "</head><body>\n"
            + body
            + "\n</body></html>");
  }

  private byte[] output(String extension) throws IOException {
    return Files.readAllBytes(folder.resolve("out/job." + extension));
  }

  private String place(String name, int line) {
    return templates.resolve(name) + ":" + line + ": ";
  }

  @Test
  void oneFileStandsInAndTheRestAreBuiltIn() throws IOException {
    put("rows.ftl", TemplateFiles.builtIn("rows.ftl").replace("<b>Figure ", "<b>Sketch "));
    assertThat(report("pdf,html")).isZero();
    assertThat(String.join("", PrintedPages.text(output("pdf"))))
        .contains("Sketch 1", "Designed by")
        .doesNotContain("Figure 1");
    assertThat(new String(output("html"), UTF_8)).contains("Sketch 1").doesNotContain("Figure 1");
  }

  @Test
  void copiesSavedOnWindowsGiveTheSameBytesAsTheBuiltInOnes() throws IOException {
    assertThat(run("templates", templates)).isZero();
    try (Stream<Path> sources = Files.list(Path.of("templates"))) {
      for (Path source : sources.toList()) {
        String name = source.getFileName().toString();
        assertThat(templates.resolve(name)).hasSameTextualContentAs(source, UTF_8);
        put(name, "\uFEFF" + Files.readString(source).replaceAll("\r?\n", "\r\n"));
      }
    }
    assertThat(report("html")).isZero();
    assertThat(run("report", folder.resolve("job.yaml"), "-o", folder, "--format", "html"))
        .isZero();
    assertThat(folder.resolve("job.html")).hasBinaryContent(output("html"));
  }

  @Test
  void copyingOutReplacesNothing() throws IOException {
    put("sheet.css", "ours");
    assertThat(run("templates", templates)).isZero();
    assertThat(templates.resolve("sheet.css")).hasContent("ours");
    assertThat(templates.resolve("pdf.css")).isNotEmptyFile();
  }

  @Test
  void aFolderThatWouldChangeNothingIsRefused() throws IOException {
    put("sheets.css", "");
    assertThat(report("html")).isEqualTo(2);
    templates = folder.resolve("absent");
    assertThat(report("html")).isEqualTo(2);
    assertThat(err.toString(UTF_8))
        .contains("no file here has the name of a template", "sheet.css", "no such folder");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("${project.titel}", "project.titel has no value"),
        Arguments.of("<#iff true>", "#iff"),
        Arguments.of("${project.beams + 1}", "sequence"),
        Arguments.of("<#include 'absent.ftl'>", "no absent.ftl"),
        Arguments.of("<p>A & B</p>", "not well-formed"),
        Arguments.of("<p>&nbsp;</p>", "nbsp"),
        Arguments.of("<p class=a>x</p>", "not well-formed"),
        Arguments.of("<div>never closed\n\n", "<div> is still open"),
        Arguments.of("${'freemarker.template.utility.Execute'?new()('echo')}", "not allowed"),
        Arguments.of("${'freemarker.template.utility.ObjectConstructor'?new()}", "not allowed"),
        Arguments.of("${project.class.name}", "has no value"),
        Arguments.of("${project.getClass()}", "has no value"),
        Arguments.of("${project.beams?api.size()}", "?api"),
        Arguments.of("<#include '../job.yaml' parse=false>", "job.yaml"),
        Arguments.of("<#include '..\\\\job.yaml' parse=false>", "job.yaml"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultNamesItsFileAndLineAndWritesNothing(String line, String why) throws IOException {
    putPage("", "<#include 'letterhead.ftl'>");
    put("letterhead.ftl", "<#-- Ours. -->\n<p>${project.titleBlock.title}\n</p>\n" + line);
    assertThat(report("pdf,json")).isEqualTo(2);
    assertThat(err.toString(UTF_8))
        .startsWith(place("letterhead.ftl", 4))
        .contains(why)
        .doesNotContain("\tat ");
    assertThat(folder.resolve("out")).isEmptyDirectory();
  }

  @Test
  void markupInAStyleSheetAndAWrongEncodingAreLocated() throws IOException {
    put("sheet.css", "p {}\n\n/* A & B */\n");
    assertThat(report("pdf")).isEqualTo(2);
    Files.writeString(templates.resolve("sheet.css"), "p {}\n/* é */", StandardCharsets.ISO_8859_1);
    assertThat(report("html")).isEqualTo(2);
    assertThat(err.toString(UTF_8))
        .contains(place("sheet.css", 3), place("sheet.css", 2) + "this is not UTF-8");
  }

  @Test
  void aPageThatCannotBeLaidOutIsBadInput() throws IOException {
    putPage("", "<div data-inset='page'/>");
    assertThat(report("pdf")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).startsWith(place("pdf.ftl", 1));
  }

  @Test
  void devanagariInATemplateBringsItsFont() throws IOException {
    put("rows.ftl", TemplateFiles.builtIn("rows.ftl").replace("(assumed)", "(गृहीत)"));
    assertThat(report("html")).isZero();
    String font = Base64.getEncoder().encodeToString(FontFiles.read("devanagari.woff2"));
    assertThat(new String(output("html"), UTF_8).contains(font)).isTrue();
  }

  @Test
  void endlessRecursionIsBadInput() throws IOException {
    putPage("", "<#macro again><@again/></#macro><@again/>");
    assertThat(report("pdf")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("without end");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkOutOfTheFolderIsNotFollowed() throws IOException {
    Files.createSymbolicLink(templates.resolve("sheet.css"), folder.resolve("job.yaml"));
    assertThat(report("html")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("leads out of the folder");
  }

  @Test
  void nothingIsFetchedFromAServer() throws IOException {
    List<String> asked = new CopyOnWriteArrayList<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          asked.add(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    server.start();
    try {
      String at = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
      putPage(
          """
          <link rel="stylesheet" type="text/css" href="AT/link.css"/>
          <style>@import url(AT/import.css);
          @font-face { font-family: F; src: url(AT/font.ttf); -fs-pdf-font-embed: embed; }
          p { font-family: F; background: url(AT/back.png); } li { list-style-image: url(AT/dot.png); }</style>
          """
              .replace("AT/", at),
          "<p>Text</p><ul><li>Item</li></ul><img src=\"" + at + "img.png\"/>");
      assertThat(report("pdf")).isZero();
      assertThat(err.toString(UTF_8))
          .contains("link.css", "import.css", "back.png", "img.png", "nothing is fetched");
      put("pdf.ftl", "<!DOCTYPE html SYSTEM '" + at + "a.dtd'>\n<html><body/></html>");
      assertThat(report("pdf")).isEqualTo(2);
      put(
          "pdf.ftl",
          "<!DOCTYPE html [<!ENTITY e SYSTEM '" + at + "e'>]>\n<html><body>&e;</body></html>");
      assertThat(report("pdf")).isEqualTo(2);
      assertThat(err.toString(UTF_8)).contains(place("pdf.ftl", 1), place("pdf.ftl", 2));
      URI.create(at + "control").toURL().openStream().close();
      assertThat(asked).containsExactly("/control");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void nothingIsReadFromAFileButAPictureMayBeWrittenIn() throws IOException {
    Path picture = folder.resolve("mark.png");
    ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "png", picture.toFile());
    Path styles =
        Files.writeString(folder.resolve("outside.css"), "p:after { content: 'Outside'; }");
    putPage(
        "<style>@import url("
            + styles.toUri()
            + "); p { background: url("
            + picture.toUri()
            + "); }</style>",
        "<p>Text</p>");
    assertThat(report("pdf")).isZero();
    assertThat(PrintedPages.text(output("pdf")).get(0)).contains("Text").doesNotContain("Outside");
    assertThat(new String(output("pdf"), UTF_8)).doesNotContain("/Subtype/Image");

    String data = Base64.getEncoder().encodeToString(Files.readAllBytes(picture));
    putPage("", "<img src='data:image/png;base64," + data + "'/>");
    assertThat(report("pdf")).isZero();
    assertThat(new String(output("pdf"), UTF_8)).contains("/Subtype/Image");
  }
}
