package org.beamsheet.verify;

import com.lowagie.text.exceptions.BadPasswordException;
import com.lowagie.text.pdf.PRStream;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfString;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.beamsheet.report.archive.SheetException;

/** A PDF that somebody sent. Nothing in it is trusted, and no name in it is used as a path. */
public final class PdfFile {
  private static final int MEGABYTE = 1 << 20;
  private static final int MOST_FILE_MEGABYTES = 512;
  private static final int MOST_ATTACHED_MEGABYTES = 192;
  private static final int MOST_ATTACHMENTS = 10_000;
  private static final int HEADER_WITHIN = 1024;

  final PdfReader reader;
  private final Map<String, PRStream> attachments = new LinkedHashMap<>();
  private int unpackable = MOST_ATTACHED_MEGABYTES * MEGABYTE;

  /** Work on a file that may be malformed in any way. */
  interface Reading<T> {
    T get() throws IOException;
  }

  private PdfFile(PdfReader reader) {
    this.reader = reader;
    if (reader.isEncrypted()) {
      throw encrypted();
    }
    // A viewer might mend the file in another way, and so show other pages.
    if (reader.isRebuilt()) {
      throw SheetException.damaged("it is cut short, or its index cannot be read");
    }
    listAttachments();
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
    return guarded(() -> new PdfFile(new BoundedReader(pdf)));
  }

  /** OpenPDF meets a malformed file with whatever exception or error comes to hand. */
  static <T> T guarded(Reading<T> reading) {
    try {
      return reading.get();
    } catch (SheetException e) {
      throw e;
    } catch (BadPasswordException e) {
      throw encrypted();
    } catch (IOException | RuntimeException | StackOverflowError | NoClassDefFoundError e) {
      throw SheetException.damaged("part of it cannot be read");
    } catch (OutOfMemoryError e) {
      throw new SheetException("the PDF unpacks to more than the memory holds");
    }
  }

  private static SheetException encrypted() {
    return new SheetException("the PDF is encrypted; ask for a copy without a password");
  }

  private void listAttachments() {
    PdfDictionary names = reader.getCatalog().getAsDict(PdfName.NAMES);
    Deque<PdfObject> nodes =
        new ArrayDeque<>(
            BoundedReader.each(names == null ? null : names.get(PdfName.EMBEDDEDFILES)));
    for (int visited = 0; nodes.poll() instanceof PdfDictionary node; visited++) {
      nodes.addAll(BoundedReader.each(node.get(PdfName.KIDS)));
      for (PdfObject entry : BoundedReader.each(node.get(PdfName.NAMES))) {
        if (entry instanceof PdfDictionary file) {
          list(file);
        }
      }
      if (visited + nodes.size() + attachments.size() > MOST_ATTACHMENTS) {
        throw SheetException.damaged("its list of attachments has no end");
      }
    }
  }

  private void list(PdfDictionary file) {
    PdfString name = file.getAsString(file.contains(PdfName.UF) ? PdfName.UF : PdfName.F);
    PdfDictionary embedded = file.getAsDict(PdfName.EF);
    if (name != null
        && embedded != null
        && embedded.getAsStream(embedded.contains(PdfName.UF) ? PdfName.UF : PdfName.F)
            instanceof PRStream content
        && attachments.put(name.toUnicodeString(), content) != null) {
      throw SheetException.damaged("two attachments have the same name");
    }
  }

  public int pages() {
    return reader.getNumberOfPages();
  }

  public Set<String> attachmentNames() {
    return Collections.unmodifiableSet(attachments.keySet());
  }

  /** Throws a {@link SheetException} if it is missing, or if too much has been unpacked in all. */
  public byte[] attachment(String name) {
    PRStream stream = attachments.get(name);
    if (stream == null) {
      throw new SheetException(
          "the attachment '" + name + "' has been removed; ask for the original PDF");
    }
    if (!BoundedReader.otherFilters(stream).isEmpty()) {
      throw SheetException.damaged("an attachment is packed in an unusual way");
    }
    byte[] bytes = guarded(() -> BoundedReader.unpack(stream, unpackable + 1));
    if (bytes.length > unpackable) {
      throw new SheetException(
          "its attachments unpack to more than the "
              + MOST_ATTACHED_MEGABYTES
              + " MB that can be verified");
    }
    unpackable -= bytes.length;
    return bytes;
  }
}
