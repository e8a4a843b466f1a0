package org.beamsheet.schedule;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.beamsheet.codes.is2502.BarBending;

/**
 * A line of the bar bending schedule.
 *
 * @param mark the same for all the bars of a beam that are cut and bent alike
 * @param placing how many go where
 */
public record BarItem(
    int mark, String role, String placing, String grade, BarShape shape, int count) {

  BarItem times(int beams) {
    return new BarItem(mark, role, placing, grade, shape, count * beams);
  }

  /** In metres. */
  public BigDecimal totalLength() {
    return BigDecimal.valueOf((long) count * shape.cuttingLength(), 3);
  }

  /** In kg/m. */
  public BigDecimal unitMass() {
    return BarBending.massPerMetre(shape.diameter());
  }

  /** In kg. */
  public BigDecimal mass() {
    return totalLength().multiply(unitMass()).setScale(2, RoundingMode.HALF_UP);
  }
}
