package org.beamsheet.files;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Gives each beam a part of a file name that every system allows and that no other beam has. */
public final class FileNames {
  private static final int LONGEST = 60;

  private FileNames() {}

  /** By id. An id that needs no change has first claim on its name. */
  public static Map<String, String> of(List<String> ids) {
    Map<String, String> names = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (String id :
        ids.stream().sorted(Comparator.comparing(each -> !safe(each).equals(each))).toList()) {
      String name = safe(id);
      // Windows and macOS take B1 and b1 for one name.
      for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
        name = safe(id) + "+" + copy;
      }
      names.put(id, name);
    }
    return names;
  }

  /** Whether some id would be given this name. */
  static boolean couldBeOne(String name) {
    String plain = name.replaceFirst("\\+\\d+$", "");
    return !plain.isEmpty() && safe(plain).equals(plain);
  }

  private static String safe(String id) {
    String plain = id.replaceAll("[^A-Za-z0-9._-]", "_");
    return plain.substring(0, Math.min(plain.length(), LONGEST));
  }
}
