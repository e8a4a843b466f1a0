package org.beamsheet.trace;

/**
 * What could make a failed check pass. The search for bars changes that, in the face that the
 * check's place names.
 */
public enum Cure {
  /** More steel in that face, in about the ratio by which the check failed. */
  MORE_STEEL,
  /** Bars of another size or layout in that face. */
  OTHER_BARS,
  /** More steel in the opposite face, counted in compression. */
  COMPRESSION_STEEL,
  /** More steel in that face, or compression steel opposite. */
  STEEL_IN_EITHER_FACE,
  /** A heavier stirrup or, failing that, other bars in that face. */
  STIRRUPS,
  /** Another width or depth. */
  SECTION,
  /** Neither bars nor size: the data must change. */
  NOTHING
}
