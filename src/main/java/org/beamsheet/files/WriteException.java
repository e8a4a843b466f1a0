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
}
