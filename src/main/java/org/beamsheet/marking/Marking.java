package org.beamsheet.marking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.files.Draft;
import org.beamsheet.files.WriteException;
import org.beamsheet.input.files.Folder;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.ForceImport;
import org.beamsheet.model.SourceFile;

/** A class's answers, marked. */
public final class Marking {
  private static final int MOST_SLIPS_PRINTED = 3;

  private final Path folder;
  private final Papers papers;
  private final List<Path> answers;
  private final List<String> warnings = new ArrayList<>();
  private final List<Marked> students;
  private final MarkTables tables;

  /**
   * Marks answer sheets and filled project files against the papers in a folder.
   *
   * @throws InputException if the papers or a whole answer sheet cannot be read
   */
  public Marking(Path folder, List<Path> answers) {
    this.folder = folder;
    this.papers = Papers.in(folder);
    this.answers = answers.stream().distinct().toList();
    List<Script> scripts = new ArrayList<>();
    this.answers.forEach(file -> scripts.addAll(read(file)));
    this.students =
        distinct(scripts).parallelStream().map(script -> Marked.of(script, papers)).toList();
    warnOfGaps();
    this.tables = new MarkTables(papers.tasks(), students, warnings);
  }

  private List<Script> read(Path file) {
    SourceFile content;
    try {
      String name = String.valueOf(file.getFileName());
      content = new SourceFile(name, Folder.beside(file).read(name));
    } catch (NoSuchFileException e) {
      throw Papers.refusal(file, "there is no such file; check the name and the folder");
    } catch (IOException e) {
      throw Papers.refusal(
          file,
          Files.isDirectory(file)
              ? "this is a folder; name the files of answers in it"
              : "the file cannot be read; check its permissions");
    } catch (BadValue e) {
      throw Papers.refusal(file, String.valueOf(e.getMessage()));
    }
    return content.name().matches("(?is).*\\.ya?ml")
        ? List.of(FilledPaper.read(file, content, papers))
        : AnswerSheet.read(file, content, papers.tasks(), warnings);
  }

  /** Each student may send a copy of the whole sheet, in which the others' rows are empty. */
  private List<Script> distinct(List<Script> scripts) {
    Function<Script, Integer> paper =
        script -> papers.named(script.paper()).map(Paper::number).orElse(0);
    Set<Integer> seen =
        scripts.stream()
            .filter(script -> !script.isUntouched())
            .map(paper)
            .collect(Collectors.toCollection(HashSet::new));
    List<Script> kept = new ArrayList<>();
    for (Script script : scripts) {
      if (!script.isUntouched() || paper.apply(script) == 0 || seen.add(paper.apply(script))) {
        kept.add(script);
      }
    }
    return kept;
  }

  private void warnOfGaps() {
    Set<Integer> unanswered = new TreeSet<>(papers.files().keySet());
    Set<String> seen = new HashSet<>();
    for (Marked student : students) {
      Stream.ofNullable(student.paper()).forEach(paper -> unanswered.remove(paper.number()));
      Script script = student.script();
      if (!seen.add(
          script.roll().isEmpty() ? script.who() + "\n" + script.paper() : script.roll())) {
        warnings.add(
            script.place()
                + ": "
                + Words.quote(script.who())
                + " is there more than once, and each is marked");
      }
    }
    if (!unanswered.isEmpty()) {
      warnings.add(
          "there are no answers to these papers: "
              + ForceImport.some(unanswered.stream().map(String::valueOf).toList()));
    }
  }

  /** Whether everything that was written could be judged. */
  public boolean isComplete() {
    return students.stream()
        .flatMap(student -> student.queries().stream())
        .noneMatch(Marked.Query::open);
  }

  /** A heading, then a row a student. */
  public List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Paper", "Student", "Marks", "Carried", "Wrong", "Blank", "Unreadable"));
    for (Marked student : students) {
      Script script = student.script();
      List<String> row = new ArrayList<>();
      row.add(script.paper());
      row.add((script.roll() + " " + script.name()).strip());
      row.add(student.outOf() == 0 ? "not marked" : student.earned() + " of " + student.outOf());
      Stream.of(Outcome.CARRIED, Outcome.WRONG, Outcome.BLANK, Outcome.UNREADABLE)
          .forEach(
              outcome ->
                  row.add(student.outOf() == 0 ? "" : String.valueOf(student.count(outcome))));
      rows.add(row);
    }
    return rows;
  }

  /** The slips that most students made, a line each. */
  public List<String> commonestSlips() {
    return tables.slips().stream()
        .limit(MOST_SLIPS_PRINTED)
        .map(slip -> slip.who().size() + " at " + slip.task().shortName() + ": " + slip.cause())
        .toList();
  }

  /** What was passed over or could not be judged, each with its place. */
  public List<String> warnings() {
    return Stream.concat(
            warnings.stream(),
            students.stream()
                .flatMap(student -> student.queries().stream())
                .map(query -> query.place() + ": " + query.what()))
        .toList();
  }

  /** The files made, and warnings about them. */
  public record Output(Path workbook, Path feedback, List<String> warnings) {}

  /**
   * Writes the workbook and the feedback. Nothing is replaced until all are complete.
   *
   * @throws WriteException if a file cannot be written, or a workbook that was edited is in the way
   */
  public Output write(Path directory) {
    requireOutsideTheStudentsFolder(directory);
    Map<Path, Draft.Content> files = new LinkedHashMap<>();
    Path workbook = directory.resolve(papers.stem() + "-marks.xlsx");
    files.put(
        workbook,
        ClassFolders.workbook(workbook, tables.tables(), papers.first().title(), tables::formulas));
    Path each = directory.resolve("feedback");
    files.putAll(FeedbackPages.files(students, papers, directory, each));
    List<Path> inputs = Stream.concat(papers.files().values().stream(), answers.stream()).toList();
    List<String> notes = new ArrayList<>(Draft.writeAll(files, inputs));
    notes.addAll(ClassFolders.others(each, files.keySet(), "they may be out of date"));
    return new Output(workbook, each, notes);
  }

  private void requireOutsideTheStudentsFolder(Path directory) {
    Path given = folder.toAbsolutePath().normalize();
    Path root =
        given.endsWith(ClassFolders.TEACHER) || given.endsWith(ClassFolders.STUDENTS)
            ? given.resolveSibling("")
            : given;
    if (directory.toAbsolutePath().normalize().startsWith(root.resolve(ClassFolders.STUDENTS))) {
      throw new WriteException(
          directory,
          "the marks hold the answers, and this is the students' folder; choose another with -o",
          null);
    }
  }
}
