package org.beamsheet.framing;

import org.beamsheet.model.Support;
import org.jspecify.annotations.Nullable;

/**
 * What a user says of one place on a member, against what the geometry suggests.
 *
 * @param member its id
 * @param station mm from its start
 * @param breaks whether the line stops here, which must be an end of the member
 * @param support FREE for none; COLUMN only to confirm one; null to leave the kind as it is found
 * @param width of the support; null to leave it as it is found
 */
public record Correction(
    String member,
    double station,
    boolean breaks,
    Support.@Nullable Kind support,
    @Nullable Double width) {}
