package org.beamsheet.input.table;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.beamsheet.input.value.TextDecoder;
import org.beamsheet.model.SourceFile;

/** Reads a table from text, whose first lines show what parts its cells. */
final class TextTables {
  private static final int SAMPLE = 64 * 1024;
  private static final int LONGEST_LINE = 100_000;
  private static final char SPACES = ' ';
  private static final Pattern QUOTED = Pattern.compile("\"[^\"\\n]*+\"");
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;|\\t])");

  /** Semicolons that stand only before numbers part the entries of lists, and not the cells. */
  private static final Pattern PARTED_HEADING = Pattern.compile(";\\h*+[\\p{L}#]");

  private static final Pattern MARKUP = Pattern.compile("(?i)\\s*+<(?:\\?xml|!doctype|html|table)");

  private TextTables() {}

  static void read(SourceFile file, TableFile tables) throws IOException {
    try (BufferedReader text = new BufferedReader(TextDecoder.reader(file))) {
      if (!hasShortLines(file, false)) {
        throw new TableException("this is not a table of text; save it as XLSX or CSV");
      }
      text.mark(SAMPLE + 1);
      char[] start = new char[SAMPLE];
      String sample = new String(start, 0, Math.max(0, text.read(start)));
      text.reset();
      char separator = separator(sample);
      if (MARKUP.matcher(sample).lookingAt()) {
        throw new TableException(
            "this is a web page or XML, whatever its name; open it in a spreadsheet program and save it as XLSX or CSV");
      }
      TableSheet sheet =
          new TableSheet(
              "",
              false,
              Set.of(),
              decimalMark(sample, separator),
              separator == ';' || separator == '\t');
      if (separator == SPACES) {
        FixedWidth columns = new FixedWidth();
        int number = 0;
        for (String line = text.readLine(); line != null; line = text.readLine()) {
          tables.add(sheet, ++number, columns.cells(line.replace('\u00A0', ' ')), false);
        }
      } else {
        separated(text, separator, sheet, tables);
      }
    }
  }

  /** A line is held whole, so one without end is refused before it fills the memory. */
  static boolean hasShortLines(SourceFile file, boolean allowsNul) throws IOException {
    try (Reader text = TextDecoder.reader(file)) {
      char[] block = new char[SAMPLE];
      int length = 0;
      for (int count = text.read(block); count >= 0; count = text.read(block)) {
        for (int i = 0; i < count; i++) {
          length = block[i] == '\n' || block[i] == '\r' ? 0 : length + 1;
          if (length > LONGEST_LINE || (block[i] == 0 && !allowsNul)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static void separated(Reader text, char separator, TableSheet sheet, TableFile tables)
      throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setTrailingData(true)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .get();
    int number = 0;
    try (CSVParser parser = format.parse(text)) {
      for (CSVRecord row : parser) {
        List<String> cells = Arrays.asList(row.values());
        number++;
        for (int i = 0; i < cells.size(); i++) {
          if (hasSwallowed(cells.get(i), separator, cells.size())) {
            throw new TableException(
                "row " + number + ", column " + TableRow.letters(i),
                "the quotation mark here takes in all the cells up to the next one; if it is a ditto mark, type the value itself");
          }
        }
        tables.add(sheet, number, new Cells(cells), false);
      }
    } catch (UncheckedIOException e) {
      throw new TableException(
          "row " + (number + 1),
          "a quotation mark is opened and never closed; close or remove it, and for a ditto mark type the value itself");
    }
  }

  /**
   * Two stray quotation marks make one cell of all between them. It then starts and ends at the
   * edge of a cell, or holds a line break and as many separators as a row has. A comma before a
   * space is taken for prose.
   */
  private static boolean hasSwallowed(String cell, char separator, int columns) {
    if (cell.indexOf(separator) < 0) {
      return false;
    }
    String edges = separator + "\r\n";
    String bare = cell.replace(" ", "");
    if (edges.indexOf(bare.charAt(0)) >= 0 && edges.indexOf(bare.charAt(bare.length() - 1)) >= 0) {
      // A spreadsheet saves the ditto mark of two commas so, and it is refused where it is read.
      return !bare.equals(",,");
    }
    return cell.lines().count() > 1
        && cell.replace(separator + " ", "").chars().filter(c -> c == separator).count()
            >= Math.max(2, columns - 1);
  }

  /** The commonest; a comma between digits may be a decimal mark, and does not count. */
  private static char separator(String sample) {
    Matcher declared = DECLARED.matcher(sample);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    String bare = QUOTED.matcher(sample.replace('\u00A0', ' ')).replaceAll("x");
    char best = ',';
    long most = 0;
    for (char candidate : "\t;,| ".toCharArray()) {
      String pattern =
          switch (candidate) {
            case ',' -> "(?<!\\d),|,(?!\\d)";
            case SPACES -> "(?<=[^\\s,;|]) {2,}+(?=[^\\s,;|])";
            default -> "[" + candidate + "]";
          };
      long count = Pattern.compile(pattern).matcher(bare).results().count();
      if (count > most && (candidate != ';' || PARTED_HEADING.matcher(bare).find())) {
        best = candidate;
        most = count;
      }
    }
    return best;
  }

  private static DecimalMark decimalMark(String sample, char separator) {
    Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
    Pattern.compile("\"([^\"\\n]*+)\"|[^\"\\r\\n" + separator + "]++")
        .matcher(sample)
        .results()
        .forEach(
            cell ->
                shown.add(
                    DecimalMark.shownBy(requireNonNullElse(cell.group(1), cell.group()).strip())));
    shown.remove(DecimalMark.UNKNOWN);
    if (shown.size() == 1) {
      return shown.iterator().next();
    }
    return separator == ';' ? DecimalMark.DOUBTFUL : DecimalMark.UNKNOWN;
  }
}
