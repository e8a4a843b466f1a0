package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.M;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.beamsheet.codes.is456.Stability;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.design.loads.Expression;
import org.beamsheet.design.loads.LoadShape;
import org.beamsheet.design.loads.LoadedSpan;
import org.beamsheet.model.Load;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/** The stability of a beam that an overhang tries to tip about its last support: clause 20.1. */
final class Overturning {

  private Overturning() {}

  /** A fixed end holds the beam down, and is the concern of its support. */
  static void check(Calc calc, LineLoads loads) {
    Nodes nodes = loads.geometry().nodes();
    Spans spans = nodes.spans();
    for (int span = 0; span < spans.count(); span++) {
      if (!spans.isCantilever(span)) {
        continue;
      }
      if (spans.hasColumns()) {
        calc.notChecked(
            "The stability against overturning (20.1) of the frame that holds the overhang.");
      } else if (spans.left() == Spans.End.FIXED || spans.right() == Spans.End.FIXED) {
        calc.notChecked("The stability against overturning (20.1) of what holds the fixed end.");
      } else {
        check(nodes.atSupport(calc, Nodes.node(span, nodes.root(span))), loads, span);
      }
    }
  }

  private static void check(Calc calc, LineLoads loads, int overhang) {
    Nodes nodes = loads.geometry().nodes();
    Side root = nodes.root(overhang);
    calc.subheading("Overturning about support " + nodes.support(Nodes.node(overhang, root)));
    Function<Load.Kind, Expression> moment =
        kind -> loads.only(overhang, kind).sum(root, LoadShape::momentAboutEnd);
    Value overturning =
        moment
            .apply(Load.Kind.DEAD)
            .factored(Stability.ON_DEAD)
            .plus(moment.apply(Load.Kind.IMPOSED).factored(Stability.ON_IMPOSED))
            .plus(moment.apply(Load.Kind.FACTORED))
            .record(calc, Stability.OVERTURNING);
    Value restoring = restoring(calc, loads, overhang, overturning);
    boolean unknownDead =
        IntStream.range(0, nodes.count())
            .anyMatch(span -> span != overhang && loads.has(span, Load.Kind.FACTORED));
    if (unknownDead && restoring.number() < overturning.number()) {
      calc.warn(
          is456("20.1"),
          "Overturning cannot be checked: it is not known how much of the load given as factored is dead load.");
      calc.notChecked("Overturning (20.1), for which the loads must be given as dead and imposed.");
    } else {
      calc.checkAtMost(Stability.STABLE, overturning, restoring);
    }
  }

  /** Counts the spans behind the overhang one by one, until they are enough. */
  private static Value restoring(Calc calc, LineLoads loads, int overhang, Value overturning) {
    Nodes nodes = loads.geometry().nodes();
    Side near = nodes.root(overhang).opposite();
    int step = near == Side.LEFT ? 1 : -1;
    Value restoring = Value.absent("Mr");
    Value arm = Value.absent("x");
    for (int span = overhang + step; span >= 0 && span < nodes.count(); span += step) {
      if (span != overhang + step) {
        arm =
            Expression.of(arm)
                .plus(Expression.of(loads.geometry().spans().get(span - step).metres()))
                .recordIfNew(
                    calc,
                    new Reading(
                        "overturning.distance",
                        "x_" + (span + 1),
                        M,
                        GEOMETRY,
                        "Distance to span " + (span + 1)));
      }
      LoadedSpan dead = loads.only(span, Load.Kind.DEAD);
      Expression moment =
          dead.sum(near, LoadShape::momentAboutEnd)
              .plus(dead.sum(near, LoadShape::total).times(arm));
      restoring =
          Expression.of(restoring)
              .plus(moment.factored(Stability.ON_RESTORING))
              .record(
                  calc,
                  Stability.RESTORING.giving(
                      "Mr_s" + (span + 1),
                      Stability.RESTORING.title() + ", as far as span " + (span + 1)));
      if (restoring.number() >= overturning.number()) {
        break;
      }
    }
    return restoring;
  }
}
