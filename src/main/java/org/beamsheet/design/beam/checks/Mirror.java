package org.beamsheet.design.beam.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.trace.Calc;

/**
 * Leaves off the sheet the working of a symmetrical beam's right half. It is still done, and is
 * printed after all if it fails or comes out otherwise.
 */
final class Mirror {
  private final Calc calc;
  private final BeamLine line;
  private final boolean symmetrical;

  Mirror(Calc calc, CheckedBeam beam) {
    this.calc = calc;
    this.line = beam.line();
    this.symmetrical = calc.isRecording() && !beam.source().hasOneSection() && beam.isSymmetrical();
  }

  boolean isSymmetrical() {
    return symmetrical;
  }

  /** Whether the part at {@code index} of {@code count} is in the half that is left off. */
  boolean hides(int index, int count) {
    return symmetrical && 2 * index >= count;
  }

  /** Does a part of the working, and prints it unless it is hidden and passes. */
  void run(int index, int count, Consumer<Calc> part) {
    if (!hides(index, count) || !Calc.failures(part).isEmpty()) {
      part.accept(calc);
    }
  }

  /**
   * Does the same work in each of {@code count} places. {@code outcome} is what a place and its
   * image must share.
   */
  <T> List<T> each(int count, BiFunction<Calc, Integer, T> part, Function<T, Object> outcome) {
    List<T> results = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      Optional<T> unprinted =
          hides(index, count)
              ? Calc.ifPassing(quiet -> part.apply(quiet, index))
              : Optional.empty();
      results.add(
          unprinted
              .filter(
                  found ->
                      outcome.apply(found).equals(outcome.apply(results.get(count - 1 - index))))
              .orElseGet(() -> part.apply(calc, index)));
    }
    return results;
  }

  /** The same in each span, or in the lone section, under that span's name. */
  <T> List<T> eachSpan(BiFunction<Calc, Integer, T> part, Function<T, Object> outcome) {
    return each(
        Math.max(line.count(), 1),
        (in, span) -> part.apply(line.count() == 0 ? in : line.nodes().inSpan(in, span), span),
        outcome);
  }
}
