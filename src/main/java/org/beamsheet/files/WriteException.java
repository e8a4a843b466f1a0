package org.beamsheet.files;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that cannot be written. The message says why, in words for the user. */
public final class WriteException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public WriteException(Path file, String why, @Nullable IOException cause) {
    super(file + ": " + why, cause);
  }

  private WriteException(WriteException first, String line) {
    super(first.getMessage() + "\n" + line, first.getCause());
  }

  /** The same failure, with a line about another file. */
  WriteException and(Path file, String what) {
    return new WriteException(this, file + ": " + what);
  }
}
