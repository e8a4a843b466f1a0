package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.M;

import java.util.List;
import java.util.function.BiFunction;
import org.beamsheet.analysis.Curve;
import org.beamsheet.analysis.HeldSpan;
import org.beamsheet.analysis.LoadPattern;
import org.beamsheet.analysis.PatternEnvelope;
import org.beamsheet.analysis.SimpleSpan;
import org.beamsheet.design.beam.forces.Statics;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.design.beam.geometry.SpanLengths;
import org.beamsheet.design.loads.LoadShape;
import org.beamsheet.design.loads.LoadedSpan;
import org.beamsheet.design.loads.Placement;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** The working of the shears and moments in one span under one pattern, from its end moments. */
final class SpanStatics {
  private static final Expression FROM_MOMENTS = Expression.parse("(M_1 - M_2) / l");
  private static final Formula ZERO_SHEAR =
      Formula.of(
          "span_statics.zero_shear",
          "x_0 = V / w",
          M,
          STATICS,
          "Left end to the point of zero shear");
  private static final Formula FIRST_ZERO =
      Formula.of(
          "span_statics.first_zero",
          "x_1 = x - sqrt(2 * M / w)",
          M,
          STATICS,
          "Left end to the point of contraflexure");
  private static final Formula SECOND_ZERO =
      Formula.of(
          "span_statics.second_zero", "x_2 = x + sqrt(2 * M / w)", M, STATICS, FIRST_ZERO.title());

  private static final Reading PEAK_POSITION =
      new Reading(
          "span_statics.peak_position",
          ZERO_SHEAR.name(),
          M,
          STATICS,
          "Left end to the maximum moment");
  private static final Reading SHEAR_AT_PEAK =
      new Reading("span_statics.shear_at_peak", "V_0", KN, STATICS, "Shear there, as a check");

  /** A sagging moment under this share of the terms that make it may be lost in their rounding. */
  private static final double SLIGHT = 0.01;

  private final SupportMoments line;
  private final int span;
  private final PatternEnvelope.Case state;
  private final LoadedSpan loads;
  private final BiFunction<Calc, Side, Value> endMoment;
  private final RecordedOnce<Side, Value> shears = new RecordedOnce<>();

  SpanStatics(
      SupportMoments line,
      int span,
      PatternEnvelope.Case state,
      BiFunction<Calc, Side, Value> endMoment) {
    this.line = line;
    this.span = span;
    this.state = state;
    this.loads = line.span(state.pattern(), span);
    this.endMoment = endMoment;
  }

  static SpanStatics elastic(SupportMoments line, int span, LoadPattern pattern) {
    return new SpanStatics(
        line,
        span,
        new PatternEnvelope.Case(pattern, false, line.beam().span(pattern, span)),
        (calc, side) -> line.at(calc, pattern, span, side));
  }

  /** The shear at a distance in m from an end, positive if it acts as a reaction there would. */
  static double shear(HeldSpan span, Side side, double distance, boolean past) {
    if (side == Side.LEFT) {
      return past ? span.shearAfter(distance) : span.shearBefore(distance);
    }
    double x = span.simple().length() - distance;
    return past ? -span.shearBefore(x) : -span.shearAfter(x);
  }

  /**
   * The size of the shear at an end, without the point loads that lie over the support and go
   * straight into it.
   */
  static double netShear(HeldSpan span, SpanLengths lengths, Side side) {
    double overSupport =
        span.simple().points().stream()
            .filter(load -> lengths.isOverSupport(side, load.at()))
            .mapToDouble(SimpleSpan.Point::force)
            .sum();
    return Math.abs(shear(span, side, 0, false) - overSupport);
  }

  /** Records that shear. */
  Value endShear(Calc calc, Side side, Reading reading) {
    Reading titled = titled(calc, reading);
    double length = loads.length().number();
    List<LoadedSpan.Applied> overSupport =
        loads.loads().stream()
            .filter(
                load ->
                    load.placement().shape() == LoadShape.POINT
                        && line.lengths(span).isOverSupport(side, load.placement().start(length)))
            .toList();
    if (!overSupport.isEmpty()) {
      Expression gross = Expression.of(signedShear(calc, side));
      calc.note(
          STATICS,
          "A point load over the support goes straight into it, and causes no shear in the beam.");
      return gross
          .minus(Expression.sum(overSupport, load -> Expression.of(load.w())))
          .size()
          .record(calc, titled)
          .as("Vu");
    }
    if (shear(state.span(), side, 0, false) <= 0) {
      return reaction(calc, side).size().record(calc, titled).as("Vu");
    }
    Expression reaction = reaction(calc, side);
    Value shear = (isSlight(side) ? reaction.size() : reaction).record(calc, titled).as("Vu");
    if (!isSlight(side)) {
      shears.get(calc, side, () -> shear);
    }
    return shear;
  }

  /** Whether rounding could change the sign of an end shear. */
  private boolean isSlight(Side side) {
    return shear(state.span(), side, 0, false) * loads.length().number() < SLIGHT * endMoments();
  }

  private double endMoments() {
    return Math.abs(state.span().left()) + Math.abs(state.span().right());
  }

  private Value signedShear(Calc calc, Side side) {
    return shears.get(
        calc,
        side,
        () -> {
          String name =
              line.symbol("V")
                  + (side == Side.LEFT ? "_L" : "_R")
                  + line.suffix(calc, state.pattern());
          Reading reading =
              titled(
                  calc,
                  new Reading(
                      "span_statics.end_shear",
                      name,
                      KN,
                      STATICS,
                      "Shear at the " + side.label() + " end"));
          return reaction(calc, side).record(calc, reading);
        });
  }

  /**
   * What the span puts on the support at one end: the step that has it already, else its formula.
   */
  Expression onSupport(Calc calc, Side side) {
    Value known = shears.find(calc, side);
    return known != null ? Expression.of(known) : reaction(calc, side);
  }

  private Expression reaction(Calc calc, Side side) {
    if (line.beam().isOverhang(span)) {
      return side == line.nodes().root(span)
          ? loads.sum(side, LoadShape::total)
          : Expression.NOTHING;
    }
    Value near = endMoment.apply(calc, side);
    Value far = SupportMoments.unlessZero(endMoment.apply(calc, side.opposite()));
    Expression simple = loads.sum(side, LoadShape::reaction);
    return near.isAbsent()
        ? simple.minus(Expression.of(far).over(Expression.of(loads.length())))
        : simple.plus(FROM_MOMENTS.with(near.as("M_1"), far.as("M_2"), loads.length().as("l")));
  }

  /** Records the size of the shear at a distance from an end. */
  Value shearAt(Calc calc, Reading reading, Side side, Value distance) {
    double x = distance.in(M).number();
    double before = shear(state.span(), side, x, false);
    double after = shear(state.span(), side, x, true);
    boolean past = x == 0 || Math.abs(after) > Math.abs(before) + 1e-6;
    Value end = signedShear(calc, side);
    Expression shear = Expression.of(end).minus(loads.weightTo(side, distance, past));
    boolean mayBeNegative = (past ? after : before) <= SLIGHT * Math.abs(end.number());
    return (mayBeNegative ? shear.size() : shear).record(calc, reading);
  }

  /**
   * The shear at a section, times {@code sign}; at a point load, on the side where that is greater.
   */
  Statics shearLine(Calc calc, Side side, Value x, int sign) {
    double at = x.in(M).number();
    boolean past =
        at == 0
            || sign * shear(state.span(), side, at, true)
                > sign * shear(state.span(), side, at, false) + 1e-6;
    Expression end = atEnd(calc, side);
    Expression load = loads.weightTo(side, x, past);
    return new Statics(sign > 0 ? end.minus(load) : load.minus(end), pattern(calc));
  }

  /** The moment at a section, positive if it puts this face in tension. */
  Statics momentLine(Calc calc, Side side, Value x, Face tension) {
    Expression up = atEnd(calc, side).times(x.in(M));
    Expression load = loads.momentTo(side, x);
    Expression end = Expression.of(SupportMoments.unlessZero(endMoment.apply(inSpan(calc), side)));
    return new Statics(
        tension == Face.TOP ? end.minus(up).plus(load) : up.minus(load).minus(end), pattern(calc));
  }

  /** The end shear, recorded with the span's others whichever check first needs it. */
  private Expression atEnd(Calc calc, Side side) {
    if (line.nodes().isFree(Nodes.node(span, side))) {
      return Expression.NOTHING;
    } else if (!line.beam().isOverhang(span)) {
      line.prepare(calc, state.pattern(), List.of(span, span + 1));
    }
    return Expression.of(signedShear(inSpan(calc), side));
  }

  private Calc inSpan(Calc calc) {
    return line.nodes().inSpan(calc, span);
  }

  private String pattern(Calc calc) {
    return line.beam().isOverhang(span) ? "" : line.name(calc, state.pattern(), state.reduced());
  }

  /** Records the greatest sagging moment, and if asked the points of contraflexure. */
  Value sagging(Calc calc, Reading reading, boolean withContraflexure) {
    Curve moments = state.span().moments();
    Curve.Peak peak = moments.peak();
    if (peak.value() <= 1e-9) {
      return calc.solved(reading, 0, Text.of("no section of the span sags"));
    }
    Reading titled = titled(calc, reading);
    Value shear = signedShear(calc, Side.LEFT);
    Value left = endMoment.apply(calc, Side.LEFT);
    Position position = peakPosition(calc, peak.at());
    Value x = position.x();
    // One simple span takes its reaction unrounded, so that a slight load moves its moment only
    // slightly.
    Expression reaction =
        line.nodes().spans().isSingleAndDeterminate()
            ? reaction(calc, Side.LEFT)
            : Expression.of(shear);
    Expression moment =
        reaction
            .times(x)
            .minus(loads.momentTo(Side.LEFT, x, isPastCouple(x, peak.at())))
            .minus(Expression.of(left));
    double terms = endMoments() + Math.abs(shear.number()) * peak.at();
    Value sagging =
        (peak.value() < SLIGHT * terms ? moment.orZero(KN_M) : moment)
            .record(calc, titled, position.proof());
    if (withContraflexure && calc.isRecording()) {
      contraflexure(calc, x, sagging);
    }
    return sagging;
  }

  /**
   * Records that it is the sagging moment of the span's mirror image, and gives that very value.
   */
  Value saggingLike(Calc calc, Value moment, int image) {
    Curve.Peak peak = state.span().moments().peak();
    if (calc.isRecording()) {
      Value x = peak.value() > 1e-9 ? peakPosition(calc, peak.at()).x() : null;
      Value own =
          Expression.of(moment)
              .record(calc, SpanForces.SAGGING, Text.of("as in span {}, by symmetry", image + 1));
      if (x != null) {
        contraflexure(calc, x, own);
      }
    }
    return moment;
  }

  private void contraflexure(Calc calc, Value x, Value sagging) {
    Curve moments = state.span().moments();
    double peak = moments.peak().at();
    for (double zero : moments.crossings()) {
      Formula formula = zero < peak ? FIRST_ZERO : SECOND_ZERO;
      if (isInside(peak) && !loads.uniform().isAbsent()) {
        calc.apply(formula, x.as("x"), sagging.as("M"), loads.uniform());
      } else {
        calc.solved(
            new Reading(formula.key(), formula.name(), M, STATICS, formula.title()),
            zero,
            Text.of("where the moment is zero"));
      }
    }
  }

  /** A peak on the left of a jump lies a hair before it. */
  private boolean isPastCouple(Value x, double peak) {
    return peak > x.in(M).number() - 1e-9 && peak < loads.length().number();
  }

  private boolean isInside(double x) {
    return x > 0 && x < loads.length().number();
  }

  /** The place of a peak, with the words that cite the step which proves it, if it needs one. */
  private record Position(Value x, Text proof) {}

  /** Under a point load the position is that load's own, so that no rounding moves it off. */
  private Position peakPosition(Calc calc, double at) {
    Value shear = signedShear(calc, Side.LEFT);
    boolean inside = isInside(at);
    if (inside && !loads.uniform().isAbsent()) {
      return new Position(calc.apply(ZERO_SHEAR, shear.as("V"), loads.uniform()), Text.EMPTY);
    }
    for (LoadedSpan.Applied load : loads.loads()) {
      Placement placement = load.placement();
      if (placement.shape().isCouple()
          && !placement.a().isAbsent()
          && Math.abs(placement.start(loads.length().number()) - at) < 1e-7) {
        return new Position(
            placement.a(),
            Text.of(
                "just to the {} of the couple",
                isPastCouple(placement.a(), at) ? "right" : "left"));
      }
      if (inside
          && placement.shape() == LoadShape.POINT
          && Math.abs(placement.start(loads.length().number()) - at) < 1e-9) {
        calc.note(STATICS, "The shear changes sign under the point load at {=}.", placement.a());
        return new Position(placement.a(), Text.EMPTY);
      }
    }
    Value x =
        calc.solved(
            PEAK_POSITION,
            at,
            Text.of(inside ? "by trial, for zero shear" : "at an end of the span"));
    if (!inside || !calc.isRecording()) {
      return new Position(x, Text.EMPTY);
    }
    Value left =
        Expression.of(shear).minus(loads.weightTo(Side.LEFT, x, false)).record(calc, SHEAR_AT_PEAK);
    return new Position(x, Text.of("{=} ≈ 0", left));
  }

  private Reading titled(Calc calc, Reading reading) {
    if (line.beam().isOverhang(span)) {
      return reading;
    }
    String title = line.title(calc, state.pattern(), reading.title());
    return reading.giving(reading.name(), state.reduced() ? title + ", redistributed" : title);
  }
}
