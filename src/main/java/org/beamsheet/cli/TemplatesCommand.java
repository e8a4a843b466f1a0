package org.beamsheet.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.beamsheet.editor.TemplateFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "templates",
    description =
        "Copies the built-in templates and style sheets into a folder, to be edited. Replaces no file.",
    exitCodeList = {
      "0:the templates are in the folder",
      "2:bad usage, or a file cannot be written",
      "3:a fault of the program"
    })
final class TemplatesCommand implements Callable<Integer> {
  private final Terminal out;

  @Parameters(paramLabel = "DIR", description = "The folder; it is made if missing.")
  private @Nullable Path directory;

  TemplatesCommand(Terminal out) {
    this.out = out;
  }

  @Override
  public Integer call() {
    TemplateFolder.Copied copied = TemplateFolder.copyTo(requireNonNull(directory));
    copied.written().forEach(file -> out.print("Wrote " + file));
    copied.kept().forEach(file -> out.print("Kept " + file + ", which was there already"));
    out.print("Edit any, delete the rest, and give this folder to 'report --templates'.");
    return ExitStatus.OK;
  }
}
