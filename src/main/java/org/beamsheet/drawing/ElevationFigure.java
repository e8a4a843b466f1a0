package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.beamsheet.design.result.BarEnd;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.model.BarGroup;
import org.beamsheet.trace.Digits;

/**
 * A strip of a beam from the side. Its top face is at y = 0, with the bars drawn out above and
 * below.
 */
final class ElevationFigure {
  static final Pen GUIDE = new Pen(0.3, 0.7, List.of());
  private static final Pen STIRRUP = new Pen(0.3, 0.35, List.of());
  private static final double DEPTH = 46;
  private static final double STUB = 14;
  private static final double MARK = 8;

  /** Stirrups closer than this on the page are thinned out, so that they do not merge. */
  private static final double LEAST_PITCH = 1.5;

  private static final double ROW_GAP = 12;

  /** What a page has room for under a heading. */
  private static final double TALLEST = 580;

  private final Canvas canvas = new Canvas();
  private final Strip strip;
  private final Elevation beam;

  ElevationFigure(Elevation.View view) {
    strip = new Strip(view);
    beam = view.elevation();
  }

  Drawing draw() {
    strip.supports().forEach(this::support);
    concrete();
    beam.stirrups().forEach(this::stirrups);
    beam.bars().stream().filter(run -> strip.showsAny(run.from(), run.to())).forEach(this::bars);
    beam.cuts().stream().filter(cut -> strip.shows(cut.at())).forEach(this::mark);
    double top =
        drawOut("Top bars", rows(CrossSection.Purpose.TOP), -MARK - Lettering.LINE - 5, -1);
    double y = drawOut("Bottom bars", rows(CrossSection.Purpose.BOTTOM), DEPTH + STUB + 4, 1);
    y = drawOut("Side bars", rows(CrossSection.Purpose.SIDE), y, 1);
    double bottom = lengths(zones(y));
    strip
        .faces()
        .forEach(
            face ->
                canvas.beneath(GUIDE, new Xy(strip.x(face), top), new Xy(strip.x(face), bottom)));
    return canvas.fullWidth().noTallerThan(TALLEST);
  }

  private double y(double level) {
    return level * DEPTH / beam.depth();
  }

  private void support(Elevation.Support support) {
    double left = strip.x(support.from());
    double right = strip.x(support.to());
    canvas.rectangle(
        Pen.MEDIUM,
        Canvas.MID_GREY,
        new Xy(left, support.fixed() ? -MARK : DEPTH),
        new Xy(right, DEPTH + STUB));
    Xy middle = new Xy((left + right) / 2, DEPTH + STUB / 2);
    Lettering number = Lettering.bold(String.valueOf(support.number()));
    canvas.label(
        number,
        middle,
        List.of(
            Spot.beside(middle, 0, 0),
            Spot.beside(new Xy(right, middle.y()), 1, 0),
            Spot.beside(new Xy(left, middle.y()), -1, 0)));
  }

  private void concrete() {
    double left = strip.x(0);
    double right = strip.x(beam.length());
    List<Xy> outline = new ArrayList<>(List.of(new Xy(left, 0), new Xy(right, 0)));
    if (!strip.shows(beam.length())) {
      outline.addAll(SectionView.zigzag(new Xy(right, 0), new Xy(right, DEPTH)));
    }
    outline.addAll(List.of(new Xy(right, DEPTH), new Xy(left, DEPTH)));
    if (!strip.shows(0)) {
      outline.addAll(SectionView.zigzag(new Xy(left, DEPTH), new Xy(left, 0)));
    }
    canvas.polygon(Pen.MEDIUM, Canvas.LIGHT_GREY, outline);
    if (beam.flangeThickness() > 0) {
      canvas.line(
          Pen.CHAIN,
          new Xy(left, y(beam.flangeThickness())),
          new Xy(right, y(beam.flangeThickness())));
    }
    Strip.title(
        canvas,
        Digits.showRounded(beam.width()) + " × " + Digits.showRounded(beam.depth()),
        DEPTH / 2);
  }

  private void stirrups(Elevation.StirrupZone zone) {
    Double spacing = zone.stirrups().spacing();
    if (spacing == null || !strip.showsAny(zone.from(), zone.to())) {
      return;
    }
    double length = zone.to() - zone.from();
    int gaps =
        (int)
            Math.max(1, Math.min(Math.ceil(length / spacing), strip.points(length) / LEAST_PITCH));
    for (int i = 0; i <= gaps; i++) {
      double at =
          Math.max(
              beam.cover(),
              Math.min(beam.length() - beam.cover(), zone.from() + length * i / gaps));
      if (strip.shows(at)) {
        canvas.line(
            STIRRUP,
            new Xy(strip.x(at), y(beam.cover())),
            new Xy(strip.x(at), DEPTH - y(beam.cover())));
      }
    }
  }

  private void bars(Elevation.BarRun run) {
    Xy left = new Xy(strip.x(run.from()), y(run.level()));
    Xy right = new Xy(strip.x(run.to()), y(run.level()));
    canvas.line(run.purpose() == CrossSection.Purpose.SIDE ? Pen.MEDIUM : BarRow.BAR, left, right);
    if (strip.shows(run.from())) {
      end(run, run.left(), left, 1);
    }
    if (strip.shows(run.to())) {
      end(run, run.right(), right, -1);
    }
  }

  /** A tick shows where a bar stops beside others that go on. */
  private void end(Elevation.BarRun run, BarEnd end, Xy at, int inwards) {
    int way = run.purpose() == CrossSection.Purpose.TOP ? 1 : -1;
    if (end.shape() == BarEnd.Shape.STRAIGHT && !run.through()) {
      canvas.line(Pen.OUTLINE, at, at.plus(3 * inwards, 3 * way));
    } else if (end.shape() != BarEnd.Shape.STRAIGHT) {
      double half = run.bars().diameter() / 2.0;
      double reach =
          end.shape() == BarEnd.Shape.HOOK
              ? 2 * (end.radius() + half)
              : end.radius() + half + end.tail();
      BarRow.turn(canvas, end, at, inwards, y(way * reach));
    }
  }

  private void mark(Elevation.Cut cut) {
    Xy above = new Xy(strip.x(cut.at()), -MARK - 1);
    canvas.line(Pen.OUTLINE, above, above.plus(0, MARK - 1));
    canvas.line(Pen.OUTLINE, new Xy(above.x(), DEPTH + 2), new Xy(above.x(), DEPTH + MARK));
    canvas.label(
        Lettering.bold(cut.mark()),
        above,
        List.of(Spot.beside(above, 0, -1), Spot.beside(above, 1, -1), Spot.beside(above, -1, -1)));
  }

  /**
   * The runs that reach into the spans shown, longest first. Side bars alike but for their level
   * are one.
   */
  private List<BarRow> rows(CrossSection.Purpose purpose) {
    List<Elevation.BarRun> runs =
        beam.bars().stream()
            .filter(run -> run.purpose() == purpose)
            .filter(
                run ->
                    strip.spans().stream()
                        .anyMatch(span -> run.from() < span.to() && run.to() > span.from()))
            .sorted(
                Comparator.comparing((Elevation.BarRun run) -> !run.through())
                    .thenComparingDouble(
                        run -> purpose == CrossSection.Purpose.TOP ? run.level() : -run.level()))
            .toList();
    return (purpose == CrossSection.Purpose.SIDE ? gathered(runs) : runs)
        .stream().flatMap(run -> BarRow.of(strip, run).stream()).toList();
  }

  private static List<Elevation.BarRun> gathered(List<Elevation.BarRun> runs) {
    return runs.stream()
        .collect(
            Collectors.groupingBy(
                run -> List.of(run.bars(), run.from(), run.to(), run.laps()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(alike -> times(alike.get(0), alike.size()))
        .toList();
  }

  private static Elevation.BarRun times(Elevation.BarRun run, int n) {
    return new Elevation.BarRun(
        run.purpose(),
        new BarGroup(n * run.bars().count(), run.bars().diameter()),
        run.level(),
        run.through(),
        run.from(),
        run.to(),
        run.left(),
        run.right(),
        run.laps().stream()
            .map(lap -> new Elevation.Lap(lap.set(), n * lap.count(), lap.from(), lap.to()))
            .toList());
  }

  /** Draws rows away from the beam, up (−1) or down (1), and gives the level reached. */
  private double drawOut(String title, List<BarRow> rows, double start, int way) {
    double y = start;
    for (List<BarRow> line : lines(rows)) {
      Bounds room = line.stream().map(BarRow::extent).reduce(Bounds::union).orElseThrow();
      double level = way > 0 ? y - room.top() : y - room.bottom();
      line.forEach(row -> row.draw(canvas, level));
      y += way * (room.bottom() - room.top());
    }
    if (!rows.isEmpty()) {
      Strip.title(canvas, title, (start + y) / 2);
    }
    return y;
  }

  /** Rows that are clear of each other share a line. */
  private static List<List<BarRow>> lines(List<BarRow> rows) {
    List<List<BarRow>> lines = new ArrayList<>();
    for (BarRow row : rows) {
      Bounds room = row.extent().grown(ROW_GAP);
      lines.stream()
          .filter(line -> line.stream().map(BarRow::extent).noneMatch(room::overlaps))
          .findFirst()
          .ifPresentOrElse(line -> line.add(row), () -> lines.add(new ArrayList<>(List.of(row))));
    }
    return lines;
  }

  private double zones(double above) {
    List<Elevation.StirrupZone> zones =
        beam.stirrups().stream()
            .filter(
                zone ->
                    strip.spans().stream()
                        .anyMatch(span -> zone.from() < span.to() && zone.to() > span.from()))
            .toList();
    if (zones.isEmpty()) {
      return above;
    }
    double y = above + 2 * Lettering.LINE;
    Strip.title(canvas, "Stirrups", y);
    for (Elevation.StirrupZone zone : zones) {
      strip.measure(canvas, zone.from(), zone.to(), y, "");
      Xy middle = new Xy(strip.x((zone.from() + zone.to()) / 2), y + 1);
      Spot below = Spot.beside(middle, 0, 1);
      canvas.label(
          Lettering.of(zone.stirrups().label()),
          middle,
          List.of(below, below.moved(0, Lettering.LINE + 1)));
    }
    return y + 2 * Lettering.LINE;
  }

  private double lengths(double above) {
    double y = above + 2 * Lettering.LINE;
    Strip.title(canvas, "Clear spans", y);
    strip.spans().forEach(span -> strip.measure(canvas, span.from(), span.to(), y, ""));
    strip.supports().forEach(support -> strip.measure(canvas, support.from(), support.to(), y, ""));
    return y;
  }
}
