package org.beamsheet.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One item of a calculation sheet. */
public sealed interface Entry
    permits Step,
        Check,
        Entry.Heading,
        Entry.Fact,
        Entry.Decision,
        Entry.Note,
        Entry.Table,
        Entry.Figure {

  /**
   * The start of a part of the sheet (level 1) or of a division of it (level 2).
   *
   * @param chapter that of the entries which follow; null if it stays as it was
   */
  record Heading(int level, String title, @Nullable Chapter chapter) implements Entry {}

  /** An input that is not a number, such as the exposure. */
  record Fact(String title, String text, boolean assumed) implements Entry {}

  /** A fork in the calculation and the branch taken. */
  record Decision(Place place, Clause clause, Comparison comparison, Text conclusion)
      implements Entry {}

  /** A sentence for the reader. */
  record Note(Kind kind, Place place, @Nullable Clause clause, Text text) implements Entry {
    /** How much the sentence matters. */
    public enum Kind {
      REMARK,
      /** Shown in place, and again in the beam's summary. */
      WARNING,
      /** Not shown in place, but listed in the beam's summary. */
      NOT_CHECKED,
      /** The same for what goes unchecked in most beams, which a design basis may state for all. */
      GENERALLY_NOT_CHECKED;

      public boolean isExclusion() {
        return this == NOT_CHECKED || this == GENERALLY_NOT_CHECKED;
      }
    }
  }

  /** Rows under a header, such as the trials of a search. */
  record Table(Clause clause, String title, List<Text> header, List<List<Text>> rows)
      implements Entry {}

  /** A drawing, described by what it shows. */
  record Figure(String caption, Subject subject) implements Entry {
    /** The data of a drawing. */
    public interface Subject {}
  }
}
