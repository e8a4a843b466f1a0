package org.beamsheet.drawing;

import java.util.ArrayList;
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
  private static final double HOOK = 3.5;
  static final double LAP_OFFSET = 2.5;

  /** A dimension between two positions on the beam. */
  record Measure(double from, double to, String prefix) {}

  /** Words about a point of the bar. At an end, {@code inwards} points along the bar. */
  record Note(double x, int inwards, Lettering text) {}

  private final Strip strip;
  private final Elevation.BarRun run;
  private final List<Elevation.Lap> laps;
  private final int count;
  private final List<BarRow> alongside = new ArrayList<>();
  private final List<Measure> measures = new ArrayList<>();

  private BarRow(Strip strip, Elevation.BarRun run, int count, List<Elevation.Lap> laps) {
    this.strip = strip;
    this.run = run;
    this.laps = laps;
    this.count = count;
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

  /** Unspliced rows that would be drawn and dimensioned alike become one. */
  static List<BarRow> joined(List<BarRow> rows) {
    List<BarRow> joined = new ArrayList<>();
    for (BarRow row : rows) {
      joined.stream()
          .filter(row::isLike)
          .findFirst()
          .ifPresentOrElse(first -> first.alongside.add(row), () -> joined.add(row));
    }
    return joined;
  }

  private boolean isLike(BarRow other) {
    return run.laps().isEmpty()
        && other.run.laps().isEmpty()
        && Math.abs(run.from() - other.run.from()) < Strip.NEAR
        && Math.round(run.to() - run.from()) == Math.round(other.run.to() - other.run.from())
        && turns().equals(other.turns());
  }

  /** The bars and their layer. */
  String bars() {
    List<BarRow> all = Stream.concat(Stream.of(this), alongside.stream()).toList();
    String outer = labels(all.stream().filter(row -> !row.isInner()));
    String inner = labels(all.stream().filter(BarRow::isInner));
    if (inner.isEmpty()) {
      return outer;
    }
    return outer.isEmpty() ? inner + ", inner layer" : outer + " outer, " + inner + " inner";
  }

  private static String labels(Stream<BarRow> rows) {
    return rows.map(
            row ->
                (row.count == row.run.bars().count() ? "" : row.count + " of ")
                    + row.run.bars().label())
        .collect(Collectors.joining(" + "));
  }

  private boolean isInner() {
    return strip.beam().bars().stream().anyMatch(this::liesOutside);
  }

  /** The same with their length, unless they are spliced. */
  String name() {
    return bars()
        + (run.laps().isEmpty() ? ", " + Math.round(run.to() - run.from()) + " long" : "");
  }

  private boolean liesOutside(Elevation.BarRun other) {
    double nearer = isTop() ? run.level() - other.level() : other.level() - run.level();
    return run.purpose() != CrossSection.Purpose.SIDE
        && other.purpose() == run.purpose()
        && nearer > other.bars().diameter();
  }

  boolean isTop() {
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

  Strip strip() {
    return strip;
  }

  Elevation.BarRun run() {
    return run;
  }

  List<Measure> measures() {
    return measures;
  }

  /** The splices that have no dimension of their own, and what to call each. */
  List<Note> splices() {
    return laps.stream()
        .filter(lap -> !isMeasured(lap))
        .map(
            lap ->
                new Note(
                    (strip.x(lap.from()) + strip.x(lap.to())) / 2,
                    0,
                    Lettering.of(
                        lap.isCoupler() ? "coupler" : "lap " + Math.round(lap.to() - lap.from()))))
        .toList();
  }

  /** The bends and hooks that the strip shows. */
  List<Note> turns() {
    List<Note> turns = new ArrayList<>();
    for (int inwards : new int[] {1, -1}) {
      BarEnd end = inwards > 0 ? run.left() : run.right();
      double mm = inwards > 0 ? run.from() : run.to();
      if (end.shape() != BarEnd.Shape.STRAIGHT && strip.shows(mm)) {
        String words = end.shape() == BarEnd.Shape.HOOK ? "hook" : "tail " + Math.round(end.tail());
        turns.add(new Note(strip.x(mm), inwards, Lettering.of(words)));
      }
    }
    return turns;
  }

  boolean isLapped() {
    return laps.stream().anyMatch(lap -> !lap.isCoupler());
  }

  /** Draws the steel alone, with bends so long, and gives its lengths between splices. */
  List<Bounds> draw(Canvas canvas, double y, double bend) {
    double start = run.from();
    double level = y;
    List<Bounds> lengths = new ArrayList<>();
    for (Elevation.Lap lap : laps) {
      lengths.add(length(canvas, start, lap.to(), level));
      start = lap.from();
      if (lap.isCoupler()) {
        Xy at = new Xy(strip.x(start), level);
        canvas.rectangle(Pen.MEDIUM, Canvas.BLACK, at.plus(-3, -2), at.plus(3, 2));
      } else {
        level = level < y ? y : y - LAP_OFFSET;
      }
    }
    lengths.add(length(canvas, start, run.to(), level));
    for (Note note : turns()) {
      BarEnd end = note.inwards() > 0 ? run.left() : run.right();
      double reach = end.shape() == BarEnd.Shape.HOOK ? HOOK : bend;
      turn(
          canvas,
          end,
          new Xy(note.x(), note.inwards() > 0 ? y : level),
          note.inwards(),
          isTop() ? reach : -reach);
    }
    return lengths;
  }

  private Bounds length(Canvas canvas, double from, double to, double level) {
    Xy left = new Xy(strip.x(from), level);
    Xy right = new Xy(strip.x(to), level);
    canvas.line(BAR, left, right);
    return Bounds.between(left, right);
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
