package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.List;
import org.beamsheet.design.result.BarEnd;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.trace.Digits;

/** The concrete, supports and steel of a strip from the side, with the top face at y = 0. */
final class SideView {
  private static final Pen STIRRUP = new Pen(0.3, 0.35, List.of());
  private static final double COLUMN_ABOVE = 8;

  /** Stirrups closer than this on the page are thinned out, so that they do not merge. */
  private static final double LEAST_PITCH = 1.5;

  private final Canvas canvas;
  private final Strip strip;
  private final Elevation beam;
  private final double depth;
  private final double stub;
  private final double overshoot;

  /**
   * The beam is drawn {@code depth} deep. Its supports reach {@code stub} below it, and a tail that
   * is bent into a column at most {@code overshoot} beyond it.
   */
  SideView(Canvas canvas, Strip strip, double depth, double stub, double overshoot) {
    this.canvas = canvas;
    this.strip = strip;
    this.beam = strip.beam();
    this.depth = depth;
    this.stub = stub;
    this.overshoot = overshoot;
  }

  void draw() {
    strip.supports().forEach(this::support);
    concrete();
    beam.stirrups().forEach(this::stirrups);
    beam.bars().stream().filter(run -> strip.showsAny(run.from(), run.to())).forEach(this::bars);
  }

  private double y(double level) {
    return level * depth / beam.depth();
  }

  private void support(Elevation.Support support) {
    double left = strip.x(support.from());
    double right = strip.x(support.to());
    canvas.rectangle(
        Pen.MEDIUM,
        Canvas.MID_GREY,
        new Xy(left, support.fixed() ? -Math.min(stub, COLUMN_ABOVE) : depth),
        new Xy(right, depth + stub));
  }

  private void concrete() {
    double left = strip.x(0);
    double right = strip.x(beam.length());
    List<Xy> outline = new ArrayList<>(List.of(new Xy(left, 0), new Xy(right, 0)));
    if (!strip.shows(beam.length())) {
      outline.addAll(SectionView.zigzag(new Xy(right, 0), new Xy(right, depth)));
    }
    outline.addAll(List.of(new Xy(right, depth), new Xy(left, depth)));
    if (!strip.shows(0)) {
      outline.addAll(SectionView.zigzag(new Xy(left, depth), new Xy(left, 0)));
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
        depth / 2);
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
            new Xy(strip.x(at), depth - y(beam.cover())));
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
      double room = (way > 0 ? depth - at.y() : at.y()) + overshoot;
      BarRow.turn(canvas, end, at, inwards, way * Math.min(y(reach), room));
    }
  }
}
