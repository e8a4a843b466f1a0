package org.beamsheet;

import org.beamsheet.files.WriteException;

/** A file that cannot be written. The message says why, in words for the user. */
public final class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  OutputException(WriteException failure) {
    super(failure.getMessage(), failure.getCause());
  }
}
