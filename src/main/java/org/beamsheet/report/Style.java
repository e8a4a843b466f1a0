package org.beamsheet.report;

/** How much a sheet shows, and for whom. */
public enum Style {
  /** The package for submission: conclusions first, then a table for each limit state. */
  STANDARD,
  /** The same package with every step on a line of its own. */
  FULL,
  /** A line a step, at the places that govern. */
  COMPACT,

  /** Every step with why it is taken and what it means, and figures for the ideas. */
  TEACHING,
  /** The beams with their bars and utilisations, and no working. */
  SUMMARY,
  /** Problems with blanks for a student, then the answer key. */
  WORKSHEET,
  /** The worksheet without its key: the students' copy. */
  QUESTIONS;

  /** Whether it prints a beam that has {@code ask} as an exercise, with no verdict. */
  public boolean setsExercises() {
    return this == TEACHING || this == WORKSHEET || this == QUESTIONS;
  }

  /** The students' copy has a name of its own, so that the key can never take its place. */
  public String fileName(String stem) {
    return this == QUESTIONS ? stem + "-questions" : stem;
  }
}
