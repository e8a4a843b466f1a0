package org.beamsheet.input.models;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.beamsheet.framing.Structure.Joint;
import org.beamsheet.input.value.Words;

/** JOINT COORDINATES, with generated runs and REPEAT. Y is up in the file, and Z in the result. */
final class StaadJoints {
  private final NavigableMap<Integer, Joint> joints = new TreeMap<>();
  private final List<Integer> lastItem = new ArrayList<>();
  private final List<Integer> sinceRepeatAll = new ArrayList<>();

  NavigableSet<Integer> numbers() {
    return joints.navigableKeySet();
  }

  Joint get(int number, Origin origin) {
    Joint joint = joints.get(number);
    if (joint == null) {
      throw origin.error("joint " + number + " has no coordinates; give the whole file");
    }
    return joint;
  }

  /**
   * Reads {@code n x y z}, or {@code n x y z last x y z step} for a run.
   *
   * @param unit in mm
   * @param plane whether z may be left out
   */
  void read(StaadRecord record, double unit, boolean plane) {
    if (record.take("R")) {
      repeat(record, unit);
      return;
    }
    lastItem.clear();
    int first = record.whole();
    List<Double> values = record.numbers();
    if (plane && values.size() == 2) {
      values.add(0.0);
    }
    boolean run = values.size() == 7 || values.size() == 8;
    double step = values.size() == 8 ? values.get(7) : 1;
    double steps = run ? (values.get(3) - first) / step : 0;
    if (run
        ? step < 1 || step % 1 != 0 || steps < 1 || steps % 1 != 0 || values.get(3) > 1e9
        : values.size() != 3) {
      throw record
          .origin()
          .error(
              Words.quote(record.typed())
                  + " is neither a joint with three coordinates nor a run of joints");
    }
    for (int i = 0; i <= steps; i++) {
      double[] at = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        at[axis] =
            unit
                * (values.get(axis)
                    + (run ? (values.get(axis + 4) - values.get(axis)) * i / steps : 0));
      }
      int number = first + i * (int) step;
      add(number, at[0], -at[2], at[1], record.origin());
      lastItem.add(number);
    }
  }

  /** Copies take the next free numbers. A step that is left out, or all zero, is the one before. */
  private void repeat(StaadRecord record, double unit) {
    boolean all = record.take("A");
    int times = record.whole();
    List<Double> steps = record.numbers();
    List<Integer> copied = List.copyOf(all ? sinceRepeatAll : lastItem);
    boolean consecutive =
        !copied.isEmpty()
            && IntStream.range(0, copied.size())
                .allMatch(i -> copied.get(i) == joints.lastKey() - copied.size() + 1 + i);
    if (times > 0 && (!consecutive || steps.isEmpty() || steps.size() % 3 != 0)) {
      throw record
          .origin()
          .error(
              "REPEAT is read only with steps in X, Y and Z, after joints that are numbered in order; save the model from STAAD.Pro, which writes each joint");
    }
    List<Double> step = List.of(0.0, 0.0, 0.0);
    double[] moved = new double[3];
    for (int time = 0; time < times; time++) {
      if (3 * time < steps.size()
          && steps.subList(3 * time, 3 * time + 3).stream().anyMatch(each -> each != 0)) {
        step = steps.subList(3 * time, 3 * time + 3);
      }
      for (int axis = 0; axis < 3; axis++) {
        moved[axis] += unit * step.get(axis);
      }
      for (int number : copied) {
        Joint from = get(number, record.origin());
        add(
            joints.lastKey() + 1,
            from.x() + moved[0],
            from.y() - moved[2],
            from.z() + moved[1],
            record.origin());
      }
    }
    lastItem.clear();
    if (all) {
      sinceRepeatAll.clear();
    }
  }

  private void add(int number, double x, double y, double z, Origin origin) {
    if (joints.put(number, ModelLimits.joint(String.valueOf(number), x, y, z, origin)) != null) {
      throw origin.error("joint " + number + " is given twice; remove one");
    }
    ModelLimits.count(joints.size(), ModelLimits.JOINTS, "joints", origin);
    sinceRepeatAll.add(number);
  }
}
