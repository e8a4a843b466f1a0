package org.beamsheet.marking;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamsheet.input.value.Words;
import org.jspecify.annotations.Nullable;

/**
 * One student's marks.
 *
 * @param paper null if it is not known which, and so nothing is marked
 * @param notes for the teacher
 */
record Marked(Script script, @Nullable Paper paper, List<Mark> marks, List<String> notes) {
  static Marked of(Script script, Papers papers) {
    List<String> notes = new ArrayList<>(script.notes());
    Paper paper = papers.named(script.paper()).orElse(null);
    if (paper == null) {
      notes.add(
          (script.paper().isEmpty()
                  ? "No paper is named"
                  : "There is no paper " + Words.quote(script.paper()))
              + ", so nothing is marked. The papers are "
              + papers.files().firstKey()
              + " to "
              + papers.files().lastKey()
              + ".");
      return new Marked(script, null, List.of(), notes);
    }
    List<Mark> marks = new ArrayList<>();
    for (int index = 0; index < paper.key().size(); index++) {
      try {
        marks.addAll(new Marker(paper, index, script).marks());
      } catch (RuntimeException e) {
        // One student's answers must not keep the others from their marks.
        notes.add(
            "Problem "
                + (index + 1)
                + " could not be marked: "
                + requireNonNullElse(e.getMessage(), e.toString()));
        paper
            .tasks(index)
            .forEach(
                task ->
                    marks.add(
                        Mark.of(
                            task,
                            Outcome.NOT_MARKED,
                            script,
                            task.question().answer(paper.keyOf(task)).plain())));
      }
    }
    return new Marked(script, paper, marks, notes);
  }

  int count(Outcome outcome) {
    return (int) marks.stream().filter(mark -> mark.outcome() == outcome).count();
  }

  int earned() {
    return (int) marks.stream().filter(mark -> mark.outcome().earns()).count();
  }

  int outOf() {
    return (int) marks.stream().filter(mark -> mark.outcome().counts()).count();
  }

  Optional<Mark> mark(Task task) {
    return marks.stream().filter(mark -> mark.task().label().equals(task.label())).findFirst();
  }

  /** What the teacher should look at, each with its place. */
  List<Query> queries() {
    List<Query> queries = new ArrayList<>();
    notes.forEach(note -> queries.add(new Query(script.place(), "", note, true)));
    for (Mark mark : marks) {
      if (mark.needsALook() && !mark.comments().isEmpty()) {
        queries.add(
            new Query(
                script.cellsOf(mark.task()).stream()
                    .filter(cell -> !cell.isBlank())
                    .findFirst()
                    .map(Script.Cell::place)
                    .orElse(script.place()),
                mark.task().shortName(),
                String.join(" ", mark.comments()),
                mark.outcome() != Outcome.NOT_NEEDED));
      }
    }
    return queries;
  }

  /**
   * Something that the program could not judge.
   *
   * @param open whether a mark may hang on it
   */
  record Query(String place, String step, String what, boolean open) {}
}
