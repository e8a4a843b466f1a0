package org.beamsheet.cli;

import java.util.List;
import org.beamsheet.model.ForceImport;
import org.beamsheet.model.Project;

/** What became of the rows of each export and schedule, above the table of beams. */
final class ImportSummary {
  private ImportSummary() {}

  static void print(Project project, Terminal out) {
    for (ForceImport export : project.imports()) {
      List<String> sentences = export.sentences();
      out.print(export.file() + ": " + sentences.get(0));
      sentences.stream().skip(1).forEach(sentence -> out.print("    " + sentence));
      out.print("");
    }
  }
}
