package org.beamsheet.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.beamsheet.design.result.BarEnd;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Elevation;

/**
 * Bars along the beam that are cut alike and lie side by side: a run, or a part of it between
 * splices.
 *
 * @param from mm from the left edge of the beam
 */
public record Piece(Elevation.BarRun run, int count, double from, BarShape.Longitudinal shape) {

  /** Each set of a spliced run is cut at its own places. */
  static List<Piece> of(Elevation.BarRun run) {
    Map<Integer, List<Elevation.Lap>> sets =
        run.laps().stream()
            .collect(Collectors.groupingBy(Elevation.Lap::set, TreeMap::new, Collectors.toList()));
    List<Piece> pieces = new ArrayList<>();
    int whole = run.bars().count();
    for (List<Elevation.Lap> laps : sets.values()) {
      whole -= laps.get(0).count();
      pieces.addAll(cut(run, laps.get(0).count(), laps));
    }
    if (whole > 0) {
      pieces.addAll(cut(run, whole, List.of()));
    }
    return pieces;
  }

  private static List<Piece> cut(Elevation.BarRun run, int count, List<Elevation.Lap> laps) {
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i <= laps.size(); i++) {
      boolean first = i == 0;
      boolean last = i == laps.size();
      double from = first ? run.from() : laps.get(i - 1).from();
      double to = last ? run.to() : laps.get(i).to();
      pieces.add(
          new Piece(
              run,
              count,
              from,
              new BarShape.Longitudinal(
                  run.bars().diameter(),
                  (int) Math.round(to - from),
                  first ? run.left() : BarEnd.STRAIGHT,
                  last ? run.right() : BarEnd.STRAIGHT)));
    }
    return pieces;
  }

  public double to() {
    return from + shape.length();
  }

  /** Whether it runs past an end of the beam, or a bend of it past the top or the soffit. */
  boolean leaves(Elevation beam) {
    double room =
        run.purpose() == CrossSection.Purpose.TOP ? beam.depth() - run.level() : run.level();
    return from < 0
        || to() > beam.length()
        || shape.bentEnds().stream()
            .anyMatch(end -> shape.reach(end) - shape.diameter() / 2.0 > room);
  }

  /** Where its left end lies, as the site sets it out: "1100 before the face of support 4". */
  String start(Elevation beam) {
    long at = Math.round(from);
    Elevation.Support nearest =
        Collections.min(
            beam.supports(),
            Comparator.comparingDouble(
                support -> Math.max(support.from() - at, at - support.to())));
    long before = Math.round(nearest.from()) - at;
    long after = at - Math.round(nearest.to());
    String face = "face of support " + nearest.number();
    if (before == 0 || after == 0) {
      return "the " + (after == 0 ? "right " : "left ") + face;
    } else if (after > 0) {
      return after + " after the " + face;
    } else if (nearest.to() <= beam.spans().get(0).from()) {
      return -after + " inside the " + face;
    }
    return before > 0 ? before + " before the " + face : -before + " inside the left " + face;
  }

  /** Such as "Top, extra". */
  String role() {
    String extent = run.through() ? ", through" : ", extra";
    String face =
        switch (run.purpose()) {
          case TOP -> "Top" + extent;
          case BOTTOM -> "Bottom" + extent;
          case SIDE -> "Side faces";
        };
    return face + (run.laps().isEmpty() ? "" : ", spliced");
  }
}
