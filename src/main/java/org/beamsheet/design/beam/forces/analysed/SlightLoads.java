package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Unit.KN_PER_M;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.loads.LoadShape;
import org.beamsheet.design.loads.LoadedSpan;
import org.beamsheet.design.loads.Placement;
import org.beamsheet.design.loads.SpanLoad;
import org.beamsheet.trace.Arithmetic;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/**
 * Tables 12 and 13 are for load that is substantially uniform (22.5.1), so a slight load of another
 * shape is spread over its span.
 */
final class SlightLoads {
  /** The share of a span's uniform load up to which its other loads, taken together, are slight. */
  private static final double SLIGHT = 0.02;

  private SlightLoads() {}

  /**
   * Twice the weight, spread evenly, covers the moment and the shear of a load wherever it stands.
   */
  static List<SpanLoad> spread(Calc calc, BeamLine line, List<SpanLoad> loads) {
    List<SpanLoad> spread = new ArrayList<>();
    for (SpanLoad load : loads) {
      Value length = line.spans().get(load.span()).metres();
      if (isUniform(load)
          || load.placement().shape().isCouple()
          || weight(line, loads, load.span(), false)
              > SLIGHT * weight(line, loads, load.span(), true)) {
        spread.add(load);
        continue;
      }
      Value w =
          total(load, length)
              .factored(2)
              .over(Expression.of(length))
              .record(
                  line.nodes().inSpan(calc, load.span()),
                  new Reading(
                      "slight_loads.covering_load",
                      "we" + load.tag(),
                      KN_PER_M,
                      PRACTICE,
                      "Uniform load that covers a slight one"));
      spread.add(new SpanLoad(load.span(), Placement.whole(LoadShape.UNIFORM), load.kind(), w, ""));
    }
    return spread;
  }

  private static boolean isUniform(SpanLoad load) {
    return load.placement().shape() == LoadShape.UNIFORM;
  }

  private static double weight(BeamLine line, List<SpanLoad> loads, int span, boolean uniform) {
    return loads.stream()
        .filter(load -> load.span() == span && isUniform(load) == uniform)
        .flatMap(load -> Stream.ofNullable(total(load, line.spans().get(span).metres()).expr()))
        .mapToDouble(Arithmetic::evaluate)
        .sum();
  }

  private static Expression total(SpanLoad load, Value length) {
    return new LoadedSpan(length, List.of(new LoadedSpan.Applied(load.placement(), load.w())))
        .sum(Side.LEFT, LoadShape::total);
  }
}
