package org.beamsheet.design.beam.forces;

import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/**
 * The line of statics that gives an envelope's value at one section.
 *
 * @param pattern the pattern that governs there, in words; empty if there is only one
 */
public record Statics(Expression expression, String pattern) implements EnvelopeValue {
  @Override
  public Value record(Calc calc, Reading reading) {
    return expression.record(calc, reading, pattern.isEmpty() ? Text.EMPTY : Text.literal(pattern));
  }
}
