package org.beamsheet.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.Beamsheet;
import org.beamsheet.design.result.Changes;
import org.beamsheet.report.json.RevisionJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description =
        "Says what changed between two revisions of a project: inputs, bars and verdicts.",
    exitCodeList = {
      "0:the revisions are the same",
      "1:they differ",
      "2:bad input or usage, or output that cannot be written",
      "3:a fault of the program"
    })
final class DiffCommand implements Callable<Integer> {
  private final Terminal out;

  @Parameters(index = "0", paramLabel = "OLD", description = "The earlier project file.")
  private @Nullable Path before;

  @Parameters(index = "1", paramLabel = "NEW", description = "The later one.")
  private @Nullable Path after;

  @Option(names = "--json", description = "Print the changes as JSON instead.")
  private boolean json;

  DiffCommand(Terminal out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException {
    Beamsheet old = Beamsheet.read(requireNonNull(before));
    Changes revision = Beamsheet.read(requireNonNull(after)).design().changesSince(old.design());
    if (json) {
      RevisionJson.write(revision, out.bytes());
    } else {
      print(revision);
    }
    return revision.isSame() ? ExitStatus.OK : ExitStatus.CHECK_FAILS;
  }

  private void print(Changes revision) {
    if (!revision.titleBlock().isEmpty()) {
      print("", "Title block", revision.titleBlock());
      out.print("");
    }
    revision.beams().stream().filter(beam -> beam.fate() != Changes.Fate.SAME).forEach(this::print);
    out.print(
        "Beams: "
            + Stream.of(Changes.Fate.values())
                .map(
                    fate ->
                        fate.label()
                            + " "
                            + revision.beams().stream().filter(beam -> beam.fate() == fate).count())
                .collect(Collectors.joining(", "))
            + ".");
    List<String> failing =
        revision.beams().stream()
            .filter(beam -> beam.status().after().equals("fail"))
            .map(Changes.BeamChanges::id)
            .toList();
    if (!failing.isEmpty()) {
      out.print("FAILING in the new revision: " + String.join(", ", failing) + ".");
    }
  }

  private void print(Changes.BeamChanges beam) {
    String status =
        Stream.of(beam.status().before(), beam.status().after())
            .filter(word -> !word.isEmpty())
            .distinct()
            .collect(Collectors.joining(" -> "));
    out.print(
        "Beam "
            + beam.id()
            + ": "
            + beam.fate().label()
            + (beam.keys().isEmpty() ? "" : " in " + String.join(", ", beam.keys()))
            + "; "
            + status.replace("fail", "FAIL"));
    print("  ", "Inputs", beam.inputs());
    Changes.Parting parting = beam.parting();
    if (parting != null) {
      print(
          "  ",
          "The calculations part at "
              + parting.stepId()
              + (parting.clause().isEmpty() ? "" : ", " + parting.clause()),
          List.of(parting.change()));
    }
    print("  ", "Size and bars", beam.bars());
    print("  ", "Verdicts", beam.verdicts());
    out.print("");
  }

  private void print(String indent, String heading, List<Changes.Change> changes) {
    if (!changes.isEmpty()) {
      out.print(indent + heading);
    }
    for (Changes.Change change : changes) {
      out.print(
          indent
              + "  "
              + change.what()
              + ": "
              + orNone(change.before())
              + " -> "
              + orNone(change.after()));
    }
  }

  private static String orNone(String text) {
    return text.isEmpty() ? "(none)" : text;
  }
}
