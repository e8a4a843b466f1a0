package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.is456;

import java.util.List;
import java.util.stream.IntStream;
import org.beamsheet.analysis.LoadPattern;
import org.beamsheet.design.beam.forces.SpanActions;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.model.Load;
import org.beamsheet.model.Method;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Chapter;
import org.beamsheet.trace.Value;

/**
 * What statics, an elastic analysis or the tables of coefficients find for a loaded line.
 *
 * @param hogging the design moment at each node; absent at a simple or a free end
 * @param redistribution at each node, the per cent by which that moment was reduced: negative, or
 *     zero
 * @param uniformLoad the factored load if it is the same everywhere, else absent
 */
record LineAnalysis(
    List<SpanActions> spans, List<Value> hogging, List<Value> redistribution, Value uniformLoad) {
  static LineAnalysis record(Calc calc, LineLoads loads, SectionData data) {
    Method method = data.method();
    Spans spans = loads.geometry().nodes().spans();
    boolean elastic = method.analysis() == Method.Analysis.ELASTIC;
    if (elastic
        && method.redistribution() == 0
        && loads.isOneUniformSpan()
        && !spans.hasColumns()) {
      return UniformSpanActions.record(calc, loads, method);
    }
    // The combinations belong with the loads, ahead of the stiffness.
    for (int span = 0; span < spans.count(); span++) {
      loads.combined(calc, span, true, true);
      loads.combined(calc, span, true, false);
    }
    calc.heading(Chapter.ANALYSIS, "Analysis");
    SupportMoments line =
        new SupportMoments(calc, loads, LineStiffness.record(calc, loads.geometry(), data), true);
    LineForces forces =
        elastic
            ? ElasticForces.record(calc, line, method)
            : TabulatedForces.record(calc, loads, line, method.redistribution());
    if (elastic && loads.geometry().count() > 1 && loads.has(Load.Kind.FACTORED)) {
      calc.warn(
          is456("22.4.1"),
          "Load given as factored stays in place in every pattern. If part of it is imposed load, give dead and imposed load apart.");
      calc.notChecked(
          "Patterns of any imposed load that is part of a load given as factored (22.4.1).");
    }
    Reactions.record(calc, loads, line, forces);
    ColumnMoments.record(calc, line);
    return new LineAnalysis(
        spans(loads, line, forces), forces.hogging(), forces.redistribution(), uniformLoad(line));
  }

  private static List<SpanActions> spans(LineLoads loads, SupportMoments line, LineForces forces) {
    ServiceActions service = new ServiceActions(loads, line.stiffness());
    return IntStream.range(0, line.beam().count())
        .<SpanActions>mapToObj(
            span -> new AnalysedSpan(span, line, forces, service, loads.carriedBy(span)))
        .toList();
  }

  private static Value uniformLoad(SupportMoments line) {
    LoadPattern all = line.beam().allLoaded();
    Value first = line.span(all, 0).uniform();
    boolean same =
        IntStream.range(0, line.beam().count())
            .allMatch(span -> line.span(all, span).uniform().number() == first.number());
    return same ? first.as("wu") : Value.absent("wu");
  }
}
