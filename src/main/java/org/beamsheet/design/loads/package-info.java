/**
 * Loads as a project file gives them, turned into intensities, and the statics of each shape of
 * load on one span. Nothing here knows how spans are joined: {@code design.beam.forces.analysed}
 * puts them on a line.
 */
@NullMarked
package org.beamsheet.design.loads;

import org.jspecify.annotations.NullMarked;
