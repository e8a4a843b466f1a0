package org.beamsheet.analysis;

import java.util.Collections;
import java.util.List;

/**
 * How easily the spans and the joints of a line turn, against one second moment of area, I.
 *
 * @param spans for each span, I over its own
 * @param joints for each node, 6 EI times the turn of its columns under a unit moment, in m; {@link
 *     #NO_COLUMN} on a knife edge
 */
public record Flexibility(List<Double> spans, List<Double> joints) {
  public static final double NO_COLUMN = Double.POSITIVE_INFINITY;

  /** Spans of one section on knife edges. */
  public static Flexibility uniform(int count) {
    return new Flexibility(
        Collections.nCopies(count, 1.0), Collections.nCopies(count + 1, NO_COLUMN));
  }

  boolean hasColumn(int node) {
    return joints.get(node) != NO_COLUMN;
  }
}
