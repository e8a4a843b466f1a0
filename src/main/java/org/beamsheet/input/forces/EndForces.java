package org.beamsheet.input.forces;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.beamsheet.model.MemberForces.Bound;
import org.beamsheet.model.MemberForces.Row;

/**
 * One combination's forces at the two ends of a member, and what statics then says of its span.
 *
 * <p>Under downward load the moment diagram lies below the tangent at either end, so it is nowhere
 * greater than where the two tangents meet, which is under the centre of the load.
 *
 * @param start the greatest moment and shear at the start
 * @param end the greatest moment and the least shear at the end, whose station is a distance
 * @param together whether each end has one row, whose forces act together
 */
record EndForces(Row start, Row end, boolean together) {
  /** In kN and kNm: what rounding in an export may account for. */
  private static final double NOISE = 0.005;

  /** By what share of the length the centre of the load may miss its place. */
  private static final double TOLERANCE = 0.02;

  /** From a combination's rows, which lie at two stations. */
  static EndForces of(List<Row> rows) {
    DoubleSummaryStatistics stations = rows.stream().mapToDouble(Row::station).summaryStatistics();
    return new EndForces(
        worst(rows, stations.getMin(), 1),
        worst(rows, stations.getMax(), -1),
        rows.size() == 2 && rows.stream().allMatch(row -> row.bound() == Bound.TOGETHER));
  }

  private static Row worst(List<Row> all, double station, int upwards) {
    List<Row> rows = all.stream().filter(row -> row.station() == station).toList();
    Row sagging = Collections.max(rows, Comparator.comparingDouble(Row::moment));
    Row steepest = Collections.max(rows, Comparator.comparingDouble(row -> upwards * row.shear()));
    return at(sagging, station, sagging.moment(), steepest.shear());
  }

  /** Where the shear does not change there is no load, and the ends govern. */
  boolean isLoaded() {
    return Math.abs(load()) > NOISE;
  }

  /** Whether a load that acts one way, somewhere on this length, could give these forces. */
  boolean isInBalance() {
    return !isLoaded() || Math.abs(loadCentre() - 0.5) <= 0.5 + TOLERANCE;
  }

  boolean mayBeUniform() {
    return !isLoaded() || (together && Math.abs(loadCentre() - 0.5) <= TOLERANCE);
  }

  /** Where the tangents meet, to the nearest mm. */
  double apex() {
    return station(isLoaded() ? loadCentre() : 0.5);
  }

  /** Where the parabola of a uniform load is greatest; it may lie beyond an end. */
  double vertex() {
    return station(isLoaded() ? 0.5 + (end.moment() - start.moment()) / (load() * metres()) : 0.5);
  }

  /** The bound on the moment, with the shear of each end, since the load may lie to either side. */
  List<Row> onTangents(double station) {
    double along = share(station) * metres();
    double fromStart = start.moment() + start.shear() * along;
    double fromEnd = end.moment() - end.shear() * (metres() - along);
    double moment =
        !isLoaded()
            ? onChord(station)
            : load() > 0 ? Math.min(fromStart, fromEnd) : Math.max(fromStart, fromEnd);
    return List.of(
        at(start, station, moment, start.shear()), at(end, station, moment, end.shear()));
  }

  /** Axial force and torsion are those of the nearer end. */
  Row onParabola(double station) {
    double share = share(station);
    return at(
        share <= 0.5 ? start : end,
        station,
        onChord(station) + load() * metres() * share * (1 - share) / 2,
        start.shear() - load() * share);
  }

  private double onChord(double station) {
    return start.moment() + (end.moment() - start.moment()) * share(station);
  }

  /** In kN, downwards. */
  private double load() {
    return start.shear() - end.shear();
  }

  /** As a share of the length, by moments about the start. */
  private double loadCentre() {
    return (end.moment() - start.moment() - end.shear() * metres()) / (load() * metres());
  }

  private double metres() {
    return (end.station() - start.station()) / 1000;
  }

  private double share(double station) {
    return (station - start.station()) / (end.station() - start.station());
  }

  double station(double share) {
    return Math.rint(start.station() + share * (end.station() - start.station()));
  }

  /** The row at another station, with another moment and shear. */
  static Row at(Row row, double station, double moment, double shear) {
    return new Row(
        row.number(),
        row.combination(),
        row.bound(),
        station,
        ExportTable.kept(moment),
        ExportTable.kept(shear),
        row.axial(),
        row.torsion(),
        row.minorMoment());
  }
}
