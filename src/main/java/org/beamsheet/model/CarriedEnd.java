package org.beamsheet.model;

import java.util.Map;

/**
 * What a beam's design says of one of its supports, for the beam on which that support rests.
 *
 * @param forces in kN downwards on the carrier, with the imposed load at its maximum; empty if the
 *     calculation stopped
 * @param isRaised whether the imposed reaction is what the factored one leaves after the dead,
 *     which redistribution or coefficients have made more than the elastic one
 * @param isRelieved whether imposed load on other spans can take away from the dead reaction
 * @param uplift in kN, factored; zero if the support cannot lift
 * @param size of the carried beam at that support
 * @param bearing in mm, the width of that support as given; zero if it was assumed
 */
public record CarriedEnd(
    Map<Load.Kind, Double> forces,
    boolean isRaised,
    boolean isRelieved,
    double uplift,
    Section.InSpan size,
    double bearing) {
  public static final CarriedEnd UNKNOWN =
      new CarriedEnd(Map.of(), false, false, 0, new Section.InSpan(0, 0), 0);
}
