package org.beamsheet.input.table;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.beamsheet.model.SourceFile;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * The zip file of a workbook. It is held to the limits, and asked what the library that reads the
 * cells does not tell: merged cells, hidden columns, and whether formulas were calculated.
 */
final class WorkbookParts implements Closeable {
  private static final long MEGABYTE = 1 << 20;
  private static final long LARGEST_FILE = 100 * MEGABYTE;
  private static final long MOST_UNZIPPED = 1000 * MEGABYTE;

  /** Parts other than sheets are held in memory. */
  private static final long LARGEST_HELD_PART = 40 * MEGABYTE;

  /** So is the text between two tags. */
  private static final int LONGEST_TEXT = 1 << 20;

  /** The last eight bytes of the tag mergeCell. */
  private static final long MERGE_TAG =
      new BigInteger("ergeCell".getBytes(StandardCharsets.US_ASCII)).longValue();

  /** What a sheet says beside its cells. */
  record Layout(List<MergedCells.Range> merged, Set<Integer> hiddenColumns) {}

  private final ZipFile zip;

  /** The names of parts match in any letter case. */
  private final Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Merges are listed after the cells, so a sheet is read twice only if it may have some. */
  private final Set<String> withMerges = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  private final Map<String, String> sheetParts = new HashMap<>();
  private String book = "xl/workbook.xml";
  private boolean uncalculated;

  private WorkbookParts(ZipFile zip) {
    this.zip = zip;
    Collections.list(zip.getEntries()).forEach(entry -> entries.put(entry.getName(), entry));
  }

  static WorkbookParts of(SourceFile file) throws IOException {
    if (file.size() > LARGEST_FILE) {
      throw tooLarge("is larger than", LARGEST_FILE);
    }
    // The zip file is in memory, so nothing is left open by a refusal.
    WorkbookParts parts = new WorkbookParts(ZipFile.builder().setByteArray(file.bytes()).get());
    parts.checkUnzippedSize();
    parts.readBook();
    return parts;
  }

  /** Whether the workbook asks to be calculated again, so that no saved value can be trusted. */
  boolean isUncalculated() {
    return uncalculated;
  }

  boolean hasStyles() {
    return sheetParts.values().stream()
        .anyMatch(part -> part.contains("styles") && entries.get(part) != null);
  }

  private void readBook() throws IOException {
    if (entries.get("content.xml") != null) {
      throw otherFormat("an OpenDocument file");
    } else if (entries.get("xl/workbook.bin") != null) {
      throw otherFormat("a binary workbook (XLSB)");
    }
    scan("_rels/.rels", "", this::findBook);
    String folder = book.substring(0, book.lastIndexOf('/') + 1);
    scan(
        folder + "_rels/" + book.substring(folder.length()) + ".rels",
        "",
        tag -> sheetParts.put(attribute(tag, "Id"), part(folder, attribute(tag, "Target"))));
    scan(
        book,
        "",
        tag ->
            uncalculated |=
                tag.getLocalName().equals("calcPr")
                    && (is(tag, "fullCalcOnLoad", true) || is(tag, "calcCompleted", false)));
  }

  private void findBook(XMLStreamReader tag) {
    String type = attribute(tag, "Type");
    if (type.startsWith("http://purl.oclc.org/ooxml/")) {
      throw otherFormat("a Strict Open XML workbook");
    } else if (type.endsWith("/officeDocument")) {
      book = part("", attribute(tag, "Target"));
    }
  }

  private static String part(String folder, String target) {
    return target.startsWith("/") ? target.substring(1) : folder + target;
  }

  /** The layout of a sheet, by the id of its relationship. */
  Layout layout(String sheetId) throws IOException {
    String part = sheetParts.getOrDefault(sheetId, "");
    if (entries.get(part) == null) {
      throw new IOException("no part for a sheet");
    }
    Layout layout = new Layout(new ArrayList<>(), new HashSet<>());
    scan(part, withMerges.contains(part) ? "" : "sheetData", tag -> note(tag, layout));
    return layout;
  }

  private static void note(XMLStreamReader tag, Layout layout) {
    if (tag.getLocalName().equals("mergeCell")) {
      String[] corners = attribute(tag, "ref").split(":", -1);
      CellAddress first = new CellAddress(corners[0]);
      CellAddress last = new CellAddress(corners[corners.length - 1]);
      layout
          .merged()
          .add(
              new MergedCells.Range(
                  first.getRow() + 1, first.getColumn(), last.getRow() + 1, last.getColumn()));
      if (layout.merged().size() > TableFile.MOST_ROWS) {
        throw new TableException(
            "a sheet has more than " + TableFile.MOST_ROWS + " merged cells; unmerge them");
      }
    } else if (tag.getLocalName().equals("col") && is(tag, "hidden", true)) {
      int last = Math.min(Integer.parseInt(attribute(tag, "max")), TableFile.MOST_COLUMNS);
      IntStream.range(Math.max(0, Integer.parseInt(attribute(tag, "min")) - 1), last)
          .forEach(layout.hiddenColumns()::add);
    }
  }

  /** Hands over each opening tag of a part, if there is such a part, until one has that name. */
  private void scan(String part, String until, Consumer<XMLStreamReader> reader)
      throws IOException {
    ZipArchiveEntry entry = entries.get(part);
    if (entry == null) {
      return;
    }
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext() && !(xml.isStartElement() && xml.getLocalName().equals(until))) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          reader.accept(xml);
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private static String attribute(XMLStreamReader tag, String name) {
    return requireNonNullElse(tag.getAttributeValue(null, name), "");
  }

  private static boolean is(XMLStreamReader tag, String flag, boolean value) {
    return attribute(tag, flag).matches(value ? "1|true" : "0|false");
  }

  /** Counts the bytes themselves, since the sizes that a zip file declares may be false. */
  private void checkUnzippedSize() throws IOException {
    long total = 0;
    for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
      String name = part.getName().toLowerCase(Locale.ROOT);
      boolean held =
          name.endsWith(".rels")
              || (name.endsWith(".xml")
                  && !name.contains("worksheets/")
                  && !name.contains("calcchain"));
      long size =
          size(part, held ? LARGEST_HELD_PART : MOST_UNZIPPED - total, name.endsWith(".xml"));
      total += size;
      if (held && size > LARGEST_HELD_PART) {
        throw tooLarge("has text or styles that unzip to more than", LARGEST_HELD_PART);
      }
      if (total > MOST_UNZIPPED) {
        throw tooLarge("unzips to more than", MOST_UNZIPPED);
      }
    }
  }

  /** Stops counting once past the limit. On the way it notes whether cells may be merged. */
  private long size(ZipArchiveEntry part, long limit, boolean xml) throws IOException {
    byte[] block = new byte[1 << 16];
    long size = 0;
    long lastBytes = 0;
    int text = 0;
    try (InputStream in = zip.getInputStream(part)) {
      for (int count = in.read(block); count >= 0 && size <= limit; count = in.read(block)) {
        size += count;
        for (int i = 0; xml && i < count; i++) {
          text = block[i] == '<' ? 0 : text + 1;
          lastBytes = (lastBytes << Byte.SIZE) | (block[i] & 0xFF);
          if (text > LONGEST_TEXT) {
            throw tooLarge("has a cell of more than", LONGEST_TEXT);
          } else if (lastBytes == MERGE_TAG) {
            withMerges.add(part.getName());
          }
        }
      }
    }
    return size;
  }

  private static TableException otherFormat(String what) {
    return new TableException(
        "this is "
            + what
            + ", which is not read; save it as an ordinary Excel workbook (XLSX), or as CSV");
  }

  private static TableException tooLarge(String what, long limit) {
    return new TableException(
        "the workbook "
            + what
            + " "
            + limit / MEGABYTE
            + " MB; save the table alone, or split it into several files");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
