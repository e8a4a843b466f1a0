package org.beamsheet.drawing;

import java.util.stream.IntStream;

/** Moves things in a line apart until they are clear of each other, keeping their order. */
final class Packing {
  private Packing() {}

  /**
   * The centres, given those wanted in rising order. The mean of two packings is as well spaced.
   */
  static double[] spread(double[] wanted, double[] sizes) {
    double[] up = pushed(wanted, sizes, 1, Double.NEGATIVE_INFINITY);
    double[] down = pushed(wanted, sizes, -1, Double.POSITIVE_INFINITY);
    return IntStream.range(0, wanted.length).mapToDouble(i -> (up[i] + down[i]) / 2).toArray();
  }

  /** The same between two limits. What does not fit passes the lower. */
  static double[] spread(double[] wanted, double[] sizes, double least, double most) {
    return pushed(pushed(spread(wanted, sizes), sizes, 1, least), sizes, -1, most);
  }

  /** With crowded ones pushed up (1) or down (−1), away from a limit. */
  private static double[] pushed(double[] wanted, double[] sizes, int way, double limit) {
    double[] centres = new double[wanted.length];
    double taken = way * limit;
    for (int n = 0; n < centres.length; n++) {
      int i = way > 0 ? n : centres.length - 1 - n;
      double centre = Math.max(way * wanted[i], taken + sizes[i] / 2);
      centres[i] = way * centre;
      taken = centre + sizes[i] / 2;
    }
    return centres;
  }
}
