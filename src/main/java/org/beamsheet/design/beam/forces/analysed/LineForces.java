package org.beamsheet.design.beam.forces.analysed;

import java.util.List;
import org.beamsheet.analysis.PatternEnvelope;
import org.beamsheet.trace.Value;

/**
 * What a method of analysis finds for a line.
 *
 * @param hogging at each node; absent where there can be none
 * @param redistribution at each node, in per cent: negative, or zero
 */
record LineForces(List<Value> hogging, List<Value> redistribution, List<SpanForces> spans) {

  /** The moment to which a node is held, in any pattern. */
  double limit(int node) {
    return redistribution.get(node).number() < 0
        ? hogging.get(node).number()
        : PatternEnvelope.NO_LIMIT;
  }
}
