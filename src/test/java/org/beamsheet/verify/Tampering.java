package org.beamsheet.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.beamsheet.Beamsheet;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;

/** Changes a PDF with PDFBox, as another program would. */
public final class Tampering {
  /** One change to a document. */
  public interface Edit {
    void apply(PDDocument document) throws Exception;
  }

  private Tampering() {}

  public static byte[] edit(byte[] pdf, Edit edit) throws Exception {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      edit.apply(document);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      document.save(out);
      return out.toByteArray();
    }
  }

  /** Pages are counted from 1. */
  static COSStream content(PDDocument document, int page) {
    return document.getPage(page - 1).getCOSObject().getCOSStream(COSName.CONTENTS);
  }

  static COSStream attachment(PDDocument document, String name) throws IOException {
    return document.getDocumentCatalog().getNames().getEmbeddedFiles().getNames().values().stream()
        .filter(file -> file.getFileUnicode().equals(name))
        .findFirst()
        .orElseThrow()
        .getEmbeddedFile()
        .getCOSObject();
  }

  static String text(COSStream stream) throws IOException {
    try (InputStream in = stream.createInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    }
  }

  static void replaceFirst(COSStream stream, String regex, String replacement) throws IOException {
    String before = text(stream);
    String after = before.replaceFirst(regex, replacement);
    assertThat(after.equals(before)).as("nothing matches " + regex).isFalse();
    try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
      out.write(after.getBytes(StandardCharsets.ISO_8859_1));
    }
  }

  static COSStream stream(PDDocument document, String text) throws IOException {
    COSStream stream = document.getDocument().createCOSStream();
    try (OutputStream out = stream.createOutputStream()) {
      out.write(text.getBytes(StandardCharsets.ISO_8859_1));
    }
    return stream;
  }

  /** Takes keys and values by turns. A value that is a string is a name. */
  static COSDictionary dictionary(Object... entries) {
    COSDictionary dictionary = new COSDictionary();
    for (int i = 0; i < entries.length; i += 2) {
      dictionary.setItem(
          (String) entries[i],
          entries[i + 1] instanceof String name
              ? COSName.getPDFName(name)
              : (COSBase) entries[i + 1]);
    }
    return dictionary;
  }

  static COSArray array(COSBase... members) {
    return new COSArray(List.of(members));
  }

  static COSDictionary script() {
    return dictionary("S", "JavaScript", "JS", new COSString("1"));
  }

  static COSDictionary catalogue(PDDocument document) {
    return document.getDocumentCatalog().getCOSObject();
  }

  static byte[] pdf(Beamsheet project, Look look) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    project.design().write(out, Format.PDF, look);
    return out.toByteArray();
  }
}
