package org.beamsheet.design.loads;

import java.util.List;
import org.beamsheet.trace.Expression;

/**
 * The statics of each shape of load, seen from one end of a span l. The load has the greatest value
 * w, starts at a from that end, has the length c and stops at b from the other end. A trapezoid's c
 * is the length of each slope.
 */
@SuppressWarnings("ImmutableEnumChecker") // Expressions are records, and the list is a copy.
public enum LoadShape {
  UNIFORM("w * l", "w * l / 2", "w * l^2 / 2", "w * l^3 / 4", part("w * x", "w * x^2 / 2")),
  TRIANGLE(
      "w * l / 2",
      "w * l / 4",
      "w * l^2 / 4",
      "5 * w * l^3 / 32",
      part("w * x^2 / l", "w * x^3 / (3 * l)"),
      part("w * (l / 2 - (l - x)^2 / l)", "w * (l * (x - l / 2) / 2 + (l - x)^3 / (3 * l))")),
  TRAPEZOID(
      "w * (l - c)",
      "w * (l - c) / 2",
      "w * (l - c) * l / 2",
      "w * (l^3 - 2 * c^2 * l + c^3) / 4",
      part("w * x^2 / (2 * c)", "w * x^3 / (6 * c)"),
      part("w * (x - c / 2)", "w * (x * (x - c) / 2 + c^2 / 6)"),
      part(
          "w * (l - c - (l - x)^2 / (2 * c))",
          "w * ((l - c) * (x - l / 2) + (l - x)^3 / (6 * c))")),
  POINT("w", "w * b / l", "w * a", "w * a * b * (l + b) / l", part("w", "w * (x - a)")),
  PATCH(
      "w * c",
      "w * c * (b + c / 2) / l",
      "w * c * (a + c / 2)",
      "w * c * (b + c / 2) * (l^2 - (b + c / 2)^2 - c^2 / 4) / l",
      part("w * (x - a)", "w * (x - a)^2 / 2"),
      part("w * c", "w * c * (x - a - c / 2)")),
  RISING(
      "w * c / 2",
      "w * c * (b + c / 3) / (2 * l)",
      "w * c * (a + 2 * c / 3) / 2",
      "w * c / (2 * l) * ((b + c / 3) * (l^2 - (b + c / 3)^2 - c^2 / 6) - c^3 / 135)",
      part("w * (x - a)^2 / (2 * c)", "w * (x - a)^3 / (6 * c)"),
      part("w * c / 2", "w * c * (x - a - 2 * c / 3) / 2")),
  FALLING(
      "w * c / 2",
      "w * c * (b + 2 * c / 3) / (2 * l)",
      "w * c * (a + c / 3) / 2",
      "w * c / (2 * l) * ((b + 2 * c / 3) * (l^2 - (b + 2 * c / 3)^2 - c^2 / 6) + c^3 / 135)",
      part("w * (x - a) * (1 - (x - a) / (2 * c))", "w * (x - a)^2 * (3 - (x - a) / c) / 6"),
      part("w * c / 2", "w * c * (x - a - c / 3) / 2")),
  /** A moment w that turns the way in which a load would turn the span about this end. */
  COUPLE(Expression.parse("w")),
  COUNTER_COUPLE(Expression.NOTHING.minus(Expression.parse("w")));

  /** The load between the end and a section x, and its moment about that section. */
  public record Part(Expression weight, Expression moment) {}

  private final Expression total;
  private final Expression reaction;
  private final Expression momentAboutEnd;
  private final Expression loadTerm;

  /** One for each stretch of the span from where the load starts. */
  private final List<Part> parts;

  LoadShape(String total, String reaction, String momentAboutEnd, String loadTerm, Part... parts) {
    this.total = Expression.parse(total);
    this.reaction = Expression.parse(reaction);
    this.momentAboutEnd = Expression.parse(momentAboutEnd);
    this.loadTerm = Expression.parse(loadTerm);
    this.parts = List.of(parts);
  }

  LoadShape(Expression couple) {
    this.total = Expression.NOTHING;
    this.reaction = Expression.NOTHING.minus(couple).over(Expression.parse("l"));
    this.momentAboutEnd = couple;
    this.loadTerm = couple.times(Expression.parse("3 * b^2 - l^2")).over(Expression.parse("l"));
    this.parts = List.of(new Part(Expression.NOTHING, Expression.NOTHING.minus(couple)));
  }

  private static Part part(String weight, String moment) {
    return new Part(Expression.parse(weight), Expression.parse(moment));
  }

  public Expression total() {
    return total;
  }

  /** At this end of a simple span. */
  public Expression reaction() {
    return reaction;
  }

  public Expression momentAboutEnd() {
    return momentAboutEnd;
  }

  /** Of the three-moment equation at this end. */
  public Expression loadTerm() {
    return loadTerm;
  }

  public Part onStretch(int stretch) {
    return parts.get(stretch);
  }

  public boolean isCouple() {
    return this == COUPLE || this == COUNTER_COUPLE;
  }

  public boolean isSymmetric() {
    return this == UNIFORM || this == TRIANGLE || this == TRAPEZOID;
  }

  public LoadShape mirrored() {
    return switch (this) {
      case RISING -> FALLING;
      case FALLING -> RISING;
      case COUPLE -> COUNTER_COUPLE;
      case COUNTER_COUPLE -> COUPLE;
      default -> this;
    };
  }
}
