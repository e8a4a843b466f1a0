package org.beamsheet.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The drafts on disk, which are removed if the program is stopped, as by Ctrl-C. */
final class Unfinished {
  private static final Set<Path> FILES = new HashSet<>();
  private static boolean stopping;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(Unfinished::removeAll));
    } catch (IllegalStateException alreadyStopping) {
      stopping = true;
    }
  }

  private Unfinished() {}

  /** Other threads run on while the program stops, so none may start a file after the sweep. */
  static synchronized void create(Path file) throws IOException {
    if (stopping) {
      throw new IOException("the program is stopping");
    }
    FILES.add(Files.createFile(file));
  }

  /** Makes a stop wait, so that it does not leave some files new and others old. */
  static synchronized void withoutStopping(Runnable action) {
    action.run();
  }

  /** A file that cannot be removed now is tried again at the end. */
  static synchronized void remove(Path file) {
    if (file.toFile().delete() || Files.notExists(file)) {
      FILES.remove(file);
    }
  }

  private static synchronized void removeAll() {
    stopping = true;
    List.copyOf(FILES).forEach(Unfinished::remove);
  }
}
