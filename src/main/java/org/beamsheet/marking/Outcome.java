package org.beamsheet.marking;

/** What became of one step of one student. */
enum Outcome {
  RIGHT("Right", true, true),
  /** Right, given an earlier slip of the student's. */
  CARRIED("Carried", true, true),
  WRONG("Wrong", true, false),
  BLANK("Blank", true, false),
  UNREADABLE("Unreadable", true, false),
  /** The paper asks it only so as not to show which way the calculation goes. */
  NOT_NEEDED("Not needed", false, false),
  /** Left to the teacher. */
  NOT_MARKED("Not marked", false, false);

  private final String label;
  private final boolean counts;
  private final boolean earns;

  Outcome(String label, boolean counts, boolean earns) {
    this.label = label;
    this.counts = counts;
    this.earns = earns;
  }

  String label() {
    return label;
  }

  /** Whether the step is among those that the marks are out of. */
  boolean counts() {
    return counts;
  }

  boolean earns() {
    return earns;
  }
}
