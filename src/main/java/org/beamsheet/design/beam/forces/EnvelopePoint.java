package org.beamsheet.design.beam.forces;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Unit.MM;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/**
 * A section of a span, at which the envelopes are worked by statics.
 *
 * @param t in mm from the face of the support
 * @param x the step that gives it from the end of the effective span
 */
public record EnvelopePoint(EndEnvelope envelope, double t, Value x) {
  /** A share of the end shear that covers what four figures lose in a line of statics. */
  private static final double ROUNDING = 0.003;

  /** A section at a distance from the face that is on the sheet; its symbol gains a prime. */
  public static EnvelopePoint at(Calc calc, EndEnvelope envelope, Value t, String key) {
    Reading reading = new Reading(key, t.name() + "_prime", MM, GEOMETRY, "The same from span end");
    return new EnvelopePoint(
        envelope,
        t.number(),
        envelope.end().toFace().plus(Expression.of(t)).recordIfNew(calc, reading));
  }

  /** A section that a search has found, {@code t} from the face. */
  public static EnvelopePoint found(
      Calc calc, EndEnvelope envelope, double t, Reading reading, Text how) {
    return new EnvelopePoint(
        envelope, t, calc.solved(reading, Math.max(envelope.end().offset() + t, 0), how));
  }

  /** The most by which a worked shear can differ from the envelope's own, in kN. */
  public static double doubt(EndEnvelope envelope) {
    return ROUNDING * Math.max(envelope.anyShear(0), envelope.anyShear(envelope.end().clear()));
  }

  /** Records the maximum shear in the sense that bears on this end, zero or more. */
  public Value shear(Calc calc, Reading reading) {
    return shear(calc, reading, 1, envelope::shear);
  }

  /** Records the maximum shear in either sense. */
  public Value anyShear(Calc calc, Reading reading) {
    return shear(
        calc, reading, envelope.shear(t) >= envelope.anyShear(t) ? 1 : -1, envelope::anyShear);
  }

  /**
   * A shear so small that rounding could reverse it, or a section that rounding moves past a point
   * load, is left as read.
   */
  private Value shear(Calc calc, Reading reading, int sign, DoubleUnaryOperator read) {
    return envelope
        .forces()
        .worked(
            calc,
            identity(reading),
            () -> {
              double exact = read.applyAsDouble(t);
              double doubt = doubt(envelope);
              if (exact <= doubt
                  || Math.abs(read.applyAsDouble(x.base() - envelope.end().offset()) - exact)
                      > doubt) {
                return calc.solved(
                    reading, Math.max(exact, 0), Text.of("from the envelope at {=}", x));
              }
              return envelope
                  .actions()
                  .shearLine(calc, envelope.end().side(), x, sign)
                  .record(calc, reading);
            });
  }

  /** Records the maximum moment that puts a face in tension; negative if none does. */
  public Value moment(Calc calc, Reading reading, Face tension) {
    return envelope
        .forces()
        .worked(
            calc,
            List.of(identity(reading), tension),
            () ->
                envelope
                    .actions()
                    .momentLine(calc, envelope.end().side(), x, tension)
                    .map(line -> line.record(calc, reading))
                    .orElseGet(
                        () ->
                            calc.solved(
                                reading,
                                envelope.moment(tension, t),
                                Text.of("from the envelope at {=}", x))));
  }

  private List<Object> identity(Reading reading) {
    return List.of(reading.name(), envelope.end().span(), envelope.end().side(), t, x.number());
  }
}
