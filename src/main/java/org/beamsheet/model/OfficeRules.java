package org.beamsheet.model;

/**
 * An office's limits on the bars that are designed, in mm.
 *
 * @param maxLegSpacing between the legs of a stirrup, across the beam
 */
public record OfficeRules(
    double maxStirrupSpacing, double minStirrupSpacing, double maxLegSpacing, double stockLength) {
  public static final OfficeRules USUAL = new OfficeRules(300, 75, 450, 12_000);
}
