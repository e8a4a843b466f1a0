package org.beamsheet.files;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;

/** Drafts left by a run that had no chance to remove them, as after a power cut. */
final class StaleDrafts {
  private static final Pattern NAME = Pattern.compile("\\.beamsheet-\\p{XDigit}{1,16}\\.tmp");

  /** A younger one may belong to a run that is still going, perhaps on another machine. */
  private static final Duration AGE = Duration.ofHours(1);

  private StaleDrafts() {}

  /** One that cannot be removed does no harm, and is left. */
  static void removeFrom(Path folder) {
    long before = System.currentTimeMillis() - AGE.toMillis();
    File[] drafts = folder.toFile().listFiles((in, name) -> NAME.matcher(name).matches());
    for (File draft : drafts == null ? new File[0] : drafts) {
      if (draft.isFile() && draft.lastModified() < before) {
        draft.delete();
      }
    }
  }
}
