package org.beamsheet.input.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.beamsheet.input.value.InputLimits;
import org.beamsheet.input.value.TextDecoder;
import org.beamsheet.model.SourceFile;

/**
 * A line of a text file that is no table, such as a program's commands or its printed output.
 *
 * @param number as an editor shows it, from 1
 */
public record TextLine(int number, String text) {
  /** A million rows of forces, with the headings of their pages. */
  public static final int MOST_LINES = 3_000_000;

  private static final int SAMPLE = 64 * 1024;

  /** Form feeds, the control bytes round STAAD.Pro's headings, tabs and hard spaces. */
  private static final Pattern BLANK = Pattern.compile("[\\p{Cc}\\h\\uFEFF&&[^ \\r\\n]]");

  /** Enough of the file's first text to tell its format; empty for a workbook. */
  public static String sample(SourceFile file) {
    try (BufferedReader text = new BufferedReader(TextDecoder.reader(file))) {
      char[] start = new char[SAMPLE];
      String sample = new String(start, 0, Math.max(0, text.read(start)));
      return sample.startsWith("PK\3\4") ? "" : BLANK.matcher(sample).replaceAll(" ");
    } catch (IOException e) {
      return "";
    }
  }

  /**
   * Hands over each line that is not empty, without spaces around it.
   *
   * @throws TableException if the file is past a limit
   */
  public static void read(SourceFile file, Consumer<TextLine> reader) {
    try (BufferedReader text = new BufferedReader(TextDecoder.reader(file))) {
      if (!TextTables.hasShortLines(file, true)) {
        throw new TableException("a line is too long; give the file as its program wrote it");
      }
      int number = 0;
      for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
        TextLine line = new TextLine(++number, BLANK.matcher(raw).replaceAll(" ").strip());
        if (number > MOST_LINES) {
          throw line.error(
              "the file has more than "
                  + InputLimits.show(MOST_LINES)
                  + " lines; print less to it");
        } else if (!line.text.isEmpty()) {
          reader.accept(line);
        }
      }
    } catch (IOException e) {
      throw new TableException("the file is damaged; save it again");
    }
  }

  /** The line as a row of these cells, whose numbers have a decimal point. */
  public TableRow asRow(List<String> cells) {
    return new Cells(cells)
        .asRow(new TableSheet("", false, Set.of(), DecimalMark.POINT, false), number, false);
  }

  /** Such as "line 7". */
  public String place() {
    return "line " + number;
  }

  public TableException error(String message) {
    return new TableException(place(), message);
  }
}
