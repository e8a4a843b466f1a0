package org.beamsheet.input.floor;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.keys.Position;
import org.jspecify.annotations.Nullable;

/** Keys as a user would have typed them, all at one place in the file. */
final class Typed {
  private final Position at;
  private final Map<String, Item.Member> members = new LinkedHashMap<>();

  Typed(Position at) {
    this.at = at;
  }

  Typed(Item.Mapping from) {
    this(from.position());
    members.putAll(from.members());
  }

  /** An empty map at the same place. */
  Typed inner() {
    return new Typed(at);
  }

  /** A Double is a length in mm. A null is left out. */
  Typed with(Key key, @Nullable Object value) {
    if (value != null) {
      members.put(key.word(), new Item.Member(at, item(value), false));
    }
    return this;
  }

  Typed without(Key... keys) {
    Stream.of(keys).forEach(key -> members.remove(key.word()));
    return this;
  }

  private Item item(Object value) {
    if (value instanceof Item item) {
      return item;
    } else if (value instanceof Typed map) {
      return map.mapping();
    } else if (value instanceof List<?> list) {
      return new Item.Sequence(at, list.stream().map(this::item).toList());
    }
    return new Item.Scalar(
        at,
        value instanceof Double mm
            ? BigDecimal.valueOf(mm).setScale(1, RoundingMode.HALF_UP).toPlainString() + " mm"
            : value.toString());
  }

  Item.Mapping mapping() {
    return new Item.Mapping(at, members);
  }
}
