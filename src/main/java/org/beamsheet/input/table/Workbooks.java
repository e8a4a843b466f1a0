package org.beamsheet.input.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamsheet.model.SourceFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/**
 * Reads every sheet of an XLSX workbook, each cell as a spreadsheet would show it. A formula gives
 * the value that was saved with it.
 */
final class Workbooks {
  private final WorkbookParts parts;
  private final TableFile table;
  private final Map<Integer, CellFormat> formats = new HashMap<>();

  private Workbooks(WorkbookParts parts, TableFile table) {
    this.parts = parts;
    this.table = table;
  }

  static void read(SourceFile file, TableFile table) throws IOException {
    try (WorkbookParts parts = parsed(() -> WorkbookParts.of(file));
        ReadableWorkbook book =
            parsed(
                () ->
                    new ReadableWorkbook(
                        file.open(), new ReadingOptions(parts.hasStyles(), true)))) {
      Workbooks reader = new Workbooks(parts, table);
      for (Sheet sheet : book.getSheets().toList()) {
        reader.read(sheet);
      }
    }
  }

  private void read(Sheet sheet) throws IOException {
    WorkbookParts.Layout layout = parsed(() -> parts.layout(sheet.getId()));
    MergedCells merged = new MergedCells(layout.merged());
    TableSheet source =
        new TableSheet(
            requireNonNullElse(sheet.getName(), ""),
            sheet.getVisibility() != SheetVisibility.VISIBLE,
            layout.hiddenColumns(),
            DecimalMark.UNKNOWN,
            false);
    try (Stream<Row> stream = parsed(sheet::openStream)) {
      Iterator<Row> rows = stream.iterator();
      while (parsed(rows::hasNext)) {
        Row row = parsed(rows::next);
        Cells cells = parsed(() -> cells(row));
        merged.fill(row.getRowNum(), cells);
        table.add(source, row.getRowNum(), cells, row.isHidden());
      }
    }
  }

  private interface Parsing<T> {
    T get() throws IOException;
  }

  /** The libraries report damage by unchecked exceptions of many kinds. */
  private static <T> T parsed(Parsing<T> parsing) throws IOException {
    try {
      return parsing.get();
    } catch (TableException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new IOException(e);
    }
  }

  private Cells cells(Row row) {
    Cells cells = new Cells(List.of());
    for (int column = 0; column < row.getCellCount(); column++) {
      Cell cell = row.getCell(column);
      if (cell == null) {
        continue;
      }
      // A formula that was never calculated must pass neither for an empty cell nor for zero.
      if (cell.getFormula() != null && (cell.getValue() == null || parts.isUncalculated())) {
        cells.set(column, "=" + cell.getFormula(), null);
      } else if (cell.getValue() instanceof BigDecimal number) {
        CellFormat format = format(cell);
        cells.set(column, format.show(number), format.oddity());
      } else if (cell.getType() == CellType.ERROR) {
        cells.set(column, requireNonNullElse(cell.getRawValue(), "#ERROR!"), null);
      } else {
        cells.set(column, cell.getText(), null);
      }
    }
    return cells;
  }

  private CellFormat format(Cell cell) {
    Integer id = cell.getDataFormatId();
    return id == null
        ? CellFormat.PLAIN
        : formats.computeIfAbsent(id, same -> CellFormat.of(id, cell.getDataFormatString()));
  }
}
