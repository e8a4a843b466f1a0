package org.beamsheet.design.beam.checks;

import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.NONE;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.beamsheet.codes.is456.Bond;
import org.beamsheet.design.section.FaceLayout;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.model.BarLayer;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Value;

/** The bearing stress inside a bend whose leg is longer than the standard one: clause 26.2.2.5. */
record BendBearing(SectionData data, FaceLayout bars, Value ld) {
  /**
   * Whether a standard bend, which the clause exempts, falls short of {@code toDevelop} mm past the
   * face.
   */
  boolean applies(double room, double toDevelop) {
    double phi = bars.largest().number();
    return toDevelop > room - data.get("c").number() + (Bond.BEND_VALUE - standard() - 1) * phi;
  }

  int standard() {
    return Bond.bendRadius(data.steel(), (int) bars.largest().number());
  }

  /**
   * The least radius that passes, in bar diameters, of a bend that may take up {@code space} mm.
   */
  OptionalInt leastRadius(double room, double toDevelop, double space) {
    if (!applies(room, toDevelop)) {
      return OptionalInt.of(standard());
    }
    double phi = bars.largest().number();
    Value length = Value.constant(room, MM);
    Value wanted = Value.constant(Math.ceil(toDevelop) + 1, MM);
    return IntStream.rangeClosed(standard(), (int) (space / phi) - 1)
        .filter(
            radius ->
                Calc.ifPassing(quiet -> check(quiet, length, Value.constant(radius, NONE), wanted))
                    .isPresent())
        .findFirst();
  }

  /** {@code room} runs from the face to the end of the concrete, less any setback. */
  boolean check(Calc calc, Value room, Value radius, Value toDevelop) {
    Value phi = bars.largest();
    int most = bars.layers().stream().mapToInt(BarLayer::count).max().orElse(1);
    Value count = most > 1 ? bars.choice().part("n", most, NONE) : Value.absent("n");
    Value force =
        calc.apply(
            Bond.BEND_FORCE,
            toDevelop.as("le"),
            room.as("ls"),
            radius.as("kb"),
            ld.as("Ld"),
            phi,
            data);
    Value spacing = calc.apply(most > 1 ? Bond.BEND_SPACING : Bond.BEND_COVER, count, phi, data);
    return calc.checkAtMost(
        Bond.BEARING,
        calc.apply(Bond.BEARING_STRESS, force, radius.as("kb"), phi),
        calc.apply(Bond.BEARING_LIMIT, spacing, phi, data));
  }
}
