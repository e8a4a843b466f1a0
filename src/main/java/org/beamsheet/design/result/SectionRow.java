package org.beamsheet.design.result;

import java.util.List;
import org.beamsheet.trace.Entry;

/** Cross-sections side by side, each with its sizes and cover. A lone section has no mark. */
public record SectionRow(List<Elevation.Cut> cuts) implements Entry.Figure.Subject {}
