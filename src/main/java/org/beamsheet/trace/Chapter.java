package org.beamsheet.trace;

/**
 * What a stretch of the working is about. The standard sheet gathers the working under these, in
 * this order, wherever in the procedure it was done.
 */
public enum Chapter {
  DATA("G", "Data, cover and spans"),
  LOADS("W", "Loads"),
  ANALYSIS("A", "Moments, shears and reactions"),
  FLEXURE("F", "Flexure"),
  DUCTILITY("E", "Ductile detailing"),
  DEFLECTION("D", "Deflection"),
  CRACKING("K", "Crack width"),
  SHEAR("S", "Shear"),
  CURTAILMENT("C", "Curtailment"),
  ANCHORAGE("B", "Anchorage and laps"),
  COMPARISON("M", "Comparison of methods"),
  REINFORCEMENT("R", "Reinforcement");

  private final String letter;
  private final String title;

  Chapter(String letter, String title) {
    this.letter = letter;
    this.title = title;
  }

  /** What the numbers of its rows start with. */
  public String letter() {
    return letter;
  }

  public String title() {
    return title;
  }
}
