package org.beamsheet.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beamsheet.model.Spans;

/**
 * A line of spans solved by slope-deflection with Gauss's elimination, in kN and m. It shares
 * nothing with the analysis of the program. An overhang is an element whose tip may move.
 */
public final class StiffnessLine {
  private static final double[] GAUSS = {-0.7745966692414834, 0, 0.7745966692414834};
  private static final double[] WEIGHTS = {5.0 / 9, 8.0 / 9, 5.0 / 9};

  private final double[] lengths;
  private final List<Piece> loads;

  /** The upward forces and anticlockwise moments on the two ends of each span. */
  private final double[][] ends;

  private final double[] movements;

  /** A load that varies linearly, or a point load of {@code start} if it has no length. */
  public record Piece(int span, double from, double to, double start, double end) {
    /** The integral of the load times a function, as far as x; exact up to the fourth degree. */
    double times(double x, DoubleUnaryOperator function) {
      if (from == to) {
        return from < x ? start * function.applyAsDouble(from) : 0;
      }
      double half = (Math.min(x, to) - from) / 2;
      double sum = 0;
      for (int i = 0; half > 0 && i < GAUSS.length; i++) {
        double at = from + half * (1 + GAUSS[i]);
        sum +=
            half
                * WEIGHTS[i]
                * (start + (end - start) * (at - from) / (to - from))
                * function.applyAsDouble(at);
      }
      return sum;
    }

    public double total() {
      return times(Double.MAX_VALUE, x -> 1);
    }

    public Piece factored(double factor) {
      return new Piece(span, from, to, factor * start, factor * end);
    }
  }

  public StiffnessLine(double[] lengths, Spans.End left, Spans.End right, List<Piece> loads) {
    this(lengths, left, right, loads, span -> 1, node -> 0);
  }

  /**
   * Each span has its own EI, and each node a spring in the same units, which takes the place of a
   * fixed end.
   */
  StiffnessLine(
      double[] lengths,
      Spans.End left,
      Spans.End right,
      List<Piece> loads,
      IntToDoubleFunction rigidity,
      IntToDoubleFunction spring) {
    this.lengths = lengths;
    this.loads = loads;
    int size = 2 * lengths.length + 2;
    double[][] system = new double[size][size + 1];
    ends = new double[lengths.length][];
    for (int span = 0; span < lengths.length; span++) {
      ends[span] = fixedEnds(span);
      double[][] k = stiffness(lengths[span], rigidity.applyAsDouble(span));
      for (int i = 0; i < 4; i++) {
        system[2 * span + i][size] -= ends[span][i];
        for (int j = 0; j < 4; j++) {
          system[2 * span + i][2 * span + j] += k[i][j];
        }
      }
    }
    for (int i = 0; i < size; i++) {
      Spans.End end = i < 2 ? left : i >= size - 2 ? right : Spans.End.SIMPLE;
      if (i % 2 == 1 && spring.applyAsDouble(i / 2) > 0) {
        system[i][i] += spring.applyAsDouble(i / 2);
      } else if (i % 2 == 0 ? end != Spans.End.FREE : end == Spans.End.FIXED) {
        Arrays.fill(system[i], 0);
        system[i][i] = 1;
      }
    }
    movements = eliminate(system);
    for (int span = 0; span < lengths.length; span++) {
      double[][] k = stiffness(lengths[span], rigidity.applyAsDouble(span));
      for (int i = 0; i < 16; i++) {
        ends[span][i / 4] += k[i / 4][i % 4] * movements[2 * span + i % 4];
      }
    }
  }

  private static double[][] stiffness(double l, double ei) {
    double a = 12 * ei / (l * l * l);
    double b = 6 * ei / (l * l);
    double c = 2 * ei / l;
    return new double[][] {{a, b, -a, b}, {b, 2 * c, -b, c}, {-a, -b, a, -b}, {b, c, -b, 2 * c}};
  }

  private double[] fixedEnds(int span) {
    double l = lengths[span];
    double all = Double.MAX_VALUE;
    return new double[] {
      sum(span, all, a -> (l - a) * (l - a) * (l + 2 * a) / (l * l * l)),
      sum(span, all, a -> a * (l - a) * (l - a) / (l * l)),
      sum(span, all, a -> a * a * (3 * l - 2 * a) / (l * l * l)),
      sum(span, all, a -> -a * a * (l - a) / (l * l))
    };
  }

  private static double[] eliminate(double[][] system) {
    int size = system.length;
    for (int pivot = 0; pivot < size; pivot++) {
      for (int row = 0; row < size; row++) {
        double factor = row == pivot ? 0 : system[row][pivot] / system[pivot][pivot];
        for (int column = pivot; factor != 0 && column <= size; column++) {
          system[row][column] -= factor * system[pivot][column];
        }
      }
    }
    return IntStream.range(0, size).mapToDouble(i -> system[i][size] / system[i][i]).toArray();
  }

  private double sum(int span, double x, DoubleUnaryOperator function) {
    double sum = 0;
    for (Piece load : loads) {
      sum += load.span() == span ? load.times(x, function) : 0;
    }
    return sum;
  }

  /** Sagging is positive. */
  public double moment(int span, double x) {
    return ends[span][0] * x - ends[span][1] - sum(span, x, a -> x - a);
  }

  /** Just to the left of x. */
  public double shear(int span, double x) {
    return ends[span][0] - sum(span, x, a -> 1);
  }

  /** EI times the downward deflection, by Macaulay's method. */
  public double deflection(int span, double x) {
    return sum(span, x, a -> Math.pow(x - a, 3) / 6)
        - ends[span][0] * x * x * x / 6
        + ends[span][1] * x * x / 2
        - movements[2 * span]
        - movements[2 * span + 1] * x;
  }

  public double reaction(int node) {
    return (node > 0 ? ends[node - 1][2] : 0) + (node < lengths.length ? ends[node][0] : 0);
  }
}
