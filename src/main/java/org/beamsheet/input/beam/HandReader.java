package org.beamsheet.input.beam;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Quantity;
import org.beamsheet.input.value.Units;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.HandValue;
import org.beamsheet.trace.Unit;

/** Reads the {@code hand} block of a beam. Its names are matched later, against the calculation. */
public final class HandReader {
  private static final Pattern AMOUNT =
      Pattern.compile(
          "([+-]?(?:\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:[eE][+-]?\\d{1,2})?)\\h*(.*)");

  private HandReader() {}

  /** A name with no value is a blank that has not been filled in. */
  static List<HandValue> read(Fields beam) {
    List<HandValue> values = new ArrayList<>();
    for (Item item : beam.items(Key.HAND)) {
      if (item instanceof Item.Mapping block) {
        block.members().forEach((name, member) -> read(beam, name, member).ifPresent(values::add));
      } else if (!isBlank(item)) {
        beam.reject(
            Key.HAND, "hand holds names with their values; write hand: {Mu: 121.5, Ast_req: 896}");
      }
    }
    return List.copyOf(values);
  }

  private static boolean isBlank(Item item) {
    return item instanceof Item.Scalar scalar
        && (scalar.text().isEmpty() || scalar.text().equals("~"));
  }

  private static Optional<HandValue> read(Fields beam, String name, Item.Member member) {
    if (isBlank(member.value())) {
      if (name.chars().allMatch(Character::isDigit)) {
        beam.reject(
            member.position(),
            "inside { } a comma starts a new name; write numbers without commas");
      }
      return Optional.empty();
    }
    try {
      return Optional.of(
          parse(
              name,
              member.value() instanceof Item.Scalar scalar ? scalar.text() : "a list or map",
              beam.where(member.position())));
    } catch (BadValue e) {
      beam.reject(member.value().position(), name + ": " + e.getMessage());
      return Optional.empty();
    }
  }

  /**
   * One value, wherever it was written.
   *
   * @throws BadValue if it is not a number with a known unit or none
   */
  public static HandValue parse(String name, String text, String where) {
    Matcher amount = AMOUNT.matcher(Quantity.inOneUnit(text));
    if (!amount.matches()) {
      throw new BadValue(
          Words.quote(text)
              + " is not a number; write one, with a unit if it is not that of the sheet");
    }
    BigDecimal number = new BigDecimal(amount.group(1));
    String unit = amount.group(2);
    return new HandValue(
        name,
        text,
        number.doubleValue(),
        number.ulp().doubleValue() / 2,
        unit.isEmpty() ? null : measure(unit),
        where);
  }

  private static HandValue.Measure measure(String name) {
    // The sheets print a few units that no other key takes.
    for (Unit unit : Unit.values()) {
      if (plain(unit.symbol()).equals(plain(name))) {
        return new HandValue.Measure(unit.dimension(), unit.toBase(1));
      }
    }
    Units.Scale scale =
        Units.named(name)
            .orElseThrow(
                () ->
                    new BadValue(
                        Words.quote(name)
                            + " is not a known unit; leave it out for the unit of the sheet"));
    Unit like =
        switch (scale.kind()) {
          case LENGTH -> Unit.MM;
          case AREA -> Unit.MM2;
          case FORCE -> Unit.KN;
          case MOMENT -> Unit.KN_M;
          case LINE_LOAD -> Unit.KN_PER_M;
          case PRESSURE -> Unit.MPA;
          case DENSITY -> Unit.KN_PER_M3;
          case TIME, ANGLE, PERCENTAGE, NUMBER -> Unit.NONE;
        };
    return new HandValue.Measure(like.dimension(), scale.size());
  }

  private static String plain(String unit) {
    return unit.replace('²', '2').replace('³', '3').replace('⁴', '4').replace("^", "");
  }
}
