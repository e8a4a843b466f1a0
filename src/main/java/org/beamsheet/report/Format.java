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
  DRAWINGS;

  /** The file name's ending, without the dot. */
  public String extension() {
    return (this == DRAWINGS ? PDF : this).name().toLowerCase(Locale.ROOT);
  }

  /** The name of the file for a stem such as {@code floor}. */
  public String fileName(String stem) {
    return stem + (this == DRAWINGS ? "-drawings." : ".") + extension();
  }
}
