package org.beamsheet.design.beam.checks;

import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Clause.is456;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamsheet.codes.is13920.DuctileBeam;
import org.beamsheet.codes.is456.Curtailment;
import org.beamsheet.design.beam.bars.ExtraBars;
import org.beamsheet.design.beam.forces.EndEnvelope;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Chapter;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** Where the extra bars stop in one span: clause 26.2.3. */
final class CutOffs {
  private static final double STEP = CutOff.STEP;

  /** Like bars that would stop closer together than this, in mm, are run through instead. */
  private static final double LEAST_GAP = 600;

  private final CheckedBeam beam;
  private final SpanStirrups stirrups;
  private final int span;

  /**
   * The distances of the ends of a span's extra bars from the face of the nearer support. Bars that
   * do not stop in the span, but join the next or are anchored at the end of the beam, have an
   * infinite one.
   *
   * @param top of the bars over the support at each side that has any
   * @param bottom of the span's own bars at each side, if it has any
   */
  record Tips(Map<Side, Double> top, Map<Side, Double> bottom) {
    /** The same for a span and its mirror image. */
    Object outcome() {
      return List.of(
          top.values().stream().sorted().toList(), bottom.values().stream().sorted().toList());
    }
  }

  private CutOffs(CheckedBeam beam, SpanStirrups stirrups, int span) {
    this.beam = beam;
    this.stirrups = stirrups;
    this.span = span;
  }

  /** The tips in each span; none if no bar stops. */
  static List<Tips> check(Calc calc, CheckedBeam beam, List<SpanStirrups> stirrups, Mirror mirror) {
    if (!beam.bars().isCurtailed()) {
      return List.of();
    }
    calc.heading(Chapter.CURTAILMENT, "Curtailment");
    return mirror.eachSpan(
        (in, span) -> record(in, beam.in(span), stirrups.get(span), span), Tips::outcome);
  }

  private static Tips record(Calc calc, CheckedBeam beam, SpanStirrups stirrups, int span) {
    CutOffs cutOffs = new CutOffs(beam, stirrups, span);
    EndEnvelope left = beam.forces().from(beam.line().end(span, Side.LEFT));
    EndEnvelope right = beam.forces().from(beam.line().end(span, Side.RIGHT));
    boolean joined = cutOffs.joinsTopBars(calc, left, right);
    Tips tips = new Tips(new EnumMap<>(Side.class), new EnumMap<>(Side.class));
    for (EndEnvelope from : List.of(left, right)) {
      cutOffs
          .over(from)
          .ifPresent(
              support ->
                  tips.top()
                      .put(
                          from.end().side(),
                          joined ? Double.POSITIVE_INFINITY : cutOffs.top(calc, from, support)));
    }
    for (EndEnvelope from : List.of(left, right)) {
      beam.inSpan(span)
          .filter(CheckedSection::hasExtras)
          .ifPresent(
              middle -> tips.bottom().put(from.end().side(), cutOffs.bottom(calc, from, middle)));
    }
    return tips;
  }

  private Optional<CheckedSection> over(EndEnvelope envelope) {
    return beam.atNode(envelope.end().node()).filter(CheckedSection::hasExtras);
  }

  private boolean joinsTopBars(Calc calc, EndEnvelope left, EndEnvelope right) {
    if (!left.end().carriesMoment() || !right.end().carriesMoment()) {
      return false;
    }
    double taken =
        Stream.of(left, right)
            .filter(end -> over(end).isPresent())
            .mapToDouble(
                end ->
                    Calc.quietly(quiet -> top(quiet, end, over(end).orElseThrow())).orElseThrow())
            .sum();
    Optional<ExtraBars> bars = over(left).map(CheckedSection::extras);
    if (bars.isPresent()
        && bars.equals(over(right).map(CheckedSection::extras))
        && taken > left.end().clear() - LEAST_GAP) {
      calc.subheading("Span " + (span + 1) + ": extra top bars");
      calc.note(
          PRACTICE,
          "The {} over each support would meet, or nearly so: they run across the span.",
          bars.get().all().label());
      return true;
    } else if (taken > left.end().clear()) {
      calc.facing(Face.TOP)
          .fail(
              Curtailment.NO_CLASH,
              Text.of("unlike bars would have to cross within {=}", left.end().lengths().clear()));
    }
    return false;
  }

  private double top(Calc root, EndEnvelope envelope, CheckedSection support) {
    CutOff cutOff = new CutOff(beam, stirrups, envelope, support);
    Calc calc = cutOff.start(root);
    Value least = cutOff.leastEnd(calc);
    double t = Math.ceil(least.number() / STEP) * STEP;
    while (t < envelope.end().clear() && !cutOff.mayStop(t)) {
      t += STEP;
    }
    SpanEnd far = envelope.end().opposite();
    boolean lastSpan = !far.carriesMoment();
    if (t > envelope.end().clear() - (lastSpan ? LEAST_GAP : 0)) {
      calc.note(
          is456("26.2.3"),
          "Little of the span is left: the {} extra top bars run on to {}.",
          support.extras().all().label(),
          far.name());
      if (lastSpan) {
        checkClearOfHinge(calc, far);
      }
      return Double.POSITIVE_INFINITY;
    }
    return cutOff.stop(calc, least, t);
  }

  private double bottom(Calc root, EndEnvelope envelope, CheckedSection middle) {
    CutOff cutOff = new CutOff(beam, stirrups, envelope, middle);
    Calc calc = cutOff.start(root);
    Value most = cutOff.leastEnd(calc);
    double t = Math.floor(most.number() / STEP) * STEP;
    while (t > 0 && !cutOff.mayStop(t)) {
      t -= STEP;
    }
    boolean neededAtEnd =
        envelope.end().kind() == Nodes.Kind.SIMPLE_END
            && !beam.isJoint(envelope.end().node())
            && !EndAnchorage.holdsAtSimpleSupport(beam, envelope.end());
    if (t > 0 && !neededAtEnd) {
      return cutOff.stop(calc, most, t);
    }
    calc.note(
        is456("26.2.3"),
        neededAtEnd
            ? "The {} extra bottom bars run into {}: the through bars alone would not meet 26.2.3.3(c)."
            : "The {} extra bottom bars run into {}: they may not stop short of its face.",
        middle.extras().all().label(),
        envelope.end().name());
    checkClearOfHinge(calc, envelope.end());
    // The bars of two spans may each take half of the support between them.
    return envelope.end().kind() == Nodes.Kind.INTERIOR
        ? -envelope.end().width() / 2
        : Double.NEGATIVE_INFINITY;
  }

  /**
   * Bars that run into a joint would strengthen its hinge, and so raise the shear that was designed
   * for.
   */
  private void checkClearOfHinge(Calc calc, SpanEnd end) {
    if (beam.isJoint(end.node()) && !beam.line().isOverhang(span)) {
      calc.fail(DuctileBeam.CLEAR_OF_HINGE, Text.of("they would have to run into {}", end.name()));
    }
  }
}
