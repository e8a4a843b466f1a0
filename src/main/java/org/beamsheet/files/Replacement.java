package org.beamsheet.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A draft, with a copy of the file that it replaces. Whether another program has a file locked is
 * known only by trying to replace it, so there must be a way back.
 */
record Replacement(Draft draft, Optional<Draft> earlier) {
  /** Publishes every draft, or leaves every file as it was. */
  static void ofAll(List<Draft> drafts) {
    List<Replacement> all = new ArrayList<>();
    try {
      drafts.forEach(draft -> all.add(new Replacement(draft, draft.copyEarlier())));
      for (int done = 0; done < all.size(); done++) {
        try {
          all.get(done).draft.publish();
        } catch (WriteException failure) {
          throw undo(all.subList(0, done), failure);
        }
      }
    } finally {
      all.forEach(each -> each.earlier.ifPresent(Draft::discard));
    }
  }

  private static WriteException undo(List<Replacement> done, WriteException failure) {
    WriteException told = failure;
    for (Replacement each : done) {
      Path file = each.draft.target();
      try {
        if (each.earlier.isPresent()) {
          each.earlier.get().publish();
        } else {
          Files.deleteIfExists(file);
        }
      } catch (IOException | WriteException e) {
        told = told.and(file, "this is new and could not be taken back, while other files are old");
      }
    }
    return told;
  }
}
