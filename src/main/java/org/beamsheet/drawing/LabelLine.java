package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Labels on one line of a strip, each as near to its place as its neighbours allow. */
final class LabelLine {
  private static final double SPACE = 4.5;

  /** A stretch of the line. */
  record Gap(double middle, double width) {
    static Gap between(double left, double right) {
      return new Gap((left + right) / 2, right - left);
    }

    double left() {
      return middle - width / 2;
    }
  }

  private record Item(Lettering text, double x) {}

  private final List<Item> items = new ArrayList<>();
  private final double right;

  /** No label passes {@code right}. */
  LabelLine(double right) {
    this.right = right;
  }

  void add(Lettering text, double x) {
    items.add(new Item(text, x));
    items.sort(Comparator.comparingDouble(Item::x));
  }

  boolean isEmpty() {
    return items.isEmpty();
  }

  private double[] centres() {
    return Packing.spread(
        items.stream().mapToDouble(Item::x).toArray(),
        items.stream().mapToDouble(item -> item.text().width() + SPACE).toArray(),
        Strip.LEFT - 8,
        right);
  }

  /** The left and right of each label in turn. */
  DoubleStream edges() {
    double[] centres = centres();
    return IntStream.range(0, 2 * centres.length)
        .mapToDouble(i -> centres[i / 2] + (i % 2 - 0.5) * items.get(i / 2).text().width());
  }

  /** The widest stretch between two points that is clear of the labels and of other things. */
  Gap widestGap(double from, double to, List<Gap> others) {
    List<Gap> taken = new ArrayList<>(others);
    double[] centres = centres();
    for (int i = 0; i < centres.length; i++) {
      taken.add(new Gap(centres[i], items.get(i).text().width()));
    }
    taken.add(new Gap(to, 0));
    taken.sort(Comparator.comparingDouble(Gap::left));
    Gap widest = new Gap((from + to) / 2, 0);
    double reached = from;
    for (Gap next : taken) {
      double end = Math.min(to, next.left());
      if (end - reached > widest.width()) {
        widest = Gap.between(reached, end);
      }
      reached = Math.max(reached, next.left() + next.width());
    }
    return new Gap(widest.middle(), widest.width() - 2 * SPACE);
  }

  /** With the foot of the labels at {@code y}. */
  void draw(Canvas canvas, double y) {
    double[] centres = centres();
    for (int i = 0; i < centres.length; i++) {
      Item item = items.get(i);
      Spot spot = new Spot(new Xy(centres[i], y), Shape.Anchor.MIDDLE, 1, false);
      canvas.label(
          item.text(), new Xy(item.x(), y), List.of(spot, spot.moved(4, 0), spot.moved(-4, 0)));
    }
  }
}
