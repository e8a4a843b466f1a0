package org.beamsheet.design.beam.checks;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.beamsheet.design.section.ShearNeed;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/**
 * What shears one span: an envelope, or cases that may act anywhere. {@link SpanStirrups} designs
 * for either in the same way.
 */
sealed interface ShearDemand permits EnvelopeShear, StatedShear {
  /** Records the shear at one end, and what it asks of the stirrups. */
  Needs atEnd(Calc calc, Side side);

  /**
   * Records the shear away from the ends, at least {@code keepOut} from each; empty if that is not
   * known apart.
   */
  Optional<Middle> middle(Calc calc, List<AtEnd> ends, Value keepOut);

  /**
   * Records what must be carried beyond an end zone of a given length, where no resistance can be
   * set against an envelope.
   */
  Middle beyond(Calc calc, AtEnd end, Value length, Value keepOut);

  /**
   * Records the design shear at a distance from the face at one end; absent without an envelope.
   */
  default Value shearAt(Calc calc, Reading reading, AtEnd end, Value t) {
    return Value.absent("V");
  }

  /**
   * The concrete's strength that holds anywhere, if a spacing's resistance can be set against an
   * envelope; else absent.
   */
  Value weakest();

  /**
   * The shear at one end of a span, and the stirrups there. Distances run from the face of the
   * support.
   *
   * @param needs that of the design section first
   * @param shear the design shear by distance, in the sense that bears on this end
   * @param from the distance of the design section
   * @param ownSteelTo how far the steel of the support gives the concrete its strength
   */
  record AtEnd(
      Side side,
      List<ShearNeed> needs,
      Value spacing,
      DoubleUnaryOperator shear,
      double from,
      double ownSteelTo) {
    AtEnd mirrored() {
      return new AtEnd(side.opposite(), needs, spacing, shear, from, ownSteelTo);
    }
  }

  /** The same before the stirrups are known. */
  record Needs(
      Side side, List<ShearNeed> needs, DoubleUnaryOperator shear, double from, double ownSteelTo) {
    AtEnd provided(Value spacing) {
      return new AtEnd(side, needs, spacing, shear, from, ownSteelTo);
    }
  }

  /**
   * What the stirrups away from the ends must carry, and how far from each face that holds, in mm.
   */
  record Middle(List<ShearNeed> needs, double from, Text reason) {}
}
