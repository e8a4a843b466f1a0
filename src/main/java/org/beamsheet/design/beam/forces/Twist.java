package org.beamsheet.design.beam.forces;

import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Value;

/**
 * The factored torsion along a beam. Positions are in mm from the left end of an effective span.
 */
public interface Twist {
  /** Records the greatest size between two positions; absent if there is none. */
  Value greatest(Calc calc, int span, double from, double to);

  /** The greatest size in the beam, which is on the sheet. */
  Value greatest();

  /** The size at a position, in kNm; at a point torque, the greater of its two sides. */
  double at(int span, double x);

  /** One torsion, or none, from end to end. */
  record Constant(Value greatest) implements Twist {
    @Override
    public Value greatest(Calc calc, int span, double from, double to) {
      return greatest;
    }

    @Override
    public double at(int span, double x) {
      return greatest.isAbsent() ? 0 : greatest.number();
    }
  }
}
