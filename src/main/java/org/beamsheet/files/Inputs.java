package org.beamsheet.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamsheet.input.files.Folder;
import org.beamsheet.model.Project;
import org.beamsheet.model.SourceFile;

/**
 * Where on the disk a project was read from.
 *
 * @param named each file that the project names, by the name that it has in the output
 */
public record Inputs(Path projectFile, Map<String, Path> named) {
  /** The two projects differ only in what they call their files. */
  public static Inputs of(Path projectFile, Project typed, Project printed) {
    Map<String, Path> named = new LinkedHashMap<>();
    for (int i = 1; i < typed.sources().size(); i++) {
      named.put(
          printed.sources().get(i).name(),
          Folder.locate(projectFile, typed.sources().get(i).name()));
    }
    return new Inputs(projectFile, named);
  }

  /** The project file, then each file that it names: no output may replace one. */
  public List<Path> all() {
    return Stream.concat(Stream.of(projectFile), named.values().stream()).toList();
  }

  /** A project from someone else can name any file, and whoever sends the PDF sends that too. */
  public List<String> warningsOfOutside(List<SourceFile> attached) {
    Path folder = real(projectFile.toAbsolutePath().resolveSibling(""));
    return attached.stream()
        .flatMap(file -> Stream.ofNullable(named.get(file.name())))
        .map(Inputs::real)
        .filter(file -> !file.startsWith(folder))
        .distinct()
        .map(
            file ->
                file
                    + " lies outside the project's folder and is attached to the PDF; whoever gets the PDF gets the whole file")
        .toList();
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException goneSinceItWasRead) {
      return file.toAbsolutePath().normalize();
    }
  }
}
