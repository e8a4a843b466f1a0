package org.beamsheet.design.beam.checks;

import static java.util.Objects.requireNonNull;
import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.DEGREE;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.MM;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.codes.is13920.Links;
import org.beamsheet.codes.is456.Shear;
import org.beamsheet.design.beam.forces.EnvelopePoint;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.design.section.Ductility;
import org.beamsheet.design.section.ShearNeed;
import org.beamsheet.design.section.StirrupSpacing;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/**
 * The stirrups of one span: close at its supports, and open between.
 *
 * @param printed false in the right half of a symmetrical beam
 * @param d the least effective depth in the span
 * @param weakest the concrete's strength that holds anywhere in it; absent without an envelope, and
 *     under torsion
 * @param zones from the left, covering the clear span; one of no length for a lone section
 */
record SpanStirrups(
    CheckedBeam beam,
    int span,
    boolean printed,
    Value d,
    Value weakest,
    StirrupSpacing limits,
    List<ShearDemand.AtEnd> ends,
    List<Zone> zones) {
  private static final Reading OPEN =
      new Reading("span_stirrups.open", "sv_open", MM, PRACTICE, "Mid-zone stirrups");
  private static final Reading CLOSE_LENGTH =
      new Reading("span_stirrups.close_length", "l_close", MM, PRACTICE, "Length of the end zone");
  private static final Reading AT_CHANGE =
      new Reading(
          "span_stirrups.shear_at_change", "V_z", KN, STATICS, "Shear where the mid-zone starts");
  private static final Rule MID_ZONE =
      Rule.detailing(
          "mid_zone",
          STATICS,
          "Mid-zone stirrups carry the shear",
          "Lengthen the end zone.",
          Cure.STIRRUPS);
  private static final double STEP = 50;

  /** Covers what four figures lose of the shear from hinges. */
  private static final double ROUNDING = 0.003;

  /** A change of spacing is worth its trouble only over at least this many gaps. */
  private static final int LEAST_GAPS = 3;

  private static final Comparator<Value> BY_SIZE = Comparator.comparingDouble(Value::number);

  /** One spacing between two positions on the beam. */
  record Zone(Value spacing, double from, double to) {}

  static SpanStirrups record(Calc calc, BeamShear common, int span) {
    CheckedBeam beam = common.beam();
    BeamLine line = beam.line();
    Value d = beam.leastDepth(span);
    if (!beam.isPlain()) {
      calc.subheading("Span " + (span + 1));
      calc.note(null, "The minimum {=} is used throughout the span.", d);
    }
    StirrupSpacing limits = common.limits(calc, span, d);
    StirrupSpacing close =
        !beam.isDuctile()
            ? limits
            : limits.and(
                Ductility.closeLinks(
                    calc,
                    d,
                    beam.around(span).stream()
                        .flatMap(one -> one.section().layouts().stream())
                        .toList()));
    ShearDemand demand =
        beam.forces().hasEnvelopes() ? new EnvelopeShear(common, span, d) : new StatedShear(common);
    List<ShearDemand.AtEnd> ends = ends(calc, beam, span, demand, close);
    Value closest = ends.stream().map(ShearDemand.AtEnd::spacing).min(BY_SIZE).orElseThrow();
    Zone whole =
        line.count() == 0
            ? new Zone(closest, 0, 0)
            : new Zone(closest, line.leftFace(span), line.leftFace(span) + line.clear(span));
    SpanStirrups uniform =
        new SpanStirrups(
            beam, span, calc.isRecording(), d, demand.weakest(), limits, ends, List.of(whole));
    return uniform.isWorthOpening(calc, demand)
        ? uniform.openOut(calc.within("open", "mid-zone"), demand)
        : uniform;
  }

  private static List<ShearDemand.AtEnd> ends(
      Calc calc, CheckedBeam beam, int span, ShearDemand demand, StirrupSpacing limits) {
    BeamLine line = beam.line();
    List<Side> sides =
        line.count() == 0
            ? List.of(Side.LEFT)
            : Stream.of(Side.values()).filter(side -> !line.end(span, side).isFree()).toList();
    if (beam.source().hasOneSection()
        && (sides.size() == 1 || !beam.forces().hasEnvelopes() || beam.hasLikeEnds())) {
      ShearDemand.AtEnd only = demand.atEnd(calc, sides.get(0), limits);
      return sides.size() == 1 ? List.of(only) : List.of(only, only.mirrored());
    }
    List<ShearDemand.AtEnd> ends = new ArrayList<>();
    for (Side side : sides) {
      SpanEnd end = line.end(span, side);
      calc.subheading((line.count() > 1 ? "Span " + (span + 1) + " at " : "At ") + end.name());
      ends.add(demand.atEnd(end.scope(calc), side, limits));
    }
    return ends;
  }

  /**
   * A search needs the zones only where bars stop among them. The bounds on a stretch may crush a
   * web that no real case does; the stirrups then stay close.
   */
  private boolean isWorthOpening(Calc calc, ShearDemand demand) {
    return beam.line().count() > 0
        && beam.bars().stirrups().spacing() == null
        && (calc.isRecording() || beam.bars().isCurtailed())
        && limits.widest(List.of()) > zones.get(0).spacing().number()
        && Calc.ifPassing(quiet -> openOut(quiet, demand))
            .filter(opened -> opened.zones.size() > 1)
            .isPresent();
  }

  private SpanStirrups openOut(Calc calc, ShearDemand demand) {
    calc.subheading(
        beam.line().count() > 1
            ? "Span " + (span + 1) + ": mid-zone stirrups"
            : "Mid-zone stirrups");
    StirrupSpacing allowed = limits;
    Value keepOut = Value.constant(0, MM);
    if (beam.isDuctile()) {
      allowed =
          limits.and(
              new StirrupSpacing.Limit(
                  Links.OPEN_ENOUGH,
                  calc.apply(
                      Laps.areLikely(beam) ? Links.OPEN_SPACING_WITH_LAPS : Links.OPEN_SPACING,
                      d)));
      // The least depth is on the safe side for a spacing, but the greatest for a length.
      keepOut = calc.apply(Links.CLOSE_LENGTH, beam.greatestDepth());
    }
    ShearDemand.Middle middle = demand.middle(calc, ends, keepOut).orElse(null);
    if (middle == null) {
      return this;
    }
    Value open = allowed.choose(calc, OPEN, middle.needs());
    Value resistance = weakest.isAbsent() ? weakest : resistance(calc, open);
    boolean alike = ends.size() == 1 || ends.get(0).needs().equals(ends.get(1).needs());
    List<Zone> close = new ArrayList<>();
    Value length = null;
    for (ShearDemand.AtEnd end : ends) {
      if (end.spacing().number() < open.number()) {
        SpanEnd at = beam.line().end(span, end.side());
        length =
            alike && length != null
                ? length
                : closeLength(calc, demand, end, middle, resistance, alike);
        double reach = at.position(Math.min(length.number(), at.clear()));
        close.add(
            new Zone(
                end.spacing(), Math.min(at.position(0), reach), Math.max(at.position(0), reach)));
      }
    }
    return close.isEmpty()
        ? this
        : new SpanStirrups(beam, span, printed, d, weakest, limits, ends, fill(close, open));
  }

  private Value closeLength(
      Calc outer,
      ShearDemand demand,
      ShearDemand.AtEnd end,
      ShearDemand.Middle middle,
      Value resistance,
      boolean only) {
    SpanEnd at = beam.line().end(span, end.side());
    double falls =
        resistance.isAbsent()
            ? 0
            : beam.forces()
                .from(at)
                .first(t -> end.shear().applyAsDouble(t) <= resistance.number());
    double fewest = STEP + (LEAST_GAPS - 1) * end.spacing().number();
    double least = Math.max(Math.max(falls + 1, middle.from()), fewest);
    Text why;
    if (least == middle.from()) {
      why = Text.of("{}, rounded up", middle.reason());
    } else if (falls >= at.clear()) {
      why = Text.of("the whole span, since the shear stays above {=}", resistance);
    } else if (resistance.isAbsent()) {
      why = Text.of("enough for three stirrups");
    } else {
      why =
          Text.of(
              least == fewest
                  ? "enough for three stirrups; the shear falls to {=} at {} mm"
                  : "the shear falls to {=} at {} mm; rounded up",
              resistance,
              falls);
    }
    Reading reading =
        only
            ? CLOSE_LENGTH.giving(
                CLOSE_LENGTH.name(),
                CLOSE_LENGTH.title()
                    + " from the face of "
                    + (ends.size() > 1 ? "each support" : "the support"))
            : CLOSE_LENGTH.giving(
                "l_" + end.side().label(), CLOSE_LENGTH.title() + " from the face of " + at.name());
    double length = Math.ceil(least / STEP) * STEP;
    while (!resistance.isAbsent()
        && length < at.clear()
        && !carries(demand, end, length, resistance)) {
      length += STEP;
    }
    Calc calc = only ? outer : outer.within("", at.side().label() + " end");
    Value chosen = calc.choose(reading, Math.min(at.clear(), length), why);
    // It cannot fail: the length was raised until it passed. The shear that the mid-zone was
    // designed for covers it.
    if (calc.isRecording() && !resistance.isAbsent() && length < at.clear()) {
      Value designedFor = middle.needs().isEmpty() ? null : middle.needs().get(0).shear().vu();
      calc.checkAtMost(
          MID_ZONE,
          designedFor != null && designedFor.number() <= resistance.number()
              ? designedFor
              : demand.shearAt(calc, AT_CHANGE, end, chosen),
          resistance);
    }
    return chosen;
  }

  /**
   * By the figures of the sheet, which need working only where the envelope is close to the
   * resistance.
   */
  private boolean carries(ShearDemand demand, ShearDemand.AtEnd end, double t, Value resistance) {
    double doubt =
        EnvelopePoint.doubt(beam.forces().from(beam.line().end(span, end.side())))
            + ROUNDING * end.shear().applyAsDouble(0);
    return end.shear().applyAsDouble(t) < resistance.number() - doubt
        || Calc.quietly(
                    quiet ->
                        demand.shearAt(
                            quiet, AT_CHANGE, end, quiet.choose(CLOSE_LENGTH, t, Text.EMPTY)))
                .orElseThrow()
                .number()
            <= resistance.number();
  }

  /** Where close zones overlap the closer wins, and a short gap takes its neighbour's spacing. */
  private List<Zone> fill(List<Zone> close, Value open) {
    TreeSet<Double> edges = new TreeSet<>(List.of(zones.get(0).from(), zones.get(0).to()));
    close.forEach(zone -> edges.addAll(List.of(zone.from(), zone.to())));
    Value inShortGap = close.stream().map(Zone::spacing).max(BY_SIZE).orElse(open);
    List<Zone> filled = new ArrayList<>();
    for (double from : edges.headSet(edges.last())) {
      double to = requireNonNull(edges.higher(from));
      Value spacing =
          close.stream()
              .filter(zone -> zone.from() <= from && zone.to() >= to)
              .map(Zone::spacing)
              .min(BY_SIZE)
              .orElse(to - from < LEAST_GAPS * open.number() ? inShortGap : open);
      boolean same =
          !filled.isEmpty() && filled.get(filled.size() - 1).spacing().number() == spacing.number();
      filled.add(new Zone(spacing, same ? filled.remove(filled.size() - 1).from() : from, to));
    }
    return filled;
  }

  /** The spacings and their lengths, whichever end they are read from. */
  Object outcome() {
    return zones.stream()
        .map(zone -> List.of(zone.spacing().number(), Math.rint(zone.to() - zone.from())))
        .collect(Collectors.toSet());
  }

  /** None at a free end. */
  Optional<ShearDemand.AtEnd> end(Side side) {
    return ends.stream().filter(end -> end.side() == side).findFirst();
  }

  /** The wider spacing where two zones meet, and that of the nearest zone within a support. */
  Value spacingAt(double position) {
    double inside =
        Math.max(zones.get(0).from(), Math.min(position, zones.get(zones.size() - 1).to()));
    return zones.stream()
        .filter(zone -> zone.from() <= inside && inside <= zone.to())
        .map(Zone::spacing)
        .max(BY_SIZE)
        .orElseThrow();
  }

  /** The spacing that is fixed at an end, which may be closer than that end needs. */
  Value spacingAt(Side side) {
    return zones.get(side == Side.LEFT ? 0 : zones.size() - 1).spacing();
  }

  /** Records the resistance at a spacing, with the through bars alone. */
  Value resistance(Calc calc, Value spacing) {
    return limits.resistance(calc, d, weakest, spacing, Value.absent("Vsb"));
  }

  /** The resistance at a position, with the steel that counts there. */
  double resistanceAt(double position) {
    Value tauC = weakest;
    Value bentUp = Value.absent("Vsb");
    for (ShearDemand.AtEnd end : ends) {
      double t =
          (end.side() == Side.LEFT ? 1 : -1)
              * (position - beam.line().end(span, end.side()).position(0));
      ShearNeed need = end.needs().get(0);
      tauC = end.ownSteelTo() > 0 && t <= end.ownSteelTo() ? need.tauC() : tauC;
      bentUp = !need.bentUp().isAbsent() && t <= bentUpReach() ? need.bentUp() : bentUp;
    }
    return unrecordedResistance(tauC, spacingAt(position), bentUp);
  }

  private double bentUpReach() {
    return Shear.BENT_UP_REACH.unrounded(
        d,
        Value.constant(requireNonNull(beam.beam().bars().bentUp()).angle(), DEGREE).as("alpha_b"));
  }

  private double unrecordedResistance(Value tauC, Value spacing, Value bentUp) {
    return Calc.quietly(quiet -> limits.resistance(quiet, d, tauC, spacing, bentUp))
        .orElseThrow()
        .number();
  }
}
