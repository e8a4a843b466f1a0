package org.beamsheet.input.project;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import org.beamsheet.input.InputException;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.Beam;
import org.beamsheet.model.Project;

/** Picks beams out of a project by their ids. */
public final class BeamSelection {
  private BeamSelection() {}

  /**
   * The project with only these beams, in its own order.
   *
   * @throws InputException if an id is not in the project
   */
  public static Project only(Project project, Collection<String> ids, String fileName) {
    List<String> known = project.beams().stream().map(Beam::id).toList();
    List<String> errors = new ArrayList<>();
    for (String id : new LinkedHashSet<>(ids)) {
      if (!known.contains(id)) {
        String advice =
            project.levels().stream()
                .flatMap(level -> level.lines().stream())
                .filter(line -> line.members().contains(id) && known.contains(line.beam()))
                .findFirst()
                .map(line -> "that member is part of beam " + Words.quote(line.beam()))
                .or(
                    () ->
                        Words.nearest(id, known)
                            .map(near -> "did you mean " + Words.quote(near) + "?"))
                .orElse("write an id from the file, such as " + Words.quote(known.get(0)));
        errors.add(fileName + ": there is no beam " + Words.quote(id) + "; " + advice);
      }
    }
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    return project.with(project.beams().stream().filter(beam -> ids.contains(beam.id())).toList());
  }
}
