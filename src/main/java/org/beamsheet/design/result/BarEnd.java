package org.beamsheet.design.result;

import org.beamsheet.codes.is456.Bond;
import org.beamsheet.model.Materials;
import org.beamsheet.trace.Digits;

/**
 * The end of a bar, in mm.
 *
 * @param radius the inner radius of the bend
 * @param tail the straight length after the bend
 * @param value what the bend and its tail are worth as anchorage
 */
public record BarEnd(Shape shape, double radius, double tail, double value) {
  public static final BarEnd STRAIGHT = new BarEnd(Shape.STRAIGHT, 0, 0, 0);

  /** How the bar ends: straight, or turned through 90° or 180°. */
  public enum Shape {
    STRAIGHT,
    BEND,
    HOOK
  }

  /** Whether it is bent to more than the standard radius, to ease its bearing on the concrete. */
  public boolean isEased(Materials.Steel steel, int diameter) {
    return radius > Bond.bendRadius(steel, diameter) * diameter;
  }

  /** The angle through which the bar turns. */
  public int degrees() {
    return switch (shape) {
      case STRAIGHT -> 0;
      case BEND -> 90;
      case HOOK -> 180;
    };
  }

  public String label() {
    return switch (shape) {
      case STRAIGHT -> "straight";
      case BEND -> "90° bend, leg " + Digits.showRounded(tail) + " mm";
      case HOOK -> "U hook";
    };
  }
}
