package org.beamsheet.design.beam.forces;

import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Value;

/** An envelope's value at one section, ready for the sheet: worked by statics, or read. */
public interface EnvelopeValue {
  Value record(Calc calc, Reading reading);
}
