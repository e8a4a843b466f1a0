package org.beamsheet.input.keys;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Sets of keys that say one thing in different ways, so that only one may be given. No key is in
 * two. The one exception is in {@link KeyCheck#knownOfBeam}.
 */
final class Rivals {
  static final List<List<Key>> SETS =
      List.of(
          List.of(Key.SPAN, Key.CLEAR_SPAN, Key.EFFECTIVE_SPAN),
          List.of(Key.LOADS, Key.ACTIONS, Key.FORCES),
          List.of(Key.EFFECTIVE_COVER, Key.EFFECTIVE_DEPTH),
          List.of(Key.FLANGE_WIDTH, Key.FLANGE_SPACING),
          List.of(Key.MATERIAL, Key.UNIT_WEIGHT),
          List.of(Key.SLAB_WIDTH, Key.PANEL));

  private static final Map<Key, List<Key>> OF_EACH = new EnumMap<>(Key.class);

  static {
    SETS.forEach(
        keys ->
            keys.forEach(
                key -> OF_EACH.put(key, keys.stream().filter(other -> other != key).toList())));
  }

  private Rivals() {}

  static List<Key> of(Key key) {
    return OF_EACH.getOrDefault(key, List.of());
  }
}
