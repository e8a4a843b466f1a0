package org.beamsheet.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.DesignAids;
import org.beamsheet.design.result.AidBook;
import org.beamsheet.report.Format;
import org.beamsheet.trace.Entry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "aids",
    description = "Prints the SP 16 tables for a pair of grades, or writes them with the charts.",
    exitCodeList = {
      "0:the aids are printed or written",
      "2:bad usage, or a file cannot be written",
      "3:a fault of the program"
    })
final class AidsCommand implements Callable<Integer> {
  private enum Document {
    PDF,
    HTML
  }

  private final Terminal out;

  @Parameters(index = "0", paramLabel = "CONCRETE", description = "A grade such as M25.")
  private @Nullable String concrete;

  @Parameters(index = "1", paramLabel = "STEEL", description = "A grade such as Fe500.")
  private @Nullable String steel;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Write the tables and charts in this folder instead.")
  private @Nullable Path directory;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      split = ",",
      description = "Write only pdf or html. Without -o, the folder is out.")
  private Set<Document> documents = new LinkedHashSet<>();

  AidsCommand(Terminal out) {
    this.out = out;
  }

  @Override
  public Integer call() {
    DesignAids aids = DesignAids.of(requireNonNull(concrete), requireNonNull(steel));
    if (directory == null && documents.isEmpty()) {
      print(aids.result());
    } else {
      Set<Format> formats =
          (documents.isEmpty() ? Set.of(Document.values()) : documents)
              .stream()
                  .map(document -> Format.valueOf(document.name()))
                  .collect(Collectors.toSet());
      aids.write(requireNonNullElse(directory, Path.of("out")), formats)
          .files()
          .forEach(file -> out.print("Wrote " + file));
    }
    return ExitStatus.OK;
  }

  private void print(AidBook book) {
    out.print(book.title() + ", computed from the equations of SP 16");
    for (Entry.Table table : book.trace().all(Entry.Table.class)) {
      out.print("");
      out.print(table.clause().text() + ": " + table.title());
      Columns.aligned(
              Stream.concat(Stream.of(table.header()), table.rows().stream())
                  .map(row -> row.stream().map(cell -> out.legible(cell.plain())).toList())
                  .toList())
          .forEach(out::print);
    }
    out.print("");
    out.print(
        "The singly reinforced table ends at the limit, where the doubly reinforced one begins.");
    out.print("For the charts and the equations, add -o DIR.");
  }
}
