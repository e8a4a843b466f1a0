package org.beamsheet.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.beamsheet.editor.Starter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = "Writes a starter project, with a schema for editors. Replaces no file.",
    exitCodeList = {
      "0:the project is written",
      "2:bad usage, or the file exists or cannot be written",
      "3:a fault of the program"
    })
final class InitCommand implements Callable<Integer> {
  private final Terminal out;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "The new project file. Default: beams.yaml.")
  private Path file = Path.of("beams.yaml");

  @Option(
      names = "--floor",
      description = "Start from a floor's plan: grid, columns, beams and slabs.")
  private boolean floor;

  InitCommand(Terminal out) {
    this.out = out;
  }

  @Override
  public Integer call() {
    (floor ? Starter.writeFloor(file) : Starter.write(file))
        .forEach(written -> out.print("Wrote " + written));
    out.print("Edit " + file + ", then give it to the command 'report'.");
    return ExitStatus.OK;
  }
}
