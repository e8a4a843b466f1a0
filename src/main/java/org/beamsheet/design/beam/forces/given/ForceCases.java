package org.beamsheet.design.beam.forces.given;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.MemberForces.Row;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Face;

/** All that an export says of one member, as cases to be carried. */
final class ForceCases {
  /** A member that sags by less than this share of its hogging may be a cantilever. */
  private static final double SLIGHT_SAGGING = 0.1;

  /** A free end can have this share of the hogging, from the torsion of an edge beam. */
  private static final double SLIGHT_HOGGING = 0.25;

  private final MemberForces forces;
  private final List<ForceCase> all = new ArrayList<>();
  private final List<Double> stations;
  private final Face main;
  private final boolean mayBeCantilever;
  private final boolean heldAtStart;
  private final List<ForceCase> forBending;
  private final List<ForceCase> forShear;

  ForceCases(MemberForces forces) {
    this.forces = forces;
    Map<List<Object>, List<Row>> envelopes = new LinkedHashMap<>();
    for (Row row : forces.rows()) {
      if (isPeaks()) {
        envelopes.computeIfAbsent(List.of(), key -> new ArrayList<>()).add(row);
      } else if (row.bound() == MemberForces.Bound.TOGETHER) {
        all.add(ForceCase.of(row));
      } else {
        envelopes
            .computeIfAbsent(List.of(row.combination(), row.station()), key -> new ArrayList<>())
            .add(row);
      }
    }
    envelopes.values().forEach(this::addPairings);
    stations = forces.rows().stream().map(Row::station).distinct().sorted().toList();
    main = Face.inTension(greatest(one -> Math.abs(one.moment())).moment());
    double hogging = most(first(), last(), one -> -one.moment());
    double atStart = most(first(), first(), one -> -one.moment());
    double atEnd = most(last(), last(), one -> -one.moment());
    heldAtStart = atStart >= atEnd;
    mayBeCantilever =
        most(first(), last(), ForceCase::moment) < SLIGHT_SAGGING * hogging
            && (isPeaks()
                || (hasStations() && Math.min(atStart, atEnd) <= SLIGHT_HOGGING * hogging));
    forBending = distinctInBending();
    forShear = extremes(ForceCase::shear).toList();
  }

  /** Whatever acts together within an envelope lies between the corners of its ranges. */
  private void addPairings(List<Row> rows) {
    for (Row moment : extremeRows(rows, rows.get(0), Row::moment)) {
      for (Row axial : extremeRows(rows, moment, Row::axial)) {
        all.add(ForceCase.pairing(moment, axial, rows));
      }
    }
  }

  private static List<Row> extremeRows(List<Row> rows, Row preferred, ToDoubleFunction<Row> force) {
    return Stream.of(
            ForceCase.greatest(rows, preferred, force),
            ForceCase.greatest(rows, preferred, row -> -force.applyAsDouble(row)))
        .distinct()
        .toList();
  }

  /** Under torsion or axial tension, the least moment is the worst for the other face. */
  private List<ForceCase> distinctInBending() {
    return Stream.concat(
            extremes(one -> Math.abs(one.moment())),
            extremes(one -> -Math.abs(one.moment()))
                .filter(one -> one.torsion() > 0 || one.axial() < 0))
        .distinct()
        .toList();
  }

  /** Of the cases with the same face in tension, axial force and torsion, that with most. */
  private Stream<ForceCase> extremes(ToDoubleFunction<ForceCase> measure) {
    Map<List<Object>, ForceCase> most = new LinkedHashMap<>();
    for (ForceCase one : all) {
      most.merge(
          List.of(one.tension(main), one.axial(), one.torsion()),
          one,
          BinaryOperator.maxBy(Comparator.comparingDouble(measure)));
    }
    return most.values().stream();
  }

  MemberForces forces() {
    return forces;
  }

  List<ForceCase> all() {
    return all;
  }

  /** Those that no other case covers in bending. */
  List<ForceCase> forBending() {
    return forBending;
  }

  /** Those that no other case covers in shear. */
  List<ForceCase> forShear() {
    return forShear;
  }

  /** The face in tension under the largest moment. */
  Face main() {
    return main;
  }

  /** Ascending. */
  List<Double> stations() {
    return stations;
  }

  double first() {
    return stations.get(0);
  }

  double last() {
    return stations.get(stations.size() - 1);
  }

  boolean isPeaks() {
    return forces.coverage() == MemberForces.Coverage.PEAKS;
  }

  boolean hasStations() {
    return forces.coverage() == MemberForces.Coverage.STATIONS && stations.size() > 2;
  }

  /** Whether the stations are distances, not mere names for the two ends. */
  boolean isMeasured() {
    return !isPeaks() && last() - first() > 1;
  }

  boolean mayBeCantilever() {
    return mayBeCantilever;
  }

  /** Whether the first station hogs at least as much as the last. */
  boolean isHeldAtStart() {
    return heldAtStart;
  }

  /** Whether every combination has forces at this station. */
  boolean isComplete(double station) {
    return combinations(row -> row.station() == station) == combinations(row -> true);
  }

  private long combinations(Predicate<Row> where) {
    return forces.rows().stream().filter(where).map(Row::combination).distinct().count();
  }

  /** Whether the shear of some combination changes along the member. */
  boolean isLoadedBetweenEnds() {
    return forces.rows().stream()
        .collect(
            Collectors.groupingBy(
                row -> List.of(row.combination(), row.bound()),
                Collectors.summarizingDouble(Row::shear)))
        .values()
        .stream()
        .anyMatch(shear -> shear.getMax() - shear.getMin() > ForceCase.NOISE);
  }

  boolean hasTorsion() {
    return forShear.stream().anyMatch(one -> one.torsion() > 0);
  }

  boolean reverses() {
    return forShear.stream().anyMatch(one -> one.torsion() > 0 || one.tension(main) != main);
  }

  /** A tie goes to the larger moment, then to the larger shear. */
  ForceCase greatest(ToDoubleFunction<ForceCase> measure) {
    return Collections.max(
        all,
        Comparator.comparingDouble(measure)
            .thenComparingDouble(one -> Math.abs(one.moment()))
            .thenComparingDouble(ForceCase::shear));
  }

  /** The most of something from one station to another, and not less than zero. */
  double most(double from, double to, ToDoubleFunction<ForceCase> measure) {
    return all.stream()
        .filter(one -> one.station() >= from && one.station() <= to)
        .mapToDouble(measure)
        .reduce(0, Math::max);
  }

  /** Where the forces of a case were read. */
  String source(ForceCase one) {
    Map<Row, List<String>> taken = new LinkedHashMap<>();
    taken.computeIfAbsent(one.momentRow(), row -> new ArrayList<>()).add("moment");
    taken.computeIfAbsent(one.shearRow(), row -> new ArrayList<>()).add("shear");
    if (one.axial() != 0) {
      taken.computeIfAbsent(one.axialRow(), row -> new ArrayList<>()).add("axial force");
    }
    if (one.torsion() != 0) {
      taken.computeIfAbsent(one.torsionRow(), row -> new ArrayList<>()).add("torsion");
    }
    if (taken.keySet().stream().map(this::cite).distinct().count() == 1) {
      return forces.file() + ", " + cite(one.momentRow());
    }
    return forces.file()
        + ": "
        + taken.entrySet().stream()
            .map(entry -> String.join(", ", entry.getValue()) + " from " + cite(entry.getKey()))
            .collect(Collectors.joining("; "));
  }

  String cite(Row row) {
    if (isPeaks()) {
      return "row " + row.number();
    }
    String bound =
        switch (row.bound()) {
          case TOGETHER -> "";
          case MAX -> " Max";
          case MIN -> " Min";
        };
    String place =
        isMeasured()
            ? Digits.show(Digits.round(row.station() / 1000)) + " m"
            : row.station() == first() ? "the start" : "the end";
    return "row " + row.number() + ", " + row.combination() + bound + ", at " + place;
  }
}
