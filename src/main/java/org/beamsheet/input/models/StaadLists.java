package org.beamsheet.input.models;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;

/** Lists of members, joints or plates: numbers, {@code a TO b BY c}, groups and ALL. */
final class StaadLists {
  /** Far more than the lists of the largest model name, and soon counted. */
  private static final int MOST_NAMED = 10_000_000;

  private final Map<String, StaadRecord> groups = new HashMap<>();
  private int named;

  void addGroup(StaadRecord record) {
    groups.put(record.peek(), record);
    ModelLimits.count(groups.size(), ModelLimits.MEMBERS, "groups", record.origin());
  }

  /** Those of the known that the record lists from where it stands. It is left after the list. */
  List<Integer> read(StaadRecord record, NavigableSet<Integer> known) {
    List<Integer> found = new ArrayList<>();
    if (!record.take("MEM")) {
      record.take("LIS");
    }
    if (record.take("ALL") || record.take("BEAM")) {
      count(known.size(), record);
      return List.copyOf(known);
    }
    do {
      StaadRecord group = groups.get(record.peek());
      if (group == null) {
        readRun(record, known, found);
        continue;
      }
      record.next();
      count(group.text().length(), record);
      StaadRecord listed = new StaadRecord(group.origin(), group.text()).skip(1);
      while (listed.hasNext()) {
        readRun(listed, known, found);
      }
    } while (record.atWhole() || record.peek().startsWith("_"));
    return found;
  }

  /** The same for a list that ends the record. With no list, a command holds for all. */
  List<Integer> readRest(StaadRecord record, NavigableSet<Integer> known) {
    count(record.hasNext() ? 0 : known.size(), record);
    List<Integer> found = record.hasNext() ? read(record, known) : List.copyOf(known);
    record.end();
    return found;
  }

  private void readRun(StaadRecord record, NavigableSet<Integer> known, List<Integer> found) {
    if (!record.atWhole()) {
      throw record.expected("a list of numbers, or of groups that are defined above it");
    }
    int first = record.whole();
    int last = record.take("TO") ? record.whole() : first;
    int step = record.take("BY") ? record.whole() : 1;
    if (last < first || step == 0) {
      throw record
          .origin()
          .error(first + " TO " + last + " does not run upwards; write the lower number first");
    }
    for (int number : known.subSet(first, true, last, true)) {
      count(1, record);
      if ((number - first) % step == 0) {
        found.add(number);
      }
    }
  }

  private void count(int more, StaadRecord record) {
    named += more;
    ModelLimits.count(named, MOST_NAMED, "entries in its lists", record.origin());
  }
}
