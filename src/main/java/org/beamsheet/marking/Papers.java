package org.beamsheet.marking;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.input.InputException;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.model.Project;

/**
 * The papers of one test, as read from the folder that {@code --variants} wrote.
 *
 * @param files their project files, by number
 */
record Papers(String stem, NavigableMap<Integer, Path> files, Map<Integer, Paper> byNumber) {
  private static final Pattern FILE = Pattern.compile("(?s)(.+)-(\\d{2,3})\\.yaml");
  private static final Pattern VARIANT = Pattern.compile("(?s)(?:.*, v|V)ariant (\\d{1,3})");

  static Papers in(Path folder) {
    Path own = folder.resolve(ClassFolders.TEACHER);
    Path keys = Files.isDirectory(own) ? own : folder;
    NavigableMap<Integer, Path> files = new TreeMap<>();
    Set<String> stems = new TreeSet<>();
    for (String name : requireNonNullElse(keys.toAbsolutePath().toFile().list(), new String[0])) {
      Matcher parts = FILE.matcher(name);
      if (parts.matches()) {
        stems.add(parts.group(1));
        files.put(Integer.valueOf(parts.group(2)), keys.resolve(name));
      }
    }
    if (stems.size() != 1) {
      throw refusal(
          keys,
          stems.isEmpty()
              ? "there are no papers here; name the folder that 'report --variants' wrote"
              : "the papers of several tests are here ("
                  + String.join(", ", stems)
                  + "); keep each test in a folder of its own");
    }
    Map<Integer, Paper> papers = new TreeMap<>();
    files.entrySet().parallelStream()
        .map(file -> read(file.getKey(), file.getValue()))
        .toList()
        .forEach(paper -> papers.put(paper.number(), paper));
    Papers all = new Papers(stems.iterator().next(), files, papers);
    files.forEach((number, file) -> all.requireAlike(requireNonNull(papers.get(number)), file));
    return all;
  }

  private static Paper read(int number, Path file) {
    Project project = ProjectReader.read(file);
    if (!numberIn(project.titleBlock().title()).equals(Optional.of(number))) {
      throw refusal(
          file,
          "its title is not that of variant " + number + "; move it, or write the papers again");
    }
    if (project.beams().stream().anyMatch(beam -> !beam.hand().isEmpty())) {
      throw refusal(
          file,
          "this has answers in it, and marking needs the paper as it was set; move it, write the papers again with the same seed, and give it among the answers");
    }
    return Paper.of(number, project);
  }

  private void requireAlike(Paper paper, Path file) {
    if (!paper.tasks().stream()
        .map(Task::shortName)
        .toList()
        .equals(tasks().stream().map(Task::shortName).toList())) {
      throw refusal(
          file,
          "this asks other steps than paper "
              + files.firstKey()
              + " does; write the papers again with the same seed");
    }
  }

  /** The number of the paper that has this title. */
  static Optional<Integer> numberIn(String title) {
    Matcher variant = VARIANT.matcher(title);
    return variant.matches() ? Optional.of(Integer.valueOf(variant.group(1))) : Optional.empty();
  }

  Paper first() {
    return requireNonNull(byNumber.get(files.firstKey()));
  }

  /** The steps, which are the same in every paper. */
  List<Task> tasks() {
    return first().tasks();
  }

  /** By its number, as 7, "variant 7" or "test-07". */
  Optional<Paper> named(String text) {
    Matcher number =
        Pattern.compile("(?i)(?:" + Pattern.quote(stem) + "-|variant\\h*|paper\\h*)?(\\d{1,3})")
            .matcher(text);
    return number.matches()
        ? Optional.ofNullable(byNumber.get(Integer.valueOf(number.group(1))))
        : Optional.empty();
  }

  static InputException refusal(Path file, String why) {
    return new InputException(List.of(file + ": " + why));
  }
}
