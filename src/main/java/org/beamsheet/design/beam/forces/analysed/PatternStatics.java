package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Unit.M;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.beamsheet.analysis.LoadPattern;
import org.beamsheet.analysis.PatternEnvelope;
import org.beamsheet.trace.Calc;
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
