package org.beamsheet.trace;

import java.util.OptionalDouble;

/** Two printed values and the relation that holds between them. */
public record Comparison(Value left, Relation relation, Value right) {
  /** How the left value stands to the right. */
  public enum Relation {
    AT_MOST("≤"),
    ABOVE(">"),
    AT_LEAST("≥"),
    BELOW("<");

    private final String sign;

    Relation(String sign) {
      this.sign = sign;
    }

    public String sign() {
      return sign;
    }
  }

  public static Comparison atMost(Value left, Value right) {
    return new Comparison(left, exceeds(left, right) ? Relation.ABOVE : Relation.AT_MOST, right);
  }

  static Comparison atLeast(Value left, Value right) {
    return new Comparison(left, exceeds(right, left) ? Relation.BELOW : Relation.AT_LEAST, right);
  }

  /** The allowance covers only the binary noise of a change of unit, far below a printed digit. */
  private static boolean exceeds(Value one, Value other) {
    double limit = one.unit() == other.unit() ? other.number() : other.in(one.unit()).number();
    return one.number() - limit > 1e-12 * Math.abs(limit);
  }

  /** Whether the relation asked for is the one that holds. */
  public boolean holds() {
    return relation == Relation.AT_MOST || relation == Relation.AT_LEAST;
  }

  /** Demand over capacity; empty where there is no capacity to divide by. */
  OptionalDouble ratio() {
    boolean demandFirst = relation == Relation.AT_MOST || relation == Relation.ABOVE;
    double demand = (demandFirst ? left : right).base();
    double capacity = (demandFirst ? right : left).base();
    if (capacity > 0) {
      return OptionalDouble.of(Math.max(demand, 0) / capacity);
    }
    return holds() ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  public Text text() {
    return Text.of("{=} {} {=}", left, relation.sign(), right);
  }
}
