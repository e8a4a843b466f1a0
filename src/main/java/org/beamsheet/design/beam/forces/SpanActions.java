package org.beamsheet.design.beam.forces;

import java.util.List;
import java.util.Optional;
import org.beamsheet.design.loads.CarriedBeam;
import org.beamsheet.design.service.ServiceSpan;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/**
 * One span and its factored envelopes. Positions are in mm from the left end of the effective span,
 * moments in kNm with sagging positive, and shears in kN, positive at the left end of a simple
 * span.
 */
public interface SpanActions {

  /** The greatest sagging moment, zero if there is none; absent for a span with a free end. */
  Value sagging();

  double saggingAt();

  double maxMoment(double x);

  double minMoment(double x);

  /** At a point load, the larger of the values on its two sides. */
  double maxShear(double x);

  /** At a point load, the smaller of the values on its two sides. */
  double minShear(double x);

  /** Where the envelopes may jump, ascending: at point loads, and on the two sides of a couple. */
  List<Double> pointLoads();

  /** Whether either face may be in tension anywhere, as where a couple makes the moment jump. */
  default boolean hasCouple() {
    return false;
  }

  /** The beams that rest on this span. */
  default List<CarriedBeam> carried() {
    return List.of();
  }

  /** The size of the greatest shear at that end; absent at a free end. */
  Value endShear(Side side);

  /** Records the size of the greatest shear at a distance from one end of the effective span. */
  Value shearAt(Calc calc, Reading reading, Side side, Value distance);

  /**
   * The maximum shear at {@code x} from one end of the effective span: in the sense that bears on
   * that end if {@code sign} is 1, in the other if it is -1.
   */
  EnvelopeValue shearLine(Calc calc, Side side, Value x, int sign);

  /** The maximum moment there that puts a face in tension; empty if no one pattern gives it. */
  Optional<? extends EnvelopeValue> momentLine(Calc calc, Side side, Value x, Face tension);

  /**
   * The shear if the span were simply supported over its clear length under 1.2 times its dead and
   * imposed load. Loads given as factored count at 0.8 of their value. It is positive in the sense
   * that bears on the end at {@code side}.
   */
  double gravityShear(Side side, double x);

  /** Records the size of that shear at the face of a support. */
  Value gravityShear(Calc calc, Side side);

  /**
   * What that shear loses from the face to a section {@code t} beyond it, and {@code x} from the
   * end of the effective span.
   */
  Expression gravityLoad(Calc calc, Side side, Value t, Value x);

  /** Records the span's state under unfactored loads. The beam has no load given as factored. */
  ServiceSpan service(Calc calc);

  /** Records the greatest unfactored hogging moment at that end, zero or more. */
  Value serviceHogging(Calc calc, Side side);

  /**
   * The factored load, in kN, within {@code reach} of the face of a support that is more than the
   * span's even spread would put there; infinite if it is not known how the load lies.
   */
  double concentratedNear(Side side, double reach);

  /** Whether it is a whole beam of one span under one uniform load. */
  default boolean isUniformSpan() {
    return false;
  }

  /** Records the greatest unfactored sagging moment. */
  default Value serviceSagging(Calc calc) {
    return service(calc).total().moment();
  }
}
