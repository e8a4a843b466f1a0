package org.beamsheet.trace;

import java.util.List;
import java.util.Optional;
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

    /** As a sentence prints it. */
    @Override
    public String toString() {
      return sign;
    }

    /** The same two values, read from the right. */
    public Relation reversed() {
      return switch (this) {
        case AT_MOST -> AT_LEAST;
        case ABOVE -> BELOW;
        case AT_LEAST -> AT_MOST;
        case BELOW -> ABOVE;
      };
    }

    /** The relation that was asked for, whether or not it holds. */
    public Relation wanted() {
      return this == AT_MOST || this == ABOVE ? AT_MOST : AT_LEAST;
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
    return Text.of("{=} {} {=}", left, relation, right);
  }

  /** The comparison behind a check's statement, unless that is a reason in words. */
  public static Optional<Comparison> in(Text statement) {
    List<Object> parts = statement.arguments();
    return parts.size() == 3 && parts.get(1) instanceof Relation relation
        ? Optional.of(new Comparison((Value) parts.get(0), relation, (Value) parts.get(2)))
        : Optional.empty();
  }
}
