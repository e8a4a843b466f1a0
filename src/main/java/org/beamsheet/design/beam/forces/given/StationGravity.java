package org.beamsheet.design.beam.forces.given;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;

import java.util.EnumMap;
import java.util.Map;
import org.beamsheet.codes.is13920.Links;
import org.beamsheet.design.beam.geometry.SpanLengths;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/**
 * The gravity shear of IS 13920 6.3.3 in a span of an imported line: that of the gravity
 * combination, less the effect of its moments at the two faces. Between stations, each of the three
 * is bounded on the side that raises it.
 */
final class StationGravity {
  private static final Reading NEAR =
      new Reading("station_gravity.near", "M_n", KN_M, STATICS, "Gravity sagging at this face");
  private static final Reading FAR =
      new Reading("station_gravity.far", "M_f", KN_M, STATICS, "Gravity hogging at the far face");
  private static final Reading AT_FACE =
      new Reading("station_gravity.at_face", "V", KN, STATICS, "Shear of the gravity case");
  private static final Reading BEYOND =
      new Reading("station_gravity.beyond", "V_gt", KN, STATICS, "Shear of the gravity case there");
  private static final Formula SIMPLE =
      Formula.of(
          "station_gravity.simple",
          "Vg = abs(V + (M_n + M_f) / ln)",
          KN,
          Links.SIMPLE_GRAVITY_SHEAR.clause(),
          Links.SIMPLE_GRAVITY_SHEAR.title());

  private final StationEnvelope gravity;
  private final SpanAxis axis;
  private final SpanLengths lengths;
  private final Map<Side, Value> printed = new EnumMap<>(Side.class);
  private final Map<Side, Double> added = new EnumMap<>(Side.class);

  StationGravity(StationEnvelope gravity, SpanAxis axis, SpanLengths lengths) {
    this.gravity = gravity;
    this.axis = axis;
    this.lengths = lengths;
  }

  private double face(Side side) {
    return axis.station(side, lengths.offset(side));
  }

  Value record(Calc calc, Side side) {
    Value shear = gravity.shear(side, face(side)).record(calc, AT_FACE);
    if (calc.isRecording()) {
      printed.put(side, shear);
    }
    return calc.apply(
        SIMPLE,
        shear,
        gravity.moment(Face.BOTTOM, face(side)).record(calc, NEAR),
        gravity.moment(Face.TOP, face(side.opposite())).record(calc, FAR),
        lengths.clear());
  }

  /** In the sense that bears on one end. */
  double at(Side side, double station) {
    return gravity.shear(side, station).size()
        + added.computeIfAbsent(
            side,
            key ->
                Calc.quietly(quiet -> record(quiet, side)).orElseThrow().number()
                    - gravity.shear(side, face(side)).size());
  }

  Expression loadTo(Calc calc, Side side, double station) {
    Value atFace = calc.isRecording() ? printed.get(side) : null;
    return Expression.of(
            atFace != null ? atFace : gravity.shear(side, face(side)).record(calc, AT_FACE))
        .minus(Expression.of(gravity.shear(side, station).record(calc, BEYOND)));
  }
}
