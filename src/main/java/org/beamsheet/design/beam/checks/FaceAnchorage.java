package org.beamsheet.design.beam.checks;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.NONE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamsheet.codes.is13920.DuctileBeam;
import org.beamsheet.codes.is456.Bond;
import org.beamsheet.codes.is456.Torsion;
import org.beamsheet.design.beam.forces.DesignForces;
import org.beamsheet.design.beam.forces.EnvelopePoint;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.design.result.BarEnd;
import org.beamsheet.design.section.Anchorage;
import org.beamsheet.design.section.BendingCase;
import org.beamsheet.design.section.ForceSet;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** Shapes and checks the ends of the bars of one face, at one end of a beam. */
final class FaceAnchorage {
  private static final Reading TO_SECTION =
      new Reading(
          "face_anchorage.to_section",
          "l_a",
          MM,
          GEOMETRY,
          "End of the beam to the section that needs most anchorage");
  private static final Reading SECTION =
      new Reading("face_anchorage.section", "x_a", MM, GEOMETRY, "The same from span end");
  private static final Reading MOMENT =
      new Reading("face_anchorage.moment", "M_a", KN_M, STATICS, "Moment at that section");
  private static final Reading TAIL_PROVIDED =
      new Reading("face_anchorage.tail_provided", "l_t", MM, PRACTICE, "Tail provided");
  private static final double TAIL_STEP = 25;

  /** In mm: covers the envelope between two stations. */
  private static final double MARGIN = 5;

  /** An anchorage that is complete, whatever the stress. */
  static final double HELD = Double.POSITIVE_INFINITY;

  /** What the bars of a face end in. */
  enum Hold {
    /** Nothing asks for anchorage: they stop at the cover. */
    LOOSE,
    /** The length between a stressed section and the end of the beam. */
    SPAN,
    SIMPLE_SUPPORT,
    /** A fixed end or a joint, within whose width they are bent. */
    FIXED_SUPPORT,
    /** What lies beyond the support, of which nothing is known. */
    BEYOND
  }

  private final CheckedBeam beam;
  private final SpanEnd end;
  private final Face face;
  private final EndSpace space;
  private final Value resistance;

  FaceAnchorage(CheckedBeam beam, EndSpace space, Value resistance) {
    this.beam = beam;
    this.end = space.end();
    this.face = space.bars().face();
    this.space = space;
    this.resistance = resistance;
  }

  /** The length at a free end, in mm, over which cover alone leaves no bar to check. */
  static double tip(SectionData data) {
    return 2 * data.get("c").number();
  }

  BarEnds.InFace in(Calc root, Hold hold) {
    boolean onePlace =
        beam.source().hasOneSection() && (beam.hasLikeEnds() || beam.line().isOverhang(0));
    Place.InFace bars = new Place.InFace(face);
    Calc calc =
        !onePlace ? end.scope(root).at(bars) : face == beam.source().main() ? root : root.at(bars);
    if (!onePlace || hold == Hold.FIXED_SUPPORT || (hold == Hold.SPAN && beam.isDuctile())) {
      root.subheading(
          "The "
              + face.bars()
              + " at "
              + (onePlace && beam.hasLikeEnds() ? "each support" : end.name()));
    }
    if (hold != Hold.BEYOND) {
      BondChecks.inCompression(calc, beam, end, face, space.beyondFace(space.setback()));
    }
    if (end.isFree() && beam.source().reverses() && beam.forces().hasEnvelopes()) {
      calc.notChecked(
          "Anchorage at the free end for torsion or axial tension that acts right up to it.");
    }
    return switch (hold) {
      case LOOSE -> straight();
      case SPAN -> isPulledAtEnd() ? pulledAtEnd(calc) : withinSpan(calc);
      case SIMPLE_SUPPORT -> onSimpleSupport(calc);
      case FIXED_SUPPORT -> inFixedSupport(calc);
      case BEYOND -> beyond(calc, inFull(calc));
    };
  }

  private Value ld() {
    return beam.developmentLength(phi());
  }

  private Value phi() {
    return space.bars().largest();
  }

  private Value width() {
    return beam.line().widths().get(end.node());
  }

  private BarEnds.InFace straight() {
    return space.ending(BarEnd.STRAIGHT, BarEnd.STRAIGHT, space.beyondFace(space.setback()));
  }

  /** The length that develops the whole stress at the face of the support. */
  private Value inFull(Calc calc) {
    return beam.isJoint(end.node()) ? calc.apply(DuctileBeam.ANCHORAGE, ld(), phi()) : ld();
  }

  private BarEnds.InFace beyond(Calc calc, Value length) {
    calc.note(
        is456("26.2.1"),
        "Continue the {} for {=} beyond the face of the support. They are drawn straight: bend them to suit it.",
        face.bars(),
        length);
    calc.notChecked("The anchorage within the supports: the length to provide is stated.");
    return new BarEnds.InFace(List.of(new BarEnds.Layer(BarEnd.STRAIGHT, length.number())), HELD);
  }

  /** Clause 26.2.3.3. Its part (a) is for a third of the steel, and its part (c) for all of it. */
  BarEnds.InFace onSimpleSupport(Calc calc) {
    Value shear =
        beam.forces().hasEnvelopes()
            ? beam.forces().span(end.span()).endShear(end.side())
            : StatedShear.greatest(beam.forces().stated(), ForceSet::vu, "V");
    if (shear.isAbsent()) {
      calc.notChecked("The bar size at the supports (26.2.3.3(c)): no shear was given.");
    }
    Value loading = shear.number() > 0 && resistance.number() > 0 ? shear : Value.absent("V");
    Value pull = pull(calc);
    Value third = calc.apply(Bond.THIRD, ld(), pull);
    BarEnd outer = onSimpleSupport(calc, 0, third, loading, pull);
    if (space.layers() == 1 || outer.shape() == BarEnd.Shape.STRAIGHT) {
      return space.ending(outer, outer, HELD);
    }
    Calc inner = calc.within("inner", "inner layer");
    inner.note(PRACTICE, "The innermost layer is bent inside the others:");
    if (space.beyondFace(space.setback(space.innermost())) <= 0) {
      inner.fail(
          Bond.INTO_SUPPORT,
          Text.of("the bends of the other layers leave it no room in the support"));
    }
    boolean outerIsAThird = 3 * space.bars().layers().get(0).area() >= space.bars().bars().area();
    return space.ending(
        outer,
        onSimpleSupport(
            inner,
            space.innermost(),
            outerIsAThird && pull.isAbsent() ? Value.absent("le_min") : third,
            loading,
            pull),
        HELD);
  }

  private BarEnd onSimpleSupport(Calc calc, int layer, Value third, Value shear, Value pull) {
    double forBond =
        shear.isAbsent()
            ? 0
            : ld().number()
                - 1.3 * resistance.base() / shear.base()
                + end.width() / 2
                + (pull.isAbsent() ? 0 : pull.number());
    Anchorage.Anchored anchored =
        space.anchor(
            calc, layer, width(), third.isAbsent() ? forBond : Math.max(third.number(), forBond));
    if (!third.isAbsent()) {
      calc.checkAtLeast(Bond.INTO_SUPPORT, anchored.length(), third);
    }
    if (!shear.isAbsent()) {
      Value beyond = calc.apply(Bond.BEYOND_CENTRE, anchored.length(), width().as("ls"), pull);
      calc.checkAtMost(
          Bond.BAR_SIZE,
          ld(),
          calc.apply(Bond.AT_SIMPLE_SUPPORT, resistance.as("M1"), shear.as("V"), beyond));
    }
    return anchored.end();
  }

  private boolean isPulledAtEnd() {
    return !end.isFree() && beam.forces().hasEnvelopes() && beam.source().reverses();
  }

  /**
   * The anchorage that torsion and axial tension need at a simple end, where there is no moment;
   * absent without them.
   */
  private Value pull(Calc calc) {
    if (!isPulledAtEnd()) {
      return Value.absent("Ld_t");
    }
    ForceSet along = beam.forces().allAlong();
    Value mt =
        along.isTwisted()
            ? calc.apply(Torsion.MOMENT, along.tu(), beam.data())
            : Value.absent("Mt");
    calc.notChecked("That the simple supports can hold the torsion or the axial tension.");
    return calc.apply(
        Bond.FOR_PULL,
        ld(),
        mt,
        along.pu().number() < 0 ? along.pu() : Value.absent("Pu"),
        space.bars().centroid().as("y1"),
        beam.through().layout(face.opposite()).centroid().as("y2"),
        space.bars().area().as("As"),
        beam.data());
  }

  /** Top bars at a simple end need that, and more if hogging reaches near it too. */
  private BarEnds.InFace pulledAtEnd(Calc calc) {
    double forHogging = neediest().map(station -> neededAtFace(station, ld().number())).orElse(0.0);
    Value needed = pull(calc);
    if (forHogging > 0) {
      Value more =
          calc.solved(
              Bond.FOR_HOGGING,
              Math.ceil(forHogging + MARGIN),
              Text.of("the most that any section's share of {=} reaches past the face", ld()));
      needed = calc.apply(Bond.WITH_PULL, needed, more, ld());
    }
    Anchorage.Anchored anchored = space.anchorAll(calc, width(), needed.number());
    calc.checkAtLeast(Bond.IN_SUPPORT, anchored.length(), needed);
    return space.ending(anchored.end(), anchored.end(), anchored.length().number());
  }

  /** The station whose moment needs most anchorage beyond the face, if any has a moment. */
  private Optional<DesignForces.Station> neediest() {
    double least = end.isFree() ? tip(beam.data()) : -end.offset();
    double ld = ld().number();
    return beam.forces().from(end).stations().stream()
        .filter(station -> station.moment(face) > 0 && end.distance(station.x()) >= least)
        .max(Comparator.comparingDouble(station -> neededAtFace(station, ld)));
  }

  private double neededAtFace(DesignForces.Station station, double ld) {
    return ld * Math.min(1, station.moment(face) / resistance.number())
        - Math.max(end.distance(station.x()), 0);
  }

  /**
   * Every section needs the share of Ld that its stress asks for. Without an envelope, the root of
   * a cantilever is the only one known.
   */
  private BarEnds.InFace withinSpan(Calc calc) {
    Value room = end.lengths().clear();
    BendingCase root =
        beam.atNode(end.opposite().node()).orElse(beam.sections().get(0)).flexure().moment();
    Value moment = beam.forces().hasEnvelopes() || root.pu().isAbsent() ? root.mu() : null;
    if (beam.forces().hasEnvelopes()) {
      DesignForces.Station station = neediest().orElse(null);
      double spare =
          station == null
              ? HELD
              : space.beyondFace(space.setback()) - neededAtFace(station, ld().number());
      if (station == null || (spare > ld().number() / 2 && !beam.data().steel().isMild())) {
        calc.note(
            is456("26.2.1"),
            "The {} are little stressed near {}, and end straight.",
            face.bars(),
            end.name());
        return straight();
      }
      // Where straight bars serve every section of a cantilever, its root is the one that a checker
      // looks for.
      if (!end.isFree() || spare <= MARGIN) {
        room =
            calc.solved(
                TO_SECTION,
                Math.floor(Math.max(end.distance(station.x()), 0) + end.width()),
                Text.of("by trial"));
        moment =
            EnvelopePoint.found(
                    calc,
                    beam.forces().from(end),
                    end.distance(station.x()),
                    SECTION,
                    Text.of("that at {=}", room))
                .moment(calc, MOMENT, face);
      }
    }
    Value needed =
        moment == null
            ? ld()
            : calc.apply(Bond.LENGTH_AT_STRESS, ld(), moment.as("Mu"), resistance.as("MR"));
    Anchorage.Anchored anchored = space.anchorAll(calc, room, needed.number() + MARGIN);
    calc.checkAtLeast(Bond.DEVELOPED, anchored.length(), needed);
    return space.ending(
        anchored.end(), anchored.end(), anchored.length().number() - room.number() + end.width());
  }

  /**
   * Bottom bars that are hardly stressed at a fixed end need only the third of Ld of clause
   * 26.2.3.3(a).
   */
  private BarEnds.InFace inFixedSupport(Calc calc) {
    boolean joint = beam.isJoint(end.node());
    double ld = ld().number();
    if (face == Face.TOP
        || joint
        || beam.source().reverses()
        || beam.around(end.span()).stream().anyMatch(one -> one.compresses(face))
        || neediest().filter(station -> neededAtFace(station, ld) > 0.3 * ld).isPresent()) {
      return bentInSupport(calc, inFull(calc), joint);
    }
    Value third = calc.apply(Bond.THIRD, ld(), Value.absent("Ld_t"));
    Anchorage.Anchored tried =
        Calc.quietly(quiet -> space.anchorAll(quiet, width(), third.number())).orElseThrow();
    if (tried.length().number() < third.number()
        || space.beyondFace(space.setback(space.innermost())) < space.turn()) {
      return bentInSupport(calc, third, false);
    }
    Anchorage.Anchored anchored = space.anchorAll(calc, width(), third.number());
    calc.checkAtLeast(Bond.INTO_SUPPORT, anchored.length(), third);
    return space.ending(anchored.end(), anchored.end(), anchored.length().number());
  }

  /** A member that fixes a beam goes on above or below it, so the tail may be longer than D. */
  private BarEnds.InFace bentInSupport(Calc calc, Value needed, boolean mustBend) {
    SectionData data = beam.data();
    if (space.beyondFace(space.setback()) >= needed.number()
        && !mustBend
        && !data.steel().isMild()) {
      calc.checkAtLeast(
          Bond.IN_SUPPORT,
          calc.apply(Bond.STRAIGHT, space.less(calc, width(), space.setback()).as("ls"), data),
          needed);
      return straight();
    }
    double back = space.setbackInJoint(space.innermost());
    if (space.beyondFace(back) < space.turn()) {
      return new BarEnds.InFace(List.of(new BarEnds.Layer(BarEnd.STRAIGHT, HELD)), HELD);
    }
    Value phi = phi();
    int radius = Bond.bendRadius(data.steel(), (int) phi.number());
    Value room = space.less(calc, width(), back).as("ls");
    Value kb = phi.part("kb", radius, NONE);
    Value least = calc.apply(Bond.TAIL, needed.as("le"), room, kb, phi, data);
    Value tail =
        calc.choose(
            TAIL_PROVIDED,
            Math.ceil((least.number() + 1) / TAIL_STEP) * TAIL_STEP,
            Text.of("{=}, rounded up", least));
    calc.checkAtLeast(
        mustBend ? DuctileBeam.ANCHORED : Bond.IN_SUPPORT,
        calc.apply(Bond.WITH_TAIL, room, kb, phi, tail, data),
        needed);
    calc.notChecked(
        "That {} can fix the beam, and has room for the tails of the bars that are drawn in it.",
        beam.hasLikeEnds() ? "each support" : end.name());
    BarEnd bend =
        new BarEnd(
            BarEnd.Shape.BEND,
            radius * phi.number(),
            tail.number(),
            (Bond.BEND_VALUE - Bond.STANDARD_TAIL) * phi.number() + tail.number());
    return new BarEnds.InFace(
        IntStream.range(0, space.layers())
            .mapToObj(
                layer -> new BarEnds.Layer(bend, space.beyondFace(space.setbackInJoint(layer))))
            .toList(),
        needed.number());
  }
}
