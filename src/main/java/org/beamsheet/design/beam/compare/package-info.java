/**
 * What {@code compare: true} adds to a sheet: other methods and other depths for the section that
 * needs most steel. Nothing here can fail a beam.
 */
@NullMarked
package org.beamsheet.design.beam.compare;

import org.jspecify.annotations.NullMarked;
