package org.beamsheet.report.view;

/** The element ids of one beam. They hold its number, so no two beams share one. */
public record Anchors(int beamNumber) {
  public String beam() {
    return "b" + beamNumber;
  }

  String part(int number) {
    return beam() + "_part" + number;
  }

  String summary() {
    return beam() + "_summary";
  }

  /** The anchor of a step or a check. */
  public String step(String id) {
    StringBuilder anchor = new StringBuilder(beam()).append('-');
    for (int i = 0; i < id.length(); i++) {
      char c = id.charAt(i);
      if ((c < 128 && Character.isLetterOrDigit(c)) || "._-".indexOf(c) >= 0) {
        anchor.append(c);
      } else {
        anchor.append('~').append(Integer.toHexString(c)).append('~');
      }
    }
    return anchor.toString();
  }

  /** The anchor of the step that a row shows; empty if it shows none. */
  public static String ofStepIn(Row row) {
    if (row instanceof Row.Working working) {
      return working.anchor();
    }
    return row instanceof Row.Input input ? input.anchor() : "";
  }
}
