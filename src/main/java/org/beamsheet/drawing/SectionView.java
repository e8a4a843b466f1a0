package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.beamsheet.design.result.CrossSection;

/** The concrete and main bars of a section, to one scale, with the top face at y = 0. */
final class SectionView {
  private static final double BREAK = 2.5;
  private static final double OUTSTAND = 200;

  private final CrossSection section;
  private final double leftOverhang;
  private final double rightOverhang;
  private final boolean cut;
  private final Scale x;
  private final Bounds extent;

  /** As large as fits in the width and height, starting at {@code left}. */
  SectionView(CrossSection section, double left, double width, double height) {
    this(
        section,
        left,
        Math.max(section.width(), section.depth())
            * Math.min(width / height, 1.5)
            / (section.flange() != null && section.flange().oneSided() ? 2 : 3),
        all ->
            Math.min(
                Scale.fitting(all.right() - all.left(), width),
                Scale.fitting(all.bottom() - all.top(), height)));
  }

  /** With so many points to the millimetre. */
  SectionView(CrossSection section, double left, double points) {
    this(section, left, OUTSTAND, all -> points);
  }

  /** A flange is broken off at about {@code room} mm from the web. */
  private SectionView(
      CrossSection section, double left, double room, ToDoubleFunction<Bounds> scaleFor) {
    this.section = section;
    CrossSection.Slab flange = section.flange();
    boolean oneSided = flange != null && flange.oneSided();
    double overhang =
        flange == null ? 0 : Math.max(0, flange.width() - section.width()) / (oneSided ? 1 : 2);

    cut = overhang > 1.25 * room;
    rightOverhang = cut ? room : overhang;
    leftOverhang = oneSided ? 0 : rightOverhang;
    Bounds all = new Bounds(-leftOverhang, 0, section.width() + rightOverhang, section.depth());
    for (CrossSection.Layer layer : section.layers()) {
      for (CrossSection.Bar bar : layer.bars()) {
        Xy centre = new Xy(bar.x(), layer.depth());
        all = all.union(Bounds.between(centre, centre).grown(bar.diameter() / 2.0));
      }
    }
    double scale = scaleFor.applyAsDouble(all);
    x = new Scale(left - all.left() * scale, scale);
    extent = Bounds.between(at(all.left(), all.top()), at(all.right(), all.bottom()));
  }

  /** The point at mm from the left face of the web and from the top face. */
  Xy at(double across, double down) {
    return new Xy(x.at(across), length(down));
  }

  double length(double mm) {
    return mm * x.pointsPerUnit();
  }

  /** The level of a depth from the compressed face. */
  double fromCompressedFace(double depth) {
    return length(section.hogging() ? section.depth() - depth : depth);
  }

  /** All that is drawn, with any bars that stray outside the concrete. */
  Bounds extent() {
    return extent;
  }

  Xy topLeft() {
    return at(-leftOverhang, 0);
  }

  Xy topRight() {
    return at(section.width() + rightOverhang, 0);
  }

  /** The left face of the concrete at a level. */
  Xy leftFace(double y) {
    CrossSection.Slab flange = section.flange();
    return new Xy(
        flange != null && y <= length(flange.thickness()) ? topLeft().x() : x.origin(), y);
  }

  void drawConcrete(Canvas canvas) {
    CrossSection.Slab flange = section.flange();
    double soffit = flange == null ? 0 : flange.thickness();
    List<Xy> outline = new ArrayList<>(List.of(topLeft(), topRight()));
    Xy rightTip = topRight().plus(0, length(soffit));
    Xy leftTip = topLeft().plus(0, length(soffit));
    if (cut) {
      outline.addAll(zigzag(topRight(), rightTip));
    }
    outline.addAll(
        List.of(
            rightTip,
            at(section.width(), soffit),
            at(section.width(), section.depth()),
            at(0, section.depth()),
            at(0, soffit),
            leftTip));
    if (cut && leftOverhang > 0) {
      outline.addAll(zigzag(leftTip, topLeft()));
    }
    canvas.polygon(Pen.OUTLINE.on(Layer.CONCRETE), Canvas.LIGHT_GREY, outline);
  }

  /** The break that shows a flange to go on. */
  static List<Xy> zigzag(Xy from, Xy to) {
    double run = to.y() - from.y();
    return List.of(
        from.plus(0, 0.3 * run),
        from.plus(BREAK, 0.4 * run),
        from.plus(-BREAK, 0.6 * run),
        from.plus(0, 0.7 * run));
  }

  /** Draws a layer, as a strip of its area if it has no bars, and returns its right end. */
  Xy drawLayer(Canvas canvas, CrossSection.Layer layer) {
    Pen steel = new Pen(0.1, 0, List.of(), Layer.of(layer.purpose()));
    if (layer.bars().isEmpty()) {
      double inset = Math.min(section.cover() + 20, section.width() / 4);
      double half = Math.max(0.5, length(layer.area() / (section.width() - 2 * inset)) / 2);
      Xy end = at(section.width() - inset, layer.depth());
      canvas.rectangle(
          steel, Canvas.BLACK, at(inset, layer.depth()).plus(0, -half), end.plus(0, half));
      return end;
    }
    layer
        .bars()
        .forEach(
            bar ->
                canvas.add(
                    new Shape.Circle(
                        at(bar.x(), layer.depth()),
                        length(bar.diameter() / 2.0),
                        steel,
                        Canvas.BLACK)));
    return at(layer.bars().get(layer.bars().size() - 1).x(), layer.depth());
  }
}
