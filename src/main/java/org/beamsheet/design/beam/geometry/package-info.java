/**
 * The first stage of the procedure: supports, effective and clear spans (22.2), the flange, and the
 * limits on depth and slenderness. It gives a {@code BeamLine}; that of a lone section has no
 * spans.
 */
@NullMarked
package org.beamsheet.design.beam.geometry;

import org.jspecify.annotations.NullMarked;
