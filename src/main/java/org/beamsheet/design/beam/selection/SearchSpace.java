package org.beamsheet.design.beam.selection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamsheet.codes.is456.CompressionSteel;
import org.beamsheet.design.beam.BeamProcedure;
import org.beamsheet.design.beam.bars.ExtraBars;
import org.beamsheet.design.beam.bars.Reinforcement;
import org.beamsheet.design.beam.checks.AnalysedBeam;
import org.beamsheet.design.beam.checks.Findings;
import org.beamsheet.design.beam.forces.CriticalSection;
import org.beamsheet.design.beam.forces.ForceSource;
import org.beamsheet.design.beam.forces.analysed.UnknownLoad;
import org.beamsheet.design.result.Results;
import org.beamsheet.design.section.Anchorage;
import org.beamsheet.design.section.Cage;
import org.beamsheet.design.section.CoverDesign;
import org.beamsheet.design.section.Specification;
import org.beamsheet.model.BarLayer;
import org.beamsheet.model.Bars;
import org.beamsheet.model.FaceBars;
import org.beamsheet.model.Stirrups;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Unit;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * What a search may try: the user's bars where given, else all that can be laid out and could be
 * strong enough. It comes from one run of the procedure with the thinnest bars, which lie deepest
 * and so need least steel.
 */
final class SearchSpace {
  private static final int MOST_LEGS = 12;

  /** By rising area. */
  private static final List<Stirrups> FOR_SHEAR =
      stirrups(2, 8, 2, 10, 2, 12, 4, 10, 4, 12, 6, 12, 4, 16, 6, 16, 8, 16, 12, 16);

  /** Only the outer hoop resists torsion, so a larger bar comes before more legs. */
  private static final List<Stirrups> FOR_TORSION =
      stirrups(2, 8, 2, 10, 2, 12, 2, 16, 4, 16, 6, 16);

  /**
   * The need seen with one set of bars holds for another only roughly, as d and the span move with
   * them.
   */
  static final double NEED_MAY_FALL_TO = 0.95;

  private final BeamProcedure procedure;
  private final List<Stirrups> stirrups;
  private final Findings probe = new Findings();
  private final List<Check> hopeless;
  private final Reinforcement thinnest;
  private final @Nullable AnalysedBeam analysed;
  private final Map<Integer, Arrangements> rooms = new HashMap<>();

  SearchSpace(BeamProcedure procedure) {
    this.procedure = procedure;
    this.stirrups = stirrupsFor(procedure);
    Reinforcement nominal = procedure.nominalBars(procedure.spec().barSizes().get(0));
    thinnest =
        withGivenExtras(
            Reinforcement.of(
                Face.BOTTOM,
                isOpen(Face.BOTTOM) ? nominal.bottom() : given(Face.BOTTOM),
                isOpen(Face.TOP) ? nominal.top() : given(Face.TOP),
                stirrups().get(0)));
    hopeless =
        procedure.failures(thinnest, probe).stream()
            .filter(
                check -> check.rule().cure() == Cure.SECTION || check.rule().cure() == Cure.NOTHING)
            .toList();
    analysed =
        Calc.quietly(quiet -> procedure.analyse(quiet, thinnest, new Results())).orElse(null);
  }

  private static List<Stirrups> stirrups(int... legsAndDiameters) {
    return IntStream.range(0, legsAndDiameters.length / 2)
        .mapToObj(i -> new Stirrups(legsAndDiameters[2 * i], legsAndDiameters[2 * i + 1], null))
        .toList();
  }

  BeamProcedure procedure() {
    return procedure;
  }

  /** The checks that fail whatever the bars. */
  List<Check> hopeless() {
    return hopeless;
  }

  /**
   * Whether the sheet stops before it comes to any bars. It is then printed with {@link
   * #thinnest()}.
   */
  boolean stopsShort() {
    return analysed == null;
  }

  Reinforcement thinnest() {
    return thinnest;
  }

  List<CriticalSection> sections() {
    return requireNonNull(analysed).forces().sections();
  }

  BarCost costs() {
    AnalysedBeam beam = requireNonNull(analysed);
    Value phi = Value.constant(Cage.NOMINAL_BAR, Unit.MM).as("phi");
    double ld =
        Calc.quietly(quiet -> Anchorage.developmentLength(quiet, beam.data(), phi))
            .orElseThrow()
            .number();
    return new BarCost(
        beam.line(),
        procedure.spec(),
        procedure.size(),
        room(stirrups.get(0)),
        ld / Cage.NOMINAL_BAR);
  }

  private @Nullable FaceBars given(Face face) {
    return procedure.spec().bars().in(face);
  }

  /** Through bars with the extra bars that the user gave. */
  Reinforcement withGivenExtras(Reinforcement through) {
    Bars given = procedure.spec().bars();
    ForceSource source = procedure.source();
    Map<Place.Site, Reinforcement.AtSection> sections = new LinkedHashMap<>();
    for (Bars.Extra set : given.extra()) {
      Place.Site site =
          source.hasOneSection() && set.face() == source.main()
              ? CriticalSection.only(source.spans())
              : set.face() == Face.TOP
                  ? new Place.Support(set.place())
                  : new Place.Span(set.place(), true);
      sections.put(
          site,
          new Reinforcement.AtSection(
              ExtraBars.of(given.extraAt(set.face(), set.place())), Cage.Counting.NONE));
    }
    return through.with(sections);
  }

  /** Whether the program is to choose the bars of a face. */
  boolean isOpen(Face face) {
    return given(face) == null && !(procedure.source() instanceof UnknownLoad);
  }

  List<Stirrups> stirrups() {
    return stirrups;
  }

  /** A wide beam starts with as many legs as keep them within the office's spacing. */
  private static List<Stirrups> stirrupsFor(BeamProcedure procedure) {
    Specification spec = procedure.spec();
    Stirrups given = spec.bars().stirrups();
    if (given != null) {
      return List.of(given);
    }
    List<Stirrups> usual = procedure.source().hasTorsion() ? FOR_TORSION : FOR_SHEAR;
    double across =
        procedure.size().width()
            - 2 * CoverDesign.coverFor(spec, spec.barSizes().get(0))
            - usual.get(0).diameter();
    int gaps = (int) Math.ceil(across / spec.bars().office().maxLegSpacing());
    int legs = Math.min(MOST_LEGS, gaps + 1 + (gaps + 1) % 2);
    return usual.stream()
        .map(one -> new Stirrups(Math.max(legs, one.legs()), one.diameter(), null))
        .distinct()
        .toList();
  }

  Arrangements room(Stirrups stirrups) {
    return rooms.computeIfAbsent(
        stirrups.diameter(),
        diameter -> Arrangements.of(procedure.spec(), procedure.size(), diameter));
  }

  /** In mm²: designed bars that count in compression are more than hangers. */
  double leastCompressionSteel() {
    return CompressionSteel.LEAST_SHARE * procedure.size().width() * procedure.size().depth();
  }

  /** No less than this, in mm², can carry the moment at a section. */
  double tensionNeed(Place.Site site, Face face) {
    return NEED_MAY_FALL_TO
        * probe.needs().stream()
            .filter(need -> need.site().equals(site) && need.tension() == face)
            .mapToDouble(Findings.SteelNeed::ast)
            .reduce(0, Math::max);
  }

  /** Both families, the cheapest first. There is always one. */
  List<FaceOption> options(Face face) {
    BarCost costs = costs();
    if (!isOpen(face)) {
      return List.of(new FaceOption(given(face), false, costs.ofFace(face, given(face), Map.of())));
    }
    Map<CriticalSection, Double> needs = new LinkedHashMap<>();
    sections().stream()
        .filter(section -> section.main() == face)
        .forEach(section -> needs.put(section, tensionNeed(section.site(), face)));
    double tension =
        sections().stream()
            .mapToDouble(section -> tensionNeed(section.site(), face))
            .reduce(0, Math::max);
    double compression =
        !isOpen(face.opposite())
            ? 0
            : NEED_MAY_FALL_TO
                * probe.needs().stream()
                    .filter(need -> need.tension() != face)
                    .mapToDouble(Findings.SteelNeed::asc)
                    .reduce(0, Math::max);
    List<FaceBars.Layers> all = room(stirrups().get(0)).all();
    double most =
        Math.max(0.04 * procedure.size().width() * procedure.size().depth(), all.get(0).area());
    List<FaceOption> options = new ArrayList<>();
    for (FaceBars.Layers bars : all) {
      double area = bars.area();
      if (area >= compression && area <= most) {
        if (area >= tension) {
          options.add(new FaceOption(bars, false, costs.ofFace(face, bars, Map.of())));
        }
        // Clauses 26.2.3.3 and 26.2.3.4 keep a quarter of the steel at the least.
        if (tension > 0 && 4 * area >= tension && area < 1.3 * tension) {
          curtailed(face, bars, needs, costs).ifPresent(options::add);
        }
      }
    }
    options.sort(Comparator.comparingDouble(FaceOption::cost));
    if (options.isEmpty()) {
      FaceBars heaviest =
          all.stream()
              .filter(bars -> bars.area() <= most)
              .max(Comparator.comparingDouble(FaceBars::area))
              .orElseThrow();
      options.add(new FaceOption(heaviest, false, costs.ofFace(face, heaviest, Map.of())));
    }
    return options;
  }

  /**
   * Empty if no extra bars that fit are enough. The section that needs most is taken to have some.
   */
  private Optional<FaceOption> curtailed(
      Face face, FaceBars bars, Map<CriticalSection, Double> needs, BarCost costs) {
    List<ExtraBars> all =
        procedure.source().allowsCurtailment()
            ? ExtraBarOptions.of(room(stirrups().get(0)), bars)
            : List.of();
    if (all.isEmpty() || needs.isEmpty()) {
      return Optional.empty();
    }
    CriticalSection neediest =
        Collections.max(needs.entrySet(), Map.Entry.comparingByValue()).getKey();
    Map<CriticalSection, ExtraBars> extras = new LinkedHashMap<>();
    for (Map.Entry<CriticalSection, Double> need : needs.entrySet()) {
      CriticalSection section = need.getKey();
      double wanted = need.getValue() / NEED_MAY_FALL_TO - bars.area();
      if (wanted > 0 || section.equals(neediest)) {
        ExtraBars enough =
            all.stream().filter(added -> added.area() >= wanted).findFirst().orElse(null);
        if (enough == null) {
          return Optional.empty();
        }
        extras.put(section, enough);
      }
    }
    return Optional.of(new FaceOption(bars, true, costs.ofFace(face, bars, extras)));
  }

  /** Whether any bars in stock fit side by side, one for each leg. */
  boolean canHold(Stirrups stirrups) {
    return room(stirrups).fits(0, BarLayer.of(stirrups.legs(), procedure.spec().barSizes().get(0)));
  }
}
