package org.beamsheet.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Cuts lines whose cells stand under their headings. Two spaces always part cells. One does where
 * it falls between two headings, as when a word fills its column.
 */
final class FixedWidth {
  private static final Pattern WORDS = Pattern.compile("\\S++(?: \\S++){0,200}+");
  private static final Pattern NUMBER = Pattern.compile("[-+.,\\d]++(?:[eE][-+]?\\d++)?");
  private static final Pattern TITLE = Pattern.compile("(?i)\\s*+table\\s*+:");
  private static final int FEWEST_HEADINGS = 3;

  /** The width of SAP2000's columns. */
  private static final int SAP_WIDTH = 12;

  /** The characters of a line from one offset up to another. */
  private record Stretch(int start, int end) {
    /** Negative for the gap between two that do not overlap. */
    int overlap(Stretch other) {
      return Math.min(end, other.end) - Math.max(start, other.start);
    }

    String of(String line) {
      return line.substring(start, end);
    }
  }

  private List<Stretch> headings = List.of();
  private boolean underTitle;

  /** Each heading, widened to the cells of full rows, which need not be aligned as it is. */
  private final List<Stretch> columns = new ArrayList<>();

  Cells cells(String line) {
    if (TITLE.matcher(line).lookingAt()) {
      startTable(List.of());
      underTitle = true;
      return new Cells(List.of(line));
    }
    List<Stretch> words =
        WORDS
            .matcher(line)
            .results()
            .map(found -> new Stretch(found.start(), found.end()))
            .toList();
    if (underTitle
        && words.size() < FEWEST_HEADINGS
        && words.stream().allMatch(word -> word.end % SAP_WIDTH == 0)) {
      // Too few of a narrow table's headings stand apart to show their step.
      words = split(words, line, space -> space % SAP_WIDTH == 0);
    }
    underTitle &= words.isEmpty();
    if (isHeadings(words, line)) {
      startTable(onGrid(words, line));
      return inOrder(headings.isEmpty() ? words : headings, line);
    } else if (headings.isEmpty() || words.size() > TableFile.MOST_COLUMNS) {
      return inOrder(words, line);
    }
    List<Stretch> cells = new ArrayList<>();
    words.forEach(word -> cells.addAll(cut(word, line)));
    if (words.size() > 1 && cells.size() != words.size() && standUnderHeadings(cells)) {
      return placed(cells, line);
    } else if (words.size() < headings.size() || isAlignedWithGaps(words)) {
      return placed(words, line);
    } else if (words.size() == headings.size()) {
      widenColumns(words);
    }
    return inOrder(words, line);
  }

  /** A name with two spaces in it may make up the number of a row that has an empty cell. */
  private boolean isAlignedWithGaps(List<Stretch> words) {
    return !IntStream.range(0, words.size()).allMatch(i -> isFlush(words.get(i), i))
        && words.stream().filter(word -> !isFlush(word, columnOf(word))).count() <= words.size() / 4
        && words.stream().map(this::columnOf).distinct().count() < words.size();
  }

  private boolean isFlush(Stretch cell, int column) {
    return column < headings.size()
        && (cell.start == headings.get(column).start || cell.end == headings.get(column).end);
  }

  private void widenColumns(List<Stretch> cells) {
    for (int i = 0; i < cells.size(); i++) {
      Stretch column = columns.get(i);
      Stretch wider =
          new Stretch(
              Math.min(column.start, cells.get(i).start), Math.max(column.end, cells.get(i).end));
      if ((i == 0 || columns.get(i - 1).end <= wider.start)
          && (i == cells.size() - 1 || wider.end <= columns.get(i + 1).start)) {
        columns.set(i, wider);
      }
    }
  }

  private void startTable(List<Stretch> found) {
    headings = found.size() > TableFile.MOST_COLUMNS ? List.of() : found;
    columns.clear();
    columns.addAll(headings);
  }

  /** A line of words is new headings, unless it stands under the present ones, as units do. */
  private boolean isHeadings(List<Stretch> words, String line) {
    return words.size() >= FEWEST_HEADINGS
        && words.size() <= TableFile.MOST_COLUMNS
        && words.stream().noneMatch(word -> NUMBER.matcher(word.of(line)).matches())
        && (words.size() > headings.size() || !standUnderHeadings(words));
  }

  /** Where headings end at even steps, as SAP2000's do, one space at such a step parts two. */
  private static List<Stretch> onGrid(List<Stretch> words, String line) {
    int step =
        IntStream.range(1, words.size())
            .map(i -> words.get(i).end - words.get(i - 1).end)
            .min()
            .orElseThrow();
    int phase = words.get(0).end % step;
    boolean even = words.stream().allMatch(word -> word.end % step == phase);
    return even ? split(words, line, space -> space % step == phase) : words;
  }

  /** Words that run under two headings part at a space by the edge of one. */
  private List<Stretch> cut(Stretch words, String line) {
    if (words.of(line).indexOf(' ') < 0) {
      return List.of(words);
    }
    List<Stretch> over = headings.stream().filter(heading -> heading.overlap(words) > 0).toList();
    return split(
        List.of(words),
        line,
        space ->
            IntStream.range(1, over.size())
                .anyMatch(i -> space == over.get(i - 1).end || space == over.get(i).start - 1));
  }

  private static List<Stretch> split(List<Stretch> words, String line, IntPredicate parts) {
    List<Stretch> cells = new ArrayList<>();
    for (Stretch word : words) {
      int start = word.start;
      for (int at = start; at < word.end; at++) {
        if (line.charAt(at) == ' ' && parts.test(at)) {
          cells.add(new Stretch(start, at));
          start = at + 1;
        }
      }
      cells.add(new Stretch(start, word.end));
    }
    return cells;
  }

  /** Whether each cell overlaps one column, and no two the same. */
  private boolean standUnderHeadings(List<Stretch> cells) {
    return !headings.isEmpty()
        && cells.stream().allMatch(cell -> isUnder(cell, columnOf(cell)))
        && cells.stream().map(this::columnOf).distinct().count() == cells.size();
  }

  private boolean isUnder(Stretch cell, int column) {
    return columns.get(column).overlap(cell) > 0
        && (column == 0 || headings.get(column - 1).overlap(cell) <= 0)
        && (column == headings.size() - 1 || headings.get(column + 1).overlap(cell) <= 0);
  }

  /** The column that the cell overlaps most, or misses least. */
  private int columnOf(Stretch cell) {
    int best = 0;
    for (int i = 1; i < columns.size() && columns.get(i - 1).start < cell.end; i++) {
      best = columns.get(i).overlap(cell) > columns.get(best).overlap(cell) ? i : best;
    }
    return best;
  }

  private static Cells inOrder(List<Stretch> cells, String line) {
    return new Cells(cells.stream().map(cell -> cell.of(line)).toList());
  }

  private Cells placed(List<Stretch> found, String line) {
    Cells cells = new Cells(List.of());
    for (Stretch cell : found) {
      int column = columnOf(cell);
      boolean adrift = !isUnder(cell, column) || cells.oddity(column) != null;
      cells.set(column, cells.get(column) + " " + cell.of(line), adrift ? Oddity.ADRIFT : null);
    }
    return cells;
  }
}
