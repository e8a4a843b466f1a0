package org.beamsheet.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamsheet.Oracles;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.oracle.Json;

/**
 * What an engineer takes from a design.
 *
 * @param resistance in kNm; 0 if it was not reached
 * @param steel the size, the bars and the stirrups, in words
 * @param cutOffs where each run of bars starts and stops, in mm
 */
record Answer(boolean passes, double resistance, List<String> steel, List<Double> cutOffs) {
  /** The sheet carries four figures, and two ways to one moment differ in the last. */
  private static final double SAME_RESISTANCE = 0.003;

  /** In mm: a cut-off may round to the next step. */
  private static final double CUTTING_STEP = 50.1;

  /** The bars that the program shows for a beam that it cannot design are no part of its answer. */
  static Answer of(BeamDesign design) {
    if (!design.passes() && !design.beam().bars().hasMainBars()) {
      return new Answer(false, 0, List.of(), List.of());
    }
    Json json = Oracles.json(design);
    List<String> steel = new ArrayList<>();
    List<Double> cutOffs = new ArrayList<>();
    if (design.passes()) {
      steel.add(design.outline().size());
      for (Json run : json.list("bar_runs")) {
        steel.add(
            run.text("purpose")
                + " "
                + run.text("count")
                + "-"
                + run.text("diameter")
                + " at "
                + run.text("depth"));
        cutOffs.addAll(List.of(run.number("from"), run.number("to")));
      }
      json.list("stirrup_zones").stream()
          .map(
              zone -> zone.text("legs") + "L-" + zone.text("diameter") + "@" + zone.text("spacing"))
          .distinct()
          .sorted()
          .forEach(steel::add);
    }
    return new Answer(design.passes(), json.get("results").number("MR", 0), steel, cutOffs);
  }

  /** The first thing that the other answer changes. */
  Optional<String> changeTo(Answer other) {
    if (passes != other.passes) {
      return Optional.of(passes ? "a pass becomes a failure" : "a failure becomes a pass");
    } else if (!steel.equals(other.steel)) {
      return Optional.of("steel " + steel + " becomes " + other.steel);
    } else if (Math.abs(resistance - other.resistance) > SAME_RESISTANCE * Math.abs(resistance)) {
      return Optional.of("MR " + resistance + " becomes " + other.resistance);
    }
    return IntStream.range(0, cutOffs.size())
        .filter(i -> Math.abs(cutOffs.get(i) - other.cutOffs.get(i)) > CUTTING_STEP)
        .mapToObj(i -> "the bar end at " + cutOffs.get(i) + " moves to " + other.cutOffs.get(i))
        .findFirst();
  }
}
