/**
 * The bars proposed for a beam, given or chosen. The search fills them in and the checks read them.
 */
@NullMarked
package org.beamsheet.design.beam.bars;

import org.jspecify.annotations.NullMarked;
