package org.beamsheet.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits lines whose cells stand under their headings, with gaps where a cell is empty. */
final class FixedWidth {
  private static final Pattern CELL = Pattern.compile("\\S++(?: \\S++){0,200}+");
  private static final Pattern NUMBER = Pattern.compile("[-+.,\\d]++(?:[eE][-+]?\\d++)?");
  private static final Pattern TITLE = Pattern.compile("(?i)\\s*+table\\s*+:");

  private List<MatchResult> headings = List.of();

  List<String> cells(String line) {
    if (TITLE.matcher(line).lookingAt()) {
      headings = List.of();
      return List.of(line);
    }
    List<MatchResult> found = CELL.matcher(line).results().toList();
    if (found.size() >= headings.size() || headings.size() > TableFile.MOST_COLUMNS) {
      if (found.stream().noneMatch(cell -> NUMBER.matcher(cell.group()).matches())) {
        headings = found;
      }
      return found.stream().map(MatchResult::group).toList();
    }
    List<String> cells = new ArrayList<>(Collections.nCopies(headings.size(), ""));
    for (MatchResult cell : found) {
      int column = columnOf(cell);
      cells.set(column, cells.get(column) + " " + cell.group());
    }
    return cells;
  }

  /** The heading that the cell overlaps most, or misses least. */
  private int columnOf(MatchResult cell) {
    return IntStream.range(0, headings.size())
        .boxed()
        .max(
            Comparator.comparingInt(
                i ->
                    Math.min(cell.end(), headings.get(i).end())
                        - Math.max(cell.start(), headings.get(i).start())))
        .orElseThrow();
  }
}
