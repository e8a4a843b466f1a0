package org.beamsheet.marking;

import java.util.List;
import org.beamsheet.trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * The judgement on one step.
 *
 * @param right the answer, with the student's own size and bars
 * @param comments for the student
 * @param slip if it is wrong, what went wrong, in words that fit any paper
 * @param working if it is wrong, the step with the student's earlier values in it
 */
record Mark(
    Task task,
    Outcome outcome,
    String written,
    String right,
    List<String> comments,
    String slip,
    @Nullable Step working) {
  static Mark of(Task task, Outcome outcome, Script script, String right, String... comments) {
    return new Mark(task, outcome, script.written(task), right, List.of(comments), "", null);
  }

  Mark because(String cause) {
    return new Mark(task, outcome, written, right, comments, cause, working);
  }

  /** Whether the teacher should see it, as the program could not judge what was written. */
  boolean needsALook() {
    return outcome == Outcome.UNREADABLE
        || outcome == Outcome.NOT_MARKED
        || (outcome == Outcome.NOT_NEEDED && !comments.isEmpty());
  }
}
