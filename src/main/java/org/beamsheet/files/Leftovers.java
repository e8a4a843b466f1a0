package org.beamsheet.files;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.beamsheet.model.ForceImport;
import org.beamsheet.report.Format;
import org.beamsheet.report.Style;

/**
 * Finds the files of single beams that an earlier run wrote and this one has not renewed. They
 * would be sent out with the new ones. Only a name tells them, so they are never removed.
 *
 * @param beams the {@link FileNames} of all the project's beams
 */
public record Leftovers(
    Path directory, String stem, Style style, Collection<String> beams, Inputs inputs) {
  /** A warning, or none. */
  public List<String> warnings(Set<Format> formats, Collection<Path> written) {
    Set<Path> ours = new HashSet<>(written);
    Set<String> known = Set.copyOf(beams);
    List<String> left =
        Stream.of(requireNonNullElse(directory.toAbsolutePath().toFile().list(), new String[0]))
            .filter(name -> formats.stream().anyMatch(format -> isOfABeam(name, format, known)))
            .filter(name -> !ours.contains(directory.resolve(name)))
            .filter(name -> !isAmong(name, written) && !isAmong(name, inputs.all()))
            .sorted()
            .toList();
    return left.isEmpty()
        ? List.of()
        : List.of(
            directory
                + " still holds files of single beams from an earlier run, which may be out of date: "
                + ForceImport.some(left));
  }

  private boolean isOfABeam(String name, Format format, Set<String> known) {
    String start = stem + "-";
    String end = format.fileName(style.fileName(""));
    if (!name.startsWith(start) || !name.substring(start.length()).endsWith(end)) {
      return false;
    }
    String beam = name.substring(start.length(), name.length() - end.length());
    return known.contains(beam) || (FileNames.couldBeOne(beam) && !isOtherWork(beam));
  }

  /**
   * Audits, students' copies, drawings, variants and projects such as job-2.yaml start in the same
   * way.
   */
  private boolean isOtherWork(String rest) {
    if (rest.matches("audit(-.*)?|(.*-)?(questions|drawings)")) {
      return true;
    }
    String project = stem;
    for (String part : rest.split("-", -1)) {
      project += "-" + part;
      for (String name : List.of(project + ".yaml", project + ".yml")) {
        if (Files.exists(directory.resolve(name))
            || Files.exists(inputs.projectFile().resolveSibling(name))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Windows and macOS take B1 and b1 for one name. */
  private boolean isAmong(String name, Collection<Path> files) {
    try {
      for (Path file : files) {
        if (name.equalsIgnoreCase(String.valueOf(file.getFileName()))
            && Files.isSameFile(file, directory.resolve(name))) {
          return true;
        }
      }
      return false;
    } catch (IOException gone) {
      return false;
    }
  }
}
