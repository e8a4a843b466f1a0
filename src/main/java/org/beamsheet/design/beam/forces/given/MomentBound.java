package org.beamsheet.design.beam.forces.given;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM;

import java.util.List;
import org.beamsheet.design.beam.forces.EnvelopeValue;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** The most that the moment on one face can be at a place, and the stations that show it. */
record MomentBound(Interval in, Face tension, double x, double size) implements EnvelopeValue {
  /** A moment that differs by less than this share from a station's is that station's. */
  static final double ROUNDING = 5e-4;

  private static final Formula APEX =
      Formula.of(
          "moment_bound.apex",
          "Mu = M_a + V_a * (M_b - M_a + V_b * l_ab) / (V_a + V_b)",
          KN_M,
          STATICS,
          "Where the tangents meet");
  private static final Reading BEFORE =
      new Reading(
          "moment_bound.before", "M_a", KN_M, STATICS, "Moment at the station before the peak");
  private static final Reading AFTER =
      new Reading("moment_bound.after", "M_b", KN_M, STATICS, "Moment at the station after it");
  private static final Reading RISE =
      new Reading("moment_bound.rise", "V_a", KN, STATICS, "Shear before the peak");
  private static final Reading FALL =
      new Reading("moment_bound.fall", "V_b", KN, STATICS, "Shear after it");
  private static final Reading GAP =
      new Reading("moment_bound.gap", "l_ab", MM, GEOMETRY, "Distance between those stations");

  MomentBound orMore(MomentBound other) {
    return other.size > size ? other : this;
  }

  @Override
  public Value record(Calc calc, Reading reading) {
    Read before = in.left().moment(tension);
    Read after = in.right().moment(tension);
    Read nearer = Math.abs(before.size() - size) <= Math.abs(after.size() - size) ? before : after;
    if (Math.abs(nearer.size() - size) <= ROUNDING * Math.abs(size)) {
      return nearer.record(calc, reading);
    } else if (in.apex(tension).stream().noneMatch(apex -> apex == x)) {
      return calc.solved(reading, size, calc.isRecording() ? between(before, after) : Text.EMPTY);
    }
    return calc.apply(
        APEX.giving(reading.name(), reading.title()),
        before.record(calc, BEFORE),
        in.slope(Side.LEFT, tension).record(calc, RISE, before),
        after.record(calc, AFTER),
        in.slope(Side.RIGHT, tension).record(calc, FALL, after),
        calc.lookUp(GAP, in.length(), Text.EMPTY));
  }

  /** The arithmetic of whichever line gives the bound. */
  private Text between(Read before, Read after) {
    for (Side side : tension == in.bulge() ? List.of(Side.values()) : List.<Side>of()) {
      Read from = in.end(side).moment(tension);
      double slope = in.slope(side, tension).size();
      double distance = Math.abs(x - in.end(side).x());
      if (Math.abs(from.size() + slope * distance / 1e3 - size) <= ForceCase.NOISE) {
        return Text.of(
            "{} kNm {} {} kN × {} mm, the tangent at {}",
            from.size(),
            slope < 0 ? "−" : "+",
            Math.abs(slope),
            distance,
            from.cite());
      }
    }
    return Text.of(
        "{} mm along the {} mm chord to {} kNm from {} kNm at {}",
        x - in.left().x(),
        in.length(),
        after.size(),
        before.size(),
        before.cite());
  }
}
