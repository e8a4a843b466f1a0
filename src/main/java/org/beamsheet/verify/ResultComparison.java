package org.beamsheet.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beamsheet.report.archive.Json;
import org.beamsheet.report.archive.Recipe;

/**
 * How the results attached to a PDF differ from fresh ones, a line for each. Wording is left aside.
 * What is new is not a difference: a new check that fails shows in its beam's status.
 *
 * @param others the other numbers, and a count for each beam of those that have no counterpart
 */
record ResultComparison(List<String> verdicts, List<String> forces, List<String> others) {
  private static final Set<String> VERDICTS = Set.of("status", "ok");
  private static final Set<String> FORCES =
      Set.of("wu", "Mu", "Mu_sag", "Mu_hog", "Vu", "Ve", "Me1", "Me2");
  private static final Set<String> ANSWERS = Set.of("pass", "fail", "true", "false");

  /** Where a value is in a beam, such as "locations span 1 results", and its own name. */
  private record Key(String within, String name) {}

  static ResultComparison of(byte[] attached, byte[] fresh) {
    ResultComparison found =
        new ResultComparison(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Map<String, Json> then = labelled(Json.parse(attached, Recipe.RESULTS).get("beams"));
    labelled(Json.parse(fresh, Recipe.RESULTS).get("beams"))
        .forEach(
            (id, now) -> {
              Json earlier = then.remove(id);
              if (earlier == null || earlier.get("status").text().isEmpty()) {
                found.verdicts.add(id + ": no results are attached");
              } else {
                found.compare(id, values(earlier), values(now));
              }
            });
    then.keySet().forEach(id -> found.others.add(id + ": the calculation has no such beam"));
    return found;
  }

  boolean isEmpty() {
    return verdicts.isEmpty() && forces.isEmpty() && others.isEmpty();
  }

  private void compare(String beam, Map<Key, String> then, Map<Key, String> now) {
    then.forEach(
        (key, value) -> {
          if (now.containsKey(key) && !now.get(key).equals(value)) {
            String path = (beam + key.within() + " " + key.name()).strip();
            group(key).add(path + ": " + value + " in the PDF, " + now.get(key) + " now");
          }
        });
    long gone = then.keySet().stream().filter(key -> !now.containsKey(key)).count();
    if (gone > 0) {
      others.add(beam + ": values in the PDF that have no counterpart now: " + gone);
    }
  }

  private List<String> group(Key key) {
    return VERDICTS.contains(key.name()) ? verdicts : FORCES.contains(key.name()) ? forces : others;
  }

  private static Map<Key, String> values(Json beam) {
    Map<Key, String> values = new LinkedHashMap<>();
    collect("", beam, values);
    return values;
  }

  private static void collect(String within, Json json, Map<Key, String> values) {
    (json.items().isEmpty() ? json.fields() : labelled(json))
        .forEach(
            (name, part) -> {
              if (part.isNumber() || ANSWERS.contains(part.text())) {
                values.put(new Key(within, name), part.text());
              }
              collect(within + " " + name, part, values);
            });
  }

  /** The items of a list by their ids or names, or failing those by their numbers. */
  private static Map<String, Json> labelled(Json list) {
    Map<String, Json> items = new LinkedHashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    for (Json item : list.items()) {
      String label = (item.get("id").text() + " " + item.get("name").text()).strip();
      int count = seen.merge(label, 1, Integer::sum);
      items.put(label.isEmpty() || count > 1 ? (label + " " + count).strip() : label, item);
    }
    return items;
  }
}
