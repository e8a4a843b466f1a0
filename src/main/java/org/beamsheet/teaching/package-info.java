/** The figures of a teaching sheet, made from a finished calculation and adding nothing to it. */
@NullMarked
package org.beamsheet.teaching;

import org.jspecify.annotations.NullMarked;
