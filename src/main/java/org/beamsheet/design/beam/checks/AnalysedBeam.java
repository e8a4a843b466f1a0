package org.beamsheet.design.beam.checks;

import java.util.List;
import org.beamsheet.design.beam.bars.Reinforcement;
import org.beamsheet.design.beam.forces.CriticalSection;
import org.beamsheet.design.beam.forces.DesignForces;
import org.beamsheet.design.beam.forces.ForceSource;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.section.ReinforcedSection;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.design.section.Stretch;
import org.beamsheet.model.Beam;
import org.beamsheet.trace.Side;

/**
 * A beam taken as far as its forces: what the checks start from.
 *
 * @param parts one for each stretch, from the left
 */
public record AnalysedBeam(
    Beam beam,
    ForceSource source,
    SectionData data,
    Reinforcement bars,
    List<Part> parts,
    BeamLine line,
    DesignForces forces) {

  /**
   * A stretch with its size and bars.
   *
   * @param through a section with only the bars that run all along it
   */
  public record Part(Stretch stretch, Reinforcement bars, ReinforcedSection through) {}

  public Part inSpan(int span) {
    return parts.stream().filter(part -> part.stretch().has(span)).findFirst().orElseThrow();
  }

  /** Those that are worked in flexure, from the left. */
  List<CriticalSection> sections() {
    return forces.sections().stream().flatMap(one -> facesOf(one).stream()).toList();
  }

  /** A support between two stretches has a section at each face. */
  List<CriticalSection> facesOf(CriticalSection section) {
    int node = section.index();
    if (!section.atSupport()
        || section.side() != null
        || node == 0
        || node == line.count()
        || inSpan(node - 1).stretch().has(node)) {
      return List.of(section);
    }
    return List.of(section.on(Side.LEFT), section.on(Side.RIGHT));
  }

  /** Equal for sections that would give the same working with the same extra bars. */
  public List<Object> likeness(CriticalSection section) {
    return parts.size() == 1
        ? section.likeness(line)
        : facesOf(section).stream()
            .<Object>map(face -> List.of(face.likeness(line), inSpan(face.span()).stretch()))
            .toList();
  }

  /**
   * Whether one section and its bars stand for the whole beam, so that nothing need be worked
   * twice.
   */
  public static boolean isPlain(ForceSource source, Reinforcement bars) {
    return source.hasOneSection() && !bars.isCurtailed() && !source.hasCouple();
  }

  AnalysedBeam under(DesignForces others) {
    return new AnalysedBeam(beam, source, data, bars, parts, line, others);
  }
}
