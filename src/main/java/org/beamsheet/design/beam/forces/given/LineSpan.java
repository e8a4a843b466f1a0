package org.beamsheet.design.beam.forces.given;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.model.LineForces;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.jspecify.annotations.Nullable;

/**
 * One span of an imported line as the export has it, whatever its bars.
 *
 * @param gravity the envelope of the gravity combination; null if none is named, or it has a gap
 * @param gap says where some case has no stations; the envelope is then null
 */
record LineSpan(
    double length,
    @Nullable StationEnvelope stations,
    @Nullable StationEnvelope gravity,
    List<LineForces.Carried> carried,
    Text gap) {

  static LineSpan of(Spans spans, int index, MemberForces forces, List<String> cases) {
    LineForces.Span span = requireNonNull(forces.line()).spans().get(index);
    double length = spans.lengths().get(index);
    Intervals all = new Intervals(span.stations(), length);
    double from = width(spans, index) / 2;
    double to = length - width(spans, index + 1) / 2;
    Optional<Text> gap =
        cases.stream().flatMap(name -> all.gap(name, from, to).stream()).findFirst();
    if (gap.isPresent() || span.stations().isEmpty()) {
      return new LineSpan(length, null, null, List.of(), gap.orElse(Text.of("it has no stations")));
    }
    Side root = spans.isCantilever(index) ? new Nodes(spans).root(index) : null;
    List<Interval> intervals =
        forces.coverage() == MemberForces.Coverage.PEAKS
            ? all.ofPeaks(
                index == 0 ? spans.left() : Spans.End.FIXED,
                index == spans.count() - 1 ? spans.right() : Spans.End.FIXED)
            : all.ofStations();
    List<LineForces.Station> gravity =
        span.stations().stream()
            .filter(one -> one.row().combination().equalsIgnoreCase(forces.gravityCase()))
            .toList();
    return new LineSpan(
        length,
        new StationEnvelope(intervals, root),
        gravity.isEmpty() || forces.gravityCase().isEmpty()
            ? null
            : new StationEnvelope(new Intervals(gravity, length).ofStations(), null),
        span.carried(),
        Text.EMPTY);
  }

  private static double width(Spans spans, int node) {
    Nodes nodes = new Nodes(spans);
    if (nodes.isFree(node)) {
      return 0;
    }
    return spans.supportWidths().isEmpty() || spans.at(node).widthAssumed()
        ? Spans.USUAL_SUPPORT_WIDTH
        : spans.supportWidths().get(nodes.support(node) - 1);
  }

  StationEnvelope envelope() {
    return requireNonNull(stations, "the calculation stops at a gap");
  }

  /** The greatest moment on a face; negative if it is never in tension. */
  double most(Face tension) {
    return stations == null
        ? 0
        : stations.peaks(tension, 0, length).mapToDouble(MomentBound::size).max().orElseThrow();
  }

  /** The middle of the length over which the sagging is greatest. */
  double saggingAt() {
    double most = most(Face.BOTTOM);
    MomentBound peak =
        envelope()
            .peaks(Face.BOTTOM, 0, length)
            .filter(one -> one.size() == most)
            .findFirst()
            .orElseThrow();
    Interval in = peak.in();
    boolean flat = in.bulge() == null && in.left().sagging().size() == in.right().sagging().size();
    return flat ? (in.left().x() + in.right().x()) / 2 : peak.x();
  }
}
