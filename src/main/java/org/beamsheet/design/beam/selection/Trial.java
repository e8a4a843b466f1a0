package org.beamsheet.design.beam.selection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamsheet.codes.is456.Curtailment;
import org.beamsheet.design.beam.bars.ExtraBars;
import org.beamsheet.design.beam.bars.Reinforcement;
import org.beamsheet.design.beam.checks.AnalysedBeam;
import org.beamsheet.design.beam.checks.BeamChecks;
import org.beamsheet.design.beam.checks.Findings;
import org.beamsheet.design.beam.forces.CriticalSection;
import org.beamsheet.design.result.Results;
import org.beamsheet.design.section.Cage;
import org.beamsheet.model.Bars;
import org.beamsheet.model.FaceBars;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Place;
import org.jspecify.annotations.Nullable;

/**
 * Tries one pair of through bars with one stirrup: settles what each section adds and counts, then
 * checks the whole beam.
 */
final class Trial {
  private static final int MOST_OPTIONS = 12;

  /** After this many options, each one tried must have a tenth more steel than the last. */
  private static final int CLOSE_OPTIONS = 4;

  private static final int MOST_ROUNDS = 10;

  /** Bars with the first check that they fail, if any. */
  record Outcome(Reinforcement bars, @Nullable Check failure) {}

  /** What a failure of the whole beam has asked of a section. */
  private record Asked(double leastExtra, boolean counts) {
    static final Asked NOTHING = new Asked(0, false);
  }

  private record Settled(Reinforcement.AtSection choice, @Nullable Check failure) {}

  private final SearchSpace space;
  private final Set<String> waived;
  private final Reinforcement through;
  private final Set<Face> curtailed;
  private final Map<Place.Site, Asked> asked = new HashMap<>();
  private final Map<List<Object>, Settled> settled = new HashMap<>();
  private int runs;

  /** {@code curtailed} are the faces whose sections may add bars. */
  Trial(SearchSpace space, Set<String> waived, Reinforcement through, Set<Face> curtailed) {
    this.space = space;
    this.waived = waived;
    this.through = through;
    this.curtailed = curtailed;
  }

  /** How many times a section has been worked, as a measure of the effort spent. */
  int runs() {
    return runs;
  }

  /** Empty if the bars turn out to cost too much to be worth checking. */
  Optional<Outcome> run(Predicate<Reinforcement> worthChecking) {
    List<AnalysedBeam> analysed = new ArrayList<>();
    Optional<Check> early =
        Calc.firstFailure(
            waived, calc -> analysed.add(space.procedure().analyse(calc, through, new Results())));
    runs++;
    if (early.isPresent()) {
      return Optional.of(new Outcome(through, early.get()));
    }
    if (!space.isOpen(Face.TOP)
        && !space.isOpen(Face.BOTTOM)
        && through.top() != null
        && through.bottom() != null) {
      return Optional.of(given(analysed.get(0), worthChecking));
    }
    return settle(analysed.get(0), worthChecking);
  }

  /**
   * Given bars in both faces count by their size. Those that cannot be tied or anchored are no
   * fault if the beam stands without them. Nor may counting them change how bars are cut and bent,
   * so that a design given back keeps its schedule.
   */
  private Outcome given(AnalysedBeam beam, Predicate<Reinforcement> worthChecking) {
    Map<Place.Site, Reinforcement.AtSection> bySize = new HashMap<>(through.sections());
    for (CriticalSection section : space.sections()) {
      bySize.put(
          section.site(),
          new Reinforcement.AtSection(through.at(section.site()).extras(), Cage.Counting.BY_SIZE));
    }
    Outcome counted = check(through.with(bySize));
    if (counted.failure() != null) {
      return settle(beam, worthChecking)
          .filter(other -> other.failure() == null || failsLess(other, counted))
          .orElse(counted);
    }
    Bars given = beam.beam().bars();
    boolean whole = through.stirrups().spacing() != null || !given.zones().isEmpty();
    if (!whole || beam.line().count() == 0 || beam.beam().isCapacityProblem()) {
      return counted;
    }
    boolean spliced = beam.line().length() > given.office().stockLength();
    return settle(beam, worthChecking)
        .filter(
            other ->
                other.failure() == null && (spliced || !findings(other).endsAs(findings(counted))))
        .orElse(counted);
  }

  private Findings findings(Outcome outcome) {
    Findings findings = new Findings();
    space.procedure().failures(outcome.bars(), findings);
    return findings;
  }

  private boolean failsLess(Outcome one, Outcome other) {
    Set<String> rules = failedRules(one);
    Set<String> others = failedRules(other);
    return others.size() > rules.size() && others.containsAll(rules);
  }

  private Set<String> failedRules(Outcome outcome) {
    return space.procedure().failures(outcome.bars(), new Findings()).stream()
        .map(check -> check.rule().key())
        .collect(Collectors.toSet());
  }

  /**
   * Steel added to mend one failure is not to be blamed for another, so the first failure is the
   * one reported.
   */
  private Optional<Outcome> settle(AnalysedBeam beam, Predicate<Reinforcement> worthChecking) {
    Outcome first = null;
    for (int round = 0; round < MOST_ROUNDS + beam.line().count(); round++) {
      Outcome outcome = eachSection(beam);
      if (outcome.failure() != null) {
        return Optional.of(first == null ? outcome : first);
      } else if (!worthChecking.test(outcome.bars())) {
        return Optional.ofNullable(first);
      }
      outcome = check(outcome.bars());
      first = outcome;
      if (outcome.failure() == null || !askForMore(outcome.bars(), outcome.failure())) {
        break;
      }
    }
    return Optional.ofNullable(first);
  }

  private Outcome check(Reinforcement bars) {
    runs += 2 * space.sections().size();
    return new Outcome(
        bars,
        Calc.firstFailure(waived, calc -> space.procedure().run(calc, bars, new Findings()))
            .orElse(null));
  }

  private Outcome eachSection(AnalysedBeam beam) {
    Map<Place.Site, Reinforcement.AtSection> choices = new HashMap<>(through.sections());
    Check failure = null;
    for (CriticalSection section : beam.forces().sections()) {
      Asked wanted = asked.getOrDefault(section.site(), Asked.NOTHING);
      Settled found =
          failure != null
              ? new Settled(
                  new Reinforcement.AtSection(candidates(section, 0).get(0), Cage.Counting.NONE),
                  null)
              : settled.computeIfAbsent(
                  List.of(beam.likeness(section), wanted, through.at(section.site())),
                  key -> settle(beam, section, wanted));
      choices.put(section.site(), found.choice());
      failure = failure == null ? found.failure() : failure;
    }
    return new Outcome(through.with(choices), failure);
  }

  /** A rule that is waived for one section's sake still holds wherever it can. */
  private Settled settle(AnalysedBeam beam, CriticalSection section, Asked wanted) {
    Settled strict = settle(beam, section, wanted, Set.of());
    return strict.failure() == null || waived.isEmpty()
        ? strict
        : settle(beam, section, wanted, waived);
  }

  /** The first extras that pass; else the first whose fault is other than too little steel. */
  private Settled settle(
      AnalysedBeam beam, CriticalSection section, Asked wanted, Set<String> excused) {
    Settled nearest = null;
    for (ExtraBars extras : candidates(section, wanted.leastExtra())) {
      Settled tried =
          attempt(
              beam,
              section,
              new Reinforcement.AtSection(
                  extras, wanted.counts() ? Cage.Counting.ALL : Cage.Counting.NONE),
              excused);
      if (tried.failure() != null && !wanted.counts() && mayCount(section, tried.failure())) {
        tried =
            attempt(beam, section, new Reinforcement.AtSection(extras, Cage.Counting.ALL), excused);
      }
      if (tried.failure() == null) {
        return tried;
      }
      nearest =
          nearest == null || lacksTensionSteel(requireNonNull(nearest.failure()), section)
              ? tried
              : nearest;
    }
    return requireNonNull(nearest);
  }

  private Settled attempt(
      AnalysedBeam beam,
      CriticalSection section,
      Reinforcement.AtSection choice,
      Set<String> excused) {
    runs++;
    return new Settled(
        choice,
        Calc.firstFailure(excused, calc -> BeamChecks.runAt(calc, beam, section, choice))
            .orElse(null));
  }

  private static boolean lacksTensionSteel(Check failure, CriticalSection section) {
    return failure.rule().cure() == Cure.MORE_STEEL && failure.place().face() == section.main();
  }

  /**
   * Whether to count the other face's bars against a failure. Hangers count only in a section that
   * is over-reinforced without them, and are never chosen for that.
   */
  private boolean mayCount(CriticalSection section, Check failure) {
    Face face = section.main().opposite();
    FaceBars bars = through.through(face);
    Cure cure = failure.rule().cure();
    if (bars == null || bars.area() < space.leastCompressionSteel()) {
      return bars != null
          && cure == Cure.COMPRESSION_STEEL
          && (!space.isOpen(face) || section.reverses());
    }
    return cure == Cure.COMPRESSION_STEEL || cure == Cure.STEEL_IN_EITHER_FACE;
  }

  /** The cheapest first, and never none. */
  private List<ExtraBars> candidates(CriticalSection section, double least) {
    FaceBars bars = through.through(section.main());
    if (bars == null || !curtailed.contains(section.main())) {
      return List.of(through.at(section.site()).extras());
    }
    double wanted =
        Math.max(least, space.tensionNeed(section.site(), section.main()) - bars.area());
    List<ExtraBars> all = ExtraBarOptions.of(space.room(through.stirrups()), bars);
    List<ExtraBars> enough = new ArrayList<>(wanted > 0 ? List.of() : List.of(ExtraBars.NO_BARS));
    for (ExtraBars extras : all) {
      double after =
          enough.size() < CLOSE_OPTIONS
              ? 0
              : 1.1 * (bars.area() + enough.get(enough.size() - 1).area()) - bars.area();
      if (extras.area() >= Math.max(wanted, after) && enough.size() < MOST_OPTIONS) {
        enough.add(extras);
      }
    }
    return enough.isEmpty()
        ? List.of(
            all.stream().max(Comparator.comparingDouble(ExtraBars::area)).orElse(ExtraBars.NO_BARS))
        : enough;
  }

  /**
   * Asks more of the sections that could mend a failure of the whole beam; false if none can give
   * it.
   */
  private boolean askForMore(Reinforcement bars, Check failure) {
    List<CriticalSection> sections = space.sections();
    Place.Site site = failure.place().find(Place.Site.class).orElse(null);
    int at =
        IntStream.range(0, sections.size())
            .filter(i -> sections.get(i).site().equals(site))
            .findFirst()
            .orElse(-1);
    if (at < 0) {
      return false;
    }
    CriticalSection section = sections.get(at);
    if (failure.rule().is(Curtailment.NO_CLASH)) {
      List<CriticalSection> supports = List.of(sections.get(at - 1), sections.get(at + 1));
      double most =
          supports.stream()
              .mapToDouble(one -> bars.at(one.site()).extras().area())
              .reduce(0, Math::max);
      return raise(supports, most) || raise(supports, most + 1);
    }
    boolean inService =
        failure.rule().measuresUse()
            && failure.rule().cure() != Cure.STIRRUPS
            && failure.rule().cure() != Cure.SECTION;
    if (!inService && failure.rule().cure() != Cure.MORE_STEEL) {
      return false;
    }
    Reinforcement.AtSection held = bars.at(section.site());
    if (held.counting() == Cage.Counting.NONE && mayCount(section, failure)) {
      asked.put(section.site(), new Asked(held.extras().area(), true));
      return true;
    }
    return failure.place().face() == section.main()
        && raise(
            List.of(section),
            1.05 * held.extras().area()
                + 0.05 * requireNonNull(through.through(section.main())).area());
  }

  private boolean raise(List<CriticalSection> sections, double area) {
    boolean raised = false;
    for (CriticalSection section : sections) {
      Asked held = asked.getOrDefault(section.site(), Asked.NOTHING);
      if (curtailed.contains(section.main())
          && area > held.leastExtra()
          && candidates(section, area).get(0).area() >= area) {
        asked.put(section.site(), new Asked(area, held.counts()));
        raised = true;
      }
    }
    return raised;
  }
}
