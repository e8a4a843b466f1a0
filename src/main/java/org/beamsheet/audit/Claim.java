package org.beamsheet.audit;

import java.util.regex.Pattern;
import org.beamsheet.model.HandValue;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Unit;
import org.beamsheet.trace.Value;

/**
 * A hand value matched to the calculation.
 *
 * @param meaning the name that it is taken to have
 * @param target the value that it names, in the right calculation or in one that it leads to
 */
record Claim(HandValue hand, String meaning, Value target) {
  private static final Pattern SIZE = Pattern.compile("(Mu|Vu).*");

  /** How far a cause may be from a hand value of few digits. */
  private static final double ROUGHEST = 0.05;

  String stepId() {
    return target.stepId();
  }

  /** By its symbol on the sheet, or its name among the results. */
  boolean isCalled(Pattern names) {
    return names.matcher(target.name()).matches() || names.matcher(meaning).matches();
  }

  /** Hogging and shear are printed as sizes, but often written signed. */
  private boolean isSize() {
    return target.number() > 0 && isCalled(SIZE);
  }

  /** In the unit of the target. */
  double number() {
    double number = hand.number() * hand.per(target.unit());
    return Digits.roundInput(isSize() ? Math.abs(number) : number);
  }

  double numberIn(Unit unit) {
    return unit.fromBase(target.unit().toBase(number()));
  }

  /** Stricter than a match: every small number rounds to zero, and that explains nothing. */
  boolean isGivenBy(double value, double tolerance) {
    return number() != 0
        && matches(value, tolerance)
        && Math.abs(number() - value) <= ROUGHEST * Math.abs(value);
  }

  /** Half a unit of the last digit written, in the unit of the target. */
  double rounding() {
    return hand.rounding() * hand.per(target.unit());
  }

  /** As a share of a value. */
  double distanceFrom(double value) {
    return matches(value, 0) ? 0 : Math.abs(number() - value) / Math.abs(value);
  }

  /** Within the rounding of the digits written, or a share of the value. */
  boolean matches(double value, double tolerance) {
    return Math.abs(number() - (isSize() ? Math.abs(value) : value))
        <= (1 + 1e-9) * Math.max(rounding(), tolerance * Math.abs(value));
  }
}
