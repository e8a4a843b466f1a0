package org.beamsheet.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes workbooks of tables that are written with commas. Numbers go in as numbers. */
public final class MadeUpWorkbooks {
  private MadeUpWorkbooks() {}

  /** A sheet for each table, named S1, S2 and so on. */
  public static byte[] of(String... tables) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
      for (int i = 0; i < tables.length; i++) {
        fill(book.newWorksheet("S" + (i + 1)), tables[i]);
      }
    }
    return bytes.toByteArray();
  }

  /** One sheet, named S, which is then changed. */
  public static byte[] changed(String table, Consumer<Worksheet> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
      Worksheet sheet = book.newWorksheet("S");
      fill(sheet, table);
      change.accept(sheet);
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet sheet, String table) {
    List<String> lines = table.lines().toList();
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("-?[\\d.]+(E-\\d+)?")) {
          sheet.value(row, column, Double.valueOf(cells[column]));
        } else if (!cells[column].isEmpty()) {
          sheet.value(row, column, cells[column]);
        }
      }
    }
  }
}
