package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Clause.is456;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.analysis.ContinuousBeam;
import org.beamsheet.analysis.LoadPattern;
import org.beamsheet.analysis.PatternEnvelope;
import org.beamsheet.analysis.SimpleSpan;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.design.loads.LoadedSpan;
import org.beamsheet.model.Load;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Text;

/** The table of reactions, with a warning of uplift. */
final class Reactions {
  /** Against uplift Table 18 counts 0.9 of the dead load in place of 1.5. */
  private static final double DEAD_NOT_COUNTED = LineLoads.FACTOR - 0.9;

  private final LineLoads loads;
  private final ContinuousBeam service;
  private final ContinuousBeam factored;
  private final LineForces forces;

  private Reactions(LineLoads loads, ContinuousBeam factored, LineForces forces) {
    this.loads = loads;
    this.service = unfactored(loads);
    this.factored = factored;
    this.forces = forces;
  }

  static void record(Calc calc, LineLoads loads, ContinuousBeam factored, LineForces forces) {
    if (calc.isRecording()) {
      new Reactions(loads, factored, forces).record(calc);
    }
  }

  private void record(Calc calc) {
    Nodes nodes = loads.geometry().nodes();
    int[] supports =
        IntStream.rangeClosed(0, nodes.count()).filter(node -> !nodes.isFree(node)).toArray();
    Map<String, IntToDoubleFunction> columns = columns();
    List<List<Text>> rows = new ArrayList<>();
    for (int node : supports) {
      rows.add(
          Stream.concat(
                  Stream.of(Text.of("{}", nodes.support(node))),
                  columns.values().stream().map(column -> cell(column.applyAsDouble(node))))
              .toList());
    }
    calc.subheading("Reactions");
    calc.table(
        STATICS,
        "Upward reactions in kN: the sum of the elastic shears on the two sides of a support",
        Stream.concat(Stream.of("Support"), columns.keySet().stream()).map(Text::of).toList(),
        rows);
    if (loads.has(Load.Kind.FACTORED)
        && (loads.has(Load.Kind.DEAD) || loads.has(Load.Kind.IMPOSED))) {
      calc.note(STATICS, "Load given as factored is in the factored reactions only.");
    }
    for (int node : supports) {
      double lightest = factored(node, -1) - DEAD_NOT_COUNTED * Math.max(dead(node), 0);
      if (lightest < -1e-6) {
        calc.warn(
            is456("Table 18"),
            "The beam can lift off support {}: tie it down for a factored force of {} kN, in which a dead reaction that helps counts 0.9 times.",
            nodes.support(node),
            -lightest);
      }
    }
  }

  /** Those that these loads call for. */
  private Map<String, IntToDoubleFunction> columns() {
    Map<String, IntToDoubleFunction> columns = new LinkedHashMap<>();
    if (loads.has(Load.Kind.DEAD)) {
      columns.put("Dead", this::dead);
    }
    if (loads.has(Load.Kind.IMPOSED)) {
      columns.put("Imposed, greatest", node -> imposed(node, 1));
      columns.put("Imposed, least", node -> imposed(node, -1));
    }
    columns.put("Factored, greatest", node -> factored(node, 1));
    columns.put("Factored, least", node -> factored(node, -1));
    return columns;
  }

  private double dead(int node) {
    return elastic(service, LoadPattern.NONE, node);
  }

  /** The greatest if {@code sign} is 1, the least if it is -1. */
  private double imposed(int node, int sign) {
    return elastic(service, service.worstForReaction(node, sign), node) - dead(node);
  }

  /** The worse of the reactions before and after redistribution. */
  private double factored(int node, int sign) {
    LoadPattern worst = factored.worstForReaction(node, sign);
    return sign
        * Math.max(
            sign * elastic(factored, worst, node),
            sign * factored.reaction(worst, node, forces::limit));
  }

  private static ContinuousBeam unfactored(LineLoads loads) {
    List<SimpleSpan> dead = new ArrayList<>();
    List<SimpleSpan> total = new ArrayList<>();
    Spans spans = loads.geometry().nodes().spans();
    for (int span = 0; span < spans.count(); span++) {
      LoadedSpan always = loads.only(span, Load.Kind.DEAD);
      List<LoadedSpan.Applied> both = new ArrayList<>(always.loads());
      both.addAll(loads.only(span, Load.Kind.IMPOSED).loads());
      dead.add(always.simple());
      total.add(new LoadedSpan(always.length(), both).simple());
    }
    return new ContinuousBeam(dead, total, spans.left(), spans.right());
  }

  private static double elastic(ContinuousBeam beam, LoadPattern pattern, int node) {
    return beam.reaction(pattern, node, any -> PatternEnvelope.NO_LIMIT);
  }

  private static Text cell(double force) {
    return Text.of("{}", Math.abs(force) < 5e-4 ? 0.0 : force);
  }
}
