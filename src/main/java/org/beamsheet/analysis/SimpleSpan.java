package org.beamsheet.analysis;

import java.util.List;
import java.util.TreeSet;

/** One span under its loads, as if simply supported. Units are kN and m; loads act downwards. */
public final class SimpleSpan {
  /** Positions closer than this are one position. */
  static final double NEAR = 1e-9;

  private final double length;
  private final List<Point> points;
  private final List<Couple> couples;
  private final Curve moment;
  private final Curve shear;
  private final Ends ends;

  /** A load that varies linearly over a stretch. */
  public record Spread(double from, double to, double start, double end) {}

  /** A point load. */
  public record Point(double at, double force) {}

  /** A clockwise moment, by which the sagging moment rises from its left to its right. */
  public record Couple(double at, double moment) {}

  /** The reactions, and the load terms of the three-moment equation: 6 EI times the end slopes. */
  record Ends(double leftReaction, double rightReaction, double leftTerm, double rightTerm) {
    static final Ends UNLOADED = new Ends(0, 0, 0, 0);

    Ends minus(Ends other) {
      return new Ends(
          leftReaction - other.leftReaction,
          rightReaction - other.rightReaction,
          leftTerm - other.leftTerm,
          rightTerm - other.rightTerm);
    }
  }

  public SimpleSpan(double length, List<Spread> spread, List<Point> points) {
    this(length, spread, points, List.of());
  }

  public SimpleSpan(double length, List<Spread> spread, List<Point> points, List<Couple> couples) {
    this.couples = couples;
    this.length = length;
    this.points = points;
    Curve unsupported = momentOfLoads(length, spread, points, couples);
    double left = -(unsupported.at(length) + jump(couples, length)) / length;
    double total = 0;
    for (Spread load : spread) {
      total += (load.start() + load.end()) / 2 * (load.to() - load.from());
    }
    for (Point load : points) {
      total += load.force();
    }
    moment = unsupported.plusLine(1, 0, left);
    shear = moment.derivative();
    Curve slope = deflection(moment).derivative();
    ends = new Ends(left, total - left, 6 * slope.at(0), -6 * slope.at(length));
  }

  /** The moment about each section of the loads to its left. */
  private static Curve momentOfLoads(
      double length, List<Spread> spread, List<Point> points, List<Couple> couples) {
    TreeSet<Double> positions = new TreeSet<>(List.of(0.0, length));
    spread.forEach(load -> positions.addAll(List.of(load.from(), load.to())));
    points.forEach(load -> positions.add(load.at()));
    couples.forEach(load -> positions.add(load.at()));
    if (positions.first() < 0 || positions.last() > length) {
      throw new IllegalArgumentException("A load lies outside its span");
    }
    double[] breaks = positions.stream().mapToDouble(x -> x).toArray();
    double[][] pieces = new double[breaks.length - 1][];
    double moment = 0;
    double shear = 0;
    for (int i = 0; i < pieces.length; i++) {
      double x = breaks[i];
      double w = 0;
      double rise = 0;
      for (Spread load : spread) {
        if (load.from() <= x && x < load.to()) {
          double gradient = (load.end() - load.start()) / (load.to() - load.from());
          w += load.start() + gradient * (x - load.from());
          rise += gradient;
        }
      }
      for (Point load : points) {
        shear -= load.at() == x ? load.force() : 0;
      }
      moment += jump(couples, x);
      pieces[i] = new double[] {moment, shear, -w / 2, -rise / 6};
      double run = breaks[i + 1] - x;
      moment += run * (shear - run * (w / 2 + run * rise / 6));
      shear -= run * (w + run * rise / 2);
    }
    return new Curve(breaks, pieces);
  }

  private static double jump(List<Couple> couples, double x) {
    double jump = 0;
    for (Couple load : couples) {
      jump += load.at() == x ? load.moment() : 0;
    }
    return jump;
  }

  public List<Couple> couples() {
    return couples;
  }

  /** EI times the deflection below the chord, under these moments. */
  Curve deflection(Curve moments) {
    Curve twice = moments.integral().integral();
    return twice.plusLine(-1, 0, twice.at(length) / length);
  }

  public List<Point> points() {
    return points;
  }

  public double length() {
    return length;
  }

  Curve moment() {
    return moment;
  }

  Ends ends() {
    return ends;
  }

  double shearBefore(double x) {
    return x <= NEAR ? ends.leftReaction() : shear.at(x - NEAR);
  }

  double shearAfter(double x) {
    return x >= length - NEAR ? -ends.rightReaction() : shear.at(x + NEAR);
  }
}
