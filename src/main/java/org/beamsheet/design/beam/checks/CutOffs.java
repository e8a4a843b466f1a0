package org.beamsheet.design.beam.checks;

import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.MM;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamsheet.codes.is13920.DuctileBeam;
import org.beamsheet.codes.is456.Curtailment;
import org.beamsheet.design.beam.bars.ExtraBars;
import org.beamsheet.design.beam.forces.DesignForces;
import org.beamsheet.design.beam.forces.EndEnvelope;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Chapter;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** Where the extra bars stop in one span: clause 26.2.3. */
final class CutOffs {
  private static final double STEP = 50;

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
    return mirror.eachSpan((in, span) -> record(in, beam, stirrups.get(span), span), Tips::outcome);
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
    Calc calc = start(root, envelope, support);
    Value least = leastEnd(calc, envelope, support);
    double t = Math.ceil(least.number() / STEP) * STEP;
    while (t < envelope.end().clear() && !mayStop(envelope, support, t)) {
      t += STEP;
    }
    SpanEnd far = envelope.end().opposite();
    boolean lastSpan = !far.carriesMoment();
    if (t > envelope.end().clear() - (lastSpan ? LEAST_GAP : 0)) {
      calc.note(
          is456("26.2.3"),
          "Little or none of the span is left: the bars run on to {}.",
          far.name());
      if (lastSpan) {
        checkClearOfHinge(calc, far);
      }
      return Double.POSITIVE_INFINITY;
    }
    return stop(calc, envelope, support, least, t);
  }

  private double bottom(Calc root, EndEnvelope envelope, CheckedSection middle) {
    Calc calc = start(root, envelope, middle);
    Value most = leastEnd(calc, envelope, middle);
    double t = Math.floor(most.number() / STEP) * STEP;
    while (t > 0 && !mayStop(envelope, middle, t)) {
      t -= STEP;
    }
    boolean neededAtEnd =
        envelope.end().kind() == Nodes.Kind.SIMPLE_END
            && !beam.isJoint(envelope.end().node())
            && !EndAnchorage.holdsAtSimpleSupport(beam, envelope.end());
    if (t > 0 && !neededAtEnd) {
      return stop(calc, envelope, middle, most, t);
    }
    calc.note(
        is456("26.2.3"),
        neededAtEnd
            ? "The through bars alone would not meet clause 26.2.3.3(c), so these bars run into {}."
            : "No point short of the face meets the rules for stopping bars, so they run into {}.",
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

  private Calc start(Calc root, EndEnvelope envelope, CheckedSection curtailed) {
    String face = curtailed.main().label();
    root.subheading(
        "Span "
            + (span + 1)
            + ": "
            + curtailed.extras().all().label()
            + " extra "
            + face
            + " bars, "
            + (curtailed.main() == Face.TOP ? "from " : "towards ")
            + envelope.end().name());
    return envelope.end().scope(root).at(new Place.InFace(curtailed.main()));
  }

  /** The end that flexure and bond allow, before the rules for shear. */
  private Value leastEnd(Calc calc, EndEnvelope envelope, CheckedSection curtailed) {
    Face face = curtailed.main();
    Value phi = curtailed.tensionBars().choice().part("phi", curtailed.extras().diameter(), MM);
    Value ld = beam.developmentLength(curtailed);
    Value point =
        calc.solved(
            Curtailment.NOT_NEEDED,
            beam.notNeededAt(envelope, curtailed),
            Text.of(
                "where the envelope passes {=}, or else the end of the span",
                beam.momentAtCut(calc, curtailed)));
    Value extension = calc.apply(Curtailment.EXTENSION, curtailed.section().depth(face), phi);
    Value developed =
        calc.solved(
            Curtailment.DEVELOPED,
            Math.rint(developedAt(envelope, curtailed, ld.number())),
            Text.of(
                face == Face.TOP
                    ? "{=} beyond the face, and beyond every other section the share of it that the stress there needs"
                    : "{=} before the peak, and before every other section the share of it that the stress there needs",
                ld));
    return calc.apply(
        face == Face.TOP ? Curtailment.TOP_END : Curtailment.BOTTOM_END,
        point,
        extension,
        developed);
  }

  private double developedAt(EndEnvelope envelope, CheckedSection curtailed, double ld) {
    Face face = curtailed.main();
    double alone = beam.resistanceAlone(face).number();
    double gain = curtailed.resistance().number() - alone;
    double outwards = face == Face.TOP ? 1 : -1;
    double farthest = ld + (face == Face.TOP ? 0 : -envelope.saggingAt());
    for (DesignForces.Station station : envelope.stations()) {
      double excess = station.moment(face) - alone;
      if (excess > 0) {
        // The margin covers the envelope between two stations.
        farthest =
            Math.max(
                farthest,
                outwards * envelope.end().distance(station.x())
                    + ld * (excess < gain ? excess / gain : 1)
                    + 10);
      } else if (face == Face.TOP) {
        break;
      }
    }
    return outwards * farthest;
  }

  private boolean mayStop(EndEnvelope envelope, CheckedSection curtailed, double t) {
    Face face = curtailed.main();
    if (envelope.moment(face, t) <= 0) {
      return true;
    }
    return Calc.quietly(
            quiet ->
                envelope.anyShear(t) < 0.999 * shearLimit(quiet, envelope, curtailed, t).number())
        .orElseThrow();
  }

  private Value shearLimit(Calc calc, EndEnvelope envelope, CheckedSection curtailed, double t) {
    Face face = curtailed.main();
    Value alone = beam.resistanceAlone(face);
    boolean twice =
        2 * envelope.moment(face, t) <= alone.number()
            && beam.through().layout(face).largest().number()
                <= Curtailment.LARGEST_FOR_THREE_QUARTERS;
    Value resistance = stirrups.resistance(calc, stirrups.spacingAt(envelope.end().position(t)));
    if (!twice || envelope.anyShear(t) < 0.66 * resistance.number()) {
      return calc.apply(Curtailment.TWO_THIRDS, resistance);
    }
    calc.note(
        is456("26.2.3.2(c)"),
        "The moment there, {} kNm, is at most half of {=}: the through bars give twice the area needed.",
        envelope.moment(face, t),
        alone);
    return calc.apply(Curtailment.THREE_QUARTERS, resistance);
  }

  private double stop(
      Calc calc, EndEnvelope envelope, CheckedSection curtailed, Value least, double t) {
    boolean moved = Math.abs(t - least.number()) >= STEP;
    Value cut =
        calc.choose(
            Curtailment.CUT_OFF,
            t,
            Text.of(
                moved
                    ? "the first point beyond {=} at which the shear lets the bars stop"
                    : "{=}, rounded to lengthen the bars",
                least));
    if (envelope.moment(curtailed.main(), t) <= 0) {
      calc.note(is456("26.2.3.2"), "This face is never in tension there.");
    } else {
      Value shear =
          calc.solved(
              Curtailment.SHEAR_AT_CUT,
              envelope.anyShear(t),
              Text.of("from the envelope at {=}", cut));
      calc.checkAtMost(
          Curtailment.IN_TENSION_ZONE, shear, shearLimit(calc, envelope, curtailed, t));
    }
    return t;
  }
}
