package org.beamsheet.design.beam.checks;

import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.MM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.beamsheet.codes.is456.Curtailment;
import org.beamsheet.design.beam.geometry.BeamLine;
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
  static final double STEP = 100;
  private static final double SHORTEST_PIECE = 1500;
  private static final double MOST_USE = 0.5;

  /** No beam needs so many, but a wild hand value in an audit can. */
  private static final int MOST_PIECES = 500;

  private static final Reading PROVIDED =
      new Reading("laps.provided", "l_p", MM, PRACTICE, "Lap provided");

  /** The bars that are spliced together: how many of each run, by its place in the list of runs. */
  private record BarSet(int number, Map<Integer, Integer> counts) {}

  /** The length over which a set is spliced; none for couplers. */
  private record Splice(double from, double to) {
    double length() {
      return to - from;
    }
  }

  private final Calc calc;
  private final CheckedBeam beam;
  private final ResistanceEnvelope steel;
  private final List<Elevation.BarRun> runs;
  private final Map<Integer, List<Elevation.Lap>> laps = new TreeMap<>();
  private final Map<List<Number>, Value> lengths = new LinkedHashMap<>();
  private final Map<List<Object>, Double> uses = new HashMap<>();

  private Laps(Calc calc, CheckedBeam beam, ResistanceEnvelope steel, List<Elevation.BarRun> runs) {
    this.calc = calc;
    this.beam = beam;
    this.steel = steel;
    this.runs = runs;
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
    return beam.line().length() + 3 * longest > Curtailment.STOCK_LENGTH;
  }

  /** Gives the runs their laps, and records them. */
  static List<Elevation.BarRun> record(
      Calc root, CheckedBeam beam, ResistanceEnvelope steel, List<Elevation.BarRun> runs) {
    if (runs.stream().noneMatch(Laps::isTooLong)) {
      if (runs.isEmpty() && beam.line().count() > 0 && areLikely(beam)) {
        root.notChecked("Splices: the bars are not drawn, and may be longer than the usual 12 m.");
      }
      return runs;
    } else if (runs.stream()
        .anyMatch(run -> !(run.longestCut() < MOST_PIECES * Curtailment.STOCK_LENGTH))) {
      root.notChecked("Splices: the bars are too long for them to be placed.");
      return runs;
    } else if (!beam.forces().hasEnvelopes()) {
      root.notChecked(
          "Splices: the bars are drawn in one length, which is more than the usual 12 m. Their places need the moments along the beam.");
      return runs;
    }
    root.heading(Chapter.ANCHORAGE, "Laps");
    root.note(PRACTICE, "No bar may be longer than 12 m.");
    Laps laps = new Laps(root.within("laps", ""), beam, steel, runs);
    Stream.of(CrossSection.Purpose.values()).forEach(laps::spliceAll);
    laps.list();
    return IntStream.range(0, runs.size()).mapToObj(laps::spliced).toList();
  }

  private static boolean isTooLong(Elevation.BarRun run) {
    return run.longestCut() > Curtailment.STOCK_LENGTH;
  }

  /**
   * The through bars of a face are shared out together, and each run of extra bars keeps clear of
   * their splices.
   */
  private void spliceAll(CrossSection.Purpose purpose) {
    List<Integer> tooLong =
        IntStream.range(0, runs.size())
            .filter(i -> runs.get(i).purpose() == purpose && isTooLong(runs.get(i)))
            .boxed()
            .toList();
    boolean side = purpose == CrossSection.Purpose.SIDE;
    Map<Boolean, List<Integer>> together =
        tooLong.stream().collect(Collectors.partitioningBy(i -> runs.get(i).through() && !side));
    List<Splice> inFace = new ArrayList<>();
    sets(together.getOrDefault(true, List.of())).forEach(set -> splice(set, inFace));
    for (int run : together.getOrDefault(false, List.of())) {
      List<Splice> others = side ? new ArrayList<>() : inFace;
      sets(List.of(run)).forEach(set -> splice(set, others));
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

  private void splice(BarSet set, List<Splice> others) {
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
    double length =
        lapped
            ? lapLength(largest, set.counts().values().stream().mapToInt(count -> count).sum() > 1)
                .number()
            : 0;
    double start =
        members.stream().mapToDouble(run -> run.from() - run.added(run.left())).min().orElseThrow();
    double finish =
        members.stream().mapToDouble(run -> run.to() + run.added(run.right())).max().orElseThrow();
    while (finish - start > Curtailment.STOCK_LENGTH) {
      Splice splice = place(largest, start, length, others);
      others.add(splice);
      set.counts()
          .forEach(
              (run, count) ->
                  laps.computeIfAbsent(run, key -> new ArrayList<>())
                      .add(new Elevation.Lap(set.number(), count, splice.from(), splice.to())));
      start = splice.from();
    }
  }

  /** Laps lie where the moment is small, and there any axial tension is direct tension. */
  private boolean isTie() {
    return beam.forces().allAlong().pu().number() < 0;
  }

  /** Whether the bars of a layer keep their gaps (26.3.2) with the lapping bars beside them. */
  private boolean hasRoomBeside(Elevation.BarRun run, Elevation.Lap lap) {
    List<BarGroup> layer =
        runs.stream()
            .filter(other -> other.purpose() == run.purpose())
            .filter(other -> Math.abs(other.level() - run.level()) < run.bars().diameter())
            .filter(other -> other.from() < lap.to() && other.to() > lap.from())
            .map(Elevation.BarRun::bars)
            .toList();
    SectionData data = beam.in(beam.line().spanAt(lap.from())).data();
    int phi = run.bars().diameter();
    double gap = Math.max(phi, data.get("hg").number() + 5);
    double taken =
        layer.stream().mapToDouble(bars -> bars.count() * (bars.diameter() + gap)).sum() - gap;
    return taken + lap.count() * phi
        <= data.width() - 2 * (data.get("c").number() + data.get("phi_s").number());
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

  /**
   * The farthest lightly stressed place for the next splice of a bar, else the least stressed. A
   * coupler is the last resort.
   */
  private Splice place(Elevation.BarRun run, double start, double length, List<Splice> others) {
    double last =
        Math.floor(
                (Math.min(start + Curtailment.STOCK_LENGTH, run.to() - SHORTEST_PIECE) - length)
                    / STEP)
            * STEP;
    Splice best = null;
    double least = Double.MAX_VALUE;
    for (double from = last;
        from >= Math.max(start + length, run.from()) + SHORTEST_PIECE && least > MOST_USE;
        from -= STEP) {
      Splice splice = new Splice(from, from + length);
      double use =
          isStaggered(splice, others) && isClearOfHinges(run, splice)
              ? use(run, splice.from(), splice.to())
              : Double.MAX_VALUE;
      if (use < least) {
        best = splice;
        least = use;
      }
    }
    if (best != null) {
      return best;
    }
    return length > 0 ? place(run, start, 0, others) : new Splice(last, last);
  }

  private static boolean isStaggered(Splice splice, List<Splice> others) {
    return others.stream()
        .allMatch(
            other ->
                Math.abs(other.from() + other.to() - splice.from() - splice.to()) / 2
                    >= Math.max(
                        Curtailment.STAGGER * Math.max(splice.length(), other.length()), 600));
  }

  /** IS 13920 6.2.6.1. */
  private boolean isClearOfHinges(Elevation.BarRun run, Splice splice) {
    if (!beam.isDuctile() || run.purpose() == CrossSection.Purpose.SIDE) {
      return true;
    }
    BeamLine line = beam.line();
    int span = line.spanAt(splice.from());
    double keepOut =
        Math.max(splice.length() > 0 ? line.clear(span) / 4 : 0, 2 * beam.in(span).data().depth());
    return splice.from() >= line.leftFace(span) + keepOut
        && splice.to() <= line.leftFace(span) + line.clear(span) - keepOut;
  }

  private double use(Elevation.BarRun run, double from, double to) {
    if (run.purpose() == CrossSection.Purpose.SIDE) {
      return 0;
    }
    Face face = run.purpose() == CrossSection.Purpose.TOP ? Face.TOP : Face.BOTTOM;
    return LongStream.rangeClosed(Math.round(from / STEP), (long) Math.ceil(to / STEP))
        .mapToDouble(
            step -> uses.computeIfAbsent(List.of(face, step), key -> steel.use(face, step * STEP)))
        .reduce(0, Math::max);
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

  private void list() {
    SpliceTable table = new SpliceTable(calc, steel, List.copyOf(lengths.values()));
    boolean highlyStressed = false;
    boolean crowded = false;
    for (int index : laps.keySet()) {
      Elevation.BarRun run = spliced(index);
      for (Elevation.Lap lap : run.laps()) {
        double use = use(run, lap.from(), lap.to());
        highlyStressed |= use > MOST_USE && !lap.isCoupler();
        crowded |=
            !lap.isCoupler()
                && run.purpose() != CrossSection.Purpose.SIDE
                && !hasRoomBeside(run, lap);
        table.add(run, lap, use);
      }
    }
    table.record();
    if (highlyStressed) {
      calc.warn(
          is456("26.2.5"),
          "Some splices lie where the moment is over half of the resistance, for want of a better place: enclose them in closer stirrups, or use couplers.");
    }
    if (crowded) {
      calc.note(
          is456("26.3.2"),
          "Some layers have no room for lapping bars beside their own: crank each lapping bar to lie against its fellow on the inner side, or use couplers.");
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
