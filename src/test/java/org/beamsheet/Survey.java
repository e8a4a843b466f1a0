package org.beamsheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Holds a property over seeded beams, and reports every offender as a line to paste under {@code
 * beams:}. {@code -Dtimes=10} multiplies each sample, and {@code -Dseed=1} draws another.
 */
public final class Survey {
  private static final int TIMES = Integer.getInteger("times", 1);
  private static final long SEED = Long.getLong("seed", 0);

  private Survey() {}

  /** A property of one beam. It may draw on the generator, which is that beam's own. */
  public interface Property {
    /** The lines that show a breach, none if it holds; empty if it says nothing of this beam. */
    Optional<List<String>> breaches(BeamText beam, RandomBeams random);
  }

  /** The property must speak of at least one beam in twenty, or the test would prove nothing. */
  public static void holds(
      long seed, int count, Function<RandomBeams, String> kind, Property property) {
    List<List<String>> judged =
        IntStream.range(0, count * TIMES)
            .parallel()
            .mapToObj(i -> judge(i, generator(seed, i), kind, property))
            .flatMap(Optional::stream)
            .toList();
    List<String> offenders =
        judged.stream()
            .filter(lines -> !lines.isEmpty())
            .map(lines -> String.join("\n", lines))
            .toList();
    assertThat(offenders.size())
        .withFailMessage(
            "%d of %d beams offend:%n%s",
            offenders.size(), judged.size(), String.join("\n", offenders))
        .isZero();
    assertThat(judged.size()).as("beams judged").isGreaterThan(count * TIMES / 20);
  }

  /** Neighbouring seeds start java.util.Random alike, so they are scattered first. */
  private static RandomBeams generator(long seed, int index) {
    return new RandomBeams(new SplittableRandom((SEED << 40) + (seed << 24) + index).nextLong());
  }

  private static Optional<List<String>> judge(
      int index, RandomBeams random, Function<RandomBeams, String> kind, Property property) {
    BeamText beam = BeamText.of("id: R" + (index + 1) + ", " + kind.apply(random));
    try {
      return property.breaches(beam, random);
    } catch (RuntimeException e) {
      return Optional.of(
          List.of(beam.line(e + " " + Stream.of(e.getStackTrace()).limit(2).toList())));
    }
  }
}
