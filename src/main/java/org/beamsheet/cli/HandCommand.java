package org.beamsheet.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.beamsheet.Beamsheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "hand",
    description = "Prints a blank hand block, to paste into a beam and fill in for 'audit'.",
    exitCodeList = {
      "0:the block is printed",
      "2:bad input or usage, or output that cannot be written",
      "3:a fault of the program"
    })
final class HandCommand implements Callable<Integer> {
  private final Terminal out;

  @Parameters(paramLabel = "PROJECT", description = "The project file.")
  private @Nullable Path project;

  @Option(
      names = "--beam",
      paramLabel = "ID",
      description = "Only this beam; repeat it for several.")
  private List<String> beams = new ArrayList<>();

  @Option(names = "--steps", description = "List every step, not only the results.")
  private boolean everyStep;

  HandCommand(Terminal out) {
    this.out = out;
  }

  @Override
  public Integer call() {
    Beamsheet all = Beamsheet.read(requireNonNull(project));
    (beams.isEmpty() ? all : all.only(beams)).design().blankHand(everyStep).forEach(out::print);
    return ExitStatus.OK;
  }
}
