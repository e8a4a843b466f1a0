package org.beamsheet.oracle;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a checker has found. Of each kind it keeps the first, since one fault spans stations. */
final class Faults {
  private final Map<String, String> found = new LinkedHashMap<>();

  void add(String kind, Object where) {
    found.putIfAbsent(kind, kind + " (" + where + ")");
  }

  void atMost(String kind, Object where, double demand, double limit) {
    if (!(demand <= limit)) {
      add(kind, where + ": " + (float) demand + " > " + (float) limit);
    }
  }

  /** Takes in the faults of a section, each written as its kind, a colon and the numbers. */
  void addAll(List<String> ofSection, Object where) {
    for (String fault : ofSection) {
      int colon = fault.indexOf(':');
      add(fault.substring(0, colon), where + fault.substring(colon));
    }
  }

  List<String> list() {
    return List.copyOf(found.values());
  }
}
