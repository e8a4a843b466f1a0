package org.beamsheet.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.beamsheet.codes.is456.BookValues;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.HandValue;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Unit;
import org.beamsheet.trace.Value;

/** Gives each hand value its meaning, and works the calculation with them all in it. */
final class Claims {
  /** A symbol of two meanings takes the one that its value is within this share of. */
  private static final double NEAR = 0.05;

  /**
   * What is provided is copied, not worked out, so a value that only comes near it is something
   * else.
   */
  private static final double EXACT = 0.0015;

  /** Each round can open a branch with new names. */
  private static final int MOST_ROUNDS = 12;

  private final BeamDesign right;
  private final Names names;
  private final double tolerance;
  private final Map<HandValue, Claim> claims = new LinkedHashMap<>();
  private final Set<HandValue> reconsidered = new HashSet<>();
  private BeamDesign replayed;

  Claims(BeamDesign right, Names names, Replay replay, double tolerance) {
    this.right = right;
    this.names = names;
    this.tolerance = tolerance;
    replayed = right;
    settle(replay);
    List.copyOf(claims.keySet())
        .forEach(hand -> reconsider(requireNonNull(claims.get(hand)), replay));
  }

  private void settle(Replay replay) {
    for (int round = 0; round < MOST_ROUNDS && match(new Names(replayed, used(all()))); round++) {
      replayed = replay.with(all());
    }
  }

  /**
   * A slip can land near a symbol's other meaning. The meaning meant is the one that the later
   * values follow from.
   */
  private void reconsider(Claim held, Replay replay) {
    Names known = new Names(replayed, used(all()));
    List<Claim> others =
        candidates(held.hand(), known).stream()
            .filter(other -> !other.stepId().equals(held.stepId()))
            .toList();
    long fewest =
        others.isEmpty() || distance(held, known) <= tolerance ? 0 : strays(known, held.hand());
    Claim best = held;
    for (Claim other : fewest == 0 ? List.<Claim>of() : others) {
      claims.put(held.hand(), other);
      long count =
          replay
              .tryWith(all())
              .map(run -> strays(new Names(run, used(all())), held.hand()))
              .orElse(Long.MAX_VALUE);
      if (count < fewest) {
        fewest = count;
        best = other;
      }
    }
    claims.put(held.hand(), best);
    if (!best.equals(held)) {
      reconsidered.add(held.hand());
      replayed = replay.with(all());
      settle(replay);
    }
  }

  /** How many of the other hand values are neither right nor led to. */
  private long strays(Names known, HandValue apart) {
    return all().stream()
        .filter(
            claim ->
                !claim.hand().equals(apart)
                    && candidates(claim.hand(), known).stream()
                        .noneMatch(
                            one ->
                                distance(one, known) <= tolerance || followsByARoute(one, known)))
        .count();
  }

  private boolean followsByARoute(Claim claim, Names known) {
    return known.step(claim.stepId()).stream()
        .flatMap(
            step ->
                BookValues.ROUTES.stream()
                    .filter(route -> route.name().equals(step.value().name()))
                    .flatMap(route -> Consequences.work(route, known, step, used(all())).stream()))
        .anyMatch(worked -> claim.matches(worked.value().number(), tolerance));
  }

  List<Claim> all() {
    return List.copyOf(claims.values());
  }

  BeamDesign replayed() {
    return replayed;
  }

  /** By step, in N and mm. */
  static Map<String, Double> used(Collection<Claim> claims) {
    Map<String, Double> used = new HashMap<>();
    claims.stream()
        .filter(claim -> !claim.stepId().isEmpty())
        .forEach(
            claim ->
                used.putIfAbsent(claim.stepId(), claim.target().unit().toBase(claim.number())));
    return used;
  }

  /** Matches what names it can. Some belong to a branch that only the hand values take. */
  private boolean match(Names known) {
    boolean changed = false;
    for (HandValue hand : right.beam().hand()) {
      Claim held = claims.get(hand);
      Claim best = reconsidered.contains(hand) ? null : best(hand, known).orElse(null);
      if (best != null
          && (held == null
              || (held.target().isConstant() && !best.target().isConstant())
              || (!best.meaning().equals(held.meaning())
                  && distance(best, known) <= NEAR
                  && distance(held, known) > tolerance))) {
        claims.put(hand, best);
        changed = true;
      }
    }
    return changed;
  }

  private List<Claim> candidates(HandValue hand, Names known) {
    return Symbols.meanings(hand.name(), known, right.beam().isCapacityProblem()).stream()
        .flatMap(
            meaning ->
                target(meaning, known)
                    .filter(value -> hand.fits(value.unit()))
                    .map(value -> new Claim(hand, meaning, value))
                    .stream())
        .toList();
  }

  private Optional<Claim> best(HandValue hand, Names known) {
    List<Claim> all = candidates(hand, known);
    return all.stream()
        .filter(claim -> distance(claim, known) <= tolerance)
        .findFirst()
        .or(
            () ->
                all.stream()
                    .filter(claim -> distance(claim, known) <= NEAR)
                    .min(Comparator.comparingDouble(claim -> distance(claim, known))))
        .or(() -> all.stream().findFirst());
  }

  /** From the right value or from the one that the hand values lead to, whichever is nearer. */
  private double distance(Claim claim, Names known) {
    return Stream.of(
            names.find(claim.meaning()).orElse(claim.target()),
            known.step(claim.stepId()).map(Step::value).orElse(claim.target()))
        .filter(value -> value.unit().dimension().equals(claim.target().unit().dimension()))
        .mapToDouble(value -> claim.distanceFrom(value.in(claim.target().unit()).number()))
        .filter(
            distance ->
                distance <= EXACT
                    || !claim.meaning().endsWith("_prov")
                    || claim.meaning().equals(claim.hand().name()))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** A former id gives way to a hand value that names the same step outright. */
  private Optional<Value> target(String name, Names known) {
    return known
        .current(name)
        .or(() -> known.find(name).filter(value -> !isNamedOutright(value, known)))
        .or(() -> Symbols.nothing(name, known));
  }

  private boolean isNamedOutright(Value step, Names known) {
    return right.beam().hand().stream()
        .flatMap(hand -> known.current(hand.name()).stream())
        .anyMatch(named -> named.stepId().equals(step.stepId()));
  }

  /** On former ids, and on each symbol that could have meant something else. */
  List<String> remarks() {
    Names byHand = new Names(replayed);
    List<String> remarks = new ArrayList<>();
    for (HandValue hand : right.beam().hand()) {
      Claim claim = claims.get(hand);
      if (claim == null) {
        if (names.isRetired(hand.name())) {
          remarks.add(names.retirement(hand));
        }
      } else if (!Symbols.plain(claim.meaning()).equals(Symbols.plain(hand.name()))
          || (!claim.meaning().equals(hand.name()) && candidates(hand, byHand).size() > 1)) {
        remarks.add(
            hand.name()
                + " is taken as "
                + claim.meaning()
                + byHand
                    .step(claim.stepId())
                    .map(step -> " (" + step.title().toLowerCase(Locale.ROOT) + ")")
                    .orElse("")
                + ".");
      } else if (names.isRetired(hand.name())
          && byHand.current(claim.meaning()).isEmpty()
          && !claim.stepId().isEmpty()
          && !claim.stepId().endsWith(hand.name())) {
        remarks.add(hand.name() + " is taken as " + claim.stepId() + ".");
      }
    }
    return remarks;
  }

  /** A located message for each hand value that names nothing, or has a unit that does not fit. */
  List<String> unmatched() {
    return right.beam().hand().stream()
        .filter(hand -> !claims.containsKey(hand) && !names.isRetired(hand.name()))
        .map(hand -> hand.where() + ": " + objection(hand) + " (beam " + right.beam().id() + ")")
        .toList();
  }

  private String objection(HandValue hand) {
    return Symbols.meanings(hand.name(), names, false).stream()
        .flatMap(meaning -> names.find(meaning).stream())
        .findFirst()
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
  }
}
