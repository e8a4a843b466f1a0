package org.beamsheet.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.Beamsheet;
import org.beamsheet.Calculations;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.Style;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Writes the calculation sheets and prints a line for each beam.")
final class ReportCommand implements Callable<Integer> {
  private final Terminal out;
  private final Terminal err;

  @Parameters(paramLabel = "PROJECT", description = "The project file.")
  private @Nullable Path project;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write in. Default: out.")
  private Path directory = Path.of("out");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      split = ",",
      description =
          "Any of pdf, html, json, csv, xlsx, dxf, drawings and moodle. Default: pdf,html.")
  private Set<Format> formats = new LinkedHashSet<>();

  @Option(
      names = "--style",
      paramLabel = "STYLE",
      description =
          "One of standard, full, compact, teaching, summary, worksheet and questions. Default: standard.")
  private Style style = Style.STANDARD;

  @Option(
      names = "--beam",
      paramLabel = "ID",
      description = "Only this beam; repeat it for several.")
  private List<String> beams = new ArrayList<>();

  @Option(names = "--per-beam", description = "A file of its own for each beam.")
  private boolean perBeam;

  @Option(
      names = "--templates",
      paramLabel = "DIR",
      description = "A folder of templates that stand in for the built-in ones of the same name.")
  private @Nullable Path templates;

  @Mixin private WorksheetOptions worksheet = new WorksheetOptions();

  ReportCommand(Terminal out, Terminal err) {
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() {
    worksheet.check(style, formats, perBeam);
    HeadStart.onSheets();
    Beamsheet all = Beamsheet.read(requireNonNull(project));

    Set<Format> wanted = formats.isEmpty() ? Set.of(Format.PDF, Format.HTML) : formats;
    Look look = new Look(style, templates);
    Calculations calculations;
    Calculations.Written written;
    try (ProgressBar bar = new ProgressBar(out)) {
      calculations = (beams.isEmpty() ? all : all.only(beams)).telling(bar).design();
      if (worksheet.wantsClass()) {
        written =
            calculations.writeClass(worksheet.variants(calculations), directory, wanted, templates);
      } else if (worksheet.wantsVariants()) {
        written = calculations.write(worksheet.variants(calculations), directory, wanted, look);
      } else if (perBeam) {
        written = calculations.writeEach(directory, wanted, look);
      } else {
        written = calculations.write(directory, wanted, look);
      }
    }
    ImportSummary.print(calculations.result().project(), out);
    Summary.print(calculations.result(), out);
    (worksheet.wantsClass() ? byFolder(written.files()) : written.files())
        .forEach(file -> out.print("Wrote " + file));
    written.warnings().forEach(warning -> err.print("Warning: " + warning));
    worksheet.warning(calculations, style, wanted).ifPresent(text -> err.print("Warning: " + text));
    return ExitStatus.of(calculations, style);
  }

  /** A class has hundreds of files, of which only the workbooks are named. */
  private static List<String> byFolder(List<Path> files) {
    Map<String, Long> counts =
        files.stream()
            .collect(
                Collectors.groupingBy(
                    file -> String.valueOf(file.getParent()),
                    LinkedHashMap::new,
                    Collectors.counting()));
    return Stream.concat(
            counts.entrySet().stream()
                .filter(folder -> folder.getValue() > 1)
                .map(folder -> folder.getValue() + " files in " + folder.getKey()),
            files.stream()
                .map(Path::toString)
                .filter(name -> name.matches("(?s).*-answer(s|-sheet)\\.xlsx")))
        .toList();
  }
}
