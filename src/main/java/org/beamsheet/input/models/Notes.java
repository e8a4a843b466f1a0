package org.beamsheet.input.models;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the user must be told of a model: each sentence once, at the first place that calls for it.
 */
final class Notes {
  private static final int MOST = 50;

  private final Map<String, Origin> sentences = new LinkedHashMap<>();

  void add(Origin origin, String sentence) {
    sentences.putIfAbsent(sentence, origin);
    if (sentences.size() > MOST) {
      throw origin.error(
          "more than "
              + MOST
              + " things in the model are not understood; the first is at "
              + all().get(0));
    }
  }

  List<String> all() {
    return sentences.entrySet().stream()
        .map(each -> (each.getValue() + ": " + each.getKey()).replaceAll("\\p{Cc}", " "))
        .toList();
  }
}
