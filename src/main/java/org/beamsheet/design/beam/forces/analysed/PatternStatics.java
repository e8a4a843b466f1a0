package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Unit.M;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.beamsheet.analysis.HeldSpan;
import org.beamsheet.analysis.LoadPattern;
import org.beamsheet.analysis.PatternEnvelope;
import org.beamsheet.design.beam.forces.Statics;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/** The working of one span under whichever pattern governs. Each pattern is worked once. */
final class PatternStatics implements SpanForces.Working {
  private final SupportMoments line;
  private final int span;
  private final PatternEnvelope envelope;
  private final Function<PatternEnvelope.Case, SpanStatics> working;
  private final Map<PatternEnvelope.Case, SpanStatics> worked = new HashMap<>();

  PatternStatics(
      SupportMoments line,
      int span,
      PatternEnvelope envelope,
      Function<PatternEnvelope.Case, SpanStatics> working) {
    this.line = line;
    this.span = span;
    this.envelope = envelope;
    this.working = working;
  }

  SpanStatics of(PatternEnvelope.Case state) {
    return worked.computeIfAbsent(state, working);
  }

  @Override
  public SpanStatics under(LoadPattern pattern, boolean reduced) {
    PatternEnvelope.Case elastic =
        new PatternEnvelope.Case(pattern, false, line.beam().span(pattern, span));
    return of(reduced ? envelope.reduced(elastic) : elastic);
  }

  @Override
  public Statics shearLine(Calc calc, Side side, Value x, int sign) {
    double at = x.in(M).number();
    PatternEnvelope.Case worst =
        envelope.worst(
            held ->
                Math.max(
                    sign * SpanStatics.shear(held, side, at, at == 0),
                    sign * SpanStatics.shear(held, side, at, true)));
    return of(worst).shearLine(calc, side, x, sign);
  }

  /**
   * Where moments are redistributed, 37.1.1(b) may put a share of an elastic moment on the
   * envelope.
   */
  @Override
  public Optional<Statics> momentLine(Calc calc, Side side, Value x, Face tension, double sagging) {
    double at =
        side == Side.LEFT
            ? x.in(M).number()
            : line.lengths(span).metres().number() - x.in(M).number();
    for (double share : new double[] {1, ElasticForces.LEAST_SHARE}) {
      ToDoubleFunction<HeldSpan> miss = held -> Math.abs(share * held.moment(at) - sagging);
      PatternEnvelope.Case nearest = envelope.worst(held -> -miss.applyAsDouble(held));
      if (miss.applyAsDouble(nearest.span()) < 1e-6) {
        Statics whole = of(nearest).momentLine(calc, side, x, tension);
        return Optional.of(
            share == 1 ? whole : new Statics(whole.expression().factored(share), whole.pattern()));
      }
    }
    return Optional.empty();
  }

  @Override
  public Value shearAt(Calc calc, Reading reading, Side side, Value distance) {
    double x = distance.in(M).number();
    PatternEnvelope.Case worst =
        envelope.worst(
            held ->
                Math.max(
                    Math.abs(SpanStatics.shear(held, side, x, x == 0)),
                    Math.abs(SpanStatics.shear(held, side, x, true))));
    return of(worst).shearAt(calc, reading, side, distance);
  }
}
