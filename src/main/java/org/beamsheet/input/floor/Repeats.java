package org.beamsheet.input.floor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.keys.Position;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Words;

/** Writes out a floor that repeats an earlier one with changes. */
final class Repeats {
  private Repeats() {}

  /**
   * Its slabs follow the earlier floor's, and its beams change or join them. Any other key
   * replaces.
   */
  static Item.Mapping writtenOut(Fields floor, Map<String, Item.Mapping> earlier) {
    Item.Mapping like =
        floor.value(
            Key.LIKE,
            name -> {
              Item.Mapping found = earlier.get(name);
              if (found == null) {
                throw new BadValue(
                    "no floor "
                        + Words.quote(name)
                        + " is listed before this one; write the id of an earlier floor");
              }
              return found;
            });
    if (like == null) {
      floor.given(Key.WITHOUT).stream()
          .filter(key -> !floor.has(Key.LIKE))
          .forEach(
              key ->
                  floor.reject(
                      key,
                      "'without' goes with 'like'; remove it, or name the floor that this one repeats"));
      return floor.mapping();
    }
    Map<String, Item.Member> keys = new LinkedHashMap<>(like.members());
    keys.putAll(floor.mapping().members());
    Position at = floor.mapping().position();
    List<Item> slabs = new ArrayList<>(items(like, Key.SLABS));
    slabs.addAll(floor.items(Key.SLABS));
    keys.put(Key.SLABS.word(), new Item.Member(at, new Item.Sequence(at, slabs), false));
    keys.put(
        Key.FLOOR_BEAMS.word(),
        new Item.Member(at, new Item.Sequence(at, beams(floor, like)), false));
    return new Item.Mapping(at, keys);
  }

  private static List<Item> items(Item.Mapping map, Key key) {
    Item.Member member = map.members().get(key.word());
    return member == null
        ? List.of()
        : member.value() instanceof Item.Sequence list ? list.items() : List.of(member.value());
  }

  private static String id(Item beam) {
    return beam instanceof Item.Mapping map
            && items(map, Key.ID).size() == 1
            && items(map, Key.ID).get(0) instanceof Item.Scalar id
        ? id.text()
        : "";
  }

  private static List<Item> beams(Fields floor, Item.Mapping like) {
    List<Item> beams = new ArrayList<>(items(like, Key.FLOOR_BEAMS));
    List<String> ids = beams.stream().map(Repeats::id).toList();
    Set<Integer> changed = new HashSet<>();
    for (Item own : floor.items(Key.FLOOR_BEAMS)) {
      int index = ids.indexOf(id(own));
      if (index >= 0
          && changed.add(index)
          && beams.get(index) instanceof Item.Mapping before
          && own instanceof Item.Mapping changes) {
        Map<String, Item.Member> keys = new LinkedHashMap<>(before.members());
        keys.putAll(changes.members());
        beams.set(index, new Item.Mapping(own.position(), keys));
      } else {
        beams.add(own);
      }
    }
    List<String> gone =
        floor.values(
            Key.WITHOUT,
            id -> {
              if (!ids.contains(id)) {
                throw new BadValue(
                    "the floor that this one repeats has no beam "
                        + Words.quote(id)
                        + "; write the id of one of its beams");
              }
              return id;
            });
    beams.removeIf(beam -> gone.contains(id(beam)));
    return beams;
  }
}
