/**
 * The second stage: what a beam must carry, and where. A {@code ForceSource} records its own
 * working and gives {@code DesignForces}. The checks never ask which source that was, only what it
 * knows.
 */
@NullMarked
package org.beamsheet.design.beam.forces;

import org.jspecify.annotations.NullMarked;
