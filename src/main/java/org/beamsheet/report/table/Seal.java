package org.beamsheet.report.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A checksum in a workbook's zip comment, which tells whether anyone has saved it since. */
public final class Seal {
  private final CRC32 checksum = new CRC32();

  Seal() {}

  void add(ZipEntry entry) {
    checksum.update(ByteBuffer.allocate(Long.BYTES).putLong(entry.getCrc()).array());
  }

  String text() {
    return "Beamsheet " + Long.toHexString(checksum.getValue());
  }

  /** Whether the file is a sealed workbook, just as it was written. */
  public static boolean isWhole(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Seal seal = new Seal();
      zip.stream().forEach(seal::add);
      return seal.text().equals(zip.getComment());
    } catch (IOException | IllegalArgumentException notAWorkbook) {
      return false;
    }
  }
}
