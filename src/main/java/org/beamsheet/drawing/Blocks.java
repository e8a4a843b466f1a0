package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.List;

/** Sets paragraphs, and puts drawings beside and under each other. */
final class Blocks {
  private Blocks() {}

  static Drawing text(Lettering text, double width) {
    return text(text, width, Lettering.SIZE, Layer.TEXT);
  }

  /** Lines from the left, wrapped to a width. */
  static Drawing text(Lettering text, double width, double size, Layer layer) {
    double factor = size / Lettering.SIZE;
    Lettering wrapped = text.wrapped(width / factor);
    List<Shape> lines = new ArrayList<>();
    for (List<Run> line : wrapped.lines()) {
      Xy at = new Xy(0, factor * (Lettering.ASCENT + lines.size() * Lettering.LINE));
      lines.add(new Shape.Label(at, line, size, Shape.Anchor.START, 0, layer));
    }
    return new Drawing(factor * wrapped.width(), factor * wrapped.height(), lines);
  }

  /** With their left edges in line. */
  static Drawing down(List<Drawing> blocks, double gap) {
    return laid(blocks, gap, false);
  }

  /** With their tops in line. */
  static Drawing across(List<Drawing> blocks, double gap) {
    return laid(blocks, gap, true);
  }

  /** In as few rows of a width as hold them in their order. */
  static List<Drawing> rows(List<Drawing> blocks, double gap, double width) {
    List<Drawing> rows = new ArrayList<>();
    for (Drawing block : blocks) {
      int last = rows.size() - 1;
      if (last >= 0 && rows.get(last).width() + gap + block.width() <= width) {
        rows.set(last, across(List.of(rows.get(last), block), gap));
      } else {
        rows.add(block);
      }
    }
    return rows;
  }

  private static Drawing laid(List<Drawing> blocks, double gap, boolean across) {
    Canvas canvas = new Canvas();
    double along = 0;
    double most = 0;
    for (Drawing block : blocks) {
      if (block.height() > 0) {
        canvas.add(block, across ? along : 0, across ? 0 : along);
        along += (across ? block.width() : block.height()) + gap;
        most = Math.max(most, across ? block.height() : block.width());
      }
    }
    along = Math.max(0, along - gap);
    return canvas.sheet(across ? along : most, across ? most : along);
  }

  /** Cells of these widths side by side, each in a box as tall as the tallest. */
  static Drawing boxed(List<Drawing> cells, List<Double> widths, double padding, Pen pen) {
    double height = cells.stream().mapToDouble(Drawing::height).max().orElse(0) + 2 * padding;
    Canvas canvas = new Canvas();
    double left = 0;
    for (int i = 0; i < cells.size(); i++) {
      canvas.frame(pen, new Xy(left, 0), new Xy(left + widths.get(i), height));
      canvas.add(cells.get(i), left + padding, padding);
      left += widths.get(i);
    }
    return canvas.sheet(left, height);
  }
}
