package org.beamsheet.codes.is875;

import java.util.Arrays;
import java.util.Optional;

/** Unit weights of masonry: IS 875 Part 1, Table 1, and two that it lacks. */
public enum WallMaterial {
  BRICK("brick", 18.85),
  ENGINEERING_BRICK("engineering brick", 23.55),
  PRESSED_BRICK("pressed brick", 22.0),
  GRANITE_ASHLAR("granite ashlar", 25.9),
  GRANITE_RUBBLE("granite rubble", 23.55),
  DRESSED_MARBLE("dressed marble", 26.5),
  CONCRETE_BLOCK("concrete block", 17.65),
  /** The top of the range, 7.5 to 10, that offices take for it with moisture and joints. */
  AAC("AAC block", 10),
  /** The top of the range, 18 to 20, that offices take. */
  FLY_ASH_BRICK("fly-ash brick", 20);

  private final String label;
  private final double unitWeight;

  WallMaterial(String label, double unitWeight) {
    this.label = label;
    this.unitWeight = unitWeight;
  }

  /**
   * The name in a project file. Plain "brick" is common burnt clay brick, and a concrete block is
   * solid.
   */
  public String label() {
    return label;
  }

  /** In kN/m³. */
  public double unitWeight() {
    return unitWeight;
  }

  /** If not, its weight is an assumption. */
  public boolean isInStandard() {
    return this != AAC && this != FLY_ASH_BRICK;
  }

  public static Optional<WallMaterial> named(String name) {
    return Arrays.stream(values()).filter(each -> each.label.equalsIgnoreCase(name)).findFirst();
  }
}
