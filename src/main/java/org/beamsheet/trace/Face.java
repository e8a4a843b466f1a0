package org.beamsheet.trace;

/** The top or the bottom of a beam. */
public enum Face {
  BOTTOM("bottom", "bot"),
  TOP("top", "top");

  private final String label;
  private final String subscript;

  Face(String label, String subscript) {
    this.label = label;
    this.subscript = subscript;
  }

  /** The face that a moment puts in tension; sagging is positive. */
  public static Face inTension(double moment) {
    return moment < 0 ? TOP : BOTTOM;
  }

  public Face opposite() {
    return this == TOP ? BOTTOM : TOP;
  }

  public String label() {
    return label;
  }

  public String subscript() {
    return subscript;
  }

  /** The sense of the bending that puts this face in tension. */
  public String bending() {
    return this == TOP ? "hogging" : "sagging";
  }

  /** Such as "top bars". */
  public String bars() {
    return label + " bars";
  }
}
