/**
 * Writes a finished design. It knows no clause and does no engineering. This package holds what a
 * caller chooses and what all the writers share; each writer is in a package below, and {@code
 * output} picks one.
 */
@NullMarked
package org.beamsheet.report;

import org.jspecify.annotations.NullMarked;
