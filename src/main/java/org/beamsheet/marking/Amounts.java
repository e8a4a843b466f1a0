package org.beamsheet.marking;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.input.beam.HandReader;
import org.beamsheet.input.table.DecimalMark;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.HandValue;
import org.beamsheet.trace.Unit;

/** A number that a student wrote, as a hand value. */
final class Amounts {
  private static final Pattern NONE =
      Pattern.compile("(?i)0|nil|none|zero|not (needed|required)(, or not reached)?");
  private static final Pattern NUMBER =
      Pattern.compile("([-+−–]?[.,]?\\d[\\d.,]*+(?:[eE][-+]?\\d++)?)(.*)");

  /** Without a limit, 1 would be a rounding of 0.6, and 0 of 0.4. */
  private static final double ROUGHEST = 0.05;

  private Amounts() {}

  static boolean saysNone(Script.Cell cell) {
    return cell.fault().isEmpty() && NONE.matcher(cell.text()).matches();
  }

  /**
   * A bare number is in the unit that the paper prints.
   *
   * @throws BadValue if it cannot be read
   */
  static HandValue read(Script.Cell cell, String name, Unit unit) {
    if (!cell.fault().isEmpty()) {
      throw new BadValue(cell.fault());
    }
    HandValue hand = HandReader.parse(name, saysNone(cell) ? "0" : withPoint(cell), cell.place());
    if (!hand.fits(unit)) {
      throw new BadValue(
          Words.quote(cell.text())
              + " is in a unit that does not fit; write "
              + (unit == Unit.NONE ? "a plain number" : "it in " + unit.symbol()));
    }
    return new HandValue(
        name,
        hand.written(),
        hand.number(),
        Math.min(hand.rounding(), ROUGHEST * Math.abs(hand.number())),
        hand.measure() == null && unit != Unit.NONE
            ? new HandValue.Measure(unit.dimension(), unit.toBase(1))
            : hand.measure(),
        hand.where());
  }

  private static String withPoint(Script.Cell cell) {
    Matcher number = NUMBER.matcher(cell.text());
    if (!number.matches()) {
      return cell.text();
    }
    // Students type as they please, so one student's decimal comma says nothing of another's point.
    String digits = number.group(1);
    if (digits.contains(",") && cell.decimalMark().isAmbiguous(digits)) {
      throw new BadValue(DecimalMark.doubt(digits));
    }
    return cell.decimalMark().plain(digits).orElse(digits) + number.group(2);
  }
}
