package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.M;

import java.util.List;
import java.util.Optional;
import org.beamsheet.analysis.HeldSpan;
import org.beamsheet.analysis.LoadPattern;
import org.beamsheet.analysis.UniformSpan;
import org.beamsheet.design.beam.forces.Statics;
import org.beamsheet.design.loads.LoadedSpan;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/**
 * Statics between the tabulated values of one span.
 *
 * @param shears at its left and right ends, as are {@code moments}
 * @param hogs the diagram through the support moments; {@code sags} is that through the sagging one
 */
record TabulatedStatics(
    SupportMoments line,
    int span,
    List<Value> shears,
    List<Value> moments,
    Value peak,
    HeldSpan hogs,
    HeldSpan sags)
    implements SpanForces.Working {
  private static final Formula SHEAR_AT =
      Formula.of(
          "tabulated_forces.shear_at",
          "V = max(V_1 - w * x, V_2 - w * (l - x))",
          KN,
          STATICS,
          "Shear at a section, from the tabulated end shears");
  private static final Expression LOAD_BEYOND = Expression.parse("w * (l - x)");
  private static final Expression THROUGH_ENDS =
      Expression.parse("w * x * (l - x) / 2 - M_1 * (l - x) / l - M_2 * x / l");
  private static final Expression PEAK_AT_MIDDLE = Expression.parse("M - w * (l / 2 - x)^2 / 2");
  private static final Expression FROM_OUTER_END =
      Expression.parse("sqrt(2 * w * M) * x - w * x^2 / 2");
  private static final Expression FROM_INNER_END =
      Expression.parse("sqrt(2 * w * M) * (l - x) - w * (l - x)^2 / 2");

  private LoadedSpan loads() {
    return line.span(line.beam().allLoaded(), span);
  }

  private static Value at(List<Value> ends, Side side) {
    return ends.get(side == Side.LEFT ? 0 : 1);
  }

  @Override
  public Value shearAt(Calc calc, Reading reading, Side side, Value distance) {
    Value w = loads().uniform();
    Value near = at(shears, side);
    Value far = at(shears, side.opposite());
    double x = distance.in(M).number();
    boolean nearGoverns =
        near.number() - w.number() * x
            >= Math.abs(far.number() - w.number() * (loads().length().number() - x));
    return calc.apply(
        (nearGoverns ? UniformSpan.SHEAR_AT : SHEAR_AT).as(reading),
        Operands.of(
            near.as("V0"),
            near.as("V_1"),
            far.as("V_2"),
            w,
            w.as("wu"),
            distance.in(M).as("x"),
            loads().length()));
  }

  /** The two end shears add up to a little more than the load, so each governs in its own sense. */
  @Override
  public Statics shearLine(Calc calc, Side side, Value x, int sign) {
    Value w = loads().uniform();
    Expression near = Expression.of(at(shears, side));
    Expression far = Expression.of(at(shears, side.opposite()));
    Expression before = Expression.of(w).times(x.in(M));
    Expression beyond = LOAD_BEYOND.with(w, loads().length(), x.in(M).as("x"));
    if (shears.get(0).number() + shears.get(1).number() >= w.number() * loads().length().number()) {
      return new Statics(sign > 0 ? near.minus(before) : far.minus(beyond), "");
    }
    return new Statics(sign > 0 ? beyond.minus(far) : before.minus(near), "");
  }

  @Override
  public Optional<Statics> momentLine(Calc calc, Side side, Value x, Face tension, double sagging) {
    double at = side == Side.LEFT ? x.in(M).number() : loads().length().number() - x.in(M).number();
    Expression shape;
    if (Math.abs(hogs.moment(at) - sagging) < 1e-6) {
      shape = THROUGH_ENDS;
    } else if (Math.abs(sags.moment(at) - sagging) >= 1e-6) {
      return Optional.empty();
    } else if (at(moments, side).isAbsent()) {
      shape = FROM_OUTER_END;
    } else {
      shape = at(moments, side.opposite()).isAbsent() ? FROM_INNER_END : PEAK_AT_MIDDLE;
    }
    Expression moment =
        shape.with(
            loads().uniform(),
            loads().length(),
            x.in(M).as("x"),
            peak.as("M"),
            at(moments, side).as("M_1"),
            at(moments, side.opposite()).as("M_2"));
    return Optional.of(
        new Statics(tension == Face.TOP ? Expression.NOTHING.minus(moment) : moment, ""));
  }

  /** Reactions are elastic. */
  @Override
  public SpanStatics under(LoadPattern pattern, boolean reduced) {
    return SpanStatics.elastic(line, span, pattern);
  }
}
