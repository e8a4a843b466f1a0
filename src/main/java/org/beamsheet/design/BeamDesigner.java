package org.beamsheet.design;

import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.model.Beam;
import org.beamsheet.trace.StandIn;

/** Designs what a beam's description leaves out, checks what it gives, and records the working. */
public final class BeamDesigner {
  private BeamDesigner() {}

  public static BeamDesign design(Beam beam) {
    BeamDesign design = Calculation.of(beam).run(StandIn.NO_CHANGE);
    return design.passes() ? design : design.with(Remedy.advise(design));
  }
}
