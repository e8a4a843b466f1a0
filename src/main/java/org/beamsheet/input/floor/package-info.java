/** A floor's plan to the keys of its beams, which are then read as if they had been typed. */
@NullMarked
package org.beamsheet.input.floor;

import org.jspecify.annotations.NullMarked;
