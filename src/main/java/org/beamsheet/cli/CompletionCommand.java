package org.beamsheet.cli;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Prints a script with which Bash and Zsh complete commands and options.",
    exitCodeList = {
      "0:the script is printed",
      "2:bad usage, or output that cannot be written",
      "3:a fault of the program"
    })
final class CompletionCommand implements Callable<Integer> {
  private final Terminal out;

  @Spec private @Nullable CommandSpec spec;

  CompletionCommand(Terminal out) {
    this.out = out;
  }

  @Override
  public Integer call() {
    CommandSpec root = requireNonNull(spec).root();
    // Not line by line: the shells of Windows, too, want bare line feeds.
    out.writer().append(AutoComplete.bash(root.name(), root.commandLine())).flush();
    return ExitStatus.OK;
  }
}
