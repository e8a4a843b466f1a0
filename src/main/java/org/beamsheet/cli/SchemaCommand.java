package org.beamsheet.cli;

import java.util.concurrent.Callable;
import org.beamsheet.editor.Starter;
import picocli.CommandLine.Command;

@Command(
    name = "schema",
    description = "Prints the JSON Schema of a project file, for editors.",
    exitCodeList = {
      "0:the schema is printed",
      "2:bad usage, or output that cannot be written",
      "3:a fault of the program"
    })
final class SchemaCommand implements Callable<Integer> {
  private final Terminal out;

  SchemaCommand(Terminal out) {
    this.out = out;
  }

  @Override
  public Integer call() {
    Starter.schema().lines().forEach(out::print);
    return ExitStatus.OK;
  }
}
