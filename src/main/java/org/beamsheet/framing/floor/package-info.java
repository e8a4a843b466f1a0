/**
 * From a floor's plan to its beam lines and its panels, and the share of each panel that a beam or
 * a wall takes. Lengths are in mm.
 */
@NullMarked
package org.beamsheet.framing.floor;

import org.jspecify.annotations.NullMarked;
