package org.beamsheet.marking;

import java.util.List;
import java.util.stream.IntStream;
import org.beamsheet.design.LoadPath;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.model.Project;

/**
 * One variant, as the teacher keeps it.
 *
 * @param key the design of each of its problems
 * @param problems the steps of each
 */
record Paper(int number, Project project, List<BeamDesign> key, List<List<Task>> problems) {
  static Paper of(int number, Project project) {
    List<BeamDesign> key = new LoadPath(project).designEach(design -> design);
    return new Paper(
        number,
        project,
        key,
        IntStream.range(0, key.size()).mapToObj(i -> Task.of(i + 1, key.get(i))).toList());
  }

  /** The steps of a problem counted from 0. */
  List<Task> tasks(int index) {
    return problems.get(index);
  }

  List<Task> tasks() {
    return problems.stream().flatMap(List::stream).toList();
  }

  BeamDesign keyOf(Task task) {
    return key.get(task.problem() - 1);
  }

  /** The title of the test, which all its papers share. */
  String title() {
    return project.titleBlock().title().replaceFirst("(, v|^V)ariant \\d+$", "");
  }
}
