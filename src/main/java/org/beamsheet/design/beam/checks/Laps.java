package org.beamsheet.design.beam.checks;

import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.MM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.codes.is456.Curtailment;
import org.beamsheet.design.beam.checks.LapPlaces.Splice;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.model.BarGroup;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Chapter;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/**
 * Splices for the bars that would be longer than stock: clause 26.2.5. The bars of a face are
 * spliced in staggered sets, each of at most half of its steel.
 */
final class Laps {

  /** No beam needs so many, but a wild hand value in an audit can. */
  private static final int MOST_PIECES = 500;

  private static final Reading PROVIDED =
      new Reading("laps.provided", "l_p", MM, PRACTICE, "Lap provided");

  /** The bars that are spliced together: how many of each run, by its place in the list of runs. */
  private record BarSet(int number, Map<Integer, Integer> counts) {}

  /** The runs with their laps, and the stirrups with any that are closed over those. */
  record Spliced(List<Elevation.BarRun> runs, List<SpanStirrups> stirrups) {}

  private final Calc calc;
  private final CheckedBeam beam;
  private final ResistanceEnvelope steel;
  private final List<Elevation.BarRun> runs;
  private final Map<Integer, List<Elevation.Lap>> laps = new TreeMap<>();
  private final Map<List<Number>, Value> lengths = new LinkedHashMap<>();
  private final LapPlaces places;

  private Laps(Calc calc, CheckedBeam beam, ResistanceEnvelope steel, List<Elevation.BarRun> runs) {
    this.calc = calc;
    this.beam = beam;
    this.steel = steel;
    this.runs = runs;
    this.places = new LapPlaces(steel, runs);
  }

  /** Known before the ends are, so it allows each end as much as an anchorage can add. */
  static boolean areLikely(CheckedBeam beam) {
    double longest =
        beam.stretches().stream()
            .flatMapToDouble(
                own ->
                    Stream.of(Face.values())
                        .filter(own::hasNamedBars)
                        .mapToDouble(own::unrecordedLength))
            .reduce(0, Math::max);
    return beam.line().length() + 3 * longest > stock(beam);
  }

  private static double stock(CheckedBeam beam) {
    return beam.beam().bars().office().stockLength();
  }

  /** Gives the runs their laps, and records them. */
  static Spliced record(
      Calc root,
      ResistanceEnvelope steel,
      List<Elevation.BarRun> runs,
      List<SpanStirrups> stirrups) {
    CheckedBeam beam = steel.beam();
    double stock = stock(beam);
    if (runs.stream().noneMatch(run -> run.longestCut() > stock)) {
      if (runs.isEmpty() && beam.line().count() > 0 && areLikely(beam)) {
        root.notChecked(
            "Splices: the bars are not drawn, and may be longer than the usual {} m.",
            stock / 1000);
      }
      return new Spliced(runs, stirrups);
    } else if (runs.stream().anyMatch(run -> !(run.longestCut() < MOST_PIECES * stock))) {
      root.notChecked("Splices: the bars are too long for them to be placed.");
      return new Spliced(runs, stirrups);
    } else if (!beam.forces().hasEnvelopes()) {
      root.notChecked(
          "Splices: the bars are drawn in one length, which is more than the usual {} m. Their places need the moments along the beam.",
          stock / 1000);
      return new Spliced(runs, stirrups);
    }
    root.heading(Chapter.ANCHORAGE, "Laps");
    root.note(PRACTICE, "No bar may be longer than {} m.", stock / 1000);
    Laps laps = new Laps(root.within("laps", ""), beam, steel, runs);
    Stream.of(CrossSection.Purpose.values()).forEach(laps::spliceAll);
    List<Elevation.BarRun> spliced =
        IntStream.range(0, runs.size()).mapToObj(laps::spliced).toList();
    return new Spliced(spliced, LapStirrups.enclose(laps.calc, stirrups, laps.list()));
  }

  /**
   * The through bars of a face are shared out together, and each run of extra bars keeps clear of
   * their splices.
   */
  private void spliceAll(CrossSection.Purpose purpose) {
    List<Integer> tooLong =
        IntStream.range(0, runs.size())
            .filter(i -> runs.get(i).purpose() == purpose && runs.get(i).longestCut() > stock(beam))
            .boxed()
            .toList();
    boolean side = purpose == CrossSection.Purpose.SIDE;
    Map<Boolean, List<Integer>> together =
        tooLong.stream().collect(Collectors.partitioningBy(i -> runs.get(i).through() && !side));
    List<Splice> inFace = new ArrayList<>();
    splice(sets(together.getOrDefault(true, List.of())), inFace);
    for (int run : together.getOrDefault(false, List.of())) {
      splice(sets(List.of(run)), side ? new ArrayList<>() : inFace);
    }
  }

  /** Two sets if the bars part into equal halves, else three. */
  private List<BarSet> sets(List<Integer> group) {
    List<BarSet> halves = shareOut(group, 2);
    return halves.size() < 2 || Math.abs(area(halves.get(0)) - area(halves.get(1))) < 1e-6
        ? halves
        : shareOut(group, 3);
  }

  /** Each bar, from the largest, joins the set that has least steel so far. */
  private List<BarSet> shareOut(List<Integer> group, int count) {
    List<BarSet> sets =
        IntStream.rangeClosed(1, count)
            .mapToObj(number -> new BarSet(number, new TreeMap<>()))
            .toList();
    for (int run :
        group.stream()
            .sorted(Comparator.comparingInt(i -> -runs.get(i).bars().diameter()))
            .toList()) {
      for (int bar = 0; bar < runs.get(run).bars().count(); bar++) {
        Collections.min(sets, Comparator.comparingDouble(this::area))
            .counts()
            .merge(run, 1, Integer::sum);
      }
    }
    return sets.stream().filter(set -> !set.counts().isEmpty()).toList();
  }

  private double area(BarSet set) {
    return set.counts().entrySet().stream()
        .mapToDouble(
            some -> new BarGroup(some.getValue(), runs.get(some.getKey()).bars().diameter()).area())
        .sum();
  }

  private void splice(List<BarSet> sets, List<Splice> others) {
    boolean paired =
        others.isEmpty() && sets.size() > 1 && sets.get(0).counts().equals(sets.get(1).counts());
    List<List<Splice>> pair = paired ? places.ofPair(job(sets.get(0))) : List.of();
    for (int i = 0; i < sets.size(); i++) {
      BarSet set = sets.get(i);
      for (Splice splice : i < pair.size() ? pair.get(i) : places.of(job(set), others)) {
        others.add(splice);
        set.counts()
            .forEach(
                (run, count) ->
                    laps.computeIfAbsent(run, key -> new ArrayList<>())
                        .add(new Elevation.Lap(set.number(), count, splice.from(), splice.to())));
      }
    }
  }

  private LapPlaces.Job job(BarSet set) {
    List<Elevation.BarRun> members = set.counts().keySet().stream().map(runs::get).toList();
    Elevation.BarRun largest =
        Collections.max(members, Comparator.comparingInt(run -> run.bars().diameter()));
    double ofFace =
        runs.stream()
            .filter(
                run ->
                    run.purpose() == largest.purpose() && (run.through() || members.contains(run)))
            .mapToDouble(run -> run.bars().area())
            .sum();
    boolean lapped =
        largest.bars().diameter() <= Curtailment.LARGEST_LAPPED && area(set) <= ofFace / 2 + 1e-6;
    int count = set.counts().values().stream().mapToInt(some -> some).sum();
    double length = lapped ? lapLength(largest, count > 1).number() : 0;
    double start =
        members.stream().mapToDouble(run -> run.from() - run.added(run.left())).min().orElseThrow();
    double finish =
        members.stream().mapToDouble(run -> run.to() + run.added(run.right())).max().orElseThrow();
    return new LapPlaces.Job(largest, count, start, finish, length);
  }

  /** Laps lie where the moment is small, and there any axial tension is direct tension. */
  private boolean isTie() {
    return beam.forces().allAlong().pu().number() < 0;
  }

  private Value lapLength(Elevation.BarRun run, boolean sideBySide) {
    SectionData data = beam.data();
    int diameter = run.bars().diameter();
    boolean thinCover = data.get("c").number() + data.get("phi_s").number() < 2 * diameter;
    boolean topCast = thinCover && run.purpose() == CrossSection.Purpose.TOP;
    double factor = topCast ? 2 : thinCover || sideBySide ? 1.4 : 1;
    return lengths.computeIfAbsent(
        List.of(diameter, factor),
        key -> {
          calc.subheading("Laps of the " + diameter + " mm " + label(run) + " bars");
          String why =
              topCast
                  ? "top bars at a corner, with less than 2 $phi$ of cover"
                  : thinCover
                      ? "bars at a corner, with less than 2 $phi$ of cover"
                      : sideBySide
                          ? "laps that may lie close beside each other"
                          : "one lap at a section, with 2 $phi$ of cover or more";
          Calc in = calc.within("", diameter + " mm " + label(run) + " bars");
          Value k = in.lookUp(Curtailment.LAP_FACTOR, factor, Text.of(why));
          Value phi = k.part("phi", diameter, MM);
          Value least =
              in.apply(
                  isTie() ? Curtailment.DIRECT_LAP : Curtailment.LAP,
                  k,
                  beam.developmentLength(phi),
                  phi);
          return in.choose(
              PROVIDED, Math.ceil(least.number() / 50) * 50, Text.of("{=}, rounded up", least));
        });
  }

  private Elevation.BarRun spliced(int index) {
    Elevation.BarRun run = runs.get(index);
    List<Elevation.Lap> own =
        laps.getOrDefault(index, List.of()).stream()
            .sorted(Comparator.comparingDouble(Elevation.Lap::from))
            .toList();
    return new Elevation.BarRun(
        run.purpose(),
        run.bars(),
        run.level(),
        run.through(),
        run.from(),
        run.to(),
        run.left(),
        run.right(),
        own,
        run.cranks());
  }

  /** Records the table and what it calls for. Gives the laps that are highly stressed. */
  private List<Splice> list() {
    SpliceTable table = new SpliceTable(calc, steel, places, List.copyOf(lengths.values()));
    Map<Integer, Splice> stressed = new TreeMap<>();
    List<Integer> crowded = new ArrayList<>();
    for (int index : laps.keySet()) {
      Elevation.BarRun run = spliced(index);
      Face face = LapPlaces.face(run);
      for (Elevation.Lap lap : run.laps()) {
        int number = table.add(run, lap);
        Splice splice = new Splice(lap.from(), lap.to());
        if (!lap.isCoupler() && run.purpose() != CrossSection.Purpose.SIDE) {
          if (places.use(face, places.mostUsed(face, splice)) > LapPlaces.MOST_USE) {
            stressed.put(number, splice);
          }
          if (!places.hasRoom(run, lap.count(), splice)) {
            crowded.add(number);
          }
        }
      }
    }
    table.record();
    remark(List.copyOf(stressed.keySet()), crowded);
    return List.copyOf(stressed.values());
  }

  private static String numbered(List<Integer> splices) {
    return splices.stream()
        .map(String::valueOf)
        .collect(Collectors.joining(", ", splices.size() == 1 ? "splice " : "splices ", ""));
  }

  private void remark(List<Integer> stressed, List<Integer> crowded) {
    if (!stressed.isEmpty()) {
      calc.note(
          is456("26.2.5"),
          "At {} the moment is over half of the resistance, so close stirrups enclose the lap.",
          numbered(stressed));
    }
    if (!crowded.isEmpty()) {
      calc.note(
          is456("26.3.2"),
          "At {} the layer has no room for the bars side by side: crank one to lie on the inner side of the other, or use couplers.",
          numbered(crowded));
      calc.notChecked("The gaps between layers, and the effective depth, at cranked laps.");
    }
    if (laps.values().stream().flatMap(List::stream).anyMatch(Elevation.Lap::isCoupler)) {
      calc.warn(
          is456("26.2.5.1"),
          "Some bars cannot be lapped: join them with couplers to IS 16172, at the places listed.");
    }
    if (beam.source().reverses()) {
      calc.notChecked(
          "The stress at the splices from torsion or axial tension: their places follow the moment alone.");
    }
  }

  static String label(Elevation.BarRun run) {
    return run.purpose().name().toLowerCase(Locale.ROOT);
  }
}
