package org.beamsheet.report.archive;

/** The program's version. A constant, so that it is the same however the classes are packed. */
public final class Version {
  /** A test holds this to the version in {@code pom.xml}. */
  public static final String CURRENT = "0.2.0";

  private Version() {}
}
