package org.beamsheet.drawing;

import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.model.Stirrups;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Unit;
import org.beamsheet.trace.Value;

/** A cross-section with its bars named and its sizes given. */
final class SectionFigure {
  static final double WIDTH = 210;
  static final double HEIGHT = 135;

  private static final double LEFT = 100;
  private static final double ROW = 15;

  private final Canvas canvas = new Canvas();
  private final CrossSection section;
  private final SectionView view;

  SectionFigure(CrossSection section) {
    this.section = section;
    view = new SectionView(section, LEFT, WIDTH, HEIGHT);
  }

  Drawing draw() {
    drawNamed(canvas, section, view, "Stirrups ", CrossSection.Layer::label, 14);
    widths();
    depths();
    return canvas.cropped();
  }

  /** The concrete and the steel, with the names of the bars {@code gap} to their right. */
  static void drawNamed(
      Canvas canvas,
      CrossSection section,
      SectionView view,
      String stirrupPrefix,
      Function<CrossSection.Layer, String> name,
      double gap) {
    view.drawConcrete(canvas);
    Callouts callouts = new Callouts(view.extent().right() + gap);
    Stirrups stirrups = section.stirrups();
    if (stirrups != null) {
      StirrupView loop = new StirrupView(section, stirrups, view);
      loop.draw(canvas);
      callouts.add(
          new Xy(loop.rightLeg(), view.length(clearestDepth(section))),
          Lettering.of(stirrupPrefix + stirrups.label()));
    }
    for (CrossSection.Layer layer : section.layers()) {
      callouts.add(view.drawLayer(canvas, layer), Lettering.of(name.apply(layer)));
    }
    callouts.draw(canvas);
  }

  /** The middle of the widest gap between layers. */
  private static double clearestDepth(CrossSection section) {
    CrossSection.Slab flange = section.flange();
    double[] depths =
        DoubleStream.concat(
                DoubleStream.of(0, flange == null ? 0 : flange.thickness(), section.depth()),
                section.layers().stream().mapToDouble(CrossSection.Layer::depth))
            .sorted()
            .toArray();
    int widest = 1;
    for (int i = 2; i < depths.length; i++) {
      if (depths[i] - depths[i - 1] > depths[widest] - depths[widest - 1]) {
        widest = i;
      }
    }
    return (depths[widest - 1] + depths[widest]) / 2;
  }

  private void widths() {
    Xy left = view.at(0, section.depth());
    Xy right = view.at(section.width(), section.depth());
    double level = view.extent().bottom() + 8;
    if (section.cover() > 0) {
      Xy steel = view.at(Math.max(0, section.width() - section.cover()), section.depth());
      Dimensions.horizontal(
          canvas, steel, right, level, Lettering.of(Text.of("{} mm cover", section.cover())));
      level += ROW;
    }
    CrossSection.Slab flange = section.flange();
    Dimensions.horizontal(
        canvas, left, right, level, size(flange == null ? "b" : "bw", section.width()));
    if (flange != null) {
      Dimensions.horizontal(
          canvas,
          view.topLeft(),
          view.topRight(),
          view.extent().top() - 10,
          size("bf", flange.width()));
      Xy tip = view.topRight();
      Dimensions.vertical(
          canvas,
          tip,
          tip.plus(0, view.length(flange.thickness())),
          tip.x() + 9,
          size("Df", flange.thickness()));
    }
  }

  private void depths() {
    double x = view.extent().left() - 10;
    Xy face = view.leftFace(view.fromCompressedFace(0));
    Xy steel = view.leftFace(view.fromCompressedFace(section.effectiveDepth()));
    Dimensions.vertical(canvas, face, steel, x, size("d", section.effectiveDepth()));
    Dimensions.vertical(
        canvas, view.topLeft(), view.at(0, section.depth()), x - ROW, size("D", section.depth()));
  }

  static Lettering size(String symbol, double mm) {
    return Lettering.of(Text.of("$" + symbol + "$ = {}", Value.constant(mm, Unit.NONE)));
  }
}
