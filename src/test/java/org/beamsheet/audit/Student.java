package org.beamsheet.audit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Works a simple span on a calculator, by the formulas and habits that a seed picks, and goes on
 * with each value as written.
 */
final class Student {
  /** SP 16 Table F for Fe415, at d′/d of 0.05, 0.1, 0.15 and 0.2. */
  private static final double[] TABLE_F = {355, 353, 342, 329};

  /** IS 456 Table 19 for M20. */
  private static final double[] PT = {0.15, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2};

  private static final double[] TAU_C = {0.28, 0.36, 0.48, 0.56, 0.62, 0.67, 0.72, 0.75, 0.79};

  /** The symbols written, in order. */
  final Map<String, String> paper = new LinkedHashMap<>();

  private final Random random;
  private final int slipAt;
  private final double slip;
  private final MathContext digits;
  private final double b;
  private final double d;
  private final double span;
  private final double imposed;
  private final int bars;
  private final boolean doubly;

  /** {@code slipAt} counts the values written, from 0; -1 for none. */
  Student(long seed, int slipAt) {
    random = new Random(7919 * seed);
    this.slipAt = slipAt;
    slip = random.nextBoolean() ? 1.13 : 0.88;
    digits =
        new MathContext(
            3 + random.nextInt(2), random.nextBoolean() ? RoundingMode.HALF_UP : RoundingMode.DOWN);
    b = 250 + 50 * random.nextInt(2);
    d = 450 + 50 * random.nextInt(3);
    span = 5 + random.nextInt(2);
    doubly = random.nextBoolean();
    double share = doubly ? 1.45 + 0.2 * random.nextDouble() : 0.5 + 0.2 * random.nextDouble();
    imposed = Math.rint(share * 2.76e-6 * b * d * d * 8 / (span * span) / 1.5);
    bars = doubly ? 4 : 3;
    work();
  }

  String keys() {
    return "concrete: M20, steel: Fe415, effective_span: "
        + span
        + ", section: {width: "
        + b
        + ", depth: "
        + (d + 50)
        + ", effective_cover: 50}, loads: [{imposed: "
        + imposed
        + "}], bars: {bottom: "
        + bars
        + "-20, top: "
        + (doubly ? "3-20" : "2-12")
        + ", stirrups: 2L-8}, hand: {"
        + paper.entrySet().stream()
            .map(line -> "'" + line.getKey() + "': " + line.getValue())
            .collect(Collectors.joining(", "))
        + "}";
  }

  private double write(double value, String... symbols) {
    BigDecimal written =
        BigDecimal.valueOf(paper.size() == slipAt ? slip * value : value).round(digits);
    paper.put(symbols[random.nextInt(symbols.length)], written.toPlainString());
    return written.doubleValue();
  }

  private void work() {
    double w = write(imposed + 25e-6 * b * (d + 50), "w", "w_service");
    double wu = write(1.5 * w, "wu", "Wu");
    double mu = 1e6 * write(wu * span * span / 8, "Mu", "MU");
    double vu = 1e3 * write(wu * span / 2, "Vu", "vu");
    double axis = write(0.48 * d, "xu,max", "xu_lim", "Xumax");
    double limit =
        1e6
            * write(
                1e-6
                    * (random.nextBoolean()
                        ? 0.138 * 20 * b * d * d
                        : 0.36 * 20 * b * axis * (d - 0.42 * axis)),
                "Mu,lim",
                "Mulim");
    if (doubly) {
      compressionSteel(mu, limit, axis);
    } else {
      write(
          0.5 * 20 / 415 * (1 - Math.sqrt(1 - 4.6 * mu / (20 * b * d * d))) * b * d,
          "Ast",
          "Ast,req");
      resistance();
    }
    shear(vu);
  }

  private void compressionSteel(double mu, double limit, double axis) {
    double first =
        write(
            random.nextBoolean()
                ? 0.36 * 20 * b * axis / (0.87 * 415)
                : limit / (0.87 * 415 * (d - 0.42 * axis)),
            "Ast1",
            "Ast,lim");
    double rest = 1e6 * write(1e-6 * (mu - limit), "Mu2");
    int column = (int) (50 / d / 0.05);
    double fsc =
        write(
            TABLE_F[column - 1]
                + (TABLE_F[column] - TABLE_F[column - 1]) * (50 / d / 0.05 - column),
            "fsc");
    double net = fsc - (random.nextBoolean() ? 0 : 0.446 * 20);
    double top = write(rest / (net * (d - 50)), "Asc", "Asc,req");
    double second =
        write(
            random.nextBoolean() ? top * net / (0.87 * 415) : rest / (0.87 * 415 * (d - 50)),
            "Ast2");
    write(first + second, "Ast", "Ast,req");
  }

  /** The two top bars are hangers, whatever their share of the section. */
  private void resistance() {
    double pull = 0.87 * 415 * area();
    double xu = write(pull / (0.36 * 20 * b), "xu", "Xu");
    double arm = random.nextBoolean() ? write(d - 0.42 * xu, "z", "jd") : d - 0.42 * xu;
    write(1e-6 * pull * arm, "MR", "MOR");
  }

  private double area() {
    return bars * Math.PI * 100;
  }

  private void shear(double vu) {
    double pt = write(100 * area() / (b * d), "pt");
    int row = (int) DoubleStream.of(PT).filter(entry -> entry <= pt).count() - 1;
    double strength =
        write(
            TAU_C[row]
                + (random.nextBoolean()
                    ? 0
                    : (TAU_C[row + 1] - TAU_C[row]) * (pt - PT[row]) / (PT[row + 1] - PT[row])),
            "τc",
            "tau_c",
            "Tc");
    write(vu / (b * d), "τv", "tv");
    double concrete =
        random.nextBoolean() ? 1e3 * write(1e-3 * strength * b * d, "Vc", "Vuc") : strength * b * d;
    double stirrups = 1e3 * write(1e-3 * Math.max(0, vu - concrete), "Vus", "Vs");
    if (stirrups > 0) {
      write(0.87 * 415 * 100.5 * d / stirrups, "sv", "Sv");
    }
  }
}
