package org.beamsheet.design.beam.forces.given;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN_M;

import java.util.List;
import org.beamsheet.design.beam.forces.Twist;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Value;

/** The torsion along an imported line: between two stations, that of the worse. */
record StationTwist(List<LineSpan> spans, List<SpanAxis> axes, Value greatest) implements Twist {
  private static final Reading TORSION =
      new Reading("station_twist.torsion", "Tu", KN_M, STATICS, "Factored torsion");

  /** The greatest in the beam is on the sheet already, and is often all that there is. */
  Value record(Calc calc, Read torsion) {
    if (torsion.size() == 0 || greatest.isAbsent()) {
      return Value.absent("Tu");
    }
    return Digits.roundInput(torsion.size()) == greatest.number()
        ? greatest.as("Tu")
        : torsion.record(calc, TORSION);
  }

  private Read between(int span, double from, double to) {
    SpanAxis axis = axes.get(span);
    return spans.get(span).envelope().torsion(axis.station(from), axis.station(to));
  }

  @Override
  public Value greatest(Calc calc, int span, double from, double to) {
    return record(calc, between(span, from, to));
  }

  @Override
  public double at(int span, double x) {
    return between(span, x, x).size();
  }
}
