package org.beamsheet.audit;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The parts of an id as a user writes it, such as {@code span2.left.pt-2}.
 *
 * @param repeat what tells a later step of the same name and scope from the first, such as "-2"
 */
record StepId(List<String> scopes, String name, String repeat) {
  private static final Pattern PLACE = Pattern.compile("section|(span|support|case)[0-9]{1,4}");

  static StepId of(String id) {
    List<String> parts = List.of(id.split("\\.", -1));
    String last = parts.get(parts.size() - 1);
    String name = last.replaceFirst("-[0-9]+$", "");
    return new StepId(parts.subList(0, parts.size() - 1), name, last.substring(name.length()));
  }

  /** The scopes that say which section, span, support or load case it belongs to. */
  List<String> place() {
    return scopes.stream().filter(PLACE.asMatchPredicate()).toList();
  }
}
