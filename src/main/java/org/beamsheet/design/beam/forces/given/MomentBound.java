package org.beamsheet.design.beam.forces.given;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM;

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
          "Mu = M_1 + V_1 * (M_2 - M_1 + V_2 * s) / (V_1 + V_2)",
          KN_M,
          STATICS,
          "Where the tangents meet");
  private static final Reading BEFORE =
      new Reading(
          "moment_bound.before", "M_1", KN_M, STATICS, "Moment at the station before the peak");
  private static final Reading AFTER =
      new Reading("moment_bound.after", "M_2", KN_M, STATICS, "Moment at the station after it");
  private static final Reading RISE =
      new Reading("moment_bound.rise", "V_1", KN, STATICS, "Shear before the peak");
  private static final Reading FALL =
      new Reading("moment_bound.fall", "V_2", KN, STATICS, "Shear after it");
  private static final Reading GAP =
      new Reading("moment_bound.gap", "s", MM, GEOMETRY, "Distance between those stations");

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
      return calc.solved(reading, size, Text.deferred(() -> between(before, after)));
    }
    return calc.apply(
        APEX.giving(reading.name(), reading.title()),
        before.record(calc, BEFORE),
        in.slope(Side.LEFT, tension).record(calc, RISE),
        after.record(calc, AFTER),
        in.slope(Side.RIGHT, tension).record(calc, FALL),
        calc.lookUp(GAP, in.length(), Text.EMPTY));
  }

  private Text between(Read before, Read after) {
    return Text.of(
        "{} mm along the {} mm from {} kNm ({}) to {} kNm, on the {}",
        Math.rint(x - in.left().x()),
        Math.rint(in.length()),
        before.size(),
        before.cite(),
        after.size(),
        tension == in.bulge() ? "tangents" : "chord");
  }
}
