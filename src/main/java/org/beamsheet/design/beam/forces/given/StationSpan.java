package org.beamsheet.design.beam.forces.given;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamsheet.codes.is456.Deflection;
import org.beamsheet.design.beam.forces.EnvelopeValue;
import org.beamsheet.design.beam.forces.SpanActions;
import org.beamsheet.design.loads.CarriedBeam;
import org.beamsheet.design.service.ServiceSpan;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Halt;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * A span whose envelopes are those of an export's stations.
 *
 * @param peaks the moments that its sections are designed for, by face
 * @param gravity null unless the span may hinge
 */
record StationSpan(
    StationEnvelope envelope,
    SpanAxis axis,
    Value sagging,
    double saggingAt,
    Map<Face, List<Value>> peaks,
    List<Value> endShears,
    List<CarriedBeam> carried,
    @Nullable StationGravity gravity)
    implements SpanActions {

  /** The sheet carries forward what it prints, so an envelope stops at a peak as printed. */
  private double moment(Face tension, double x) {
    double size = bound(tension, axis.station(x)).size();
    for (Value peak : requireNonNull(peaks.get(tension))) {
      if (size > peak.number() && size <= (1 + 2 * MomentBound.ROUNDING) * peak.number()) {
        return peak.number();
      }
    }
    return size;
  }

  private MomentBound bound(Face tension, double station) {
    return envelope.moment(tension, axis.counted(tension, station));
  }

  @Override
  public double maxMoment(double x) {
    return moment(Face.BOTTOM, x);
  }

  @Override
  public double minMoment(double x) {
    return 0 - moment(Face.TOP, x);
  }

  @Override
  public double maxShear(double x) {
    return envelope.shear(Side.LEFT, axis.station(x)).size();
  }

  @Override
  public double minShear(double x) {
    return 0 - envelope.shear(Side.RIGHT, axis.station(x)).size();
  }

  @Override
  public List<Double> pointLoads() {
    return envelope.places().map(axis::position).distinct().boxed().toList();
  }

  @Override
  public boolean hasCouple() {
    return true;
  }

  @Override
  public Value endShear(Side side) {
    return endShears.get(side == Side.LEFT ? 0 : 1);
  }

  @Override
  public Value shearAt(Calc calc, Reading reading, Side side, Value distance) {
    return envelope.anyShear(axis.station(side, distance.base())).record(calc, reading);
  }

  @Override
  public EnvelopeValue shearLine(Calc calc, Side side, Value x, int sign) {
    return envelope.shear(sign > 0 ? side : side.opposite(), axis.station(side, x.base()));
  }

  @Override
  public Optional<MomentBound> momentLine(Calc calc, Side side, Value x, Face tension) {
    return Optional.of(bound(tension, axis.station(side, x.base())));
  }

  @Override
  public double gravityShear(Side side, double x) {
    return requireNonNull(gravity).at(side, axis.station(x));
  }

  @Override
  public Value gravityShear(Calc calc, Side side) {
    return requireNonNull(gravity).record(calc, side);
  }

  @Override
  public Expression gravityLoad(Calc calc, Side side, Value t, Value x) {
    return requireNonNull(gravity)
        .loadTo(calc, side, axis.station(side, x.isAbsent() ? 0 : x.base()));
  }

  @Override
  public ServiceSpan service(Calc calc) {
    throw noService(calc);
  }

  @Override
  public Value serviceHogging(Calc calc, Side side) {
    throw noService(calc);
  }

  private static Halt noService(Calc calc) {
    return calc.stop(Deflection.HAS_SERVICE_LOADS, Text.of("the loads in service are not known"));
  }

  @Override
  public double concentratedNear(Side side, double reach) {
    return Double.POSITIVE_INFINITY;
  }
}
