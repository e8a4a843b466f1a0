package org.beamsheet.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.Oracles;
import org.beamsheet.RandomLoads;
import org.beamsheet.design.result.BeamDesign;
import org.junit.jupiter.api.Test;

/** Couples, stairs, partial walls and panels, and carried beams. -Dloads=N tries N beams. */
class RandomLoadsTest {
  private static final List<String> PROJECTS =
      Stream.generate(new RandomLoads(16)::project).limit(Integer.getInteger("loads", 30)).toList();
  private static final List<BeamDesign> DESIGNS =
      PROJECTS.stream().map(text -> RandomLoads.design(text).get(0)).toList();

  private static List<String> faults(Function<BeamDesign, List<String>> checker) {
    return IntStream.range(0, DESIGNS.size())
        .boxed()
        .flatMap(
            i ->
                checker.apply(DESIGNS.get(i)).stream()
                    .limit(1)
                    .map(fault -> fault + " IN " + PROJECTS.get(i)))
        .toList();
  }

  @Test
  void aBeamThatPassesIsConfirmedByTheIndependentChecker() {
    assertThat(faults(design -> design.passes() ? Oracles.faults(design) : List.of())).isEmpty();
    assertThat(DESIGNS.stream().filter(BeamDesign::passes).count())
        .isGreaterThan(DESIGNS.size() * 2L / 3);
  }

  @Test
  void everyLineGivesItsResult() {
    assertThat(faults(Oracles::printingFaults)).isEmpty();
  }

  @Test
  void theStandardSheetRetypes() {
    assertThat(faults(design -> new SheetChecker(PrintedSheet.of(design), design.trace()).faults))
        .isEmpty();
  }
}
