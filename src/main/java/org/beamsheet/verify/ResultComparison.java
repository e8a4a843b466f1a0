package org.beamsheet.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.beamsheet.report.archive.Json;
import org.beamsheet.report.archive.Recipe;

/** Compares the results that one version attached with those of another. Wording is left aside. */
public final class ResultComparison {
  /** The keys that tell the items of a list apart. */
  private static final List<String> LABELS = List.of("id", "name", "place");

  private static final Set<String> VERDICTS = Set.of("pass", "fail", "true", "false");

  private ResultComparison() {}

  /**
   * A line for each number or verdict that has changed or gone. What is new is not a difference: a
   * new check that fails shows in its beam's status.
   */
  public static List<String> differences(byte[] attached, byte[] fresh) {
    Map<String, String> then = values(attached);
    Map<String, String> now = values(fresh);
    List<String> lines = new ArrayList<>();
    for (Json beam : Json.parse(fresh, Recipe.RESULTS).get("beams").items()) {
      if (!then.containsKey(beam.get("id").text() + " status")) {
        lines.add(beam.get("id").text() + ": no results are attached");
      }
    }
    then.forEach(
        (name, value) -> {
          if (!value.equals(now.get(name))) {
            lines.add(
                name + ": " + value + " in the PDF, " + now.getOrDefault(name, "none") + " now");
          }
        });
    return lines;
  }

  private static Map<String, String> values(byte[] results) {
    Map<String, String> values = new LinkedHashMap<>();
    collect("", Json.parse(results, Recipe.RESULTS).get("beams"), values);
    return values;
  }

  private static void collect(String path, Json json, Map<String, String> values) {
    if (json.isNumber() || VERDICTS.contains(json.text())) {
      values.put(path.strip(), json.text());
    }
    json.fields().forEach((name, field) -> collect(path + " " + name, field, values));
    Map<String, Integer> seen = new HashMap<>();
    for (Json item : json.items()) {
      String label =
          LABELS.stream()
              .map(key -> item.get(key).text())
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining(" "));
      int count = seen.merge(label, 1, Integer::sum);
      String name = label.isEmpty() || count > 1 ? (label + " " + count).strip() : label;
      collect(path + " " + name, item, values);
    }
  }
}
