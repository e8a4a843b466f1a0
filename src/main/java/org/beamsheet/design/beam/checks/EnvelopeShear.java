package org.beamsheet.design.beam.checks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Clause.is13920;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.DEGREE;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.MM;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.beamsheet.codes.is13920.Links;
import org.beamsheet.codes.is456.Shear;
import org.beamsheet.codes.is456.Torsion;
import org.beamsheet.design.beam.forces.EndEnvelope;
import org.beamsheet.design.beam.forces.SpanActions;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.design.section.ForceSet;
import org.beamsheet.design.section.ReinforcedSection;
import org.beamsheet.design.section.ShearCase;
import org.beamsheet.design.section.ShearNeed;
import org.beamsheet.design.section.StirrupSpacing;
import org.beamsheet.model.Method;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/** The shear of a span whose envelope is known. */
final class EnvelopeShear implements ShearDemand {
  private static final Reading TO_FACE =
      new Reading(
          "envelope_shear.to_face", "x_f", MM, GEOMETRY, "End of the effective span to the face");
  private static final Formula PAST_BENT_UP =
      Formula.of(
          "envelope_shear.past_bent_up",
          "x_d = min(x_f + x_b, l / 2)",
          MM,
          GEOMETRY,
          "Distance of the section from the end of the effective span");
  private static final Reading BEYOND_BENT_UP =
      new Reading(
          "envelope_shear.beyond_bent_up", "Vu_b", KN, STATICS, "Shear beyond the bent-up bars");
  private static final Reading BEYOND =
      new Reading(
          "envelope_shear.beyond", "V_t", KN, STATICS, "Shear where only the through bars count");
  private static final Reading IN_MIDDLE =
      new Reading(
          "envelope_shear.in_middle",
          "V_open",
          KN,
          STATICS,
          "Greatest shear beyond the close stirrups");

  /**
   * The share of the shear at a face up to which a load gathered near it still leaves the load
   * mainly uniform.
   */
  private static final double SLIGHT = 0.02;

  private final BeamShear common;
  private final CheckedBeam beam;
  private final int span;
  private final Value least;
  private final Value d;
  private final Face weaker;

  EnvelopeShear(BeamShear common, int span, Value leastDepth) {
    this.common = common;
    this.beam = common.beam();
    this.span = span;
    this.least = leastDepth;
    this.d = requireNonNullElse(beam.data().statedDepth(), leastDepth);
    this.weaker = common.weakerFace(span);
  }

  @Override
  public Value weakest() {
    return beam.source().hasTorsion() ? Value.absent("tau_c") : common.strength(weaker);
  }

  @Override
  public AtEnd atEnd(Calc calc, Side side, StirrupSpacing limits) {
    EndEnvelope envelope = beam.forces().from(beam.line().end(span, side));
    double from = designSection(calc, envelope);
    Value vu = analysedShear(calc, envelope, from);
    Value sway = beam.isDuctile() ? swayShear(calc, envelope.end()) : Value.absent("V_sway");
    if (!sway.isAbsent()) {
      vu =
          calc.apply(
              Links.DESIGN_SHEAR,
              vu.as("Va"),
              envelope.actions().gravityShear(calc, side).as("Vg"),
              sway);
    }
    DoubleUnaryOperator shear =
        t ->
            Math.max(
                envelope.shear(Math.max(t, from)),
                sway.isAbsent()
                    ? Double.NEGATIVE_INFINITY
                    : envelope.gravityShear(t) + sway.number());
    CheckedSection support =
        beam.isPlain() ? null : beam.atNode(envelope.end().node()).orElse(null);
    double ownTo = support == null ? 0 : ownSteelTo(envelope, support);
    Value weakest = common.strength(weaker);
    Value own =
        support == null || ownTo <= Math.max(from, 0)
            ? weakest
            : requireNonNullElse(common.strengthAt(support), weakest);
    boolean stronger = own.number() > weakest.number();
    List<ShearNeed> needs =
        new ArrayList<>(List.of(need(calc, stronger ? Face.TOP : weaker, vu, own, true)));
    if (stronger) {
      Calc beyond = calc.within("beyond", "through bars only");
      Value v =
          beyond.solved(
              BEYOND,
              Math.max(envelope.shear(ownTo), 0),
              Text.of("from the envelope, {} mm from the face", ownTo));
      needs.add(need(beyond, weaker, v, weakest, common.design().countsBentUpBars()));
    }
    if (common.design().countsBentUpBars()) {
      needs.add(beyondBentUpBars(calc, envelope));
    }
    return new AtEnd(side, needs, limits.provide(calc, needs), shear, from, ownTo);
  }

  private ShearNeed need(Calc calc, Face tension, Value vu, Value tauC, boolean bentUp) {
    ForceSet along = beam.forces().allAlong();
    return common
        .design()
        .need(
            new ShearCase(calc, "", tension, vu.as("Vu"), along.pu(), along.tu(), bentUp),
            d,
            least,
            tauC);
  }

  private ShearNeed beyondBentUpBars(Calc outer, EndEnvelope envelope) {
    Calc calc = outer.within(beam.isPlain() ? "beyond" : "past", "beyond the bent-up bars");
    calc.subheading("Beyond the bent-up bars");
    Value angle =
        Value.constant(requireNonNull(beam.beam().bars().bentUp()).angle(), DEGREE).as("alpha_b");
    SpanEnd end = envelope.end();
    Value x =
        calc.apply(
            PAST_BENT_UP,
            toFace(calc, end),
            calc.apply(Shear.BENT_UP_REACH, least, angle),
            end.lengths().effective().as("l"));
    return need(
        calc,
        weaker,
        envelope.actions().shearAt(calc, BEYOND_BENT_UP, end.side(), x),
        common.strength(weaker),
        false);
  }

  /** To where the top steel is first not needed, or the moment may first sag. */
  private double ownSteelTo(EndEnvelope envelope, CheckedSection support) {
    double sags = envelope.first(t -> envelope.moment(Face.BOTTOM, t) > 0);
    return support.hasExtras() ? Math.min(sags, beam.notNeededAt(envelope, support)) : sags;
  }

  /**
   * Clause 22.6.2.1 is for load that is mainly uniform near the support, of whatever shape the rest
   * may be.
   */
  private double designSection(Calc calc, EndEnvelope envelope) {
    Method.ShearAt asked = beam.data().method().shearAt();
    SpanEnd end = envelope.end();
    if (asked != Method.ShearAt.D_FROM_FACE) {
      return asked == Method.ShearAt.FACE ? 0 : -end.offset();
    }
    if (2 * d.number() >= end.clear() || envelope.shear(0) < envelope.anyShear(0)) {
      calc.note(
          is456("22.6.2.1"),
          "The span is short or may lift from its support, so the shear is taken at the face.");
      return 0;
    }
    double gathered = envelope.actions().concentratedNear(end.side(), 2 * d.number());
    if (gathered > SLIGHT * envelope.shear(0)) {
      calc.note(
          is456("22.6.2.1"),
          "Within 2 $d$ of the face there is {} kN more than an even spread of the load, so the shear is taken at the face.",
          gathered);
      return 0;
    }
    calc.note(
        is456("22.6.2.1"),
        "The shear is taken at $d$ from the face, which assumes that the reaction puts the end of the beam in compression.");
    return least.number();
  }

  private Value analysedShear(Calc calc, EndEnvelope envelope, double from) {
    SpanEnd end = envelope.end();
    SpanActions actions = envelope.actions();
    if (from == -end.offset()) {
      return actions.endShear(end.side());
    }
    Value toFace = toFace(calc, end);
    Value atFace =
        actions.shearAt(
            calc, from == 0 ? design(Shear.AT_FACE) : Shear.AT_FACE, end.side(), toFace);
    if (from == 0) {
      return atFace;
    }
    Value tu = beam.forces().allAlong().tu();
    beam.stirrupBar()
        .checkFace(
            calc,
            tu.isAbsent()
                ? atFace
                : calc.within("face", "")
                    .apply(Torsion.EQUIVALENT_SHEAR, atFace.as("Vu"), tu, beam.data()),
            least,
            beam.data());
    return actions.shearAt(
        calc, design(Shear.AT_D), end.side(), calc.apply(Shear.TO_D, toFace, least));
  }

  /** A uniform span has one design shear, which takes the plain symbol. */
  private Reading design(Reading shear) {
    return beam.forces().isUniformSpan() ? shear.giving("Vu", shear.title()) : shear;
  }

  private static Value toFace(Calc calc, SpanEnd end) {
    return calc.solved(
        TO_FACE,
        end.offset(),
        Text.of("from {=} and {=}", end.lengths().effective(), end.lengths().clear()));
  }

  /** With a hogging hinge at this end and a sagging one at the other, where each is a joint. */
  private Value swayShear(Calc calc, SpanEnd end) {
    ReinforcedSection near = hinge(end.node());
    ReinforcedSection far = hinge(end.opposite().node());
    if (beam.line().isOverhang(span) || (near == null && far == null)) {
      calc.note(
          is13920("6.3.3"),
          "Statics alone sets the shear in this span: sway forms no pair of hinges in it.");
      return Value.absent("V_sway");
    }
    return common.swayShear(calc, span, near, far, end.lengths().clear());
  }

  private @Nullable ReinforcedSection hinge(int node) {
    return beam.isJoint(node)
        ? beam.atNode(node).map(CheckedSection::section).orElse(beam.through())
        : null;
  }

  /**
   * Hoops for torsion have no resistance to set against the envelope, so they are designed for the
   * middle half.
   */
  @Override
  public Optional<Middle> middle(Calc calc, List<AtEnd> ends, Value keepOut) {
    double clear = beam.line().clear(span);
    double from = Math.max(keepOut.number(), beam.source().hasTorsion() ? clear / 4 : 0);
    if (from == 0) {
      return Optional.of(new Middle(List.of(), 0, Text.EMPTY));
    }
    Text reason =
        from > keepOut.number() ? Text.of("a quarter of the clear span") : Text.of("{=}", keepOut);
    double most =
        ends.stream()
            .mapToDouble(end -> end.shear().applyAsDouble(Math.min(from, clear)))
            .reduce(0, Math::max);
    Value vu =
        calc.solved(
            beam.isDuctile() ? Links.BEYOND_HINGES : IN_MIDDLE,
            most,
            Text.of("at {} from either face, with the forces as above", reason));
    return Optional.of(
        new Middle(List.of(need(calc, weaker, vu, common.strength(weaker), false)), from, reason));
  }
}
