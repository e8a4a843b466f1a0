package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN_M;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.beamsheet.analysis.ContinuousBeam;
import org.beamsheet.analysis.LoadPattern;
import org.beamsheet.analysis.PatternEnvelope;
import org.beamsheet.codes.is456.Redistribution;
import org.beamsheet.design.beam.forces.CriticalSection;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.design.loads.Expression;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** Linear elastic analysis under the worst patterns (22.4.1), with redistribution (37.1.1). */
final class ElasticForces {
  private static final Expression LESSER = Expression.parse("min(M, Mu_hog)");
  static final double LEAST_SHARE = 0.7;
  private static final double MOST_IN_SWAY_FRAMES = 10;

  private final SupportMoments line;
  private final ContinuousBeam beam;
  private final Nodes nodes;
  private final boolean symmetrical;
  private final LineForces forces =
      new LineForces(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  private final RecordedOnce<List<Object>, Value> reduced = new RecordedOnce<>();

  private ElasticForces(SupportMoments line) {
    this.line = line;
    this.beam = line.beam();
    this.nodes = line.nodes();
    this.symmetrical = line.isSymmetrical();
  }

  static LineForces record(Calc calc, SupportMoments line, double redistribution) {
    ElasticForces analysis = new ElasticForces(line);
    analysis.introduce(calc);
    if (calc.isRecording() && !line.isDeterminate()) {
      analysis.solvePatterns(calc, redistribution);
    }
    if (IntStream.rangeClosed(0, line.nodes().count()).anyMatch(line.nodes()::carriesMoment)) {
      calc.subheading("Design moments at the supports");
    }
    Value change = analysis.change(calc, redistribution);
    for (int node = 0; node <= line.nodes().count(); node++) {
      analysis.support(calc, node, change);
    }
    for (int span = 0; span < line.nodes().count(); span++) {
      analysis.span(calc, span);
    }
    return analysis.forces;
  }

  private void introduce(Calc calc) {
    if (nodes.count() > 1 && !beam.allLoaded().equals(LoadPattern.NONE)) {
      calc.note(
          is456("22.4.1"),
          "Dead load is on every span, and imposed load in the worst pattern for each force.");
    }
    if (!line.isDeterminate()) {
      calc.note(
          STATICS,
          "Elastic analysis by three moments, with uniform EI and no settlement. Hogging $M$ is positive; $T$ is 6 EI times the free end slope.");
      line.recordLoadTerms(calc);
    }
  }

  /** Puts the equations of each governing pattern together, ahead of the statics that use them. */
  private void solvePatterns(Calc calc, double percent) {
    Map<LoadPattern, Set<Integer>> used = new LinkedHashMap<>();
    double[] limits = new double[nodes.count() + 1];
    for (int node = 0; node <= nodes.count(); node++) {
      limits[node] = PatternEnvelope.NO_LIMIT;
      if (beam.isRedundant(node)) {
        LoadPattern pattern = beam.worstForHogging(node);
        used.computeIfAbsent(pattern, key -> new HashSet<>()).add(node);
        double elastic = beam.hogging(pattern, node);
        limits[node] = percent > 0 && elastic > 0 ? elastic * (1 - percent / 100) : limits[node];
      }
    }
    for (int span = 0; span < nodes.count(); span++) {
      if (!beam.isOverhang(span)) {
        PatternEnvelope envelope =
            new PatternEnvelope(beam, span, limits[span], limits[span + 1], LEAST_SHARE);
        for (PatternEnvelope.Case state :
            List.of(
                worstShear(envelope, span, Side.LEFT),
                worstShear(envelope, span, Side.RIGHT),
                worstSagging(envelope))) {
          used.computeIfAbsent(state.pattern(), key -> new HashSet<>())
              .addAll(List.of(span, span + 1));
        }
      }
    }
    calc.subheading("Support moments");
    used.forEach((pattern, wanted) -> line.solve(calc, pattern, wanted));
  }

  private PatternEnvelope.Case worstShear(PatternEnvelope envelope, int span, Side side) {
    return envelope.worst(held -> SpanStatics.netShear(held, line.lengths(span), side));
  }

  private static PatternEnvelope.Case worstSagging(PatternEnvelope envelope) {
    return envelope.worst(held -> held.moments().peak().value());
  }

  private Value change(Calc calc, double percent) {
    if (percent == 0) {
      return CriticalSection.NOT_REDISTRIBUTED;
    } else if (line.isDeterminate()) {
      calc.note(is456("37.1.1"), "Nothing is redistributed: statics alone fixes every moment.");
      return CriticalSection.NOT_REDISTRIBUTED;
    }
    Value change =
        calc.choose(
            Redistribution.MOMENT_CHANGE,
            -percent,
            Text.of("as the project file asks; a reduction may not exceed 30 %"));
    calc.note(
        is456("37.1.1"),
        "In every pattern a support moment above the reduced value is brought down to it, and the spans keep equilibrium."
            + " The envelope is nowhere less than 70 % of the elastic one. Shears are the greater of those before and after.");
    if (percent > MOST_IN_SWAY_FRAMES) {
      calc.notChecked(
          "That the beam is not in a frame of over four storeys that gives the lateral stability, where 37.1.1(e) limits redistribution to 10 %.");
    }
    return change;
  }

  private void support(Calc calc, int node, Value change) {
    if (!nodes.carriesMoment(node)) {
      forces.hogging().add(Value.absent("Mu_hog"));
      forces.redistribution().add(CriticalSection.NOT_REDISTRIBUTED);
      return;
    }
    Calc in = nodes.atSupport(calc, node);
    Value elastic = line.at(in, beam.worstForHogging(node), node);
    boolean reduces = change.number() < 0 && beam.isRedundant(node) && elastic.number() > 0;
    Expression moment = Expression.of(elastic);
    String where = " at support " + nodes.support(node);
    forces
        .hogging()
        .add(
            reduces
                ? in.apply(
                    Redistribution.REDUCED_MOMENT.giving(
                        "Mu_hog", Redistribution.REDUCED_MOMENT.title() + where),
                    elastic.as("M"),
                    change)
                : (elastic.number() < 0 ? moment.orZero(KN_M) : moment)
                    .record(
                        in,
                        SpanForces.HOGGING.giving("Mu_hog", SpanForces.HOGGING.title() + where)));
    forces.redistribution().add(reduces ? change : CriticalSection.NOT_REDISTRIBUTED);
    if (change.number() < 0 && !beam.isRedundant(node)) {
      in.note(is456("37.1.1"), "Statics alone fixes this moment, so it is not reduced.");
    }
  }

  private void span(Calc calc, int span) {
    if (nodes.count() > 1 || nodes.carriesMoment(0) || nodes.carriesMoment(1)) {
      calc.subheading(nodes.count() > 1 ? "Span " + (span + 1) : "Span");
    }
    Calc in = nodes.inSpan(calc, span);
    PatternEnvelope envelope =
        new PatternEnvelope(beam, span, forces.limit(span), forces.limit(span + 1), LEAST_SHARE);
    PatternStatics statics =
        new PatternStatics(
            line,
            span,
            envelope,
            state ->
                new SpanStatics(
                    line,
                    span,
                    state,
                    (where, side) -> endMoment(where, state, Nodes.node(span, side))));
    List<Value> shears = new ArrayList<>();
    for (Side side : Side.values()) {
      shears.add(
          nodes.isFree(Nodes.node(span, side))
              ? Value.absent("Vu")
              : statics
                  .of(worstShear(envelope, span, side))
                  .endShear(in, side, SpanForces.endShear(nodes, span, side)));
    }
    PatternEnvelope.Case sags = worstSagging(envelope);
    int image = nodes.count() - 1 - span;
    Value sagging;
    if (beam.isOverhang(span)) {
      sagging = Value.absent("Mu_sag");
    } else if (symmetrical && image < span) {
      // Worked from its own left end, it could differ from its image in the last figure.
      sagging = statics.of(sags).saggingLike(in, forces.spans().get(image).sagging(), image);
    } else {
      sagging = statics.of(sags).sagging(in, SpanForces.SAGGING, true);
    }
    forces
        .spans()
        .add(
            new SpanForces(
                envelope,
                sagging,
                sags.span().moments().peak().at(),
                shears.get(0),
                shears.get(1),
                statics));
  }

  private Value endMoment(Calc calc, PatternEnvelope.Case state, int node) {
    LoadPattern pattern = state.pattern();
    Value elastic = line.at(calc, pattern, node);
    if (!state.reduced() || beam.hogging(pattern, node) <= forces.limit(node)) {
      return elastic;
    }
    int number = nodes.support(node);
    return reduced.get(
        calc,
        List.of(pattern, node),
        () ->
            LESSER
                .with(elastic.as("M"), forces.hogging().get(node))
                .record(
                    calc,
                    new Reading(
                        "elastic_forces.reduced_in_pattern",
                        "Mr_" + number + line.suffix(calc, pattern),
                        KN_M,
                        is456("37.1.1"),
                        line.title(calc, pattern, "Reduced moment at support " + number))));
  }
}
