package org.beamsheet.design.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * Someone's hand values, each with its verdict.
 *
 * @param findings in the order of the calculation
 * @param remarks where the hand values leave the path of the calculation
 * @param conclusion whether the design as drawn passes
 * @param tolerance the share of a value within which a hand value agrees
 * @param unmarked a located message for each hand value whose name or unit cannot be used
 */
public record Audit(
    List<Finding> findings,
    List<String> remarks,
    String conclusion,
    double tolerance,
    List<String> unmarked) {
  /** How a hand value stands to the calculation. */
  public enum Judgement {
    AGREES,
    /** Wrong only because an earlier hand value was. */
    CARRIED,
    DIFFERS;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Which way a slip errs. */
  public enum Effect {
    SAFE("errs on the safe side"),
    UNSAFE("errs on the unsafe side"),
    UNKNOWN("moves no check"),
    /** The program chose a size or bars, and the hand chose others. */
    CHOICE("is not checked");

    private final String label;

    Effect(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /**
   * One hand value. Its numbers are in the unit of {@code expected}.
   *
   * @param expected the right value; for a step that only the hand values lead to, {@code given}
   * @param given the value that the earlier hand values lead to
   * @param onlyByHand whether the right calculation has no such step
   * @param working the step with the earlier hand values in it; null for a result that is no step
   * @param slip null unless it differs
   * @param allowance why it is acceptable though it is not the program's value, or empty
   */
  public record Finding(
      String name,
      String written,
      double hand,
      Value expected,
      Value given,
      boolean onlyByHand,
      Judgement verdict,
      @Nullable Step working,
      @Nullable Slip slip,
      String allowance) {
    /** In sentences: why it is acceptable, or a slip's size, side and likely causes. */
    public List<String> explanation() {
      if (slip == null) {
        return allowance.isEmpty() ? List.of() : List.of("It is acceptable: " + allowance + ".");
      }
      List<String> lines = new ArrayList<>();
      lines.add(
          (isMoved()
                  ? "Against the "
                      + given.shownWithUnit()
                      + " that the earlier hand values give, it "
                  : "The hand value ")
              + slip.summary()
              + ".");
      slip.causes().forEach(cause -> lines.add("Likely cause: " + cause + "."));
      if (slip.effect() == Effect.CHOICE) {
        lines.add("To have another choice checked, give it under 'bars' or 'section'.");
      }
      return lines;
    }

    /** As it was written, with the unit in which a bare number was read. */
    public String shownHand() {
      return written.matches("[-+−.\\deE]+")
          ? (written + " " + expected.unit().symbol()).strip()
          : written;
    }

    /** The right value, or a dash if there is none. */
    public String shownRight() {
      return onlyByHand ? "–" : expected.shownWithUnit();
    }

    /** Whether the earlier hand values lead somewhere other than the right value. */
    public boolean isMoved() {
      return given.number() != expected.number();
    }
  }

  /**
   * What is known of a slip.
   *
   * @param error per cent by which the hand value is too high; empty if the right value is zero
   * @param causes each of which reproduces the hand value
   */
  public record Slip(OptionalDouble error, Effect effect, List<String> causes) {
    /** Such as "is 12.5 % too low, and errs on the unsafe side". */
    public String summary() {
      boolean choice = effect == Effect.CHOICE;
      if (error.isEmpty()) {
        return (choice ? "is not needed" : "should be zero") + ", and " + effect.label();
      }
      boolean high = error.getAsDouble() > 0;
      String way =
          choice
              ? (high ? "above" : "below") + " the program's own choice"
              : "too " + (high ? "high" : "low");
      return "is "
          + Digits.showRounded(Math.rint(10 * Math.abs(error.getAsDouble())) / 10)
          + " % "
          + way
          + ", and "
          + effect.label();
    }
  }

  /** The tolerance as it is printed. */
  public String shownTolerance() {
    return Digits.showRounded(100 * tolerance) + " %";
  }

  public boolean hasSlips() {
    return findings.stream().anyMatch(finding -> finding.verdict() == Judgement.DIFFERS);
  }
}
