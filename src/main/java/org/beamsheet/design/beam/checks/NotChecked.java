package org.beamsheet.design.beam.checks;

import org.beamsheet.design.beam.forces.ForceSource;
import org.beamsheet.model.Beam;
import org.beamsheet.trace.Calc;

/** What every sheet must own that it leaves to the engineer. */
final class NotChecked {
  private NotChecked() {}

  static void list(Calc calc, Beam beam, ForceSource source) {
    if (beam.spans() == null) {
      calc.notChecked(
          "Deflection, lateral stability and the limit for deep beams: no span was given.");
    }
    source.listNotChecked(calc);
    if (!beam.ductile()) {
      calc.generallyNotChecked(
          "Ductile detailing to IS 13920, which is compulsory in seismic zones III to V.");
    }
    if (beam.section().flange() != null) {
      calc.notChecked(
          "The slab's transverse steel and its bond to the web (23.1.1), and the spread of top bars over a flange in tension (26.5.1.8).");
    }
    calc.generallyNotChecked(
        "The supports and their bearing, openings, fatigue, vibration, coated bars and the stages of construction.");
  }
}
