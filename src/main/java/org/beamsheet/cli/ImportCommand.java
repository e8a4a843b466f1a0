package org.beamsheet.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.beamsheet.editor.ModelImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Writes a project for an analysis model and its forces, and says what is still needed. Replaces no file.",
    exitCodeList = {
      "0:the project is written, though it may need more",
      "2:a file cannot be read or is not recognised, or the project exists or cannot be written",
      "3:a fault of the program"
    })
final class ImportCommand implements Callable<Integer> {
  private final Terminal out;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "The model and its forces, from STAAD.Pro, ETABS or SAP2000, in any order.")
  private List<Path> files = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PROJECT",
      description = "The new project file. Default: beams.yaml.")
  private Path project = Path.of("beams.yaml");

  ImportCommand(Terminal out) {
    this.out = out;
  }

  @Override
  public Integer call() {
    ModelImport.Outcome outcome = ModelImport.write(files, project);
    outcome.found().forEach(out::print);
    outcome.written().forEach(written -> out.print("Wrote " + written));
    list("Still needed:", outcome.needed());
    list("Note:", outcome.advice());
    out.print("");
    out.print(
        (outcome.needed().isEmpty() ? "Read through " : "Complete ")
            + project
            + ", then give it to the command 'report'.");
    return ExitStatus.OK;
  }

  private void list(String heading, List<String> items) {
    if (!items.isEmpty()) {
      out.print("");
      out.print(heading);
      items.forEach(item -> out.print("  - " + item));
    }
  }
}
