package org.beamsheet.verify;

import com.lowagie.text.exceptions.BadPasswordException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import org.beamsheet.report.archive.SheetException;

/** A PDF that somebody sent. Nothing in it is trusted, and no name in it is used as a path. */
public final class PdfFile {
  private static final int MEGABYTE = 1 << 20;
  private static final int MOST_FILE_MEGABYTES = 512;
  private static final int HEADER_WITHIN = 1024;

  final StrictReader reader;
  private final Attachments attachments;
  final SignatureForm form;

  /** Work on a file that may be malformed in any way. */
  interface Reading<T> {
    T get() throws IOException;
  }

  private PdfFile(byte[] pdf) throws IOException {
    reader = new StrictReader(pdf);
    // A viewer might mend the file in another way, and so show other pages.
    if (reader.isRebuilt()) {
      throw SheetException.damaged("it is cut short, or its index cannot be read");
    }
    Oddities oddities = reader.oddities();
    FileIndex.check(pdf, reader, oddities);
    Catalogue.check(reader.getCatalog(), oddities);
    attachments = new Attachments(reader.getCatalog(), oddities);
    form = new SignatureForm(pdf, reader, oddities);
  }

  /** Reads a file, or throws a {@link SheetException}. */
  public static PdfFile read(Path file) {
    try {
      if (Files.size(file) > (long) MOST_FILE_MEGABYTES * MEGABYTE) {
        throw new SheetException(
            "the file is larger than the " + MOST_FILE_MEGABYTES + " MB that can be verified");
      }
      if (!Files.isRegularFile(file)) {
        throw new SheetException("this is not a file; name the PDF itself");
      }
      return of(Files.readAllBytes(file));
    } catch (NoSuchFileException e) {
      throw new SheetException("there is no such file; check the name and the folder");
    } catch (IOException e) {
      throw new SheetException("the file cannot be read; check its permissions");
    }
  }

  public static PdfFile of(byte[] pdf) {
    if (!new String(pdf, 0, Math.min(pdf.length, HEADER_WITHIN), StandardCharsets.ISO_8859_1)
        .contains("%PDF-")) {
      throw new SheetException("this is not a PDF; name a PDF that 'beamsheet report' wrote");
    }
    return guarded(() -> new PdfFile(pdf));
  }

  /** OpenPDF meets a malformed file with whatever exception or error comes to hand. */
  static <T> T guarded(Reading<T> reading) {
    try {
      return reading.get();
    } catch (SheetException e) {
      throw e;
    } catch (BadPasswordException e) {
      throw new SheetException(
          "the PDF is encrypted; ask for a copy without a password or restrictions");
    } catch (IOException | RuntimeException | StackOverflowError | NoClassDefFoundError e) {
      throw SheetException.damaged("part of it cannot be read");
    } catch (OutOfMemoryError e) {
      throw new SheetException("the PDF unpacks to more than the memory holds");
    }
  }

  public int pages() {
    return reader.getNumberOfPages();
  }

  public Set<String> attachmentNames() {
    return attachments.names();
  }

  /** Throws a {@link SheetException} if it is missing, or if too much has been unpacked in all. */
  public byte[] attachment(String name) {
    return attachments.read(name);
  }
}
