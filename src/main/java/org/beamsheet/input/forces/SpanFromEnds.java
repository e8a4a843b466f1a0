package org.beamsheet.input.forces;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.model.MemberForces.Row;
import org.jspecify.annotations.Nullable;

/**
 * The forces along a member of which some combinations were exported at the ends only. Rows are
 * added between the ends, so that the span is designed like that of any other member.
 *
 * @param rows those of the export, with any that were added
 * @param known false if the moment in the span could not be bounded
 * @param warnings what was assumed, or what to export
 */
record SpanFromEnds(List<Row> rows, boolean known, List<String> warnings) {
  /** As many as STAAD.Pro gives along a member. */
  private static final int PARTS = 12;

  private static final String EXPORT = "export forces at stations along it.";

  /**
   * Works out what it can.
   *
   * @param byCase the rows of each combination
   * @param length mm between the ends, if the far end's station is only a name; else null
   * @param uniform whether the user says that the load between the ends is uniform
   */
  static SpanFromEnds of(Collection<List<Row>> byCase, @Nullable Double length, boolean uniform) {
    List<Row> given = byCase.stream().flatMap(List::stream).toList();
    List<List<Row>> atEnds = byCase.stream().filter(rows -> stations(rows) <= 2).toList();
    if (atEnds.stream().anyMatch(rows -> stations(rows) == 1)) {
      return unknown(given, "a combination has forces at one station only; " + EXPORT);
    }
    List<EndForces> ends = atEnds.stream().map(rows -> EndForces.of(placed(rows, length))).toList();
    if (ends.stream().anyMatch(pair -> pair.end().station() - pair.start().station() <= 1)) {
      return ends.stream().anyMatch(EndForces::isLoaded)
          ? unknown(
              given,
              "the export gives forces at its ends only, and no length; give its span, or "
                  + EXPORT)
          : new SpanFromEnds(given, true, List.of());
    }
    if (!ends.stream().allMatch(EndForces::isInBalance)) {
      return unknown(
          given,
          "no downward load on a member of this length gives the forces at its ends; check its span, or "
              + EXPORT);
    }
    return uniform && ends.stream().allMatch(EndForces::mayBeUniform)
        ? onParabolas(placed(given, length), ends)
        : onTangents(placed(given, length), ends, uniform);
  }

  static long stations(List<Row> rows) {
    return rows.stream().mapToDouble(Row::station).distinct().count();
  }

  private static SpanFromEnds unknown(List<Row> rows, String why) {
    return new SpanFromEnds(
        rows, false, List.of("The moment within the member is not known: " + why));
  }

  private static List<Row> placed(List<Row> rows, @Nullable Double length) {
    return length == null
        ? rows
        : rows.stream()
            .map(row -> EndForces.at(row, row.station() * length, row.moment(), row.shear()))
            .toList();
  }

  private static SpanFromEnds onParabolas(List<Row> given, List<EndForces> ends) {
    EndForces governing =
        Collections.max(
            ends,
            Comparator.comparingDouble(
                pair ->
                    isWithin(pair, pair.vertex())
                        ? pair.onParabola(pair.vertex()).moment()
                        : Double.NEGATIVE_INFINITY));
    Set<Double> stations = new TreeSet<>(Set.of(governing.vertex()));
    IntStream.range(1, PARTS).forEach(i -> stations.add(governing.station((double) i / PARTS)));
    return with(
        given,
        added(ends, stations, (pair, station) -> List.of(pair.onParabola(station))),
        "The export gives forces at the ends only. Those between are worked out for a uniform load, as span_load says.");
  }

  private static SpanFromEnds onTangents(List<Row> given, List<EndForces> ends, boolean uniform) {
    Set<Double> stations = new TreeSet<>(Set.of(ends.get(0).station(0.5)));
    ends.forEach(pair -> stations.add(pair.apex()));
    return with(
        given,
        added(ends, stations, EndForces::onTangents),
        "The export gives forces at the ends only. The span is designed for the moment at which the tangents at the two ends meet, which no downward load exceeds. "
            + (uniform
                ? "span_load: uniform is not applied, as the end forces are not those of one uniform load on this length; check the span, or "
                : "For less steel, write span_load: uniform if the load is so, or ")
            + EXPORT);
  }

  /** Every combination gets every station, so that no station's envelope lacks one. */
  private static List<Row> added(
      List<EndForces> ends, Set<Double> stations, BiFunction<EndForces, Double, List<Row>> forces) {
    return ends.stream()
        .flatMap(
            pair ->
                stations.stream()
                    .filter(station -> isWithin(pair, station))
                    .flatMap(station -> forces.apply(pair, station).stream()))
        .toList();
  }

  private static boolean isWithin(EndForces pair, double station) {
    return station > pair.start().station() && station < pair.end().station();
  }

  /** Keeps the combinations in the file's order, each from its start to its end. */
  private static SpanFromEnds with(List<Row> given, List<Row> added, String warning) {
    List<String> cases = given.stream().map(Row::combination).distinct().toList();
    return new SpanFromEnds(
        Stream.concat(given.stream(), added.stream())
            .sorted(
                Comparator.comparingInt((Row row) -> cases.indexOf(row.combination()))
                    .thenComparingDouble(Row::station))
            .toList(),
        true,
        List.of(warning));
  }
}
