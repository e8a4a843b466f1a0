package org.beamsheet.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.beamsheet.marking.Marking;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "mark",
    description =
        "Marks a class's answers, and writes the marks and a page of feedback for each student.",
    exitCodeList = {
      "0:everything is marked, whatever the marks",
      "1:something is left for the teacher to look at; the rest is marked and written",
      "2:bad input or usage, or output that cannot be written",
      "3:a fault of the program"
    })
final class MarkCommand implements Callable<Integer> {
  private static final int WIDEST = 40;

  private final Terminal out;
  private final Terminal err;

  @Parameters(
      index = "0",
      paramLabel = "FOLDER",
      description = "The folder that 'report --variants' wrote.")
  private @Nullable Path folder;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "ANSWERS",
      description = "The filled answer sheet, as XLSX or CSV, or filled project files.")
  private List<Path> answers = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write in. Default: FOLDER/marks.")
  private @Nullable Path directory;

  MarkCommand(Terminal out, Terminal err) {
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() {
    Path papers = requireNonNull(folder);
    Marking marking = new Marking(papers, answers);
    Marking.Output written = marking.write(directory == null ? papers.resolve("marks") : directory);
    Columns.aligned(
            marking.rows().stream().map(row -> row.stream().map(this::cell).toList()).toList())
        .forEach(out::print);
    if (!marking.commonestSlips().isEmpty()) {
      out.print("Commonest slips:");
      marking.commonestSlips().forEach(slip -> out.print("  " + slip));
    }
    out.print("Wrote " + written.workbook());
    if (Files.isDirectory(written.feedback())) {
      out.print("Wrote the feedback in " + written.feedback() + ", and as one PDF beside it");
    }
    Stream.concat(marking.warnings().stream(), written.warnings().stream())
        .forEach(warning -> err.print("Warning: " + warning));
    return marking.isComplete() ? 0 : ExitStatus.CHECK_FAILS;
  }

  /** One long name must not widen every line. */
  private String cell(String text) {
    String shown = out.legible(text);
    return shown.length() > WIDEST ? shown.substring(0, WIDEST) + "..." : shown;
  }
}
