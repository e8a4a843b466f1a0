package org.beamsheet.input.table;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumSet;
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

  private TextTables() {}

  static void read(SourceFile file, TableFile tables) throws IOException {
    try (BufferedReader text = new BufferedReader(TextDecoder.reader(file))) {
      checkLines(file);
      text.mark(SAMPLE + 1);
      char[] start = new char[SAMPLE];
      String sample = new String(start, 0, Math.max(0, text.read(start)));
      text.reset();
      char separator = separator(sample);
      DecimalMark mark = decimalMark(sample, separator);
      if (separator == SPACES) {
        FixedWidth columns = new FixedWidth();
        int number = 0;
        for (String line = text.readLine(); line != null; line = text.readLine()) {
          tables.add("", ++number, columns.cells(line), mark);
        }
      } else {
        separated(text, separator, mark, tables);
      }
    }
  }

  /** A line is held whole, so one without end is refused before it fills the memory. */
  private static void checkLines(SourceFile file) throws IOException {
    try (Reader text = TextDecoder.reader(file)) {
      char[] block = new char[SAMPLE];
      int length = 0;
      for (int count = text.read(block); count >= 0; count = text.read(block)) {
        for (int i = 0; i < count; i++) {
          length = block[i] == '\n' || block[i] == '\r' ? 0 : length + 1;
          if (length > LONGEST_LINE || block[i] == 0) {
            throw new TableException("this is not a table of text; save it as XLSX or CSV");
          }
        }
      }
    }
  }

  private static void separated(Reader text, char separator, DecimalMark mark, TableFile tables)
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
        tables.add("", ++number, Arrays.asList(row.values()), mark);
      }
    } catch (UncheckedIOException e) {
      throw new TableException(
          "row " + (number + 1), "a quotation mark is opened and never closed; close or remove it");
    }
  }

  /** The commonest; a comma between digits may be a decimal mark, and does not count. */
  private static char separator(String sample) {
    Matcher declared = DECLARED.matcher(sample);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    String bare = QUOTED.matcher(sample).replaceAll("x");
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
      if (count > most) {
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
    return shown.size() == 1 ? shown.iterator().next() : DecimalMark.UNKNOWN;
  }
}
