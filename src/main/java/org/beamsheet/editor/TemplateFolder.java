package org.beamsheet.editor;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamsheet.files.Draft;
import org.beamsheet.report.view.TemplateFiles;

/** Gives a firm the built-in templates to start from. */
public final class TemplateFolder {
  private TemplateFolder() {}

  /** The files that were written, and those that were there already and are left as they were. */
  public record Copied(List<Path> written, List<Path> kept) {}

  /**
   * Copies the built-in templates and style sheets into a folder, and replaces no file.
   *
   * @throws WriteException if a file cannot be written
   */
  public static Copied copyTo(Path directory) {
    List<Path> written = new ArrayList<>();
    List<Path> kept = new ArrayList<>();
    for (String name : TemplateFiles.builtInNames()) {
      Path file = directory.resolve(name);
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        kept.add(file);
      } else {
        write(file, requireNonNull(TemplateFiles.builtIn(name)));
        written.add(file);
      }
    }
    return new Copied(written, kept);
  }

  private static void write(Path file, String text) {
    Draft draft = Draft.beside(file);
    try {
      draft.fill(Draft.text(text));
      draft.publish();
    } finally {
      draft.discard();
    }
  }
}
