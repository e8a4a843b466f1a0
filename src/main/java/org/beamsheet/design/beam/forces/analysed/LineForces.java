package org.beamsheet.design.beam.forces.analysed;

import java.util.List;
import java.util.Set;
import org.beamsheet.analysis.PatternEnvelope;
import org.beamsheet.trace.Value;

/**
 * What a method of analysis finds for a line.
 *
 * @param hogging the design moment at each node; absent where there can be none
 * @param atCentres the same on the centre lines
 * @param atFaces the nodes that are designed for the moment at their faces
 * @param redistribution at each node, in per cent: negative, or zero
 */
record LineForces(
    List<Value> hogging,
    List<Value> atCentres,
    Set<Integer> atFaces,
    List<Value> redistribution,
    List<SpanForces> spans) {

  /** The moment to which a node is held, in any pattern. */
  double limit(int node) {
    return redistribution.get(node).number() < 0
        ? atCentres.get(node).number()
        : PatternEnvelope.NO_LIMIT;
  }
}
