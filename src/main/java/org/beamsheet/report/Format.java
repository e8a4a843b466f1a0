package org.beamsheet.report;

import java.util.Locale;

/** A kind of output file. */
public enum Format {
  PDF,
  HTML,
  JSON,
  CSV,
  XLSX,
  DXF,
  /** The drawing set: a PDF of A3 sheets. */
  DRAWINGS,
  /** The problems as a question bank in Moodle XML. */
  MOODLE;

  /** The file name's ending, without the dot. */
  public String extension() {
    return switch (this) {
      case DRAWINGS -> "pdf";
      case MOODLE -> "xml";
      default -> name().toLowerCase(Locale.ROOT);
    };
  }

  /** The name of the file for a stem such as {@code floor}. */
  public String fileName(String stem) {
    String kind = name().toLowerCase(Locale.ROOT);
    return stem + (kind.equals(extension()) ? "" : "-" + kind) + "." + extension();
  }
}
