package org.beamsheet.input.value;

/** A value that cannot be read. The message follows its key: "width: ...". */
public final class BadValue extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadValue(String message) {
    super(message, null, false, false);
  }
}
