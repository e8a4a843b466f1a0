package org.beamsheet.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The envelope of one span over every pattern of imposed load. Where an end has a limit, a greater
 * hogging moment there is reduced to it and the span takes up the difference.
 */
public final class PatternEnvelope implements Envelope {
  /** The limit of an end whose moment is not reduced. */
  public static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** Values closer than this are equal, and the earlier case governs. */
  private static final double TIE = 1e-7;

  private final List<Case> elastic = new ArrayList<>();
  private final List<Case> all = new ArrayList<>();
  private final double leftLimit;
  private final double rightLimit;
  private final double leastShare;

  /** The span under one pattern, before or after its end moments are reduced. */
  public record Case(LoadPattern pattern, boolean reduced, HeldSpan span) {}

  /** No section is left with less than {@code leastShare} of its elastic moment. */
  public PatternEnvelope(
      ContinuousBeam beam, int span, double leftLimit, double rightLimit, double leastShare) {
    this.leftLimit = leftLimit;
    this.rightLimit = rightLimit;
    this.leastShare = leastShare;
    for (LoadPattern pattern : beam.patternsFor(span)) {
      elastic.add(new Case(pattern, false, beam.span(pattern, span)));
    }
    all.addAll(elastic);
    elastic.stream().map(this::reduced).filter(Case::reduced).forEach(all::add);
  }

  /** An elastic case with its end moments held to the limits; itself if they are within them. */
  public Case reduced(Case state) {
    HeldSpan held = state.span();
    return held.left() <= leftLimit && held.right() <= rightLimit
        ? state
        : new Case(
            state.pattern(),
            true,
            new HeldSpan(
                held.simple(),
                Math.min(held.left(), leftLimit),
                Math.min(held.right(), rightLimit)));
  }

  public static PatternEnvelope elastic(ContinuousBeam beam, int span) {
    return new PatternEnvelope(beam, span, NO_LIMIT, NO_LIMIT, 1);
  }

  /** The case that makes an effect greatest. */
  public Case worst(ToDoubleFunction<HeldSpan> effect) {
    Case worst = all.get(0);
    double greatest = Double.NEGATIVE_INFINITY;
    for (Case each : all) {
      double value = effect.applyAsDouble(each.span());
      if (value > greatest + TIE) {
        worst = each;
        greatest = value;
      }
    }
    return worst;
  }

  @Override
  public double maxMoment(double x) {
    return greatest(all, span -> span.moment(x));
  }

  /**
   * With limits, the pattern that hogs most need not be one of the eight. Each way of putting the
   * ends at their limits or leaving them bounds all patterns from below, and the closest is taken.
   */
  @Override
  public double minMoment(double x) {
    double unreduced = leastMoment(x, false, false);
    if (all.size() == elastic.size()) {
      return unreduced;
    }
    boolean left = leftLimit != NO_LIMIT;
    boolean right = rightLimit != NO_LIMIT;
    double reduced =
        Math.max(
            Math.max(unreduced, leastMoment(x, left, right)),
            Math.max(leastMoment(x, left, false), leastMoment(x, false, right)));
    return Math.min(reduced, unreduced < 0 ? leastShare * unreduced : unreduced);
  }

  private double leastMoment(double x, boolean leftAtLimit, boolean rightAtLimit) {
    return -greatest(
        elastic,
        span ->
            -new HeldSpan(
                    span.simple(),
                    leftAtLimit ? leftLimit : span.left(),
                    rightAtLimit ? rightLimit : span.right())
                .moment(x));
  }

  @Override
  public double maxShear(double x) {
    return greatest(all, span -> Math.max(span.shearBefore(x), span.shearAfter(x)));
  }

  @Override
  public double minShear(double x) {
    return -greatest(all, span -> -Math.min(span.shearBefore(x), span.shearAfter(x)));
  }

  private static double greatest(List<Case> cases, ToDoubleFunction<HeldSpan> effect) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (Case each : cases) {
      greatest = Math.max(greatest, effect.applyAsDouble(each.span()));
    }
    return greatest;
  }
}
