package org.beamsheet.input.models;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import org.beamsheet.input.value.Words;

/** The joints of each member, or of each plate, with generated runs and REPEAT. */
final class StaadIncidences {
  /** A member or a plate. */
  record Item(int number, List<Integer> joints, Origin origin) {}

  private static final long HIGHEST = 999_999_999;

  private final boolean plates;
  private final NavigableMap<Integer, Item> items = new TreeMap<>();
  private final List<Item> lastRecord = new ArrayList<>();
  private final List<Item> sinceRepeatAll = new ArrayList<>();
  private int made;

  StaadIncidences(boolean plates) {
    this.plates = plates;
  }

  NavigableSet<Integer> numbers() {
    return items.navigableKeySet();
  }

  Collection<Item> all() {
    return items.values();
  }

  /** Reads {@code n joints}, and for a run its last number and the steps of numbers and joints. */
  void read(StaadRecord record) {
    if (record.take("R")) {
      repeat(record);
      return;
    }
    int first = record.whole();
    List<Integer> joints = new ArrayList<>(List.of(record.whole(), record.whole()));
    while (plates && (joints.size() < 3 || (joints.size() < 4 && record.atWhole()))) {
      joints.add(record.whole());
    }
    int last = (plates ? record.take("TO") : record.hasNext()) ? record.whole() : first;
    int step = record.hasNext() ? record.whole() : 1;
    double jointStep = record.hasNext() ? record.number() : 1;
    record.end();
    if (last < first || step == 0) {
      throw record
          .origin()
          .error(
              Words.quote(record.typed())
                  + " is not a run of rising numbers; is a semicolon missing?");
    }
    Item item = new Item(first, joints, record.origin());
    lastRecord.clear();
    for (int i = 0; i <= (last - first) / step; i++) {
      lastRecord.add(add(item, (double) i * step, i * jointStep, record.origin()));
    }
  }

  private void repeat(StaadRecord record) {
    boolean all = record.take("A");
    int times = record.whole();
    List<Double> steps = record.numbers();
    List<Item> copied = List.copyOf(all ? sinceRepeatAll : lastRecord);
    if (times > 0 && (copied.isEmpty() || steps.size() != 2)) {
      throw record
          .origin()
          .error(
              "REPEAT is read only with steps for the numbers and the joints, after what it copies; save the model from STAAD.Pro, which writes each item");
    }
    for (int time = 1; time <= times; time++) {
      for (Item item : copied) {
        add(item, time * steps.get(0), time * steps.get(1), record.origin());
      }
    }
    lastRecord.clear();
    if (all) {
      sinceRepeatAll.clear();
    }
  }

  private Item add(Item from, double step, double jointStep, Origin origin) {
    Item item =
        new Item(
            moved(from.number(), step, origin),
            from.joints().stream().map(joint -> moved(joint, jointStep, origin)).toList(),
            origin);
    String noun = plates ? "plate" : "member";
    if (items.put(item.number(), item) != null) {
      throw origin.error(noun + " " + item.number() + " is given twice; remove one");
    }
    ModelLimits.count(
        ++made, plates ? ModelLimits.JOINTS : ModelLimits.MEMBERS, noun + "s", origin);
    sinceRepeatAll.add(item);
    return item;
  }

  private static int moved(int number, double step, Origin origin) {
    if (step % 1 != 0 || number + step < 1 || number + step > HIGHEST) {
      throw origin.error("this gives a number that no joint or member can have");
    }
    return (int) (number + step);
  }
}
