package org.beamsheet.input.keys;

import java.util.List;
import java.util.Map;

/** A part of a project file as it was typed, whatever the file's format. */
public sealed interface Item {
  Position position();

  /**
   * What this adds to the size of a project, without its parts. Long text counts as many values.
   */
  default int ownSize() {
    return this instanceof Scalar scalar ? 1 + scalar.text().length() / 64 : 1;
  }

  /** The same with its parts. */
  default long size() {
    if (this instanceof Mapping map) {
      return 1 + map.members().values().stream().mapToLong(member -> member.value().size()).sum();
    }
    return this instanceof Sequence list
        ? 1 + list.items().stream().mapToLong(Item::size).sum()
        : ownSize();
  }

  /** One value. A blank one was left empty. */
  record Scalar(Position position, String text) implements Item {}

  /** A list. */
  record Sequence(Position position, List<Item> items) implements Item {}

  /** Keys with their values, in the order typed. */
  record Mapping(Position position, Map<String, Member> members) implements Item {}

  /**
   * A value, with the position of its key.
   *
   * @param inherited whether it comes from {@code defaults}
   */
  record Member(Position position, Item value, boolean inherited) {}
}
