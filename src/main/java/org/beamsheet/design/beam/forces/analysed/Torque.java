package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.M;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamsheet.codes.is456.Torsion;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.loads.SpanLoad;
import org.beamsheet.model.Support;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/**
 * One factored torque on one span, and the share of it that each support holding the twist takes.
 * Between two such supports the section is uniform, so they share it as a simple span shares a
 * load.
 *
 * @param first the first span of those that twist together; {@code last} is the last
 * @param held its share at each side of those spans; absent where nothing holds them
 */
record Torque(BeamLine line, SpanLoad load, int first, int last, Map<Side, Value> held) {
  private static final Reading TO_LEFT =
      new Reading("torque.held_left", "Q_L", KN_M, STATICS, "Share of the torque, to the left");
  private static final Reading TO_RIGHT =
      new Reading("torque.held_right", "Q_R", KN_M, STATICS, "Share of the torque, to the right");

  /** In mm: positions closer than this are one. */
  private static final double SAME = 0.01;

  /** A section, and the side of it that is meant where a point torque acts there. */
  record Section(int span, double x, Side beside) {}

  static boolean holdsTwist(BeamLine line, int node) {
    Support.Kind kind = line.nodes().restsOn(node);
    return kind == Support.Kind.FIXED || kind == Support.Kind.COLUMN;
  }

  /** {@code load} is factored. */
  static Torque record(Calc root, BeamLine line, SpanLoad load) {
    int first = load.span();
    int last = load.span();
    while (first > 0 && !holdsTwist(line, first)) {
      first--;
    }
    while (last + 1 < line.count() && !holdsTwist(line, last + 1)) {
      last++;
    }
    Torque torque = new Torque(line, load, first, last, new EnumMap<>(Side.class));
    Calc calc = line.nodes().inSpan(root, load.span());
    if (!torque.isHeld(Side.LEFT) && !torque.isHeld(Side.RIGHT)) {
      throw calc.stop(
          Torsion.IS_HELD, Text.of("no support is fixed or a column, so nothing holds the torque"));
    }
    for (Side side : Side.values()) {
      if (torque.isHeld(side)) {
        Reading share = side == Side.LEFT ? TO_LEFT : TO_RIGHT;
        Reading reading = share.giving(share.name() + load.tag(), share.title());
        torque.held.put(side, torque.share(side).recordIfNew(calc, reading));
      }
    }
    return torque;
  }

  boolean isHeld(Side side) {
    return holdsTwist(line, side == Side.LEFT ? first : last + 1);
  }

  private Expression share(Side side) {
    if (!isHeld(side.opposite())) {
      return total();
    }
    Expression simple = of(side, load.placement().seenFrom(side).shape().reaction());
    return first == last
        ? simple
        : simple
            .times(length(load.span()))
            .plus(
                total()
                    .times(
                        side == Side.LEFT
                            ? lengths(load.span() + 1, last)
                            : lengths(first, load.span() - 1)))
            .over(lengths(first, last));
  }

  private Expression lengths(int from, int to) {
    return Expression.sum(
        IntStream.rangeClosed(from, to).boxed().toList(), span -> Expression.of(length(span)));
  }

  private Value length(int span) {
    return line.spans().get(span).metres();
  }

  private Expression total() {
    return of(Side.LEFT, load.placement().shape().total());
  }

  private Expression of(Side side, Expression formula, Operands... more) {
    return formula.with(
        Operands.of(more),
        load.w().as("w"),
        length(load.span()).as("l"),
        load.placement().seenFrom(side).operands());
  }

  /** Where it starts and stops in its span, in mm. */
  double start() {
    return 1e3 * load.placement().start(length(load.span()).number());
  }

  double end() {
    return switch (load.placement().shape()) {
      case POINT -> start();
      case UNIFORM -> 1e3 * length(load.span()).number();
      default -> start() + load.placement().c().base();
    };
  }

  /** The part of it that lies to the left of a section, from 0 to 1. */
  private double passed(Section section) {
    if (section.span() != load.span()) {
      return section.span() > load.span() ? 1 : 0;
    } else if (end() - start() < SAME) {
      return section.x() + (section.beside() == Side.RIGHT ? SAME : -SAME) > start() ? 1 : 0;
    }
    return Math.max(0, Math.min(1, (section.x() - start()) / (end() - start())));
  }

  /** The torsion that it causes, in kNm: positive at the left of a positive torque. */
  double at(Section section) {
    if (section.span() < first || section.span() > last) {
      return 0;
    }
    double whole = load.w().number() * (end() - start() < SAME ? 1 : (end() - start()) / 1e3);
    Value left = held.get(Side.LEFT);
    double atLeft = left == null ? 0 : isHeld(Side.RIGHT) ? left.number() : whole;
    return atLeft - whole * passed(section);
  }

  /** The same seen from one side, positive there: its share less what lies before the section. */
  Expression seenFrom(Side side, Section section, Value x) {
    double before = side == Side.LEFT ? passed(section) : 1 - passed(section);
    Value far = held.get(side.opposite());
    if (before > 1 - 1e-9) {
      return far == null ? Expression.NOTHING : Expression.NOTHING.minus(Expression.of(far));
    }
    Value near = held.get(side);
    Expression share = near == null ? Expression.NOTHING : Expression.of(near);
    return before < 1e-9
        ? share
        : share.minus(
            of(
                side,
                load.placement().seenFrom(side).shape().onStretch(0).weight(),
                x.in(M).as("x")));
  }
}
