package org.beamsheet.design.section;

import java.util.List;
import org.beamsheet.model.Bars;
import org.beamsheet.model.Durability;
import org.beamsheet.model.Materials;
import org.beamsheet.model.Method;
import org.beamsheet.model.Section;

/**
 * What the project file says that bears on every section of a beam.
 *
 * @param continuous whether the beam passes over a support, which eases its cover for fire
 * @param barsOnly whether the problem is the capacity of a lone section, whose stirrups are not
 *     designed
 */
public record Specification(
    Materials materials,
    Durability durability,
    Section section,
    Bars bars,
    List<Integer> barSizes,
    boolean ductile,
    Method method,
    boolean continuous,
    boolean barsOnly) {}
