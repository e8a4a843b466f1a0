package org.beamsheet.trace;

/**
 * A requirement that a design must meet.
 *
 * @param key the same wherever the rule is applied
 * @param name the end of its checks' ids: the key, with the face if that is not the obvious one
 * @param remedy the usual advice on a failure; a sheet prints {@link Check#advice}
 * @param measuresUse whether its ratio says how much of the member is used up, as a strength or
 *     deflection check does; a detailing rule is often met exactly and says nothing of the kind
 */
public record Rule(
    String key,
    String name,
    Clause clause,
    String title,
    String remedy,
    Cure cure,
    boolean measuresUse) {
  public static Rule limitState(String key, Clause clause, String title, String remedy, Cure cure) {
    return new Rule(key, key, clause, title, remedy, cure, true);
  }

  public static Rule detailing(String key, Clause clause, String title, String remedy, Cure cure) {
    return new Rule(key, key, clause, title, remedy, cure, false);
  }

  /** Whether the two are one rule, whatever face or clause each was applied with. */
  public boolean is(Rule other) {
    return key.equals(other.key);
  }

  Rule naming(Face face) {
    return new Rule(
        key,
        key + "_" + face.label(),
        clause,
        title + ", " + face.bars(),
        remedy,
        cure,
        measuresUse);
  }

  public Rule titled(String newTitle) {
    return new Rule(key, name, clause, newTitle, remedy, cure, measuresUse);
  }

  public Rule citing(Clause newClause) {
    return new Rule(key, name, newClause, title, remedy, cure, measuresUse);
  }
}
