package org.beamsheet.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.beamsheet.Beamsheet;
import org.beamsheet.Calculations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bars",
    description = "Prints each beam's section and bars as designed, to edit and give back.")
final class BarsCommand implements Callable<Integer> {
  private final Terminal out;

  @Parameters(paramLabel = "PROJECT", description = "The project file.")
  private @Nullable Path project;

  @Option(
      names = "--beam",
      paramLabel = "ID",
      description = "Only this beam; repeat it for several.")
  private List<String> beams = new ArrayList<>();

  BarsCommand(Terminal out) {
    this.out = out;
  }

  @Override
  public Integer call() {
    Beamsheet all = Beamsheet.read(requireNonNull(project));
    Calculations calculations = (beams.isEmpty() ? all : all.only(beams)).design();
    calculations.bars().forEach(out::print);
    return ExitStatus.of(calculations);
  }
}
