package org.beamsheet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamsheet.trace.Roots;

/**
 * A function along a span, made of polynomials end to end. At a jump it has the value to the right.
 */
public final class Curve {
  private static final double TOLERANCE = 1e-11;

  /** Less than any real jump or distance, and more than any error of arithmetic. */
  private static final double JUMP = 1e-8;

  private final double[] breaks;

  /** Coefficients by rising power of the distance from the start of the piece. */
  private final double[][] pieces;

  /** A value and where it occurs. */
  public record Peak(double at, double value) {}

  Curve(double[] breaks, double[][] pieces) {
    this.breaks = breaks;
    this.pieces = pieces;
  }

  public double at(double x) {
    int found = Arrays.binarySearch(breaks, x + TOLERANCE);
    int piece = Math.max(0, Math.min(found >= 0 ? found : -found - 2, pieces.length - 1));
    return value(pieces[piece], x - breaks[piece]);
  }

  /** This curve times {@code factor}, plus a straight line. */
  Curve plusLine(double factor, double start, double slope) {
    double[][] sum = new double[pieces.length][];
    for (int i = 0; i < pieces.length; i++) {
      sum[i] = pieces[i].clone();
      for (int power = 0; power < sum[i].length; power++) {
        sum[i][power] *= factor;
      }
      sum[i][0] += start + slope * breaks[i];
      sum[i][1] += slope;
    }
    return new Curve(breaks, sum);
  }

  Curve derivative() {
    return new Curve(breaks, Arrays.stream(pieces).map(Curve::derivative).toArray(double[][]::new));
  }

  private static double[] derivative(double[] polynomial) {
    double[] slope = new double[polynomial.length - 1];
    Arrays.setAll(slope, power -> (power + 1) * polynomial[power + 1]);
    return slope;
  }

  /** The area under the curve from its start. */
  Curve integral() {
    double[][] areas = new double[pieces.length][];
    double before = 0;
    for (int i = 0; i < pieces.length; i++) {
      areas[i] = new double[pieces[i].length + 1];
      areas[i][0] = before;
      for (int power = 1; power < areas[i].length; power++) {
        areas[i][power] = pieces[i][power - 1] / power;
      }
      before = value(areas[i], breaks[i + 1] - breaks[i]);
    }
    return new Curve(breaks, areas);
  }

  /** The greatest value. If that is on the left of a jump, it is placed a hair before the jump. */
  public Peak peak() {
    Peak best = new Peak(0, at(0));
    for (int i = 0; i < pieces.length; i++) {
      double length = breaks[i + 1] - breaks[i];
      List<Double> candidates = crossings(derivative(pieces[i]), length);
      candidates.add(0, 0.0);
      boolean drops = i + 1 < pieces.length && value(pieces[i], length) > pieces[i + 1][0] + JUMP;
      candidates.add(drops ? length - JUMP : length);
      for (double x : candidates) {
        double value = value(pieces[i], x);
        best = value > best.value() ? new Peak(breaks[i] + x, value) : best;
      }
    }
    return best;
  }

  /** Where it changes sign, ascending, leaving out its two ends. */
  public List<Double> crossings() {
    double margin = 1e-6 * breaks[pieces.length];
    List<Double> found = new ArrayList<>();
    double last = 0;
    for (int i = 0; i < pieces.length; i++) {
      List<Double> candidates = crossings(pieces[i], breaks[i + 1] - breaks[i]);
      candidates.add(breaks[i + 1] - breaks[i]);
      for (double local : candidates) {
        double x = breaks[i] + local;
        boolean inside = x > last + margin && x < breaks[pieces.length] - margin;
        if (inside && at(x - margin) * at(x + margin) < 0) {
          found.add(x);
          last = x;
        }
      }
    }
    return found;
  }

  /** Between its turning points a polynomial crosses zero once at most. */
  private static List<Double> crossings(double[] polynomial, double length) {
    List<Double> found = new ArrayList<>();
    if (polynomial.length < 2) {
      return found;
    }
    List<Double> ends = crossings(derivative(polynomial), length);
    ends.add(length);
    double from = 0;
    for (double to : ends) {
      double atEnd = value(polynomial, to);
      if (value(polynomial, from) * atEnd < 0) {
        double sign = Math.signum(atEnd);
        found.add(Roots.find(x -> sign * value(polynomial, x), from, to, TOLERANCE));
      }
      from = to;
    }
    return found;
  }

  private static double value(double[] polynomial, double x) {
    double value = 0;
    for (int power = polynomial.length - 1; power >= 0; power--) {
      value = value * x + polynomial[power];
    }
    return value;
  }
}
