package org.beamsheet.design.beam.forces;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/**
 * The envelopes of a span seen from one end. Distances {@code t} run into it from the face of the
 * support, in mm.
 */
public record EndEnvelope(DesignForces forces, SpanEnd end) {
  private static final int LIKENESS_POINTS = 24;
  private static final int HALVINGS = 12;

  public SpanActions actions() {
    return forces.span(end.span());
  }

  /** The greatest moment that puts this face in tension; negative if none does. */
  public double moment(Face tension, double t) {
    return tension == Face.TOP ? -actions().minMoment(end.x(t)) : actions().maxMoment(end.x(t));
  }

  /** The greatest shear in the sense that bears on this end. It falls along the span. */
  public double shear(double t) {
    return end.side() == Side.LEFT ? actions().maxShear(end.x(t)) : -actions().minShear(end.x(t));
  }

  /** The greatest shear in either sense. */
  public double anyShear(double t) {
    return Math.max(actions().maxShear(end.x(t)), -actions().minShear(end.x(t)));
  }

  public double gravityShear(double t) {
    return actions().gravityShear(end.side(), end.x(t));
  }

  private double torsion(double t) {
    return forces.twist().at(end.span(), end.x(t));
  }

  /** Records the greatest torsion between two distances; absent if there is none. */
  public Value torsion(Calc calc, double from, double to) {
    return forces
        .twist()
        .greatest(
            calc, end.span(), Math.min(end.x(from), end.x(to)), Math.max(end.x(from), end.x(to)));
  }

  /** The distance of the peak of sagging. */
  public double saggingAt() {
    return end.distance(actions().saggingAt());
  }

  /** The stations from this end to the other. */
  public List<DesignForces.Station> stations() {
    List<DesignForces.Station> stations = new ArrayList<>(forces.stations(end.span()));
    if (end.side() == Side.RIGHT) {
      Collections.reverse(stations);
    }
    return stations;
  }

  /** The least distance at which the test holds, to within a millimetre; at most the clear span. */
  public double first(DoublePredicate holds) {
    if (holds.test(0)) {
      return 0;
    }
    double before = 0;
    for (DesignForces.Station station : stations()) {
      double t = Math.min(end.distance(station.x()), end.clear());
      if (t > 0 && holds.test(t)) {
        return between(before, t, holds);
      }
      before = Math.max(t, 0);
    }
    return end.clear();
  }

  private static double between(double failing, double holding, DoublePredicate holds) {
    double low = failing;
    double high = holding;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Math.max(1, Math.rint(high));
  }

  boolean isLike(EndEnvelope other) {
    if (end.restsOn() != other.end.restsOn()
        || end.kind() != other.end.kind()
        || end.clear() != other.end.clear()
        || end.width() != other.end.width()) {
      return false;
    }
    return IntStream.rangeClosed(0, LIKENESS_POINTS)
        .mapToDouble(i -> end.clear() * i / LIKENESS_POINTS)
        .allMatch(
            t ->
                near(moment(Face.TOP, t), other.moment(Face.TOP, t))
                    && near(moment(Face.BOTTOM, t), other.moment(Face.BOTTOM, t))
                    && near(shear(t), other.shear(t))
                    && near(torsion(t), other.torsion(t)));
  }

  private static boolean near(double one, double other) {
    return Math.abs(one - other) <= 1e-3 * Math.max(1, Math.abs(one));
  }
}
