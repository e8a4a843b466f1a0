package org.beamsheet.report;

import java.util.Locale;

/** A kind of output file. */
public enum Format {
  PDF,
  HTML,
  JSON,
  CSV,
  XLSX,
  DXF;

  /** The file name's ending, without the dot. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name of the file for a stem such as {@code floor}. */
  public String fileName(String stem) {
    return stem + "." + extension();
  }
}
