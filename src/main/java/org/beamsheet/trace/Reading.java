package org.beamsheet.trace;

/**
 * What a look-up, a solution or a choice gives: the name and title of its step.
 *
 * @param key as for a {@link Formula}
 */
public record Reading(String key, String name, Unit unit, Clause clause, String title) {
  /** The same working for another purpose, which tables and explanations must tell apart. */
  public Reading keyed(String newKey) {
    return new Reading(newKey, name, unit, clause, title);
  }

  public Reading citing(Clause newClause) {
    return new Reading(key, name, unit, newClause, title);
  }

  public Reading giving(String newName, String newTitle) {
    return new Reading(key, newName, unit, clause, newTitle);
  }
}
