package org.beamsheet.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.beamsheet.model.SourceFile;

/** Reads CSV, tab-separated and fixed-width text, and XLSX workbooks, a row at a time. */
public final class TableFile {
  /** A million rows of data, with room for titles and other tables. */
  public static final int MOST_ROWS = 1_100_000;

  static final int MOST_COLUMNS = 1000;

  private final Consumer<TableRow> reader;
  private int rows;

  private TableFile(Consumer<TableRow> reader) {
    this.reader = reader;
  }

  /**
   * Hands over each row that is not empty, sheet after sheet. The content decides the format.
   *
   * @throws TableException if the file is damaged or past a limit
   */
  public static void read(SourceFile file, Consumer<TableRow> reader) {
    TableFile tables = new TableFile(reader);
    try (InputStream in = file.open()) {
      String start = HexFormat.of().formatHex(in.readNBytes(4));
      switch (start) {
        case "504b0304" -> Workbooks.read(file, tables);
        case "d0cf11e0" ->
            throw new TableException(
                "this is an old XLS workbook, or one with a password; save it as XLSX without a password, or as CSV");
        default -> TextTables.read(file, tables);
      }
    } catch (IOException e) {
      throw new TableException("the file is damaged; save it again as XLSX or CSV");
    }
  }

  void add(TableSheet sheet, int number, Cells cells, boolean hidden) {
    TableRow row = cells.asRow(sheet, number, hidden);
    if (row.cells().isEmpty()) {
      return;
    }
    if (row.cells().size() > MOST_COLUMNS) {
      throw row.error(
          "the row has more than " + MOST_COLUMNS + " columns; keep only the table in the file");
    }
    if (++rows > MOST_ROWS) {
      throw row.error("the file has more than " + MOST_ROWS + " rows; split it into several files");
    }
    reader.accept(row);
  }
}
