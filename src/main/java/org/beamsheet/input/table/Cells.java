package org.beamsheet.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cells of one row, while a reader of some format fills them in. */
final class Cells {
  private final List<String> texts;
  private final Map<Integer, Oddity> oddities = new HashMap<>();

  Cells(List<String> texts) {
    this.texts = new ArrayList<>(texts);
    this.texts.replaceAll(Cells::trimmed);
  }

  String get(int column) {
    return column < texts.size() ? texts.get(column) : "";
  }

  @Nullable Oddity oddity(int column) {
    return oddities.get(column);
  }

  void set(int column, String text, @Nullable Oddity oddity) {
    while (texts.size() <= column) {
      texts.add("");
    }
    texts.set(column, trimmed(text));
    if (oddity != null || !oddities.isEmpty()) {
      oddities.compute(column, (same, old) -> oddity);
    }
  }

  boolean isEmpty() {
    return texts.stream().allMatch(String::isEmpty);
  }

  TableRow asRow(TableSheet sheet, int number, boolean hidden) {
    int size = texts.size();
    while (size > 0 && texts.get(size - 1).isEmpty()) {
      size--;
    }
    return new TableRow(
        sheet,
        number,
        List.copyOf(texts.subList(0, size)),
        hidden,
        oddities.isEmpty() ? Map.of() : oddities);
  }

  private static String trimmed(String cell) {
    return cell.replace('\u00A0', ' ')
        .replace('\u202F', ' ')
        .replace("\uFEFF", "")
        .replace("\u200B", "")
        .strip();
  }
}
