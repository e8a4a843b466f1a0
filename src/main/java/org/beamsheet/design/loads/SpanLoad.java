package org.beamsheet.design.loads;

import org.beamsheet.model.Load;
import org.beamsheet.trace.Value;

/** One load of a project file on one span. {@code tag} tells its symbols from the others'. */
public record SpanLoad(int span, Placement placement, Load.Kind kind, Value w, String tag) {}
