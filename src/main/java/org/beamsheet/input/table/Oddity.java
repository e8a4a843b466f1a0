package org.beamsheet.input.table;

/** What the text of a cell does not show about it. */
enum Oddity {
  /** A number that its format shows as a date or a time. */
  DATE,
  /** A number whose format adds words that depend on its size. */
  CONDITIONAL_FORMAT,
  /** It has taken the value of the cell above, with which it is merged. */
  MERGED_DOWN,
  /** It is empty, as it is merged with a cell to its left that has a value. */
  MERGED_ACROSS,
  /** Fixed-width text that stands under no heading, or under two. */
  ADRIFT
}
