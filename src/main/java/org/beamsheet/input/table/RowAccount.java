package org.beamsheet.input.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beamsheet.model.ForceImport;

/**
 * Counts the rows of a file that are left out, by reason, and keeps what the user should be told.
 */
public final class RowAccount {
  /** Why rows are left out of any kind of table. */
  public static final String HEADINGS = "titles, headings, units and notes";

  public static final String TOTALS = "totals";

  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Map<String, Set<String>> names = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public void leaveOut(String reason) {
    counts.merge(reason, 1, Integer::sum);
  }

  /** The name is that of the row, or of what it is part of; it may be empty. */
  public void leaveOut(String reason, String name) {
    leaveOut(reason);
    if (!name.isEmpty()) {
      names
          .computeIfAbsent(reason, unused -> new LinkedHashSet<>())
          .add(name.replaceAll("\\p{Cc}", " "));
    }
  }

  public int count(String reason) {
    return counts.getOrDefault(reason, 0);
  }

  public void warn(String sentence) {
    warnings.add(sentence.replaceAll("\\p{Cc}", " "));
  }

  public List<ForceImport.LeftOut> leftOut() {
    return counts.entrySet().stream()
        .map(
            count ->
                new ForceImport.LeftOut(
                    count.getKey(),
                    count.getValue(),
                    List.copyOf(names.getOrDefault(count.getKey(), Set.of()))))
        .toList();
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
