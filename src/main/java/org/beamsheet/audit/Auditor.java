package org.beamsheet.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beamsheet.codes.is456.SpanDepth;
import org.beamsheet.design.Calculation;
import org.beamsheet.design.result.Audit;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.input.InputException;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.HandValue;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Derivation;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Trace;
import org.beamsheet.trace.Unit;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/** Gives each hand value of a beam its verdict. */
public final class Auditor {
  /** The share of a value within which a hand value agrees, unless the user sets another. */
  public static final double USUAL_TOLERANCE = 0.01;

  /** For a value that is read by eye from a curve. */
  private static final double FIGURE_TOLERANCE = 0.05;

  private static final Set<String> FIGURES =
      Set.of(
          SpanDepth.TENSION_FACTOR.key(),
          SpanDepth.COMPRESSION_FACTOR.key(),
          SpanDepth.FLANGE_FACTOR.key());

  private static final Pattern STEEL_PROVIDED = Pattern.compile("As[tc]_prov");

  private final BeamDesign right;
  private final Names names;
  private final Calculation calculation;
  private final Replay replay;
  private final double tolerance;
  private final Map<HandValue, Claim> claims = new LinkedHashMap<>();

  private Auditor(BeamDesign right, double tolerance) {
    this.right = right;
    this.names = new Names(right);
    this.calculation = Calculation.of(right.beam());
    this.replay = new Replay(calculation, right);
    this.tolerance = tolerance;
  }

  /**
   * Audits the hand values of a designed beam.
   *
   * @throws InputException if a name is unknown or ambiguous, or a unit does not fit. A step of a
   *     released version that is no longer calculated gets a remark instead.
   */
  public static Audit audit(BeamDesign design, double tolerance) {
    return design.beam().hand().isEmpty()
        ? new Audit(List.of(), List.of(), conclusion(design), tolerance)
        : new Auditor(design, tolerance).run();
  }

  private Audit run() {
    BeamDesign replayed = right;
    while (claim(new Names(replayed))) {
      replayed = replay.with(claims.values());
    }
    List<String> remarks = remarksOnFormerIds(new Names(replayed));
    reportUnmatched();
    Names byHand = new Names(replayed);

    Set<String> fromFigures = fromFigures(replayed.trace());
    List<Audit.Finding> findings =
        claims.values().stream()
            .sorted(Comparator.comparingInt(claim -> byHand.position(claim.stepId())))
            .map(
                claim ->
                    judge(
                        claim,
                        byHand,
                        fromFigures.contains(claim.stepId())
                            ? Math.max(tolerance, FIGURE_TOLERANCE)
                            : tolerance))
            .toList();
    remarks.addAll(replay.remarks(replayed));
    return new Audit(findings, List.copyOf(remarks), conclusion(right), tolerance);
  }

  /** Matches what names it can. Some belong to a branch that only the hand values take. */
  private boolean claim(Names known) {
    boolean changed = false;
    for (HandValue hand : right.beam().hand()) {
      Claim held = claims.get(hand);
      Value target = target(hand, known).filter(value -> hand.fits(value.unit())).orElse(null);
      if (target != null
          && (held == null || (held.target().isConstant() && !target.isConstant()))) {
        claims.put(hand, new Claim(hand, target));
        changed = true;
      }
    }
    return changed;
  }

  /** A former id gives way to a hand value that names the same step outright. */
  private Optional<Value> target(HandValue hand, Names known) {
    return known
        .current(hand.name())
        .or(() -> known.find(hand.name()).filter(value -> !isNamedOutright(value, known)));
  }

  private boolean isNamedOutright(Value step, Names known) {
    return right.beam().hand().stream()
        .flatMap(hand -> known.current(hand.name()).stream())
        .anyMatch(named -> named.stepId().equals(step.stepId()));
  }

  private List<String> remarksOnFormerIds(Names byHand) {
    List<String> remarks = new ArrayList<>();
    for (HandValue hand : right.beam().hand()) {
      Claim claim = claims.get(hand);
      if (!names.isRetired(hand.name())) {
        continue;
      }
      if (claim == null) {
        remarks.add(names.retirement(hand));
      } else if (byHand.current(hand.name()).isEmpty() && !claim.stepId().endsWith(hand.name())) {
        remarks.add(hand.name() + " is taken as " + claim.stepId() + ".");
      }
    }
    return remarks;
  }

  private void reportUnmatched() {
    List<String> errors = new ArrayList<>();
    for (HandValue hand : right.beam().hand()) {
      if (!claims.containsKey(hand) && !names.isRetired(hand.name())) {
        String why =
            names
                .find(hand.name())
                .map(
                    value ->
                        hand.name()
                            + ": "
                            + Words.quote(hand.written())
                            + " is in a unit that does not fit; write "
                            + (value.unit() == Unit.NONE
                                ? "a plain number"
                                : "it in " + value.unit().symbol() + " or a like unit"))
                .orElseGet(() -> names.objection(hand.name()));
        errors.add(hand.where() + ": " + why + " (beam " + right.beam().id() + ")");
      }
    }
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }

  /** The steps read from a figure, and those that rest on a reading that the hand block omits. */
  private Set<String> fromFigures(Trace trace) {
    Set<String> claimed = claims.values().stream().map(Claim::stepId).collect(Collectors.toSet());
    Set<String> wide = new HashSet<>();
    for (Step step : trace.steps()) {
      if (FIGURES.contains(step.key())
          || step.uses().stream()
              .anyMatch(used -> wide.contains(used) && !claimed.contains(used))) {
        wide.add(step.id());
      }
    }
    return wide;
  }

  private Audit.Finding judge(Claim claim, Names byHand, double allowed) {
    Unit unit = claim.target().unit();
    Predicate<Step> fits = step -> step.value().unit().dimension().equals(unit.dimension());
    Step working =
        byHand.step(claim.stepId()).filter(fits).or(() -> names.step(claim.stepId())).orElse(null);
    Value given = working == null ? claim.target() : working.value().in(unit);
    Value expected = names.find(claim.hand().name()).orElse(given).in(unit);
    boolean exists = names.find(claim.hand().name()).isPresent();
    Audit.Judgement verdict =
        exists && claim.matches(expected.number(), allowed)
            ? Audit.Judgement.AGREES
            : claim.matches(given.number(), allowed)
                ? Audit.Judgement.CARRIED
                : Audit.Judgement.DIFFERS;
    Audit.Slip slip =
        verdict == Audit.Judgement.DIFFERS ? slip(claim, given, working, byHand) : null;
    return new Audit.Finding(
        claim.hand().name(),
        claim.hand().written(),
        claim.number(),
        expected,
        given,
        !exists,
        verdict,
        working,
        slip);
  }

  private Audit.Slip slip(Claim claim, Value given, @Nullable Step working, Names byHand) {
    OptionalDouble error =
        given.number() == 0
            ? OptionalDouble.empty()
            : OptionalDouble.of(100 * (claim.number() - given.number()) / Math.abs(given.number()));
    if (isChoice(claim, working)) {
      return new Audit.Slip(error, Audit.Effect.CHOICE, List.of());
    }
    List<Claim> others =
        claims.values().stream().filter(other -> !other.stepId().equals(claim.stepId())).toList();
    List<String> causes =
        working == null
            ? List.of()
            : new Causes(claim, working, byHand, right.beam())
                .find(
                    () ->
                        OtherWays.thatGive(
                            claim, right.beam(), replay.standIn(others, new ArrayList<>())));
    return new Audit.Slip(error, Effects.of(calculation, right, claim, given), causes);
  }

  /** What the program chose, another designer may choose otherwise. */
  private boolean isChoice(Claim claim, @Nullable Step working) {
    return (working != null && working.derivation() instanceof Derivation.Chosen)
        || (!right.beam().bars().hasMainBars() && claim.isCalled(STEEL_PROVIDED));
  }

  private static String conclusion(BeamDesign design) {
    return (verdict(design) + " " + design.answer()).strip();
  }

  private static String verdict(BeamDesign design) {
    String subject =
        design.beam().bars().hasMainBars()
            ? "The design as drawn"
            : "No bars are given, so there is no drawn design to check. The program's own design";
    if (design.passes()) {
      return subject
          + " passes"
          + design
              .trace()
              .governing()
              .map(
                  check ->
                      ": the governing check is "
                          + check.label().toLowerCase(Locale.ROOT)
                          + ", at "
                          + check.shownUtilisation())
              .orElse("")
          + ".";
    }
    return subject
        + " FAILS: "
        + design.trace().failures().stream()
            .map(Check::label)
            .distinct()
            .collect(Collectors.joining("; "))
        + ".";
  }
}
