package org.beamsheet.input.beam;

import java.util.ArrayList;
import java.util.List;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.Ask;

/** Reads the names under {@code ask}. They are matched later, against the calculation. */
final class AskReader {
  private static final String HOGGING = "_hog";

  private AskReader() {}

  /** Only a section with nothing on it needs to be told which way it bends. */
  static Ask read(Fields beam, boolean hasLength) {
    List<String> typed = beam.values(Key.ASK, String::strip);
    List<Item> items = beam.items(Key.ASK);
    boolean hogging =
        !hasLength
            && beam.items(Key.ACTIONS).isEmpty()
            && typed.stream().anyMatch(name -> name.endsWith(HOGGING));
    List<Ask.Name> names = new ArrayList<>();
    for (int i = 0; i < typed.size(); i++) {
      String name = typed.get(i);
      if (typed.indexOf(name) < i) {
        beam.reject(
            items.get(i).position(), "ask: " + Words.quote(name) + " is asked twice; remove one");
      } else if (hogging && !name.endsWith(HOGGING)) {
        beam.reject(
            items.get(i).position(),
            "ask: a section bends one way in a question; end every name with _hog, or ask for sagging in another beam");
      } else {
        names.add(
            new Ask.Name(
                hogging ? name.substring(0, name.length() - HOGGING.length()) : name,
                beam.where(items.get(i).position())));
      }
    }
    return new Ask(List.copyOf(names), hogging);
  }
}
