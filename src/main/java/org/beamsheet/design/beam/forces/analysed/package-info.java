/**
 * Forces from loads on spans: the take-down, then statics for a uniform span, an elastic analysis
 * under the worst patterns, or Tables 12 and 13. These give envelopes, service forces and
 * reactions.
 */
@NullMarked
package org.beamsheet.design.beam.forces.analysed;

import org.jspecify.annotations.NullMarked;
