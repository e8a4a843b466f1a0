package org.beamsheet.input.keys;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays a beam's own keys over the project's defaults. */
public final class Defaults {
  private Defaults() {}

  /** Maps merge key by key. An own key also replaces the default of a key that it excludes. */
  public static Item.Mapping merge(Item.Mapping defaults, Item.Mapping own, Key.Group group) {
    Map<String, Item.Member> merged = new LinkedHashMap<>();
    for (Key key : group.keys()) {
      Item.Member inherited = hasRival(own, key) ? null : defaults.members().get(key.word());
      Item.Member given = own.members().get(key.word());
      if (given != null && !isCancelled(given)) {
        Item value = over(inherited == null ? null : inherited.value(), given.value(), key);
        merged.put(key.word(), new Item.Member(given.position(), value, false));
      } else if (given == null && inherited != null && !isCancelled(inherited)) {
        Item value = inherited.value();
        Item nothing = value instanceof Item.Mapping ? empty(value) : value;
        merged.put(
            key.word(), new Item.Member(inherited.position(), over(value, nothing, key), true));
      }
    }
    return new Item.Mapping(own.position(), merged);
  }

  /** Whether the value is {@code ~}, which leaves the key out even if it has a default. */
  static boolean isCancelled(Item.Member member) {
    return member.value() instanceof Item.Scalar value && value.text().equals("~");
  }

  private static boolean hasRival(Item.Mapping own, Key key) {
    return key.rivals().stream()
        .map(rival -> own.members().get(rival.word()))
        .anyMatch(member -> member != null && !isCancelled(member));
  }

  private static Item over(@Nullable Item inherited, Item given, Key key) {
    Key.Group inner = key.inner();
    if (inner == null || !(given instanceof Item.Mapping own)) {
      return given;
    }
    return merge(inherited instanceof Item.Mapping defaults ? defaults : empty(own), own, inner);
  }

  private static Item.Mapping empty(Item at) {
    return new Item.Mapping(at.position(), Map.of());
  }
}
