package org.beamsheet.input.files;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.model.SourceFile;

/** Reads a font that a project adds, and refuses one that a PDF/A file could not hold. */
public final class FontReader {
  private static final List<String> NEEDED_TABLES =
      List.of("cmap", "glyf", "head", "hhea", "hmtx", "loca", "maxp");
  private static final String DAMAGED = "this font is damaged or cut short; get a fresh copy of it";

  /** Bits of fsType in the OS/2 table. The first counts only if no laxer licence is also set. */
  private static final int RESTRICTED = 0x2;

  private static final int LICENCE = 0xE;
  private static final int NO_SUBSET_OR_OUTLINES = 0x300;

  private FontReader() {}

  public static SourceFile checked(SourceFile font) {
    byte[] bytes = font.bytes();
    requireTrueType(new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1));
    int permissions;
    try {
      permissions = permissions(tables(ByteBuffer.wrap(bytes)));
    } catch (IndexOutOfBoundsException e) {
      throw new BadValue(DAMAGED);
    }
    if ((permissions & LICENCE) == RESTRICTED || (permissions & NO_SUBSET_OR_OUTLINES) != 0) {
      throw new BadValue(
          "this font's licence does not let it be embedded in a PDF; use another, such as a Noto font");
    }
    try {
      BaseFont.createFont(
          "added.ttf", BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, bytes, null, false, true);
    } catch (IOException | RuntimeException e) {
      throw new BadValue(DAMAGED);
    }
    return font;
  }

  private static void requireTrueType(String signature) {
    String kind =
        switch (signature) {
          case "\0\1\0\0" -> null;
          case "OTTO" -> "a font with PostScript outlines";
          case "ttcf" -> "a collection of fonts";
          case "wOFF", "wOF2" -> "a web font";
          default -> "not a TrueType font";
        };
    if (kind != null) {
      throw new BadValue("this is " + kind + "; give a .ttf file");
    }
  }

  private static Map<String, ByteBuffer> tables(ByteBuffer file) {
    Map<String, ByteBuffer> tables = new HashMap<>();
    for (int i = 0; i < file.getShort(4); i++) {
      int entry = 12 + 16 * i;
      String tag = StandardCharsets.ISO_8859_1.decode(file.slice(entry, 4)).toString();
      tables.put(tag, file.slice(file.getInt(entry + 8), file.getInt(entry + 12)));
    }
    if (!tables.keySet().containsAll(NEEDED_TABLES)) {
      throw new BadValue(
          "this font has no TrueType outlines to print; use another, such as a Noto font");
    }
    return tables;
  }

  private static int permissions(Map<String, ByteBuffer> tables) {
    ByteBuffer table = tables.get("OS/2");
    return table == null ? 0 : table.getShort(8);
  }
}
