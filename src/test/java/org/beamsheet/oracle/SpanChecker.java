package org.beamsheet.oracle;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.model.Spans;

/** Checks that the beam which is drawn is the one that was asked for and the one reported. */
final class SpanChecker {
  /** In mm: lengths are printed to four figures. */
  private static final double ROUNDING = 6;

  private final BuiltBeam built;
  private final double leastDepth;
  private final double greatestDepth;
  private final Faults faults = new Faults();

  private SpanChecker(BuiltBeam built, double[] depths) {
    this.built = built;
    leastDepth = DoubleStream.of(depths).min().orElseThrow();
    greatestDepth = DoubleStream.of(depths).max().orElseThrow();
  }

  /** {@code depths} are those that 22.2 could mean by d. */
  static List<String> faults(BuiltBeam built, Json json, double[] depths) {
    SpanChecker checker = new SpanChecker(built, depths);
    IntStream.range(0, built.spanCount()).forEach(checker::checkDrawnLength);
    checker.checkReportedSpan(json.get("results").number("span_eff"));
    Stream.concat(Stream.of(json), json.list("locations").stream())
        .map(part -> part.get("results"))
        .filter(results -> results.has("sv_prov"))
        .forEach(results -> checker.checkReportedSpacing(results.number("sv_prov")));
    return checker.faults.list();
  }

  private void checkDrawnLength(int span) {
    Spans spans = built.beam().spans();
    double given = spans.lengths().get(span);
    double clear = built.clear(span).length();
    double toCentres =
        (built.nodes().get(span).length() + built.nodes().get(span + 1).length()) / 2;
    double excess =
        switch (spans.measure()) {
          case CLEAR -> Math.abs(clear - given);
          case CENTRES -> Math.abs(clear + toCentres - given);
          case EFFECTIVE -> EffectiveSpan.byClause(built, span, leastDepth) - given;
        };
    faults.atMost("span drawn to another length", "span " + (span + 1), excess, ROUNDING);
  }

  private void checkReportedSpan(double reported) {
    boolean isOneOfThem =
        IntStream.range(0, built.spanCount())
            .anyMatch(
                span ->
                    reported >= EffectiveSpan.of(built, span, leastDepth).length() - ROUNDING
                        && reported
                            <= EffectiveSpan.of(built, span, greatestDepth).length() + ROUNDING);
    if (!isOneOfThem) {
      faults.add("effective span, 22.2", reported);
    }
  }

  private void checkReportedSpacing(double spacing) {
    boolean scheduled =
        built.zones().stream()
            .filter(zone -> Math.abs(zone.stirrups().spacing() - spacing) < 0.5)
            .anyMatch(
                zone ->
                    IntStream.range(0, built.spanCount())
                        .mapToObj(built::clear)
                        .anyMatch(clear -> zone.extent().overlap(clear.from(), clear.to()) > 0));
    if (!scheduled) {
      faults.add("reported spacing in no zone", spacing);
    }
  }
}
