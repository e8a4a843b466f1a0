package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.PERCENT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamsheet.analysis.LoadPattern;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.design.loads.LoadShape;
import org.beamsheet.design.loads.LoadedSpan;
import org.beamsheet.design.result.Reaction;
import org.beamsheet.model.Load;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/** The reactions under dead and under imposed load, and the proof that they add up to it. */
final class Reactions {
  private static final Reading DEAD =
      new Reading(Reaction.DEAD, "Rd", KN, STATICS, "Dead reaction");
  private static final Reading IMPOSED =
      new Reading(Reaction.IMPOSED, "Ri", KN, STATICS, "Imposed reaction");
  static final Reading FACTORED =
      new Reading(Reaction.FACTORED, "Ru", KN, STATICS, "Maximum factored reaction");
  private static final Reading LOAD = new Reading("reactions.load", "W", KN, STATICS, "Total load");
  private static final Reading SUM =
      new Reading("reactions.sum", "R_sum", KN, STATICS, "Sum of the reactions");
  private static final Reading DIFFERENCE =
      new Reading("reactions.difference", "e_R", PERCENT, STATICS, "Difference");
  private static final Rule BALANCE =
      Rule.detailing(
          "equilibrium",
          STATICS,
          "Reactions equal the load",
          "The analysis is in error: do not use it.",
          Cure.NOTHING);

  /** Each term is carried to four figures, which can leave 0.2 %. */
  private static final Value ROUNDING = Value.constant(0.5, PERCENT);

  private final Calc calc;
  private final LineLoads loads;
  private final Nodes nodes;
  private final LineStiffness stiffness;
  private final List<Integer> supports;
  private final Map<Integer, Value> dead;

  /** Records the unfactored reactions. */
  private Reactions(Calc calc, LineLoads loads, LineStiffness stiffness) {
    this.stiffness = stiffness;
    this.calc = calc;
    this.loads = loads;
    this.nodes = loads.geometry().nodes();
    supports =
        IntStream.rangeClosed(0, nodes.count())
            .filter(node -> !nodes.isFree(node))
            .boxed()
            .toList();
    calc.subheading("Reactions");
    dead = under(Load.Kind.DEAD, DEAD);
    under(Load.Kind.IMPOSED, IMPOSED);
    if (loads.has(Load.Kind.FACTORED) && !isAllFactored()) {
      calc.note(STATICS, "Load given as factored is in the factored reactions only.");
    }
  }

  /** For one span under one uniform load, whose factored reaction is its end shear. */
  static void ofUniformSpan(Calc calc, LineLoads loads, Value shear) {
    if (calc.isRecording()) {
      Reactions reactions = new Reactions(calc, loads, LineStiffness.uniform(loads.geometry()));
      reactions.supports.forEach(
          node ->
              Expression.of(shear)
                  .record(at(calc, reactions.nodes, node), named(FACTORED, reactions.nodes, node)));
    }
  }

  /** No choice of bars bears on reactions, so a search leaves them out. */
  static void record(Calc calc, LineLoads loads, SupportMoments line, LineForces forces) {
    if (!calc.isRecording()) {
      return;
    }
    Reactions reactions = new Reactions(calc, loads, line.stiffness());
    ExtremeReactions extremes = new ExtremeReactions(calc, loads, line, forces);
    List<Value> factored = reactions.supports.stream().map(extremes::maximum).toList();
    if (forces.redistribution().stream().allMatch(change -> change.number() == 0)) {
      reactions.balanceIfAllFactored(factored);
    }
    reactions.supports.forEach(
        node -> extremes.recordOthers(node, Value.orAbsent(reactions.dead.get(node), "Rd")));
  }

  static Calc at(Calc calc, Nodes nodes, int node) {
    return calc.at(new Place.Support(nodes.support(node)));
  }

  static Reading named(Reading reading, Nodes nodes, int node) {
    return reading.giving(reading.name() + "_" + nodes.support(node), reading.title());
  }

  /** The shears on the two sides of a node, the outer first, so that mirror images read alike. */
  static Expression ofBothSides(
      Nodes nodes, int node, BiFunction<Integer, Side, Expression> shear) {
    Expression before = node > 0 ? shear.apply(node - 1, Side.RIGHT) : Expression.NOTHING;
    Expression after = node < nodes.count() ? shear.apply(node, Side.LEFT) : Expression.NOTHING;
    return 2 * node <= nodes.count() ? before.plus(after) : after.plus(before);
  }

  private Map<Integer, Value> under(Load.Kind kind, Reading reading) {
    Map<Integer, Value> reactions = new LinkedHashMap<>();
    if (!loads.has(kind)) {
      return reactions;
    }
    Calc in = scope(kind);
    SupportMoments line = SupportMoments.under(in, loads, stiffness, kind);
    line.prepare(in, LoadPattern.NONE, supports);
    for (int node : supports) {
      Expression sum =
          ofBothSides(
              nodes,
              node,
              (span, side) ->
                  SpanStatics.elastic(line, span, LoadPattern.NONE).onSupport(in, side));
      reactions.put(node, sum.record(at(calc, nodes, node), named(reading, nodes, node)));
    }
    balance(kind, List.copyOf(reactions.values()));
    return reactions;
  }

  private Calc scope(Load.Kind kind) {
    String word = kind.name().toLowerCase(Locale.ROOT);
    return calc.within(word, word + " load");
  }

  private boolean isAllFactored() {
    return !loads.has(Load.Kind.DEAD) && !loads.has(Load.Kind.IMPOSED);
  }

  /** Otherwise the maxima come from different patterns, and do not add up to anything. */
  private void balanceIfAllFactored(List<Value> reactions) {
    if (isAllFactored()) {
      balance(Load.Kind.FACTORED, reactions);
    }
  }

  private void balance(Load.Kind kind, List<Value> reactions) {
    // On a cantilever or a uniform simple span the reactions are the load's own expression.
    boolean trivial = reactions.size() == 1 || loads.isOneUniformSpan();
    if (trivial || reactions.stream().allMatch(reaction -> Math.abs(reaction.number()) < 1e-6)) {
      return;
    }
    String word = kind.name().toLowerCase(Locale.ROOT);
    Calc in = calc.within(word, "");
    Value sum =
        Expression.sum(reactions, Expression::of)
            .record(in, SUM.giving("R_" + word.charAt(0), "Sum of " + word + " reactions"));
    Value load =
        totalLoad(kind).record(in, LOAD.giving("W_" + word.charAt(0), "Total " + word + " load"));
    // Reactions of both signs can be far greater than their sum, and so can their rounding.
    Expression scale =
        load.number() > 0 && reactions.stream().allMatch(reaction -> reaction.number() >= 0)
            ? Expression.of(load)
            : Expression.sum(reactions, reaction -> Expression.of(reaction).size());
    Value difference =
        Expression.of(sum)
            .minus(Expression.of(load))
            .size()
            .factored(100)
            .over(scale)
            .record(in, DIFFERENCE);
    in.checkAtMost(BALANCE.titled("Reactions equal the " + word + " load"), difference, ROUNDING);
  }

  /** Spans of one length and load are counted together. */
  private Expression totalLoad(Load.Kind kind) {
    Map<List<Object>, List<LoadedSpan>> alike =
        IntStream.range(0, nodes.count())
            .mapToObj(span -> loads.only(span, kind))
            .collect(
                Collectors.groupingBy(
                    span -> List.of(span.length().number(), span.loads()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return Expression.sum(
        List.copyOf(alike.values()),
        spans -> {
          Expression one = spans.get(0).sum(Side.LEFT, LoadShape::total);
          return spans.size() == 1 ? one : one.factored(spans.size());
        });
  }
}
