package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.design.result.BarEnd;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Elevation;

/** Bars drawn out of an elevation, so that their ends, laps and lengths can be read. */
final class BarRow {
  static final Pen BAR = new Pen(1.2, 0, List.of());
  private static final double BEND = 7;
  private static final double HOOK = 3.5;
  private static final double LAP_OFFSET = 2.5;
  private static final double DIMENSION_BELOW = 15;

  private record Measure(double from, double to, String prefix) {}

  private final Strip strip;
  private final Elevation.BarRun run;
  private final List<Elevation.Lap> laps;
  private final Lettering name;
  private final List<Measure> measures = new ArrayList<>();

  private BarRow(Strip strip, Elevation.BarRun run, int count, List<Elevation.Lap> laps) {
    this.strip = strip;
    this.run = run;
    this.laps = laps;
    this.name = Lettering.of(name(count));
    measureTip(run.from());
    laps.forEach(this::measureLap);
    measureTip(run.to());
  }

  /** One for each set of the run's bars that is spliced in the strip, and one for the rest. */
  static List<BarRow> of(Strip strip, Elevation.BarRun run) {
    Map<Integer, List<Elevation.Lap>> sets =
        run.laps().stream()
            .filter(lap -> strip.showsAny(lap.from(), lap.to()))
            .collect(Collectors.groupingBy(Elevation.Lap::set, TreeMap::new, Collectors.toList()));
    List<BarRow> rows = new ArrayList<>();
    int rest = run.bars().count();
    for (List<Elevation.Lap> set : sets.values()) {
      rows.add(new BarRow(strip, run, set.get(0).count(), set));
      rest -= set.get(0).count();
    }
    if (rest > 0) {
      rows.add(new BarRow(strip, run, rest, List.of()));
    }
    return rows;
  }

  private String name(int count) {
    String bars = (count == run.bars().count() ? "" : count + " of ") + run.bars().label();
    boolean inner = strip.beam().bars().stream().anyMatch(this::liesOutside);
    return bars
        + (inner ? ", inner layer" : "")
        + (run.laps().isEmpty() ? ", " + Math.round(run.to() - run.from()) + " long" : "");
  }

  private boolean liesOutside(Elevation.BarRun other) {
    double nearer = isTop() ? run.level() - other.level() : other.level() - run.level();
    return run.purpose() != CrossSection.Purpose.SIDE
        && other.purpose() == run.purpose()
        && nearer > other.bars().diameter();
  }

  private boolean isTop() {
    return run.purpose() == CrossSection.Purpose.TOP;
  }

  /** A bar that stops at the cover of the beam's end needs no dimension. */
  private void measureTip(double tip) {
    Elevation beam = strip.beam();
    double inset = Math.min(tip, beam.length() - tip);
    if (!strip.shows(tip) || Math.abs(inset - beam.cover()) < Strip.NEAR) {
      return;
    }
    boolean inSpan = beam.spans().stream().anyMatch(span -> span.from() < tip && tip < span.to());
    List<Double> crossed =
        strip.faces().stream().filter(face -> face > run.from() && face < run.to()).toList();
    nearest((isTop() || !inSpan) && !crossed.isEmpty() ? crossed : strip.faces(), tip)
        .ifPresent(face -> measure(face, tip));
  }

  private void measureLap(Elevation.Lap lap) {
    nearest(strip.faces(), (lap.from() + lap.to()) / 2)
        .ifPresent(
            face ->
                nearest(Stream.of(lap.from(), lap.to()).filter(strip::shows).toList(), face)
                    .ifPresent(end -> measure(face, end)));
    if (isMeasured(lap)) {
      measures.add(new Measure(lap.from(), lap.to(), "lap "));
    }
  }

  /** Any other splice is named above the bar. */
  private boolean isMeasured(Elevation.Lap lap) {
    return !lap.isCoupler()
        && strip.showsAll(lap.from(), lap.to())
        && strip.faces().stream().noneMatch(face -> face > lap.from() && face < lap.to());
  }

  /** Dimensions that would lie over each other become a chain. */
  private void measure(double a, double b) {
    double from = Math.min(a, b);
    double to = Math.max(a, b);
    int last = measures.size() - 1;
    if (last >= 0 && from < measures.get(last).to()) {
      Measure before = measures.get(last);
      if (from > before.from() && before.prefix().isEmpty()) {
        measures.set(last, new Measure(before.from(), from, ""));
      } else {
        from = before.to();
      }
    }
    if (to - from > Strip.NEAR) {
      measures.add(new Measure(from, to, ""));
    }
  }

  private static Optional<Double> nearest(List<Double> faces, double mm) {
    return faces.stream().min(Comparator.comparingDouble(face -> Math.abs(face - mm)));
  }

  /** The room that it takes, with the bar at y = 0. */
  Bounds extent() {
    double centre = (strip.x(run.from()) + strip.x(run.to())) / 2;
    double left =
        strip.x(measures.stream().mapToDouble(Measure::from).reduce(run.from(), Math::min));
    double right = strip.x(measures.stream().mapToDouble(Measure::to).reduce(run.to(), Math::max));
    double below =
        measures.isEmpty() ? (isTop() && isTurned() ? Lettering.LINE + 3 : 3) : DIMENSION_BELOW + 3;
    return new Bounds(
        Math.min(left, centre - name.width() / 2),
        -Lettering.LINE - 6,
        Math.max(right, centre + name.width() / 2),
        below);
  }

  private boolean isTurned() {
    return run.left().shape() != BarEnd.Shape.STRAIGHT
        || run.right().shape() != BarEnd.Shape.STRAIGHT;
  }

  void draw(Canvas canvas, double y) {
    double start = run.from();
    double level = y;
    List<Bounds> lengths = new ArrayList<>();
    for (Elevation.Lap lap : laps) {
      lengths.add(length(canvas, start, lap.to(), level));
      start = lap.from();
      level = splice(canvas, lap, level, y);
    }
    lengths.add(length(canvas, start, run.to(), level));
    end(canvas, run.left(), run.from(), y, 1);
    end(canvas, run.right(), run.to(), level, -1);
    Bounds longest =
        Collections.max(lengths, Comparator.comparingDouble(box -> box.right() - box.left()));
    Xy middle = new Xy((longest.left() + longest.right()) / 2, longest.top());
    Spot above = Spot.beside(middle, 0, -1);
    double aside = (longest.right() - longest.left()) / 4;
    canvas.label(
        name,
        middle,
        List.of(above, above.moved(-aside, 0), above.moved(aside, 0), above.moved(0, -LAP_OFFSET)));
    measures.forEach(
        measure ->
            strip.measure(
                canvas, measure.from(), measure.to(), y + DIMENSION_BELOW, measure.prefix()));
  }

  private Bounds length(Canvas canvas, double from, double to, double level) {
    Xy left = new Xy(strip.x(from), level);
    Xy right = new Xy(strip.x(to), level);
    canvas.line(BAR, left, right);
    return Bounds.between(left, right);
  }

  /** Gives the level of the next length of bar. */
  private double splice(Canvas canvas, Elevation.Lap lap, double level, double y) {
    Xy at = new Xy((strip.x(lap.from()) + strip.x(lap.to())) / 2, level);
    if (!isMeasured(lap)) {
      Xy top = new Xy(at.x(), y - LAP_OFFSET);
      canvas.label(
          Lettering.of(lap.isCoupler() ? "coupler" : "lap " + Math.round(lap.to() - lap.from())),
          top,
          List.of(Spot.beside(top, 0, -1), Spot.beside(top, 1, -1), Spot.beside(top, -1, -1)));
    }
    if (lap.isCoupler()) {
      canvas.rectangle(Pen.MEDIUM, Canvas.BLACK, at.plus(-3, -2), at.plus(3, 2));
      return level;
    }
    return level < y ? y : y - LAP_OFFSET;
  }

  private void end(Canvas canvas, BarEnd end, double mm, double y, int inwards) {
    if (end.shape() == BarEnd.Shape.STRAIGHT || !strip.shows(mm)) {
      return;
    }
    Xy at = new Xy(strip.x(mm), y);
    int way = isTop() ? 1 : -1;
    turn(canvas, end, at, inwards, way * (end.shape() == BarEnd.Shape.HOOK ? HOOK : BEND));
    Lettering words =
        Lettering.of(end.shape() == BarEnd.Shape.HOOK ? "hook" : "tail " + Math.round(end.tail()));
    canvas.label(
        words,
        at,
        List.of(
            Spot.beside(at, inwards, way),
            Spot.beside(at.plus(6 * inwards, 0), inwards, way),
            Spot.beside(at, inwards, -way),
            Spot.beside(at, -inwards, 0)));
  }

  /** The bend or hook at the end of a bar, reaching {@code down} from it. */
  static void turn(Canvas canvas, BarEnd end, Xy at, int inwards, double down) {
    List<Xy> points = new ArrayList<>(List.of(at.plus(inwards, 0), at, at.plus(0, down)));
    if (end.shape() == BarEnd.Shape.HOOK) {
      points.add(at.plus(5 * inwards, down));
    }
    canvas.line(BAR, points);
  }
}
