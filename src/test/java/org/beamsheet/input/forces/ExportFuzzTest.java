package org.beamsheet.input.forces;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.beamsheet.input.InputException;
import org.beamsheet.input.MadeUpWorkbooks;
import org.junit.jupiter.api.Test;

/** A damaged export gives beams with finite forces, or an error with a place: nothing else. */
class ExportFuzzTest {
  private static final List<String> SCRAPS =
      List.of(
          ",",
          ";",
          "\t",
          "\n",
          "\"",
          "  ",
          "-",
          ".",
          "1e999",
          "1e305",
          "NaN",
          "9999999999",
          "\0",
          "Max",
          "TABLE:",
          "kN",
          "*",
          "<",
          "é",
          "M3",
          "0",
          "");

  @Test
  void text() {
    Random random = new Random(7);
    List<String> samples =
        List.of(
            Exports.ETABS + Exports.SIZES + Exports.SECTIONS,
            Exports.SAP_TEXT,
            Exports.STAAD,
            Exports.PEAKS);
    int read = 0;
    for (int i = 0; i < 1600; i++) {
      String text = damaged(samples.get(i % 4), random);
      read +=
          reads(
                  text.getBytes(StandardCharsets.UTF_8),
                  i % 4 == 2 ? "cases: 101" : "",
                  i % 8 < 3 ? Exports.SIZE : "")
              ? 1
              : 0;
    }
    assertThat(read).isBetween(100, 1500);
  }

  @Test
  void staadOutputAndReports() {
    Random random = new Random(13);
    int read = 0;
    for (int i = 0; i < 800; i++) {
      String text = damaged(i % 2 == 0 ? StaadForcesTest.OUTPUT : StaadForcesTest.REPORT, random);
      read +=
          reads(text.getBytes(StandardCharsets.UTF_8), "cases: 100 TO 101", Exports.SIZE) ? 1 : 0;
    }
    assertThat(read).isBetween(50, 750);
  }

  @Test
  void workbooks() throws IOException {
    Random random = new Random(11);
    byte[] book = MadeUpWorkbooks.of(Exports.ETABS, Exports.SIZES, Exports.SECTIONS);
    int read = 0;
    for (int i = 0; i < 400; i++) {
      byte[] bytes = i % 2 == 0 ? book.clone() : withDamagedParts(book, random);
      if (i % 2 == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      read += reads(bytes, "", "") ? 1 : 0;
    }
    assertThat(read).isBetween(10, 390);
  }

  private static byte[] withDamagedParts(byte[] book, Random random) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = ZipFile.builder().setByteArray(book).get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
        String xml = new String(in.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
        out.putNextEntry(new ZipEntry(part.getName()));
        out.write(
            (random.nextInt(6) == 0 ? damaged(xml, random) : xml).getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static String damaged(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(4), SCRAPS.get(random.nextInt(SCRAPS.size())));
    }
    return text.toString();
  }

  private static boolean reads(byte[] export, String forces, String keys) {
    try {
      assertThat(Exports.read(export, forces, keys).beams())
          .isNotEmpty()
          .allSatisfy(
              beam ->
                  assertThat(beam.forces().rows())
                      .isNotEmpty()
                      .allMatch(
                          row ->
                              Double.isFinite(
                                  row.station()
                                      + row.moment()
                                      + row.shear()
                                      + row.axial()
                                      + row.torsion()
                                      + row.minorMoment())));
      return true;
    } catch (InputException e) {
      assertThat(e.errors())
          .isNotEmpty()
          .allMatch(error -> error.matches("(?s)p\\.yaml:\\d+:\\d+: .+"));
      return false;
    }
  }
}
