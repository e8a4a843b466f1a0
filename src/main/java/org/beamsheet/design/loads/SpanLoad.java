package org.beamsheet.design.loads;

import org.beamsheet.model.Load;
import org.beamsheet.trace.Value;

/**
 * One load of a project file on one span.
 *
 * @param tag tells its symbols from the others'
 * @param ofPanel whether it is one straight piece of a panel's load
 */
public record SpanLoad(
    int span, Placement placement, Load.Kind kind, Value w, String tag, boolean ofPanel) {
  public SpanLoad(int span, Placement placement, Load.Kind kind, Value w, String tag) {
    this(span, placement, kind, w, tag, false);
  }
}
