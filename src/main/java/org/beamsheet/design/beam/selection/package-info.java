/**
 * The search for the bars that the user left out. It knows no clause: it proposes bars in order of
 * cost, runs the procedure as far as its first failed check, and changes what that check's {@code
 * Cure} names.
 */
@NullMarked
package org.beamsheet.design.beam.selection;

import org.jspecify.annotations.NullMarked;
