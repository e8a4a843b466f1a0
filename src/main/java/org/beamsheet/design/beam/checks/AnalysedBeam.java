package org.beamsheet.design.beam.checks;

import org.beamsheet.design.beam.bars.Reinforcement;
import org.beamsheet.design.beam.forces.DesignForces;
import org.beamsheet.design.beam.forces.ForceSource;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.section.ReinforcedSection;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.model.Beam;

/**
 * A beam taken as far as its forces: what the checks start from.
 *
 * @param through a section with only the bars that run from end to end
 */
public record AnalysedBeam(
    Beam beam,
    ForceSource source,
    SectionData data,
    Reinforcement bars,
    ReinforcedSection through,
    BeamLine line,
    DesignForces forces) {
  /**
   * Whether one section and its bars stand for the whole beam, so that nothing need be worked
   * twice.
   */
  public static boolean isPlain(ForceSource source, Reinforcement bars) {
    return source.hasOneSection() && !bars.isCurtailed();
  }

  AnalysedBeam under(DesignForces others) {
    return new AnalysedBeam(beam, source, data, bars, through, line, others);
  }
}
