package org.beamsheet.design.loads;

import java.util.Map;
import org.beamsheet.model.CarriedEnd;
import org.beamsheet.model.Load;
import org.beamsheet.trace.Value;

/**
 * A beam that rests on a span, with the steps that give its reaction.
 *
 * @param at in mm from the left end of the effective span
 */
public record CarriedBeam(
    int span, double at, String label, CarriedEnd end, Map<Load.Kind, Value> forces) {}
