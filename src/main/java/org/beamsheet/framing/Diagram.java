package org.beamsheet.framing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A line's shear and moment under downward load, which show where it is held up. */
public final class Diagram {
  /** In kN and kNm: below this there is too little to judge by. */
  static final double NOISE = 0.05;

  /** In kN and kNm. Sagging is positive, and so is the shear at the start of a simple span. */
  public record Sample(double station, double shear, double moment) {}

  private static final Sample NOTHING = new Sample(0, 0, 0);

  private final List<Sample> samples;
  private final double length;

  private Diagram(List<Sample> samples, double length) {
    this.samples = samples;
    this.length = length;
  }

  /** It is not known if any member lacks its forces. */
  static Diagram of(List<Line.Piece> pieces, Function<Structure.Member, List<Sample>> forces) {
    List<Sample> all = new ArrayList<>();
    for (Line.Piece piece : pieces) {
      List<Sample> own = new ArrayList<>(forces.apply(piece.member()));
      if (own.size() < 2) {
        return new Diagram(List.of(), 0);
      } else if (piece.reversed()) {
        Collections.reverse(own);
      }
      int sign = piece.reversed() ? -1 : 1;
      own.forEach(
          one -> all.add(new Sample(piece.x(one.station()), sign * one.shear(), one.moment())));
    }
    return new Diagram(all, pieces.get(pieces.size() - 1).to());
  }

  boolean isKnown() {
    return !samples.isEmpty();
  }

  /** The upward force on the line at a place: the step in its shear. */
  double lift(double x) {
    return after(x).shear() - before(x).shear();
  }

  double moment(double x) {
    boolean atEnd = x <= Plane.NEAR || x >= length - Plane.NEAR;
    return (before(x).moment() + after(x).moment()) / (atEnd ? 1 : 2);
  }

  /** The step in the moment at a place; 0 unless both its sides have a station there. */
  double jump(double x) {
    return countBelow(x + Plane.NEAR) - countBelow(x - Plane.NEAR) < 2
        ? 0
        : Math.abs(after(x).moment() - before(x).moment());
  }

  /** The greatest magnitude between two places, without what lies just beyond them. */
  double greatest(double from, double to, ToDoubleFunction<Sample> force) {
    double inner =
        samples.stream()
            .filter(one -> one.station() > from + Plane.NEAR && one.station() < to - Plane.NEAR)
            .mapToDouble(one -> Math.abs(force.applyAsDouble(one)))
            .max()
            .orElse(0);
    return Math.max(
        inner,
        Math.max(
            Math.abs(force.applyAsDouble(after(from))), Math.abs(force.applyAsDouble(before(to)))));
  }

  private Sample before(double x) {
    int first = countBelow(x - Plane.NEAR);
    int past = countBelow(x + Plane.NEAR);
    if (x <= Plane.NEAR) {
      return NOTHING;
    }
    // A lone station at the place may be on either side of the step.
    boolean isHere = past - first > 1 || (past > first && past == samples.size());
    return samples.get(isHere ? first : Math.max(0, first - 1));
  }

  private Sample after(double x) {
    int first = countBelow(x - Plane.NEAR);
    int past = countBelow(x + Plane.NEAR);
    if (x >= length - Plane.NEAR) {
      return NOTHING;
    }
    boolean isHere = past - first > 1 || (past > first && first == 0);
    return samples.get(isHere ? past - 1 : Math.min(samples.size() - 1, past));
  }

  private int countBelow(double x) {
    return (int) samples.stream().filter(one -> one.station() < x).count();
  }
}
