package org.beamsheet.design.beam.forces;

import org.beamsheet.design.section.Size;

/**
 * The axial force, in kN, and the torsion, in kNm, up to which they are neglected. One too slight
 * to matter would still stop all curtailment.
 */
public record SlightForces(double axial, double torsion) {
  /** In N/mm²: about a fiftieth of the least shear strength of any concrete in Table 19. */
  public static final double STRESS = 0.005;

  /** For torsion, the stress is that of the equivalent shear. */
  public static SlightForces on(Size size) {
    double force = STRESS * size.width() * size.depth() / 1e3;
    return new SlightForces(force, force * size.width() / 1.6e3);
  }
}
