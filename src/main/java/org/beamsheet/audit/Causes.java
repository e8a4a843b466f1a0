package org.beamsheet.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.model.Beam;
import org.beamsheet.trace.Arithmetic;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Expr;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Value;

/** Looks for what would make a step give a hand value. Nothing is offered that does not give it. */
final class Causes {
  /** What working to four figures can leave, where more digits are written. */
  static final double TOLERANCE = 0.001;

  /**
   * No cause is offered from guesses so crowded that one would fit by chance more often than this.
   */
  private static final double BY_CHANCE = 0.1;

  private static final int MOST_OFFERED = 2;
  private static final double LOAD_FACTOR = 1.5;

  /** A cause, and the value that it gives in the unit of the step. */
  private record Guess(String cause, double gives) {}

  private final Claim claim;
  private final Step step;
  private final Value given;
  private final List<Value> earlier;
  private final Beam beam;

  /** How many guesses so far have come near. */
  private long tried;

  Causes(Claim claim, Step step, Names sheet, Beam beam) {
    this.claim = claim;
    this.step = step;
    this.given = step.value();
    this.beam = beam;
    this.earlier =
        sheet.ids().stream()
            .takeWhile(id -> !id.equals(step.id()))
            .flatMap(id -> sheet.step(id).stream())
            .map(Step::value)
            .toList();
  }

  /** The likeliest kind of cause that fits. */
  List<String> find() {

    Mistakes mistakes =
        new Mistakes(step.symbolic().orElse(new Expr.Constant(given.number(), given.unit())));
    List<Supplier<List<String>>> kinds =
        List.of(
            () -> fitting(wellKnown(mistakes), TOLERANCE),
            () -> fitting(factors(), TOLERANCE),
            () ->
                fitting(
                    Stream.concat(mistakes.omitted(), mistakes.swapped()).map(this::worked),
                    TOLERANCE),
            () -> fitting(mistakes.mistypedDepth().map(this::worked), TOLERANCE),
            () -> fitting(mistakes.mistaken(earlier).map(this::worked), TOLERANCE),
            () -> fitting(transposed(), 0));
    return kinds.stream()
        .map(Supplier::get)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of())
        .stream()
        .limit(MOST_OFFERED)
        .toList();
  }

  /**
   * Whether a slip that printed examples are known for gives it to four figures. That outranks a
   * method that comes near.
   */
  boolean isWellKnown() {
    return claim.rounding() <= TOLERANCE / 2 * Math.abs(claim.number())
        && step.symbolic()
            .filter(formula -> !fitting(wellKnown(new Mistakes(formula)), TOLERANCE / 2).isEmpty())
            .isPresent();
  }

  private List<String> fitting(Stream<Guess> guesses, double tolerance) {
    double hand = claim.numberIn(given.unit());
    List<Guess> all = guesses.toList();
    // Guesses are taken as spread evenly, in ratio, from half the hand value to twice it.
    tried +=
        all.stream()
            .mapToDouble(
                guess -> Digits.round(Double.isFinite(guess.gives()) ? guess.gives() : 0) / hand)
            .filter(ratio -> ratio > 0.5 && ratio < 2)
            .distinct()
            .count();
    double width = 2 * Math.max(tolerance, claim.rounding() / Math.abs(claim.number()));
    if (tried * width / Math.log(4) > BY_CHANCE) {
      return List.of();
    }
    return all.stream()
        .filter(
            guess ->
                Double.isFinite(guess.gives())
                    && claim.isGivenBy(
                        claim.target().unit().fromBase(given.unit().toBase(guess.gives())),
                        tolerance))
        .sorted(Comparator.comparingDouble(guess -> Math.abs(guess.gives() - hand)))
        .map(
            guess ->
                guess.cause()
                    + ", which gives "
                    + Value.constant(Digits.round(guess.gives()), given.unit()).shownWithUnit())
        .distinct()
        .toList();
  }

  private Guess worked(Mistakes.Mistake mistake) {
    return worked(mistake.cause(), mistake.worked());
  }

  private Guess worked(String cause, Expr formula) {
    return new Guess(cause, given.unit().fromBase(Arithmetic.evaluate(formula)));
  }

  private Optional<Value> named(String name) {
    return earlier.stream().filter(value -> value.name().equals(name)).findFirst();
  }

  /** The slips that printed examples are known for. */
  private Stream<Guess> wellKnown(Mistakes mistakes) {
    List<Guess> guesses = new ArrayList<>();
    mistakes
        .operand("d")
        .ifPresent(
            d ->
                named("D")
                    .ifPresent(
                        overall ->
                            guesses.add(
                                worked(
                                    "the overall depth D used in place of d",
                                    mistakes.with(d, overall)))));
    mistakes
        .operand("D")
        .ifPresent(
            overall ->
                named("d")
                    .ifPresent(
                        d ->
                            guesses.add(
                                worked(
                                    "d used in place of the overall depth D",
                                    mistakes.with(overall, d)))));
    switch (given.name()) {
      case "Ast_min" ->
          guesses.add(new Guess("0.87 fy used in place of fy", given.number() / 0.87));
      case "imposed_safe" -> safeLoad(guesses);
      case "MR" -> leverArms(mistakes).ifPresent(guesses::add);
      case "fsc" -> {
        if (beam.materials().steel().fy() == 500 && Math.abs(given.number() - 424) < 3) {
          guesses.add(new Guess("the value for d′/d = 0.10 read where 0.05 applies", 412));
        }
      }
      case "span_eff" -> {
        if (beam.spans() != null && beam.spans().isCantilever(0)) {
          mistakes
              .operand("d")
              .ifPresent(
                  d ->
                      named("ls")
                          .ifPresent(
                              width ->
                                  guesses.add(
                                      worked(
                                          "the cantilever measured to the centre of its support, not to d/2 beyond the face",
                                          mistakes.with(d, width)))));
        }
      }
      default -> {}
    }
    return guesses.stream();
  }

  private void safeLoad(List<Guess> guesses) {
    guesses.add(new Guess("the load factor of 1.5 not undone", LOAD_FACTOR * given.number()));
    named("w_self")
        .ifPresent(
            own ->
                guesses.add(
                    new Guess(
                        "the self-weight taken from the factored load, and the load factor not undone",
                        LOAD_FACTOR * (given.number() + own.number()) - own.number())));
  }

  /** The concrete's force on the steel's lever arm, and the steel's on the concrete's. */
  private Optional<Guess> leverArms(Mistakes mistakes) {
    return mistakes
        .operand("Cu")
        .flatMap(
            concrete ->
                mistakes
                    .operand("Cs")
                    .map(
                        steel ->
                            worked(
                                "the lever arms of the concrete and the compression steel swapped",
                                mistakes.exchanged(concrete, steel))));
  }

  private Stream<Guess> factors() {
    Map<Double, String> factors = new LinkedHashMap<>();
    factors.put(LOAD_FACTOR, "1.5, the load factor");
    factors.put(10.0, "10, as from a misplaced point");
    factors.put(100.0, "100, as between a ratio and a percentage");
    factors.put(1e3, "1000, as from a wrong unit");
    factors.put(1e6, "a million, as from a wrong unit");
    factors.put(9.80665, "9.81, as from mixing tonnes with kilonewtons");
    return factors.entrySet().stream()
        .flatMap(
            factor ->
                Stream.of(
                    new Guess(
                        "too large by a factor of " + factor.getValue(),
                        given.number() * factor.getKey()),
                    new Guess(
                        "too small by a factor of " + factor.getValue(),
                        given.number() / factor.getKey())));
  }

  private Stream<Guess> transposed() {
    String digits = given.shown();
    return IntStream.range(1, digits.contains("e") ? 0 : digits.length())
        .filter(i -> Character.isDigit(digits.charAt(i - 1)) && Character.isDigit(digits.charAt(i)))
        .mapToObj(
            i ->
                new Guess(
                    "two digits transposed",
                    Double.parseDouble(
                        digits.substring(0, i - 1)
                            + digits.charAt(i)
                            + digits.charAt(i - 1)
                            + digits.substring(i + 1))));
  }
}
