package org.beamsheet.design.beam.forces.analysed;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.beamsheet.trace.Digits;

/**
 * Support moments to four figures that their equations return digit for digit. The exact ones,
 * merely rounded, often come back with another last digit, and a sheet would then print both.
 */
final class SettledMoments {
  private static final int MOST_ROUNDS = 8;

  private SettledMoments() {}

  /**
   * The nearest such moments, or the rounded ones if there are none or two are as near.
   *
   * @param equations gives each moment, as printed, from its two neighbours
   */
  static double[] near(double[] exact, UnaryOperator<double[]> equations) {
    double[] rounded = Arrays.stream(exact).map(Digits::round).toArray();
    double[] now = rounded;
    double[] next = equations.apply(now);
    for (int round = 0; round < MOST_ROUNDS && !Arrays.equals(now, next); round++) {
      double[] after = equations.apply(next);
      if (Arrays.equals(after, now)) {
        // Two sets that return each other: alternate moments from each return themselves.
        double[] one = alternating(now, next);
        double[] other = alternating(next, now);
        double lead = error(one, exact) - error(other, exact);
        return Math.abs(lead) < 1e-9 ? rounded : lead < 0 ? one : other;
      }
      now = next;
      next = after;
    }
    return Arrays.equals(now, next) ? now : rounded;
  }

  private static double[] alternating(double[] even, double[] odd) {
    return IntStream.range(0, even.length).mapToDouble(i -> (i % 2 == 0 ? even : odd)[i]).toArray();
  }

  private static double error(double[] moments, double[] exact) {
    return IntStream.range(0, exact.length).mapToDouble(i -> Math.abs(moments[i] - exact[i])).sum();
  }
}
