package org.beamsheet.verify;

import com.lowagie.text.pdf.PdfDictionary;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a PDF holds that neither Beamsheet nor a signing tool writes. Viewers differ in what they
 * make of such things, so each is named and none is interpreted.
 */
final class Oddities {
  private static final Map<String, String> KNOWN_AS =
      Map.of(
          "A", "an action",
          "AA", "a script",
          "JavaScript", "a script",
          "CO", "calculated fields",
          "XFA", "a form that replaces the pages",
          "Collection", "a portfolio that replaces the pages",
          "OCProperties", "layers",
          "PageLabels", "other page numbers");

  private final Set<String> found = new LinkedHashSet<>();

  /** Takes a phrase that can follow "The PDF has". */
  void add(String what) {
    found.add(what);
  }

  /** Notes an oddity unless all is well, and says whether it is. */
  boolean unless(boolean well, String what) {
    if (!well) {
      add(what);
    }
    return well;
  }

  /** Notes each entry whose key is not among those allowed, and says whether there is none. */
  boolean allowOnly(String keys, PdfDictionary dictionary, String where) {
    List<String> allowed = List.of(keys.split(" "));
    List<String> others =
        dictionary.getKeys().stream()
            .map(key -> key.toString().substring(1))
            .filter(key -> !allowed.contains(key))
            .sorted()
            .toList();
    others.forEach(
        key -> add(KNOWN_AS.getOrDefault(key, "an entry") + " (/" + key + ") in " + where));
    return others.isEmpty();
  }

  List<String> list() {
    return List.copyOf(found);
  }
}
