package org.beamsheet.design.beam.forces.given;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Side;
import org.jspecify.annotations.Nullable;

/**
 * The envelopes of one span's intervals. Positions are in mm from the centre of its left support. A
 * search asks for them again and again, so what can govern between each two stations is found once.
 */
final class StationEnvelope {
  private static final double SAME = 1e-6;

  private final List<Interval> intervals;
  private final double[] places;
  private final Map<Double, List<Point>> points = new HashMap<>();
  private final Map<Face, List<List<Interval>>> moments = new EnumMap<>(Face.class);
  private final Map<Side, List<Read>> shears = new EnumMap<>(Side.class);
  private final List<Read> torsions = new ArrayList<>();

  /** The root of an overhang answers for its shear in either sense; null for any other span. */
  StationEnvelope(List<Interval> intervals, @Nullable Side root) {
    this.intervals = intervals;
    places =
        intervals.stream()
            .flatMapToDouble(one -> DoubleStream.of(one.left().x(), one.right().x()))
            .distinct()
            .sorted()
            .toArray();
    List<List<Interval>> cells = new ArrayList<>();
    IntStream.range(1, places.length).forEach(i -> cells.add(new ArrayList<>()));
    for (Interval one : intervals) {
      Stream.of(one.left(), one.right())
          .forEach(end -> points.computeIfAbsent(end.x(), x -> new ArrayList<>()).add(end));
      for (int i = Arrays.binarySearch(places, one.left().x()); places[i] < one.right().x(); i++) {
        cells.get(i).add(one);
      }
    }
    for (int i = 0; i < cells.size(); i++) {
      // Rounding may leave a sliver between two members.
      if (cells.get(i).isEmpty()) {
        cells.get(i).addAll(cells.get(i - 1));
      }
      torsions.add(greatest(cells.get(i), Interval::torsion));
      for (Face face : Face.values()) {
        moments
            .computeIfAbsent(face, key -> new ArrayList<>())
            .add(contenders(cells.get(i), face, i));
      }
    }
    for (Side side : Side.values()) {
      shears.put(side, falling(cells, side, side == root));
    }
  }

  private static Read greatest(List<Interval> some, Function<Interval, Read> force) {
    return some.stream().map(force).reduce(Read::orMore).orElseThrow();
  }

  /** Those whose most in a cell reaches the least of every other. */
  private List<Interval> contenders(List<Interval> cell, Face face, int i) {
    double floor =
        cell.stream()
            .mapToDouble(
                one -> Math.min(one.moment(face, places[i]), one.moment(face, places[i + 1])))
            .max()
            .orElseThrow();
    return cell.stream()
        .filter(one -> one.peak(face, places[i], places[i + 1]).size() >= floor - ForceCase.NOISE)
        .toList();
  }

  /**
   * The checks rely on a shear that falls away from the end it bears on, so none beyond is more.
   */
  private static List<Read> falling(List<List<Interval>> cells, Side side, boolean eitherSense) {
    List<Read> shear = new ArrayList<>();
    for (int n = 0; n < cells.size(); n++) {
      Read own =
          greatest(
              cells.get(side == Side.LEFT ? cells.size() - 1 - n : n),
              one ->
                  eitherSense
                      ? one.shear(side).orMore(one.shear(side.opposite()))
                      : one.shear(side));
      shear.add(n == 0 ? own : own.orMore(shear.get(n - 1)));
    }
    if (side == Side.LEFT) {
      Collections.reverse(shear);
    }
    return shear;
  }

  private int cell(double x) {
    int found = Arrays.binarySearch(places, x);
    return Math.max(0, Math.min(found >= 0 ? found : -found - 2, places.length - 2));
  }

  DoubleStream places() {
    return DoubleStream.of(places);
  }

  /** At a station, the greater of its two sides. */
  MomentBound moment(Face tension, double x) {
    MomentBound most = null;
    List<List<Interval>> cells = requireNonNull(moments.get(tension));
    for (int i = cell(x - SAME); i <= cell(x + SAME); i++) {
      for (Interval one : cells.get(i)) {
        most = most == null ? one.at(tension, x) : most.orMore(one.at(tension, x));
      }
    }
    return requireNonNull(most);
  }

  /** The peak of each interval between two places. */
  Stream<MomentBound> peaks(Face tension, double from, double to) {
    return intervals.stream()
        .filter(one -> one.left().x() <= to + SAME && one.right().x() >= from - SAME)
        .map(one -> one.peak(tension, from, to));
  }

  /** That of the worse neighbouring station, or of any farther from the end that it bears on. */
  Read shear(Side bearingOn, double x) {
    int beyond = cell(bearingOn == Side.LEFT ? x + SAME : x - SAME);
    Read shear = requireNonNull(shears.get(bearingOn)).get(beyond);
    // At a station itself the neighbour before it has no say, but both sides of a load there have.
    int station = bearingOn == Side.LEFT ? beyond : beyond + 1;
    if (Math.abs(places[station] - x) <= SAME) {
      for (Point point : points.getOrDefault(places[station], List.of())) {
        shear = shear.orMore(point.shear(bearingOn));
      }
    }
    return shear;
  }

  Read anyShear(double x) {
    return shear(Side.LEFT, x).orMore(shear(Side.RIGHT, x));
  }

  Read torsion(double from, double to) {
    return torsions.subList(cell(from - SAME), cell(to + SAME) + 1).stream()
        .reduce(Read::orMore)
        .orElseThrow();
  }
}
