package org.beamsheet.serve;

import org.beamsheet.editor.ProjectFile;
import org.beamsheet.input.edit.ProjectText;
import org.jspecify.annotations.Nullable;

/** Keeps the text last read, since the requests that follow an edit all bring the same one. */
final class Outlines {
  private final ProjectFile file;
  private volatile @Nullable ProjectText last;

  Outlines(ProjectFile file) {
    this.file = file;
  }

  ProjectText of(String text) {
    ProjectText outline = last;
    if (outline == null || !outline.text().equals(text)) {
      outline = file.outline(text);
      keep(outline);
    }
    return outline;
  }

  void keep(ProjectText outline) {
    last = outline;
  }
}
