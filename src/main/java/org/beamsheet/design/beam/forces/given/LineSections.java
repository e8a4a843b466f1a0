package org.beamsheet.design.beam.forces.given;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN_M;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.codes.is456.Torsion;
import org.beamsheet.design.beam.forces.CriticalSection;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.section.ForceSet;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * The critical sections of an imported line. Each has the greatest moment on its own face and, if
 * another case is worse with its torsion, that too. A span or an overhang gains a case for the
 * other face where no section beside it asks as much of the bars there.
 *
 * @param axials the least axial force in the line, then the greatest if that is printed; every case
 *     is paired with each, and whatever acts lies between them
 */
record LineSections(
    ImportedLine source, BeamLine line, SectionData data, StationTwist twist, List<Value> axials) {
  private static final Reading SAGGING =
      new Reading("line_sections.sagging", "Mu_sag", KN_M, STATICS, "Maximum sagging moment");
  private static final Reading HOGGING =
      new Reading("line_sections.hogging", "Mu_hog", KN_M, STATICS, "Maximum hogging moment");
  private static final Reading MOMENT =
      new Reading("line_sections.moment", "Mu", KN_M, STATICS, "Moment of this case");

  /** A moment in a span, with the torsion that goes with it. */
  record Demand(int span, MomentBound moment, double equivalent) {}

  /** From the left. */
  List<CriticalSection> record(Calc calc) {
    List<CriticalSection> sections = new ArrayList<>();
    for (int node = 0; node <= line.count(); node++) {
      if (line.nodes().carriesMoment(node)) {
        sections.add(support(calc, node));
      }
      if (node < line.count() && !line.isOverhang(node)) {
        sections.add(span(calc, node));
      }
    }
    return sections;
  }

  private CriticalSection support(Calc calc, int node) {
    boolean only = source.hasOneSection();
    Place.Site site =
        only ? CriticalSection.only(source.spans()) : new Place.Support(line.nodes().support(node));
    List<Integer> overhangs = beside(node).filter(line::isOverhang).boxed().toList();
    List<Demand> others =
        overhangs.stream()
            .flatMap(
                span -> {
                  int next = span == node ? node - 1 : node;
                  boolean covers = isLike(span, next) && !line.isOverhang(next);
                  return uncovered(
                      along(span, Face.BOTTOM), covers ? along(next, Face.BOTTOM) : List.of());
                })
            .toList();
    return new CriticalSection(
        site,
        Face.TOP,
        true,
        node,
        sets(calc.at(site), HOGGING, over(node), others),
        only ? line.widestFlange() : Value.absent("bf"),
        CriticalSection.NOT_REDISTRIBUTED,
        overhangs,
        null);
  }

  private CriticalSection span(Calc calc, int span) {
    Place.Site site = new Place.Span(span + 1, !source.hasOneSection());
    List<Demand> supports =
        IntStream.of(span, span + 1)
            .filter(line.nodes()::carriesMoment)
            .boxed()
            .flatMap(node -> over(node).stream())
            .toList();
    return new CriticalSection(
        site,
        Face.BOTTOM,
        false,
        span,
        sets(
            calc.at(site),
            SAGGING,
            along(span, Face.BOTTOM),
            uncovered(along(span, Face.TOP), supports).toList()),
        line.flanges().get(span),
        CriticalSection.NOT_REDISTRIBUTED,
        List.of(span),
        null);
  }

  private IntStream beside(int node) {
    return IntStream.of(node - 1, node).filter(span -> span >= 0 && span < line.count());
  }

  /** Whether two spans have the same size and through bars. */
  private boolean isLike(int span, int other) {
    return data.spec().stretches(line.count()).stream()
        .anyMatch(stretch -> stretch.has(span) && stretch.has(other));
  }

  /** A support answers for the hogging on both its sides, and all along an overhang. */
  private List<Demand> over(int node) {
    List<Demand> demands = new ArrayList<>();
    for (int span : beside(node).toArray()) {
      double at = span == node ? twist.axes().get(span).from() : twist.axes().get(span).to();
      demands.addAll(
          line.isOverhang(span) ? along(span, Face.TOP) : within(span, Face.TOP, at, at));
    }
    return demands;
  }

  List<Demand> along(int span, Face tension) {
    SpanAxis axis = twist.axes().get(span);
    return within(span, tension, axis.counted(tension, 0), axis.counted(tension, axis.centres()));
  }

  private List<Demand> within(int span, Face tension, double from, double to) {
    SectionData size = data.inSpan(span);
    double perTorsion =
        source.hasTorsion() ? Torsion.MOMENT.unrounded(Value.constant(1, KN_M).as("Tu"), size) : 0;
    return source
        .parts()
        .get(span)
        .envelope()
        .peaks(tension, from, to)
        .map(
            peak ->
                new Demand(
                    span, peak, Math.max(peak.size(), 0) + perTorsion * peak.in().torsion().size()))
        .toList();
  }

  static Demand worst(List<Demand> demands) {
    return Collections.max(
        demands,
        Comparator.comparingDouble(Demand::equivalent)
            .thenComparingDouble(one -> one.moment().size()));
  }

  /** Axial tension pulls on a face that no moment does. */
  private Stream<Demand> uncovered(List<Demand> demands, List<Demand> covering) {
    Demand worst = worst(demands);
    boolean needed =
        covering.isEmpty()
            ? worst.equivalent() > 0 || axials.get(0).number() < 0
            : isWorse(worst, worst(covering));
    return needed ? Stream.of(worst) : Stream.empty();
  }

  private static boolean isWorse(Demand one, Demand other) {
    return one.equivalent() > (1 + MomentBound.ROUNDING) * other.equivalent();
  }

  private List<ForceSet> sets(Calc calc, Reading peak, List<Demand> own, List<Demand> others) {
    Demand greatest =
        Collections.max(
            own,
            Comparator.comparingDouble((Demand one) -> one.moment().size())
                .thenComparingDouble(Demand::equivalent));
    List<ForceSet> sets = new ArrayList<>(List.of(set(calc, peak, null, greatest)));
    if (isWorse(worst(own), greatest)) {
      sets.add(set(calc, MOMENT, new Place.LoadCase(2, "with torsion"), worst(own)));
    }
    if (!others.isEmpty()) {
      Demand other = worst(others);
      String sense = other.moment().tension().bending();
      sets.add(set(calc, MOMENT, new Place.LoadCase(sets.size() + 1, sense), other));
    }
    if (axials.size() > 1) {
      for (ForceSet set : List.copyOf(sets)) {
        String name = (set.loadCase() == null ? "" : set.loadCase().label() + ", ") + "compressed";
        sets.add(
            new ForceSet(
                new Place.LoadCase(sets.size() + 1, name),
                "Case " + (sets.size() + 1) + ": " + name,
                set.tension(),
                set.mu(),
                set.vu(),
                axials.get(1),
                set.tu()));
      }
    }
    return sets;
  }

  private ForceSet set(
      Calc outer, Reading reading, Place.@Nullable LoadCase loadCase, Demand demand) {
    Calc calc = loadCase == null ? outer : outer.at(loadCase);
    MomentBound moment = demand.moment();
    Value mu =
        moment.size() > 0
            ? moment.record(calc, reading)
            : calc.solved(
                reading, 0, Text.of("no case has any {} here", moment.tension().bending()));
    return new ForceSet(
        loadCase,
        loadCase == null ? "" : "Case " + loadCase.number() + ": " + loadCase.label(),
        moment.tension(),
        mu,
        Value.absent("Vu"),
        axials.get(0),
        twist.record(calc, moment.in().torsion()));
  }
}
