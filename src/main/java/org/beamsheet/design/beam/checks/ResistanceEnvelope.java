package org.beamsheet.design.beam.checks;

import static java.util.Objects.requireNonNull;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN_M;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.beamsheet.codes.is456.Curtailment;
import org.beamsheet.design.beam.forces.DesignForces;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Chapter;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;

/**
 * The bars of a beam with their ends settled, and what they resist at each point. A bar gains its
 * stress in proportion to the length that anchors it.
 *
 * @param ends at each end of the beam; none for a lone section
 */
record ResistanceEnvelope(CheckedBeam beam, ExtraBarExtents extents, Map<Side, BarEnds> ends) {
  private static final Reading DEMAND =
      new Reading(
          "resistance_envelope.demand",
          "M_x",
          KN_M,
          STATICS,
          "Moment where the bars are most used");

  BarEnds at(Side side) {
    return requireNonNull(ends.get(side));
  }

  /**
   * Goes along the beam. Where one section and its anchorage have shown it all, there is nothing to
   * add.
   */
  void check(Calc calc) {
    if (!beam.forces().hasEnvelopes()) {
      return;
    }
    calc.heading(Chapter.CURTAILMENT, "Resistance along the beam");
    if (!beam.isPlain()) {
      Stream.of(Face.values()).forEach(face -> checkFace(calc, face));
    }
    if (beam.bars().isCurtailed()) {
      extents.checkRoom(calc);
    }
  }

  /** The moment of resistance along a span, by distance from the left end of its effective span. */
  DoubleUnaryOperator resistance(int span, Face face) {
    double base = beam.throughResistance(span, face).number();
    double alone = beam.resistanceAlone(face).number();
    List<CheckedSection> curtailed = extents.in(span, face);
    List<ExtraBarExtents.Extent> reaches = curtailed.stream().map(extents::of).toList();
    double origin = beam.line().position(span, 0);
    DoubleUnaryOperator fromLeft = held(Side.LEFT, face);
    DoubleUnaryOperator fromRight = held(Side.RIGHT, face);
    return x -> {
      double position = origin + x;
      double most = base;
      for (int i = 0; i < curtailed.size(); i++) {
        CheckedSection one = curtailed.get(i);
        double anchorage =
            Math.min(position - reaches.get(i).from(), reaches.get(i).to() - position);
        most =
            Math.max(
                most,
                alone
                    + share(anchorage, beam.developmentLength(one).number())
                        * (one.resistance().number() - alone));
      }
      return most * Math.min(fromLeft.applyAsDouble(position), fromRight.applyAsDouble(position));
    };
  }

  /**
   * The share of their stress that the anchorage at one end of the beam allows the bars, by
   * position.
   */
  private DoubleUnaryOperator held(Side side, Face face) {
    double anchorage = at(side).of(face).anchorage();
    if (Double.isInfinite(anchorage)) {
      return position -> 1;
    }
    double start = beam.line().end(side).position(0);
    double ld = beam.unrecordedLength(face);
    return position ->
        share(anchorage + Math.max((position - start) * (side == Side.LEFT ? 1 : -1), 0), ld);
  }

  private static double share(double anchorage, double ld) {
    return Math.max(0, Math.min(1, anchorage / ld));
  }

  /** Checks the station at which one face is most used. */
  private void checkFace(Calc root, Face face) {
    int worstSpan = -1;
    double worstX = 0;
    double demand = 0;
    double supply = 1;
    for (int span = 0; span < beam.line().count(); span++) {
      DoubleUnaryOperator resistance = resistance(span, face);
      for (DesignForces.Station station : beam.forces().stations(span)) {
        double moment = station.moment(face);
        double resisted =
            moment > 0 && !isAtTip(span, station)
                ? resistance.applyAsDouble(station.x())
                : Double.POSITIVE_INFINITY;
        if (moment * supply > demand * resisted * (1 + 1e-9)
            || (worstSpan < 0 && Double.isFinite(resisted))) {
          worstSpan = span;
          worstX = station.x();
          demand = moment;
          supply = resisted;
        }
      }
    }
    if (worstSpan >= 0) {
      Calc calc = root.within("envelope", "").at(new Place.InFace(face));
      Text where =
          Text.of(
              "{} in span {}, {} mm from the left end of its effective span",
              face.bending(),
              worstSpan + 1,
              Math.rint(worstX));
      calc.checkAtMost(
          Curtailment.RESISTS_ENVELOPE,
          calc.solved(DEMAND, demand, where),
          calc.solved(
              Curtailment.ANCHORED_RESISTANCE,
              supply,
              Text.of(
                  "the resistances above, each bar counting in proportion to its anchorage up to $Ld$")));
    }
  }

  private boolean isAtTip(int span, DesignForces.Station station) {
    if (!beam.line().isOverhang(span)) {
      return false;
    }
    return beam.line().end(span, beam.line().nodes().root(span).opposite()).distance(station.x())
        < FaceAnchorage.tip(beam.data());
  }

  /** The share of its resistance that a face needs at a position. */
  double use(Face face, double position) {
    SpanEnd end = beam.line().end(beam.line().spanAt(position), Side.LEFT);
    double t = position - end.position(0);
    double moment = beam.forces().from(end).moment(face, t);
    return moment <= 0 ? 0 : moment / resistance(end.span(), face).applyAsDouble(end.x(t));
  }
}
