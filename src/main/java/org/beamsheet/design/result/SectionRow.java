package org.beamsheet.design.result;
import org.beamsheet.trace.Entry;
import java.util.List;

/** Cross-sections side by side, each with its sizes and cover. A lone section has no mark. */
public record SectionRow(List<Elevation.Cut> cuts) implements Entry.Figure.Subject {}
