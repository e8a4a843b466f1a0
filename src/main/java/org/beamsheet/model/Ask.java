package org.beamsheet.model;

import java.util.List;

/**
 * The question that a beam is set for. It has no names if the whole design is wanted.
 *
 * @param hogging whether a section with no action is taken with its top in tension
 */
public record Ask(List<Name> names, boolean hogging) {
  public static final Ask EVERYTHING = new Ask(List.of(), false);

  /**
   * A result name or a step id.
   *
   * @param where its file, line and column
   */
  public record Name(String text, String where) {}

  public boolean isGiven() {
    return !names.isEmpty();
  }
}
