package org.beamsheet.serve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The members of a request's JSON. */
record Request(Map<String, Object> members) {
  String text(String name) {
    if (members.get(name) instanceof String text) {
      return text;
    }
    throw Refusal.badRequest("The request has no text named '" + name + "'.");
  }

  String textOrEmpty(String name) {
    return members.getOrDefault(name, "").toString();
  }

  boolean isSet(String name) {
    return members.get(name) instanceof Boolean set && set;
  }

  List<?> list(String name) {
    if (members.get(name) instanceof List<?> list) {
      return list;
    }
    throw Refusal.badRequest("The request has no list named '" + name + "'.");
  }

  List<?> listOrEmpty(String name) {
    return members.containsKey(name) ? list(name) : List.of();
  }

  <E extends Enum<E>> E choice(String name, E usual) {
    String word = textOrEmpty(name);
    return word.isEmpty()
        ? usual
        : Arrays.stream(usual.getDeclaringClass().getEnumConstants())
            .filter(choice -> choice.name().equalsIgnoreCase(word))
            .findFirst()
            .orElseThrow(() -> Refusal.badRequest("There is no " + name + " '" + word + "'."));
  }
}
