package org.beamsheet.design.service;

import org.beamsheet.design.section.Cage;
import org.beamsheet.design.section.FaceLayout;
import org.beamsheet.design.section.ReinforcedSection;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Value;

/**
 * A section bent one way in service.
 *
 * @param flangeWidth absent for a rectangle
 */
public record ServiceSection(ReinforcedSection section, Face tension, Value flangeWidth) {

  /** A flange in tension is left out. */
  boolean isFlanged() {
    return tension == Face.BOTTOM && !flangeWidth.isAbsent();
  }

  /** Hangers that the program chose are left out, as they are from the strength. */
  boolean hasCompressionSteel() {
    return section.has(tension.opposite()) && section.cage().counting() != Cage.Counting.NONE;
  }

  /** Supplies d, Ast, Asc and d_prime, and the beam's data. */
  Operands steel() {
    Value asc = Value.absent("Asc");
    Value cover = Value.absent("d_prime");
    if (hasCompressionSteel()) {
      FaceLayout bars = section.layout(tension.opposite());
      Value stated = section.data().statedCompressionCover();
      asc = bars.area().as("Asc");
      cover =
          stated != null && stated.number() > bars.centroid().number() ? stated : bars.centroid();
    }
    return Operands.of(
        section.leastDepth(tension).as("d"),
        section.layout(tension).area().as("Ast"),
        asc,
        cover.as("d_prime"),
        section.data());
  }
}
