package org.beamsheet.design.section;

import static java.util.Objects.requireNonNull;

import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * One case of bending on a section.
 *
 * @param calc the scope in which its steps are recorded
 * @param name its subheading, or empty if it is the only case
 * @param mu its size; null in a capacity problem
 * @param pu the axial force, compression positive, or absent
 */
public record BendingCase(Calc calc, String name, Face tension, @Nullable Value mu, Value pu) {

  public Value size() {
    return requireNonNull(mu).as("Mu");
  }

  public boolean hasTension() {
    return pu.number() < 0;
  }

  void subheading() {
    if (!name.isEmpty()) {
      calc.subheading(name);
    }
  }

  /** The same case on the section as its bars really lie. */
  BendingCase atRealDepth() {
    return new BendingCase(calc.within("real", "at the actual depth"), name, tension, mu, pu);
  }
}
