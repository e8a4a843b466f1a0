package org.beamsheet.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.model.Beam;
import org.beamsheet.model.LineForces;
import org.beamsheet.model.LineForces.Station;
import org.beamsheet.model.Load;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.MemberForces.Row;
import org.beamsheet.model.Spans;
import org.beamsheet.oracle.ForcesChecker.Case;
import org.beamsheet.oracle.StiffnessLine;
import org.beamsheet.oracle.StiffnessLine.Piece;

/** Made-up exports of lines of members. */
public final class Lines {
  private Lines() {}

  /** A beam with these keys and no forces yet. */
  public static Beam shape(String keys) {
    return ProjectReader.parse(
            "beams:\n  - {id: L, concrete: M25, steel: Fe500D, " + keys + "}", "made-up.yaml")
        .beams()
        .get(0);
  }

  /** Each span is one member, with stations at equal steps. */
  public static LineForces sampled(Spans spans, List<Case> cases, int steps) {
    List<LineForces.Span> all = new ArrayList<>();
    int number = 0;
    for (int span = 0; span < spans.count(); span++) {
      List<Station> stations = new ArrayList<>();
      for (Case one : cases) {
        for (int i = 0; i <= steps; i++) {
          double x = spans.lengths().get(span) * i / steps;
          Row row =
              new Row(
                  ++number,
                  one.name(),
                  MemberForces.Bound.TOGETHER,
                  x,
                  Math.rint(1e3 * one.moment().applyAsDouble(span, x / 1e3)) / 1e3,
                  Math.rint(1e3 * one.shear().applyAsDouble(span, x / 1e3)) / 1e3,
                  one.axial(),
                  one.torsion(),
                  0);
          stations.add(new Station("M" + (span + 1), x, row));
        }
      }
      all.add(new LineForces.Span(stations, List.of()));
    }
    return new LineForces(all);
  }

  /** The beam with these forces in place of its loads. The gravity case, if any, is G. */
  public static Beam imported(Beam beam, LineForces line) {
    return beam.with(List.<Load>of())
        .withActions(List.of())
        .with(
            MemberForces.ofLine(
                "made-up.csv", beam.ductile() ? "G" : "", line, List.of(), Set.of()));
  }

  /**
   * A beam with loads, and the forces that the oracle's stiffness method finds in it.
   *
   * @param keys those of the project file, to show when a test fails
   */
  public record Made(String keys, Beam loaded, List<Case> cases, int steps) {
    public Beam imported() {
      return Lines.imported(loaded, sampled(loaded.spans(), cases, steps));
    }
  }

  /** Any line under every pattern of its loads. A third carry an axial force or a torsion. */
  public static Made random(Random random) {
    int depth = 400 + 50 * random.nextInt(6);
    List<String> ends = List.of("simple", "simple", "fixed", "free");
    String left = ends.get(random.nextInt(4));
    String right = ends.get(random.nextInt(4));
    List<Double> spans = new ArrayList<>();
    random
        .ints(1 + random.nextInt(3), depth * 6 / 100, depth * 13 / 100)
        .forEach(l -> spans.add(l / 10.0));
    if (left.equals("free")) {
      spans.add(0, 1 + random.nextInt(8) / 10.0);
    }
    if (right.equals("free")) {
      spans.add(1 + random.nextInt(8) / 10.0);
    }
    List<Piece> dead = new ArrayList<>();
    StringJoiner loads = new StringJoiner(", ");
    int imposed = 3 + random.nextInt(depth / 30);
    for (int span = 0; span < spans.size(); span++) {
      int w = 5 + random.nextInt(depth / 20);
      dead.add(new Piece(span, 0, spans.get(span), w, w));
      loads.add("{span: %d, dead: %d}".formatted(span + 1, w));
      if (random.nextInt(3) == 0) {
        double at =
            Math.rint(100 * spans.get(span) * (0.3 + 0.4 * random.nextDouble())) / 100 + 0.001;
        dead.add(new Piece(span, at, at, 2 * w, 2 * w));
        loads.add("{span: %d, dead: %d kN, at: %s}".formatted(span + 1, 2 * w, at));
      }
    }
    int axial = List.of(0, 0, 0, 0, 0, 0, 0, 0, -40, 90).get(random.nextInt(10));
    int torsion = random.nextInt(6) == 0 ? 8 : 0;
    String keys =
        "section: {width: 300, depth: %d}, span: %s, support_width: 300, supports: {left: %s, right: %s}, construction: frame, ductile: %s, self_weight: false, loads: [%s, {imposed: %d}]%s"
            .formatted(
                depth,
                spans,
                left,
                right,
                random.nextInt(4) == 0,
                loads,
                imposed,
                axial == 0 && torsion == 0
                    ? ""
                    : ", actions: {axial: %d, torsion: %d}".formatted(axial, torsion));
    Beam beam = shape(keys);
    return new Made(
        keys,
        beam,
        patterns(beam.spans(), dead, imposed, axial, torsion),
        List.of(2, 4, 7, 12).get(random.nextInt(4)));
  }

  private static List<Case> patterns(
      Spans spans, List<Piece> dead, double imposed, double axial, double torsion) {
    double[] lengths = spans.lengths().stream().mapToDouble(mm -> mm / 1e3).toArray();
    int count = 1 << lengths.length;
    List<Case> cases = new ArrayList<>();
    for (int pattern = 0; pattern <= count; pattern++) {
      boolean gravity = pattern == count;
      List<Piece> loads = new ArrayList<>(dead);
      for (int span = 0; span < lengths.length; span++) {
        if (gravity || (pattern >> span & 1) == 1) {
          loads.add(new Piece(span, 0, lengths[span], imposed, imposed));
        }
      }
      loads.replaceAll(load -> load.factored(gravity ? 1.2 : 1.5));
      StiffnessLine line = new StiffnessLine(lengths, spans.left(), spans.right(), loads);
      cases.add(new Case(gravity ? "G" : "P" + pattern, line::moment, line::shear, axial, torsion));
    }
    return cases;
  }

  /**
   * A ductile frame that sways both ways, so that its supports sag, with forces that differ by
   * case.
   */
  public static Made swaying(Random random) {
    List<Double> spans =
        random.ints(1 + random.nextInt(3), 35, 65).mapToObj(l -> l / 10.0).toList();
    String keys =
        "section: {width: 300, depth: %s}, span: %s, support_width: 500, supports: {left: fixed, right: fixed}, construction: frame, ductile: %s, loads: [{dead: 1}]"
            .formatted(
                random.nextInt(4) == 0
                    ? IntStream.range(0, spans.size()).mapToObj(i -> 600 - 50 * i).toList()
                    : 600,
                spans,
                random.nextBoolean());
    Beam beam = shape(keys);
    List<Piece> dead =
        IntStream.range(0, spans.size())
            .mapToObj(i -> new Piece(i, 0, spans.get(i), 15, 15))
            .toList();
    List<Case> patterns = patterns(beam.spans(), dead, 8, 0, 0);
    Case gravity = patterns.get(patterns.size() - 1);
    List<Case> cases = new ArrayList<>(patterns.subList(patterns.size() - 2, patterns.size()));
    double sway = 40 + random.nextInt(120);
    boolean plain = random.nextBoolean();
    for (int sense : List.of(1, -1)) {
      cases.add(
          new Case(
              "E" + sense,
              (span, x) ->
                  gravity.moment().applyAsDouble(span, x)
                      + sense * sway * (1 - 2 * x / spans.get(span)),
              (span, x) ->
                  gravity.shear().applyAsDouble(span, x) - sense * sway * 2 / spans.get(span),
              plain ? 0 : sense * random.nextInt(200),
              plain ? 0 : random.nextInt(2) * random.nextInt(20)));
    }
    return new Made(keys + " sway " + sway, beam, cases, List.of(2, 6, 12).get(random.nextInt(3)));
  }

  /** The same stations as Max and Min rows of one envelope, beside the gravity case. */
  public static LineForces enveloped(LineForces line) {
    List<LineForces.Span> spans = new ArrayList<>();
    for (LineForces.Span span : line.spans()) {
      List<Station> stations = new ArrayList<>();
      for (Station at :
          span.stations().stream().filter(one -> one.row().combination().equals("G")).toList()) {
        List<Row> rows =
            span.stations().stream().filter(one -> one.x() == at.x()).map(Station::row).toList();
        stations.add(at);
        stations.add(new Station(at.member(), at.x(), extreme(rows, MemberForces.Bound.MAX, 1)));
        stations.add(new Station(at.member(), at.x(), extreme(rows, MemberForces.Bound.MIN, -1)));
      }
      spans.add(new LineForces.Span(stations, span.carried()));
    }
    return new LineForces(spans);
  }

  private static Row extreme(List<Row> rows, MemberForces.Bound bound, int sense) {
    ToDoubleFunction<ToDoubleFunction<Row>> most =
        force ->
            sense
                * rows.stream()
                    .mapToDouble(row -> sense * force.applyAsDouble(row))
                    .max()
                    .orElseThrow();
    return new Row(
        rows.get(0).number(),
        "ENV",
        bound,
        rows.get(0).station(),
        most.applyAsDouble(Row::moment),
        most.applyAsDouble(Row::shear),
        most.applyAsDouble(Row::axial),
        most.applyAsDouble(Row::torsion),
        0);
  }
}
