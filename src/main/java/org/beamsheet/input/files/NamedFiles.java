package org.beamsheet.input.files;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.InputLimits;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.SourceFile;

/** Reads the files that a project names, and keeps each so that it can go with the sheets. */
public final class NamedFiles {
  private final Folder folder;
  private final SourceFile project;
  private final Map<String, SourceFile> named = new LinkedHashMap<>();
  private long size;

  public NamedFiles(SourceFile project, Folder folder) {
    this.project = project;
    this.folder = folder;
  }

  /** For use in a reader of values, which places the error. */
  public SourceFile read(String name) {
    return read(name, InputLimits.NAMED_MEGABYTES);
  }

  /** The same for a kind of file that has a limit of its own. */
  public SourceFile read(String name, int megabytes) {
    return named.computeIfAbsent(
        name,
        key -> {
          try {
            return new SourceFile(name, counted(folder.read(name), megabytes));
          } catch (NoSuchFileException e) {
            throw new BadValue(
                "there is no such file as "
                    + Words.quote(name)
                    + "; give its path from the folder of the project file");
          } catch (IOException | InvalidPathException e) {
            throw new BadValue("this cannot be read as a file; check the path and its permissions");
          }
        });
  }

  private byte[] counted(byte[] bytes, int megabytes) {
    if (bytes.length > megabytes * InputLimits.MEGABYTE) {
      throw new BadValue(
          "this file is larger than the limit of " + megabytes + " MB; give a smaller one");
    }
    size += bytes.length;
    if (size > InputLimits.NAMED_MEGABYTES * InputLimits.MEGABYTE) {
      throw tooLarge();
    }
    return bytes;
  }

  static BadValue tooLarge() {
    return new BadValue(
        "the files that the project names pass the limit of "
            + InputLimits.NAMED_MEGABYTES
            + " MB in all; give smaller ones, or split the project");
  }

  public List<SourceFile> all() {
    return Stream.concat(Stream.of(project), named.values().stream()).toList();
  }
}
