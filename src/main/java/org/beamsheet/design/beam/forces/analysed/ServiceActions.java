package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.KN_M3;
import static org.beamsheet.trace.Unit.M;

import java.util.Collections;
import java.util.Comparator;
import org.beamsheet.analysis.ContinuousBeam;
import org.beamsheet.analysis.Curve;
import org.beamsheet.analysis.LoadPattern;
import org.beamsheet.analysis.PatternEnvelope;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.design.loads.LoadedSpan;
import org.beamsheet.design.service.ServiceSpan;
import org.beamsheet.model.Load;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** The moments and deflections of a line under unfactored loads, worked when they are asked for. */
final class ServiceActions {
  private static final Reading TOTAL =
      new Reading("service_actions.total", "Ms", KN_M, STATICS, "Maximum moment in service");
  private static final Reading DEAD =
      new Reading("service_actions.dead", "Md", KN_M, STATICS, "Maximum moment under dead load");
  private static final Reading HOGGING =
      new Reading(
          "service_actions.hogging", "Ms_hog", KN_M, STATICS, "Maximum hogging moment in service");
  private static final Reading BENDING =
      new Reading(
          "service_actions.bending", "Ks", KN_M3, STATICS, "EI times the deflection in service");
  private static final Reading DEAD_BENDING =
      BENDING
          .keyed("service_actions.dead_bending")
          .giving("Kd", "EI times the deflection under dead load");
  private static final Expression SIMPLE = Expression.parse("5 * w * l^4 / 384");
  private static final Expression CANTILEVER = Expression.parse("w * l^4 / 8");
  private static final Expression HELD =
      Expression.parse(
          "x * (l - x) * (w * (l^2 + l * x - x^2) / 24 - (M_1 * (2 * l - x) + M_2 * (l + x)) / (6 * l))");
  private static final Expression FIXED_END = Expression.parse("(2 * T_1 - T_2) / (3 * l)");
  private static final Expression FIXED_END_IF_SYMMETRIC = Expression.parse("T_1 / (3 * l)");

  private final LineLoads loads;
  private final Nodes nodes;
  private final LineStiffness stiffness;
  private final RecordedOnce<Boolean, SupportMoments> lines = new RecordedOnce<>();
  private final RecordedOnce<Integer, Value> hogging = new RecordedOnce<>();

  ServiceActions(LineLoads loads, LineStiffness stiffness) {
    this.stiffness = stiffness;
    this.loads = loads;
    this.nodes = loads.geometry().nodes();
  }

  private SupportMoments line(Calc calc) {
    return lines.get(calc, true, () -> new SupportMoments(calc, loads, stiffness, false));
  }

  Value hogging(Calc calc, int node) {
    return hogging.get(
        calc,
        node,
        () -> {
          SupportMoments line = line(calc);
          ContinuousBeam beam = line.beam();
          int cut =
              Collections.max(
                  beam.cuts(node),
                  Comparator.comparingDouble(one -> beam.hogging(beam.worstForHogging(one), one)));
          return atLeastZero(calc, line.at(calc, beam.worstForHogging(cut), cut), HOGGING);
        });
  }

  private static Value atLeastZero(Calc calc, Value moment, Reading reading) {
    Expression itself = Expression.of(moment);
    return (moment.number() < 0 ? itself.orZero(KN_M) : itself).record(calc, reading);
  }

  ServiceSpan span(Calc calc, int span) {
    SupportMoments line = line(calc);
    ContinuousBeam beam = line.beam();
    LoadPattern bends = beam.worstForDeflection(span);
    LoadPattern sags =
        beam.isOverhang(span)
            ? beam.worstForHogging(beam.cut(span, nodes.root(span)))
            : PatternEnvelope.elastic(beam, span)
                .worst(held -> held.moments().peak().value())
                .pattern();
    boolean hasDead = loads.has(Load.Kind.DEAD);
    boolean hasImposed = loads.has(Load.Kind.IMPOSED);
    ServiceSpan.State none = new ServiceSpan.State(Value.absent("M"), Value.absent("K"));
    ServiceSpan.State total =
        hasDead || hasImposed
            ? new ServiceSpan.State(
                moment(calc, span, sags, TOTAL), bending(calc, span, bends, BENDING))
            : none;
    ServiceSpan.State dead = hasDead ? total : none;
    if (hasDead && hasImposed) {
      dead =
          new ServiceSpan.State(
              moment(calc, span, LoadPattern.NONE, DEAD),
              bending(calc, span, LoadPattern.NONE, DEAD_BENDING));
    }
    ServiceSpan.Fixity fixity = fixity(beam, span);
    boolean held =
        fixity == ServiceSpan.Fixity.CONTINUOUS || fixity == ServiceSpan.Fixity.ONE_END_CONTINUOUS;
    return new ServiceSpan(
        loads.geometry().spans().get(span).effective(),
        fixity,
        total,
        dead,
        held ? ends(calc, span, bends) : null);
  }

  /** An overhang does not restrain the span behind it. */
  private static ServiceSpan.Fixity fixity(ContinuousBeam beam, int span) {
    if (beam.isOverhang(span)) {
      return ServiceSpan.Fixity.CANTILEVER;
    }
    boolean left = beam.isRedundant(beam.cut(span, Side.LEFT));
    if (left != beam.isRedundant(beam.cut(span, Side.RIGHT))) {
      return ServiceSpan.Fixity.ONE_END_CONTINUOUS;
    }
    return left ? ServiceSpan.Fixity.CONTINUOUS : ServiceSpan.Fixity.SIMPLE;
  }

  private Value moment(Calc calc, int span, LoadPattern pattern, Reading reading) {
    SupportMoments line = line(calc);
    return line.beam().isOverhang(span)
        ? atLeastZero(calc, line.at(calc, pattern, span, nodes.root(span)), reading)
        : SpanStatics.elastic(line, span, pattern).sagging(calc, reading, false);
  }

  private Value bending(Calc calc, int span, LoadPattern pattern, Reading reading) {
    SupportMoments line = line(calc);
    LoadedSpan loaded = line.span(pattern, span);
    Curve.Peak peak = line.beam().deflection(pattern, span);
    Operands data = Operands.of(loaded.uniform(), loaded.length());
    boolean projects = line.beam().isOverhang(span);
    if (peak.value() <= 1e-9) {
      return calc.solved(reading, 0, Text.of("no section of the span moves down"));
    } else if (loaded.uniform().isAbsent() || (projects && nodes.count() > 1)) {
      return calc.solved(
          reading,
          peak.value(),
          Text.of(
              "by integrating the moments twice{}, with {}; the maximum is {} m from the left end",
              projects && nodes.count() > 1 ? " and adding the rotation at the support" : "",
              SupportMoments.describe(pattern),
              peak.at()));
    } else if (projects || !(nodes.carriesMoment(span) || nodes.carriesMoment(span + 1))) {
      return (projects ? CANTILEVER : SIMPLE).with(data).record(calc, reading);
    }
    Value left = line.at(calc, pattern, span, Side.LEFT);
    Value right = line.at(calc, pattern, span, Side.RIGHT);
    Value x =
        calc.solved(
            new Reading(
                "service_actions.deflection_position",
                "x_a",
                M,
                STATICS,
                "Left end to the maximum deflection"),
            peak.at(),
            Text.of("where the slope is zero"));
    return HELD.with(data, x.as("x"), left.as("M_1"), right.as("M_2"))
        .orZero(KN_M3)
        .record(calc, reading.giving(reading.name(), line.title(calc, pattern, reading.title())));
  }

  private ServiceSpan.Ends ends(Calc calc, int span, LoadPattern pattern) {
    Value left = endMoment(calc, pattern, span, Side.LEFT);
    Value right = endMoment(calc, pattern, span, Side.RIGHT);
    Value fixedLeft = fixedEnd(calc, span, pattern, Side.LEFT);
    boolean symmetric = line(calc).span(pattern, span).isSymmetric();
    return new ServiceSpan.Ends(
        left, right, fixedLeft, symmetric ? fixedLeft : fixedEnd(calc, span, pattern, Side.RIGHT));
  }

  private Value endMoment(Calc calc, LoadPattern pattern, int span, Side side) {
    Value moment = line(calc).at(calc, pattern, span, side);
    if (moment.isAbsent()) {
      return Value.constant(0, KN_M);
    }
    int number = nodes.support(Nodes.node(span, side));
    return moment.number() >= 0
        ? moment
        : atLeastZero(
            calc,
            moment,
            HOGGING
                .keyed("service_actions.support_moment")
                .giving("Mh_" + number, "Hogging moment at support " + number));
  }

  private Value fixedEnd(Calc calc, int span, LoadPattern pattern, Side side) {
    SupportMoments line = line(calc);
    LoadedSpan loaded = line.span(pattern, span);
    Value near = line.terms().of(calc, pattern, span, side).as("T_1");
    Value far = line.terms().of(calc, pattern, span, side.opposite()).as("T_2");
    boolean symmetric = loaded.isSymmetric();
    Expression moment =
        (symmetric ? FIXED_END_IF_SYMMETRIC : FIXED_END).with(near, far, loaded.length());
    return (2 * near.number() < far.number() ? moment.size() : moment)
        .record(
            calc,
            new Reading(
                "service_actions.fixed_end_moment",
                symmetric ? "MF" : side == Side.LEFT ? "MF_L" : "MF_R",
                KN_M,
                STATICS,
                "Fixed-end moment" + (symmetric ? "" : " at the " + side.label())));
  }
}
