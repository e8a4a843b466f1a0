package org.beamsheet.trace;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/**
 * A rule applied to a design.
 *
 * @param place where it was applied, and to which face
 * @param statement the comparison made, or the reason for a failure that has no numbers
 * @param utilisation demand over capacity; above 1 it has failed
 * @param advice the rule's remedy; empty if the check passes, or the beam's remedy is another
 */
public record Check(
    String id,
    Rule rule,
    Place place,
    Text statement,
    OptionalDouble utilisation,
    boolean ok,
    String advice)
    implements Entry {
  public Check(
      String id, Rule rule, Place place, Text statement, OptionalDouble utilisation, boolean ok) {
    this(id, rule, place, statement, utilisation, ok, ok ? "" : rule.remedy());
  }

  Check withoutAdvice() {
    return new Check(id, rule, place, statement, utilisation, ok, "");
  }

  /** The title with its place. */
  public String label() {
    String where = place.label();
    return where.isEmpty() ? rule.title() : rule.title() + " (" + where + ")";
  }

  /**
   * Two decimals, or as many as it takes not to show a failure as 1.00 or a small use as 0.00.
   * Empty where the ratio means nothing, as for a detailing rule.
   */
  public String shownUtilisation() {
    if (utilisation.isEmpty() || !rule.measuresUse()) {
      return "";
    }
    BigDecimal exact = BigDecimal.valueOf(utilisation.getAsDouble());
    BigDecimal shown = exact.setScale(2, RoundingMode.HALF_UP);
    while ((!ok && shown.compareTo(BigDecimal.ONE) <= 0)
        || (shown.signum() == 0 && exact.signum() > 0)) {
      shown = exact.setScale(shown.scale() + 1, RoundingMode.HALF_UP);
    }
    return exact.signum() == 0 ? "0" : shown.toPlainString();
  }
}
