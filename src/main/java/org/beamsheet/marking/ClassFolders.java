package org.beamsheet.marking;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.files.Draft;
import org.beamsheet.files.WriteException;
import org.beamsheet.model.ForceImport;
import org.beamsheet.model.Project;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.Style;
import org.beamsheet.report.table.Seal;
import org.beamsheet.report.table.Table;
import org.beamsheet.report.table.XlsxReport;
import org.jspecify.annotations.Nullable;

/** Where the files of a class go. Only the teacher's folder holds answers. */
public final class ClassFolders {
  static final String TEACHER = "teacher";
  static final String STUDENTS = "students";
  private static final Set<Format> ON_PAPER = Set.of(Format.PDF, Format.HTML);

  private ClassFolders() {}

  /** The files of the variants in one folder and style. */
  public interface Sheets {
    Map<Path, Draft.Content> in(Path folder, Set<Format> formats, Look look);
  }

  /**
   * The papers, the keys, the table of all answers and the blank answer sheet, still to be written.
   *
   * @throws WriteException if a workbook that someone has filled in is in the way
   */
  public static Map<Path, Draft.Content> files(
      List<Project> variants,
      Sheets sheets,
      Path folder,
      String stem,
      Set<Format> formats,
      @Nullable Path templates) {
    Set<Format> papers = formats.stream().filter(ON_PAPER::contains).collect(Collectors.toSet());
    Map<Path, Draft.Content> files = new LinkedHashMap<>();
    files.putAll(sheets.in(folder.resolve(STUDENTS), papers, new Look(Style.QUESTIONS, templates)));
    files.putAll(sheets.in(folder.resolve(TEACHER), formats, new Look(Style.WORKSHEET, templates)));
    List<Paper> all =
        IntStream.range(0, variants.size())
            .parallel()
            .mapToObj(i -> Paper.of(i + 1, variants.get(i)))
            .toList();
    String title = all.get(0).title();
    Path answers = folder.resolve(TEACHER).resolve(stem + "-answers.xlsx");
    files.put(answers, workbook(answers, AnswerTables.key(all), title, table -> Map.of()));
    // Once it is filled in it holds answers, so it is not among the students' files.
    Path blank = folder.resolve(stem + "-answer-sheet.xlsx");
    files.put(blank, workbook(blank, AnswerTables.blank(all), title, table -> Map.of()));
    return files;
  }

  /** A warning if the students' folder holds anything but these files. */
  public static List<String> strays(Path folder, Collection<Path> written) {
    return others(
        folder.resolve(STUDENTS),
        written,
        "they may hold answers, so look before you hand the folder out");
  }

  static List<String> others(Path folder, Collection<Path> written, String risk) {
    Set<Path> ours = new HashSet<>(written);
    List<String> others =
        Stream.of(requireNonNullElse(folder.toFile().list(), new String[0]))
            .filter(name -> !name.startsWith(".") && !ours.contains(folder.resolve(name)))
            .sorted()
            .toList();
    return others.isEmpty()
        ? List.of()
        : List.of(
            folder
                + " holds files that this run did not write ("
                + ForceImport.some(others)
                + "); "
                + risk);
  }

  /** A workbook can be made again, but what someone has typed in it cannot. */
  static Draft.Content workbook(
      Path target,
      List<Table> tables,
      String heading,
      Function<Table, Map<String, String>> formulas) {
    if (Files.isRegularFile(target) && !Seal.isWhole(target)) {
      throw new WriteException(
          target,
          "this file has been edited, or was not written by Beamsheet; move it, or choose another output folder",
          null);
    }
    return out -> {
      XlsxReport.writeSealed(tables, heading, formulas, out);
      return List.of();
    };
  }
}
