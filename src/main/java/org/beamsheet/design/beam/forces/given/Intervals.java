package org.beamsheet.design.beam.forces.given;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.beamsheet.model.LineForces.Station;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.jspecify.annotations.Nullable;

/** Joins the stations of a span into intervals, case by case, from one end to the other. */
final class Intervals {
  /** In mm: by how much stations may miss a face or each other, through rounding. */
  private static final double MISS = 25;

  /** In mm: stations closer than this are at one place. */
  private static final double SAME = 0.5;

  private final double length;

  /** For each case, the points of each member from the left. */
  private final Map<String, List<List<Point>>> cases = new LinkedHashMap<>();

  Intervals(List<Station> stations, double length) {
    this.length = length;
    Map<List<String>, List<Station>> members = new LinkedHashMap<>();
    for (Station one : stations) {
      members
          .computeIfAbsent(List.of(one.row().combination(), one.member()), key -> new ArrayList<>())
          .add(one);
    }
    members.forEach(
        (key, rows) ->
            cases.computeIfAbsent(key.get(0), name -> new ArrayList<>()).add(points(rows)));
  }

  private static List<Point> points(List<Station> rows) {
    List<List<Station>> places = new ArrayList<>();
    for (Station one : rows.stream().sorted(Comparator.comparingDouble(Station::x)).toList()) {
      if (places.isEmpty() || one.x() - places.get(places.size() - 1).get(0).x() > SAME) {
        places.add(new ArrayList<>());
      }
      places.get(places.size() - 1).add(one);
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      List<Station> here = places.get(i);
      if (i > 0 && i < places.size() - 1 && isPointLoad(here)) {
        here.forEach(side -> points.add(Point.of(List.of(side)).at(here.get(0).x())));
      } else {
        points.add(Point.of(here));
      }
    }
    return points;
  }

  private static boolean isPointLoad(List<Station> rows) {
    return rows.size() == 2
        && rows.stream().allMatch(one -> one.row().bound() == MemberForces.Bound.TOGETHER)
        && ForceCase.clean(rows.get(0).row().moment() - rows.get(1).row().moment()) == 0;
  }

  private static Point first(List<Point> member) {
    return member.get(0);
  }

  private static Point last(List<Point> member) {
    return member.get(member.size() - 1);
  }

  /** Says where a case has no stations between two faces, if it lacks any. */
  Optional<Text> gap(String name, double from, double to) {
    List<List<Point>> members = new ArrayList<>(cases.getOrDefault(name, List.of()));
    members.sort(Comparator.comparingDouble(member -> first(member).x()));
    double reached = from;
    double next = to;
    for (List<Point> member : members) {
      if (first(member).x() > reached + MISS) {
        next = Math.min(first(member).x(), to);
        break;
      }
      reached = Math.max(reached, last(member).x());
    }
    return next - reached <= MISS
        ? Optional.empty()
        : Optional.of(
            Text.of(
                "the export has no forces{} from {} to {} mm along the span",
                name.isEmpty() ? "" : " of " + name,
                Math.rint(reached),
                Math.rint(next)));
  }

  /** Within a support, the forces stay those of the nearest station. */
  List<Interval> ofStations() {
    return joined(
        member ->
            IntStream.range(1, member.size())
                .filter(i -> member.get(i).x() > member.get(i - 1).x())
                .mapToObj(i -> Interval.between(member.get(i - 1), member.get(i)))
                .toList());
  }

  /**
   * Peaks act all along their member, but fall along the chord to an end that cannot hold them. A
   * simple end may hog, unless the member's other end explains that.
   */
  List<Interval> ofPeaks(Spans.End left, Spans.End right) {
    return joined(
        member -> {
          List<Interval> intervals = new ArrayList<>();
          boolean atLeft = first(member).x() <= MISS;
          boolean atRight = last(member).x() >= length - MISS;
          for (Face face : Face.values()) {
            boolean whole = face == Face.TOP && atLeft && atRight;
            Side nil =
                atLeft && isNil(left, right, whole)
                    ? Side.LEFT
                    : atRight && isNil(right, left, whole) ? Side.RIGHT : null;
            intervals.addAll(peak(first(member), last(member).x(), face, nil));
          }
          return intervals;
        });
  }

  private static boolean isNil(Spans.End end, Spans.End other, boolean hogsOverSpan) {
    return end == Spans.End.FREE
        || (hogsOverSpan && end == Spans.End.SIMPLE && other == Spans.End.FIXED);
  }

  private static List<Interval> peak(Point peaks, double to, Face face, @Nullable Side nil) {
    Read shear = peaks.onLeft().orMore(peaks.onRight());
    Read moment = peaks.moment(face);
    Read none = new Read(0, moment.station());
    Point zero = new Point(peaks.x(), none, none, shear, shear, peaks.torsion());
    Point full =
        new Point(
            peaks.x(),
            face == Face.BOTTOM ? moment : none,
            face == Face.TOP ? moment : none,
            shear,
            shear,
            peaks.torsion());
    double from = peaks.x();
    if (nil == null || moment.size() <= 0) {
      return List.of(Interval.flat(full, from, to));
    }
    return List.of(
        nil == Side.LEFT
            ? new Interval(zero, full.at(to), null)
            : new Interval(full, zero.at(to), null));
  }

  private List<Interval> joined(Function<List<Point>, List<Interval>> within) {
    List<Interval> intervals = new ArrayList<>();
    for (List<List<Point>> members : cases.values()) {
      for (List<Point> member : members) {
        double from = first(member).x();
        double to = last(member).x();
        double before =
            members.stream()
                .filter(other -> first(other).x() < from && last(other).x() <= from + MISS)
                .mapToDouble(other -> last(other).x())
                .reduce(0, Math::max);
        boolean isLast =
            members.stream()
                .noneMatch(other -> last(other).x() > to && first(other).x() >= to - MISS);
        intervals.add(Interval.flat(first(member), before, from));
        intervals.addAll(within.apply(member));
        intervals.add(Interval.flat(last(member), to, isLast ? length : to));
      }
    }
    return intervals.stream().filter(one -> one.length() > 1e-3).toList();
  }
}
