package org.beamsheet.design.beam.forces;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.design.beam.geometry.SpanLengths;
import org.beamsheet.design.result.Results;
import org.beamsheet.design.section.ForceSet;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/**
 * All that a beam must carry: its critical sections and, where the source knows them, the envelopes
 * between.
 */
public final class DesignForces {
  private static final int INTERVALS = 80;

  /**
   * The envelope at {@code x} from the left end of an effective span. Both sizes are zero or more.
   */
  public record Station(double x, double sagging, double hogging) {
    public double moment(Face tension) {
      return tension == Face.TOP ? hogging : sagging;
    }
  }

  private final BeamLine line;
  private final List<CriticalSection> sections;
  private final List<SpanActions> envelopes;
  private final StatedForces stated;
  private final Results results;
  private final Twist twist;
  private final Map<Integer, List<Station>> stations = new HashMap<>();

  private final Map<List<Object>, Value> worked = new HashMap<>();

  /** {@code envelopes} has one entry for each span, or none. */
  public DesignForces(
      BeamLine line,
      List<CriticalSection> sections,
      List<SpanActions> envelopes,
      StatedForces stated,
      Results results) {
    this(
        line,
        sections,
        envelopes,
        stated,
        results,
        new Twist.Constant(sections.get(0).sets().get(0).tu()));
  }

  private DesignForces(
      BeamLine line,
      List<CriticalSection> sections,
      List<SpanActions> envelopes,
      StatedForces stated,
      Results results,
      Twist twist) {
    this.twist = twist;
    this.line = line;
    this.sections = sections;
    this.envelopes = envelopes;
    this.stated = stated;
    this.results = results;
  }

  /** The same envelopes with a torsion that varies, and the sections that go with it. */
  public DesignForces twisted(Twist along, List<CriticalSection> others) {
    return new DesignForces(line, others, envelopes, stated, results, along);
  }

  /** Of a beam that has envelopes. */
  public Twist twist() {
    return twist;
  }

  /** From the left. */
  public List<CriticalSection> sections() {
    return sections;
  }

  public StatedForces stated() {
    return stated;
  }

  /** The loads and actions that the beam reports. */
  public Results results() {
    return results;
  }

  public boolean hasEnvelopes() {
    return !envelopes.isEmpty();
  }

  public SpanActions span(int span) {
    return envelopes.get(span);
  }

  public EndEnvelope from(SpanEnd end) {
    return new EndEnvelope(this, end);
  }

  /** A search asks for the same sections again and again, so it works each once. */
  Value worked(Calc calc, List<Object> what, Supplier<Value> working) {
    return calc.isRecording() ? working.get() : worked.computeIfAbsent(what, key -> working.get());
  }

  /** A set with the axial force and the greatest torsion of a beam that has envelopes. */
  public ForceSet allAlong() {
    ForceSet first = sections.get(0).sets().get(0);
    return ForceSet.bending(first.tension(), first.mu(), first.pu(), twist.greatest().as("Tu"));
  }

  /** Evenly spaced, and at every load, peak and face. */
  public List<Station> stations(int span) {
    return stations.computeIfAbsent(span, key -> sample(span(span), line.spans().get(span)));
  }

  private static List<Station> sample(SpanActions span, SpanLengths lengths) {
    double length = lengths.effective().base();
    TreeSet<Double> places = new TreeSet<>(span.pointLoads());
    places.addAll(List.of(span.saggingAt(), lengths.leftOffset(), length - lengths.rightOffset()));
    for (int i = 0; i <= INTERVALS; i++) {
      places.add(length * i / INTERVALS);
    }
    return places.stream()
        .map(x -> new Station(x, Math.max(span.maxMoment(x), 0), Math.max(-span.minMoment(x), 0)))
        .toList();
  }

  /** Whether bending alone ever puts a face in tension within a span. */
  public boolean isEverInTension(int span, Face face) {
    if (!hasEnvelopes()
        || (line.nodes().spans().isSingleAndDeterminate() && !span(0).hasCouple())) {
      return sections.stream()
          .flatMap(section -> section.sets().stream())
          .anyMatch(
              set -> set.tension() == face && (!hasEnvelopes() || face == sections.get(0).main()));
    }
    return stations(span).stream().anyMatch(station -> station.moment(face) > 0);
  }

  public boolean isEverInTension(Face face) {
    return IntStream.range(0, Math.max(line.count(), 1))
        .anyMatch(span -> isEverInTension(span, face));
  }

  /** Whether this is one span under one uniform load. */
  public boolean isUniformSpan() {
    return hasEnvelopes() && span(0).isUniformSpan();
  }

  /** Whether the beam and its envelopes read the same from either end. */
  public boolean isSymmetrical() {
    int count = envelopes.size();
    return hasEnvelopes()
        && IntStream.range(0, count)
            .allMatch(
                span ->
                    from(line.end(span, Side.LEFT))
                        .isLike(from(line.end(count - 1 - span, Side.RIGHT))));
  }
}
