package org.beamsheet.report.archive;

/** A file that cannot be verified at all. The message says why, in words for the user. */
public final class SheetException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SheetException(String why) {
    super(why, null, false, false);
  }

  public static SheetException damaged(String detail) {
    return new SheetException("the PDF is damaged (" + detail + "); ask for another copy");
  }
}
