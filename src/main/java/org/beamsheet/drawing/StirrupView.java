package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.model.Stirrups;

/** A closed stirrup with 135° hooks, and its inner legs, drawn along their centre lines. */
final class StirrupView {
  private static final double GREY = 0.3;

  private final CrossSection section;
  private final Stirrups stirrups;
  private final SectionView view;
  private final Pen pen;
  private final Bounds loop;
  private final double radius;
  private final double tail;

  StirrupView(CrossSection section, Stirrups stirrups, SectionView view) {
    this.section = section;
    this.stirrups = stirrups;
    this.view = view;
    pen = new Pen(Math.max(0.5, view.length(stirrups.diameter())), GREY, List.of(), Layer.STIRRUPS);
    double least = Math.min(section.width(), section.depth());
    double inset = Math.min(section.cover() + stirrups.diameter() / 2.0, least / 2);
    loop =
        Bounds.between(
            view.at(inset, inset), view.at(section.width() - inset, section.depth() - inset));
    double inside = view.length(least - 2 * inset);
    int cornerBar =
        section.layers().stream()
            .flatMap(layer -> layer.bars().stream())
            .mapToInt(CrossSection.Bar::diameter)
            .findFirst()
            .orElse(2 * stirrups.diameter());
    radius = Math.min(view.length((cornerBar + stirrups.diameter()) / 2.0), inside / 2);
    tail = Math.min(view.length(6.0 * stirrups.diameter()), inside / 3) * Math.sqrt(0.5);
  }

  /** Where a leader can meet the rightmost leg. */
  double rightLeg() {
    return stirrups.legs() > 1 ? loop.right() : (loop.left() + loop.right()) / 2;
  }

  void draw(Canvas canvas) {
    if (stirrups.legs() < 2) {
      leg(canvas, rightLeg(), 1);
      return;
    }
    Bounds centres = loop.grown(-radius);
    // One bar, from hook to hook: both ends wrap the top left corner.
    List<Xy> bar = new ArrayList<>();
    bend(bar, new Xy(centres.left(), centres.top()), 135, 270);
    bend(bar, new Xy(centres.right(), centres.top()), 270, 360);
    bend(bar, new Xy(centres.right(), centres.bottom()), 0, 90);
    bend(bar, new Xy(centres.left(), centres.bottom()), 90, 180);
    bend(bar, new Xy(centres.left(), centres.top()), 180, 315);
    bar.add(bar.get(bar.size() - 1).plus(tail, tail));
    bar.add(0, bar.get(0).plus(tail, tail));
    canvas.line(pen, bar);
    for (int leg = 1; leg < stirrups.legs() - 1; leg++) {
      innerLeg(canvas, leg / (stirrups.legs() - 1.0));
    }
  }

  /** A leg stands beside a bar if there are enough bars, and otherwise at an even spacing. */
  private void innerLeg(Canvas canvas, double share) {
    int inwards = share <= 0.5 ? 1 : -1;
    List<CrossSection.Bar> bars =
        section.layers().stream()
            .map(CrossSection.Layer::bars)
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    double x = loop.left() + share * (loop.right() - loop.left());
    if (bars.size() >= stirrups.legs()) {
      CrossSection.Bar bar = bars.get((int) Math.round(share * (bars.size() - 1)));
      x = view.at(bar.x() - inwards * (bar.diameter() + stirrups.diameter()) / 2.0, 0).x();
    }
    leg(canvas, x, inwards);
  }

  /** A single leg, hooked at both ends to its right (1) or left (−1). */
  private void leg(Canvas canvas, double x, int side) {
    List<Xy> top = new ArrayList<>();
    bend(top, new Xy(radius, radius), 180, 315);
    top.add(top.get(top.size() - 1).plus(tail / 2, tail / 2));
    List<Xy> bar = new ArrayList<>();
    for (Xy point : top) {
      bar.add(0, new Xy(x + side * point.x(), loop.top() + point.y()));
      bar.add(new Xy(x + side * point.x(), loop.bottom() - point.y()));
    }
    canvas.line(pen, bar);
  }

  /** Angles are in degrees, clockwise on the page from the right. */
  private void bend(List<Xy> bar, Xy centre, int from, int to) {
    for (int degrees = from; degrees <= to; degrees += 15) {
      double angle = Math.toRadians(degrees);
      bar.add(centre.plus(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle)));
    }
  }
}
