/**
 * Everything that reads what a user gives. Reading goes on after an error, so that one run lists
 * them all; a value that could not be read is null, and no model leaves once there is an error: an
 * {@link org.beamsheet.input.InputException} does.
 *
 * <p>Each subpackage uses only those after it: {@code edit}, {@code project}, {@code forces},
 * {@code schedule}, {@code beam}, {@code files}, {@code yaml}, {@code keys}, {@code table}, {@code
 * value}.
 */
@NullMarked
package org.beamsheet.input;

import org.jspecify.annotations.NullMarked;
