package org.beamsheet.design.loads;

import static org.beamsheet.trace.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.beamsheet.analysis.SimpleSpan;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/**
 * A span under one set of loads, whose statics it gives both as numbers and as formulas.
 *
 * @param length in m
 */
public record LoadedSpan(Value length, List<Applied> loads) {
  /** A load and its greatest value. */
  public record Applied(Placement placement, Value w) {}

  public SimpleSpan simple() {
    double l = length.number();
    List<SimpleSpan.Spread> spread = new ArrayList<>();
    List<SimpleSpan.Point> points = new ArrayList<>();
    List<SimpleSpan.Couple> couples = new ArrayList<>();
    for (Applied load : loads) {
      spread.addAll(load.placement().pieces(l, load.w().number()));
      if (load.placement().shape() == LoadShape.POINT) {
        points.add(new SimpleSpan.Point(load.placement().start(l), load.w().number()));
      } else if (load.placement().shape() == LoadShape.COUPLE) {
        couples.add(new SimpleSpan.Couple(load.placement().start(l), load.w().number()));
      }
    }
    return new SimpleSpan(l, spread, points, couples);
  }

  /** The load if it is one uniform load, else absent. */
  public Value uniform() {
    return loads.size() == 1 && loads.get(0).placement().shape() == LoadShape.UNIFORM
        ? loads.get(0).w().as("w")
        : Value.absent("w");
  }

  public boolean isSymmetric() {
    return loads.stream().allMatch(load -> load.placement().shape().isSymmetric());
  }

  /** Whether this is the other span seen from its far end. */
  public boolean mirrors(LoadedSpan other) {
    return length.number() == other.length.number()
        && seenFrom(Side.LEFT).equals(other.seenFrom(Side.RIGHT));
  }

  private Map<List<Object>, Long> seenFrom(Side side) {
    return loads.stream()
        .collect(
            Collectors.groupingBy(
                load -> List.of(load.placement().seenFrom(side).outline(), load.w().number()),
                Collectors.counting()));
  }

  /** The sum over the loads of one of the formulas of their shapes. */
  public Expression sum(Side from, Function<LoadShape, Expression> formula) {
    return Expression.sum(
        loads,
        load -> {
          Placement seen = load.placement().seenFrom(from);
          return formula
              .apply(seen.shape())
              .with(load.w().as("w"), length.as("l"), seen.operands());
        });
  }

  /** The load between an end and a section; {@code past} takes in a point load on the section. */
  public Expression weightTo(Side from, Value x, boolean past) {
    return upTo(from, x, past, false, LoadShape.Part::weight);
  }

  /**
   * The moment about a section of the load between it and an end. At a couple the section lies just
   * to its right, or at the right end just to its left.
   */
  public Expression momentTo(Side from, Value x) {
    double at = x.in(M).number();
    return momentTo(from, x, from == Side.LEFT ? at < length.number() : at == 0);
  }

  /** The same, where {@code past} takes in a couple on the section. */
  public Expression momentTo(Side from, Value x, boolean past) {
    return upTo(from, x, false, past, LoadShape.Part::moment);
  }

  private Expression upTo(
      Side from,
      Value x,
      boolean pastForce,
      boolean pastCouple,
      Function<LoadShape.Part, Expression> formula) {
    Value section = x.in(M).as("x");
    return Expression.sum(
        loads,
        load -> {
          Placement seen = load.placement().seenFrom(from);
          double nudge = (seen.shape().isCouple() ? pastCouple : pastForce) ? 1e-7 : -1e-7;
          long begun =
              seen.stretches(length.number()).stream()
                  .filter(start -> start < section.number() + nudge)
                  .count();
          return begun == 0
              ? Expression.NOTHING
              : formula
                  .apply(seen.shape().onStretch((int) begun - 1))
                  .with(load.w().as("w"), length.as("l"), section, seen.operands());
        });
  }
}
