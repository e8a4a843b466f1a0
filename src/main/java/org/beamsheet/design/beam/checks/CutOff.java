package org.beamsheet.design.beam.checks;

import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.NONE;

import org.beamsheet.codes.is456.Curtailment;
import org.beamsheet.codes.is456.CutOffRules;
import org.beamsheet.design.beam.forces.DesignForces;
import org.beamsheet.design.beam.forces.EndEnvelope;
import org.beamsheet.design.beam.forces.EnvelopePoint;
import org.beamsheet.design.loads.Expression;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** The working of one end of a section's extra bars. Distances run from the face of the support. */
record CutOff(
    CheckedBeam beam, SpanStirrups stirrups, EndEnvelope envelope, CheckedSection curtailed) {
  static final double STEP = 50;

  /** In mm: covers the envelope between two stations. */
  private static final double MARGIN = 10;

  private static final Reading BARS =
      new Reading("cut_off.bars", "n_x", NONE, PRACTICE, "Bars curtailed");
  private static final Reading NOT_NEEDED_MOMENT =
      new Reading(
          "cut_off.moment_where_not_needed", "M_c", KN_M, STATICS, "Moment there, as a check");
  private static final Reading MOMENT =
      new Reading("cut_off.moment", "M_e", KN_M, STATICS, "Moment at the cut-off");
  private static final Value NO_MOMENT = Value.constant(0, KN_M);

  private Face face() {
    return curtailed.main();
  }

  Calc start(Calc root) {
    if (root.isRecording()) {
      root.subheading(
          "Span "
              + (envelope.end().span() + 1)
              + ": "
              + curtailed.extras().all().label()
              + " extra "
              + face().bars()
              + ", "
              + (face() == Face.TOP ? "from " : "towards ")
              + envelope.end().name());
    }
    return envelope.end().scope(root).at(new Place.InFace(face()));
  }

  /** The end that flexure and bond allow, before the rules for shear. */
  Value leastEnd(Calc calc) {
    Value phi =
        calc.choose(
                BARS,
                calc.isRecording() ? curtailed.extras().all().label() : "",
                curtailed.extras().all().count(),
                Text.EMPTY)
            .part("phi", curtailed.extras().diameter(), MM);
    Value ld = beam.developmentLength(curtailed);
    Value cut = beam.momentAtCut(calc, curtailed);
    double t = beam.notNeededAt(envelope, curtailed);
    boolean passes = t < envelope.end().clear();
    Value point =
        calc.solved(
            Curtailment.NOT_NEEDED,
            t,
            Text.of(
                !passes
                    ? "the whole span: the moment never passes {=}"
                    : t > 0 ? "by trial, for {=}" : "the moment passes {=} within the support",
                cut));
    Formula end = face() == Face.TOP ? Curtailment.TOP_END : Curtailment.BOTTOM_END;
    if (passes && calc.isRecording()) {
      Value proof =
          EnvelopePoint.at(calc, envelope, point, "cut_off.section_where_not_needed")
              .moment(calc, NOT_NEEDED_MOMENT, face());
      end = Expression.noting(end, Text.of("{=} at $x_c$", proof));
    }
    Value extension = calc.apply(Curtailment.EXTENSION, curtailed.section().depth(face()), phi);
    return calc.apply(end, point, extension, developed(calc, ld));
  }

  /** Every section needs the share of Ld that the stress in the extra bars there asks for. */
  private Value developed(Calc calc, Value ld) {
    double alone = beam.resistanceAlone(face()).number();
    double gain = curtailed.resistance().number() - alone;
    double outwards = face() == Face.TOP ? 1 : -1;
    double farthest = ld.number() + (face() == Face.TOP ? 0 : -envelope.saggingAt());
    DesignForces.Station governing = null;
    double share = 1;
    for (DesignForces.Station station : envelope.stations()) {
      double excess = station.moment(face()) - alone;
      if (excess <= 0 && face() == Face.TOP) {
        break;
      }
      double needed = excess < gain ? excess / gain : 1;
      double reach =
          outwards * envelope.end().distance(station.x()) + ld.number() * needed + MARGIN;
      if (excess > 0 && reach > farthest) {
        farthest = reach;
        governing = station;
        share = needed;
      }
    }
    Text how =
        governing != null
            ? Text.of(
                "by trial: the section at {} mm needs {} of {=}, and {} mm is added",
                Math.rint(envelope.end().distance(governing.x())),
                share,
                ld,
                MARGIN)
            : face() == Face.TOP
                ? Text.of("{=} from the face", ld)
                : Text.of("{=} before the peak at {} mm", ld, Math.rint(envelope.saggingAt()));
    return calc.solved(Curtailment.DEVELOPED, Math.rint(outwards * farthest), how);
  }

  /**
   * The envelope decides, but where it is close to a limit the figures of the sheet must pass too.
   */
  boolean mayStop(double t) {
    double moment = envelope.moment(face(), t);
    if (moment > 0) {
      double shear = envelope.anyShear(t);
      double resistance = Calc.quietly(quiet -> stirrupsAt(quiet, t)).orElseThrow().number();
      if (shear >= 0.999 * resistance * (isTwiceEnough(moment) ? 3 / 4.0 : 2 / 3.0)) {
        return false;
      } else if (shear + EnvelopePoint.doubt(envelope) < 0.66 * resistance) {
        return true;
      }
    }
    return Calc.ifPassing(quiet -> check(quiet, quiet.choose(Curtailment.CUT_OFF, t, Text.EMPTY)))
        .isPresent();
  }

  double stop(Calc calc, Value least, double t) {
    boolean moved = Math.abs(t - least.number()) >= STEP;
    return check(
            calc,
            calc.choose(
                Curtailment.CUT_OFF,
                t,
                Text.of(moved ? "beyond {=}, until the shear allows" : "{=}, rounded", least)))
        .number();
  }

  /** Clause 26.2.3.2, with the moment worked only where the result rests on it. */
  private Value check(Calc calc, Value cut) {
    EnvelopePoint section = EnvelopePoint.at(calc, envelope, cut, "cut_off.section");
    Value moment = Value.absent("M");
    if (envelope.moment(face(), cut.number()) <= 0) {
      moment = section.moment(calc, MOMENT, face());
      if (moment.number() <= 0) {
        calc.checkAtMost(CutOffRules.NO_TENSION, moment, NO_MOMENT);
        return cut;
      }
    }
    Value shear = section.anyShear(calc, Curtailment.SHEAR_AT_CUT);
    Value resistance = stirrupsAt(calc, cut.number());
    Formula limit = Curtailment.TWO_THIRDS;
    if (shear.number() >= 0.66 * resistance.number()
        && isTwiceEnough(envelope.moment(face(), cut.number()))) {
      moment = moment.isAbsent() ? section.moment(calc, MOMENT, face()) : moment;
      if (isTwiceEnough(moment.number())) {
        limit =
            Expression.noting(
                Curtailment.THREE_QUARTERS,
                Text.of("{=} is at most half of {=}", moment, beam.resistanceAlone(face())));
      }
    }
    calc.checkAtMost(Curtailment.IN_TENSION_ZONE, shear, calc.apply(limit, resistance));
    return cut;
  }

  private Value stirrupsAt(Calc calc, double t) {
    return stirrups.resistance(calc, stirrups.spacingAt(envelope.end().position(t)));
  }

  /** Whether the through bars give twice the area needed: 26.2.3.2(c). */
  private boolean isTwiceEnough(double moment) {
    return 2 * moment <= beam.resistanceAlone(face()).number()
        && beam.through().layout(face()).largest().number()
            <= Curtailment.LARGEST_FOR_THREE_QUARTERS;
  }
}
