package org.beamsheet.input.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Iterator;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.beamsheet.model.SourceFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads every sheet of an XLSX workbook. A formula gives the value that was saved with it. */
final class Workbooks {
  private static final long MEGABYTE = 1 << 20;
  private static final long LARGEST_FILE = 100 * MEGABYTE;
  private static final long MOST_UNZIPPED = 1000 * MEGABYTE;

  /** Parts other than sheets are held in memory. */
  private static final long LARGEST_HELD_PART = 40 * MEGABYTE;

  /** So is the text between two tags. */
  private static final int LONGEST_TEXT = 1 << 20;

  /** A spreadsheet shows 15 digits, so that 1.1000000000000001 is 1.1. */
  private static final MathContext SHOWN = new MathContext(15);

  private Workbooks() {}

  static void read(SourceFile file, TableFile tables) throws IOException {
    if (file.size() > LARGEST_FILE) {
      throw tooLarge("is larger than", LARGEST_FILE);
    }
    checkUnzippedSize(file);
    try (ReadableWorkbook book =
        parsed(() -> new ReadableWorkbook(file.open(), new ReadingOptions(false, true)))) {
      for (Sheet sheet : book.getSheets().toList()) {
        try (Stream<Row> stream = parsed(sheet::openStream)) {
          Iterator<Row> rows = stream.iterator();
          while (parsed(rows::hasNext)) {
            Row row = parsed(rows::next);
            tables.add(
                requireNonNullElse(sheet.getName(), ""),
                row.getRowNum(),
                parsed(() -> row.stream().map(Workbooks::text).toList()),
                DecimalMark.UNKNOWN);
          }
        }
      }
    }
  }

  private interface Parsing<T> {
    T get() throws IOException;
  }

  /** The library reports damage by unchecked exceptions of many kinds. */
  private static <T> T parsed(Parsing<T> parsing) throws IOException {
    try {
      return parsing.get();
    } catch (RuntimeException e) {
      throw new IOException(e);
    }
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
      return Math.abs(shown.scale()) > SHOWN.getPrecision()
          ? shown.toString()
          : shown.toPlainString();
    }
    if (cell.getType() == CellType.ERROR) {
      return requireNonNullElse(cell.getRawValue(), "#ERROR");
    }
    // A formula that was never calculated must not pass for an empty cell.
    return cell.getValue() == null && cell.getFormula() != null
        ? "=" + cell.getFormula()
        : cell.getText();
  }

  /** Counts the bytes themselves, since the sizes that a zip file declares may be false. */
  private static void checkUnzippedSize(SourceFile file) throws IOException {
    try (ZipFile zip =
        parsed(
            () ->
                ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
                    .get())) {
      long total = 0;
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        String name = part.getName().toLowerCase(Locale.ROOT);
        boolean held =
            name.endsWith(".rels")
                || (name.endsWith(".xml")
                    && !name.contains("worksheets/")
                    && !name.contains("calcchain"));
        try (InputStream in = parsed(() -> zip.getInputStream(part))) {
          long size =
              size(in, held ? LARGEST_HELD_PART : MOST_UNZIPPED - total, name.endsWith(".xml"));
          total += size;
          if (held && size > LARGEST_HELD_PART) {
            throw tooLarge("has text or styles that unzip to more than", LARGEST_HELD_PART);
          }
          if (total > MOST_UNZIPPED) {
            throw tooLarge("unzips to more than", MOST_UNZIPPED);
          }
        }
      }
    }
  }

  /** Stops counting once past the limit. */
  private static long size(InputStream in, long limit, boolean xml) throws IOException {
    byte[] block = new byte[1 << 16];
    long size = 0;
    int text = 0;
    for (int count = in.read(block); count >= 0 && size <= limit; count = in.read(block)) {
      size += count;
      for (int i = 0; xml && i < count; i++) {
        text = block[i] == '<' ? 0 : text + 1;
        if (text > LONGEST_TEXT) {
          throw tooLarge("has a cell of more than", LONGEST_TEXT);
        }
      }
    }
    return size;
  }

  private static TableException tooLarge(String what, long limit) {
    return new TableException(
        "the workbook "
            + what
            + " "
            + limit / MEGABYTE
            + " MB; save the table alone, or split it into several files");
  }
}
