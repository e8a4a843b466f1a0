package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN_M2;

import java.util.List;
import java.util.stream.IntStream;
import org.beamsheet.analysis.ContinuousBeam;
import org.beamsheet.analysis.LoadPattern;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.design.loads.LoadShape;
import org.beamsheet.design.loads.LoadedSpan;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/** The load terms of the three-moment equations, each recorded once. */
final class LoadTerms {
  private final Nodes nodes;
  private final ContinuousBeam beam;
  private final List<LoadedSpan> bare;
  private final List<LoadedSpan> loaded;
  private final String symbol;
  private final RecordedOnce<List<Object>, Value> terms = new RecordedOnce<>();

  LoadTerms(
      Nodes nodes,
      ContinuousBeam beam,
      List<LoadedSpan> bare,
      List<LoadedSpan> loaded,
      String symbol) {
    this.nodes = nodes;
    this.beam = beam;
    this.bare = bare;
    this.loaded = loaded;
    this.symbol = symbol;
  }

  /** Records the load terms that the equations will need, together. */
  void record(Calc calc) {
    for (int span = 0; span < nodes.count(); span++) {
      for (LoadPattern pattern :
          nodes.count() == 1
              ? List.of(beam.allLoaded())
              : List.of(beam.allLoaded(), LoadPattern.NONE)) {
        record(nodes.inSpan(calc, span), pattern, span);
      }
    }
  }

  private void record(Calc calc, LoadPattern pattern, int span) {
    for (Side side : Side.values()) {
      if (beam.isRedundant(beam.cut(span, side))) {
        of(calc, pattern, span, side);
      }
    }
  }

  /** Absent for a span without load. Spans of one length and load share a step. */
  Value of(Calc calc, LoadPattern pattern, int span, Side side) {
    LoadedSpan loads = (pattern.loads(span) ? loaded : bare).get(span);
    boolean isBare = !loads.equals(loaded.get(span));
    String end = loads.isSymmetric() ? "" : side == Side.LEFT ? "_L" : "_R";
    String name = symbol + nodes.suffix(span) + end + (isBare ? "_prime" : "");
    Value term =
        terms.get(
            calc,
            List.of(likeness(span, isBare), isBare, end),
            () -> {
              String title =
                  "Load term of "
                      + (calc.isRecording() ? spansLike(span, isBare) : "")
                      + (end.isEmpty() ? "" : ", " + side.label() + " end")
                      + (isBare ? ", without imposed load" : "");
              return loads
                  .sum(side, LoadShape::loadTerm)
                  .recordIfNew(
                      calc, new Reading("support_moments.load_term", name, KN_M2, STATICS, title));
            });
    return term.isAbsent() ? term : term.part(name, term.number(), KN_M2);
  }

  private List<Object> likeness(int span, boolean isBare) {
    LoadedSpan loads = (isBare ? bare : loaded).get(span);
    return List.of(loads.length().number(), loads.loads(), beam.isOverhang(span));
  }

  private String spansLike(int span, boolean isBare) {
    List<String> like =
        IntStream.range(0, nodes.count())
            .filter(other -> likeness(other, isBare).equals(likeness(span, isBare)))
            .mapToObj(other -> String.valueOf(other + 1))
            .toList();
    return (like.size() == 1 ? "span " : "spans ") + String.join(", ", like);
  }
}
