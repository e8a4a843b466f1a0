package org.beamsheet.report.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.beamsheet.design.result.ProjectDesign;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * The schedules as a workbook, a sheet each, to print on A4. Totals are formulas, saved with their
 * values.
 */
public final class XlsxReport {
  private static final int HEADER_ROW = Table.FIRST_ROW - 2;

  /** In characters. Longer text wraps, so that a sheet need not shrink much to fit its page. */
  private static final int WIDEST = 22;

  private static final int MANY = 15;
  private static final int WIDEST_OF_MANY = 12;
  private static final int WIDEST_OF_FEW = 110;

  /** In a table with fixed columns, which is for the screen: those, and a column of sentences. */
  private static final int WIDEST_FIXED = 30;

  private static final int WIDEST_PROSE = 55;

  /** In points: a line of text, and the most that Excel allows a row. */
  private static final int LINE = 15;

  private static final int TALLEST = 409;
  private static final float MARGIN = 0.4f;
  private static final Pattern VALUE = Pattern.compile("(<c r=\"(\\w+)\"[^>]*>)(?=<v>)");
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private XlsxReport() {}

  public static void write(ProjectDesign design, OutputStream out) throws IOException {
    List<Table> tables = ScheduleTables.of(design);
    out.write(
        bytes(tables, ScheduleTables.heading(design.titleBlock()), new Totals(tables)::in, false));
  }

  /** Any tables, with the formulas of each by cell, and with a {@link Seal}. */
  public static void writeSealed(
      List<Table> tables,
      String heading,
      Function<Table, Map<String, String>> totals,
      OutputStream out)
      throws IOException {
    out.write(bytes(tables, heading, totals, true));
  }

  private static byte[] bytes(
      List<Table> tables,
      String heading,
      Function<Table, Map<String, String>> totals,
      boolean sealed)
      throws IOException {
    // The library's archive can be read back only from a file: its entries are ZIP64 streams.
    Path dated = Files.createTempFile("beamsheet", ".xlsx");
    Map<String, Map<String, String>> formulas = new HashMap<>();
    try {
      try (OutputStream file = Files.newOutputStream(dated);
          Workbook book = new Workbook(file, "Beamsheet", null)) {
        for (Table table : tables) {
          formulas.put("xl/worksheets/sheet" + (formulas.size() + 1) + ".xml", totals.apply(table));
          fill(book.newWorksheet(table.title()), table, heading);
        }
      }
      return finished(dated, formulas, sealed);
    } finally {
      Files.deleteIfExists(dated);
    }
  }

  private static void fill(Worksheet sheet, Table table, String heading) {
    sheet.value(0, 0, table.title());
    sheet.style(0, 0).bold().set();
    sheet.value(1, 0, literal(heading));
    List<Integer> widths =
        IntStream.range(0, table.header().size()).mapToObj(column -> width(table, column)).toList();
    for (int column = 0; column < table.header().size(); column++) {
      sheet.value(HEADER_ROW, column, literal(table.header().get(column)));
      sheet
          .style(HEADER_ROW, column)
          .bold()
          .fillColor("E6E9ED")
          .wrapText(true)
          .verticalAlignment("top")
          .borderStyle(BorderStyle.THIN)
          .set();
      sheet.width(column, widths.get(column));
    }
    int row = HEADER_ROW;
    sheet.rowHeight(row, height(table.header(), widths));
    for (Table.Line line : table.lines()) {
      row++;
      boolean whole = line.cells().size() == widths.size();
      if (whole) {
        sheet.rowHeight(row, height(line.cells(), widths));
      }
      for (int column = 0; column < line.cells().size(); column++) {
        put(sheet, row, column, line, whole);
      }
    }
    sheet.freezePane(table.fixed(), HEADER_ROW + 1);
    sheet.repeatRows(HEADER_ROW);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
    sheet.paperSize(PaperSize.A4_PAPER);
    sheet.leftMargin(MARGIN);
    sheet.rightMargin(MARGIN);
    sheet.footer("page 1 of ?", Position.RIGHT);
  }

  private static void put(Worksheet sheet, int row, int column, Table.Line line, boolean ruled) {
    Object cell = line.cells().get(column);
    StyleSetter style = sheet.style(row, column).verticalAlignment("top");
    if (ruled) {
      style.borderStyle(BorderStyle.THIN);
    }
    if (cell instanceof Number number) {
      sheet.value(row, column, number);
      int decimals = number instanceof BigDecimal exact ? exact.scale() : 0;
      style
          .format(decimals > 0 ? "0." + "0".repeat(decimals) : "0")
          .horizontalAlignment("right")
          .indent(1);
    } else if (cell instanceof Table.Blank) {
      // Or 3-20 would become a date, and 007 a number.
      style.format("@");
    } else if (!cell.toString().isEmpty()) {
      sheet.value(row, column, literal(cell.toString()));
      // As text, "=1+1" stays so even when the cell is edited. Excel shows long text so only as
      // ###.
      style.format(cell.toString().length() < 256 ? "@" : "General").wrapText(ruled);
    }
    if (line.failing()) {
      style.bold().fontColor("8C1111");
    }
    style.set();
  }

  /** In a workbook, _x0041_ would be read as the letter A. */
  private static String literal(String text) {
    return CellText.of(text).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
  }

  /** A remark, in a line that stops short, runs on over the empty cells beside it. */
  private static int width(Table table, int column) {
    int columns = table.header().size();
    int word =
        Stream.of(table.header().get(column).split(" ", -1))
            .mapToInt(String::length)
            .max()
            .orElse(0);
    int longest =
        table.lines().stream()
            .filter(line -> line.cells().size() == columns)
            .map(line -> line.cells().get(column))
            .mapToInt(
                cell ->
                    cell instanceof Table.Blank blank ? blank.width() : cell.toString().length())
            .reduce(word, Math::max);
    if (column < table.fixed()) {
      return Math.min(WIDEST_FIXED, longest + 2);
    }
    boolean prose = table.fixed() > 0 && columns <= MANY && longest > 2 * WIDEST;
    int widest =
        prose
            ? WIDEST_PROSE
            : columns <= 3
                ? WIDEST_OF_FEW
                : columns > MANY && longest < 2 * WIDEST ? WIDEST_OF_MANY : WIDEST;
    return Math.min(widest, longest + 2);
  }

  /** In points. LibreOffice does not fit a row to its wrapped text when it opens a workbook. */
  private static double height(List<?> cells, List<Integer> widths) {
    int lines =
        IntStream.range(0, cells.size())
            .map(column -> lines(cells.get(column).toString(), widths.get(column) - 1))
            .max()
            .orElse(1);
    return Math.min(TALLEST, lines * LINE);
  }

  private static int lines(String text, int width) {
    int lines = 0;
    for (String paragraph : text.split("\n", -1)) {
      int used = width;
      for (String word : paragraph.split(" ", -1)) {
        used += 1 + word.length();
        if (used > width) {
          lines += Math.max(1, (word.length() + width - 1) / width);
          used = word.length();
        }
      }
    }
    return lines;
  }

  /** The library writes a formula or a value, and a viewer that does not calculate needs both. */
  private static String withFormulas(String xml, Map<String, String> formulas) {
    return VALUE
        .matcher(xml)
        .replaceAll(
            cell -> {
              String formula = formulas.get(cell.group(2));
              return formula == null ? "$1" : "$1<f>" + Matcher.quoteReplacement(formula) + "</f>";
            });
  }

  /**
   * With the formulas of each part, and without the clock, so that the same input gives the same
   * bytes.
   */
  private static byte[] finished(
      Path workbook, Map<String, Map<String, String>> formulas, boolean sealed) throws IOException {
    Seal seal = new Seal();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(workbook.toFile());
        ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : in.stream().toList()) {
        String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTimeLocal(NO_TIME);
        zip.putNextEntry(copy);
        zip.write(
            withFormulas(xml, formulas.getOrDefault(entry.getName(), Map.of()))
                .replaceAll("<dcterms:created.*?</dcterms:created>", "")
                .getBytes(StandardCharsets.UTF_8));
        zip.closeEntry();
        seal.add(copy);
      }
      if (sealed) {
        zip.setComment(seal.text());
      }
    }
    return bytes.toByteArray();
  }
}
