package org.beamsheet.model;

import java.util.Map;

/**
 * What a beam's design says of one of its supports, for the beam on which that support rests.
 *
 * @param forces in kN downwards on the carrier, by kind, with the imposed load at its maximum;
 *     empty if the calculation stopped before them
 * @param leastImposed in kN: the imposed load's minimum, which is negative if it can lift the end
 * @param width of the carried beam at that support, in mm, as is {@code depth}
 * @param holdsMoment whether it was analysed as held against rotation there
 */
public record CarriedEnd(
    Map<Load.Kind, Double> forces,
    double leastImposed,
    double width,
    double depth,
    Support.Kind kind,
    boolean holdsMoment,
    boolean passes,
    boolean carriedTwice) {}
