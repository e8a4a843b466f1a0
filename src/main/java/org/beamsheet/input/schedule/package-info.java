/**
 * Reads a schedule, a table with a beam in each row, into the items that the same beams would have
 * in a project file.
 */
@NullMarked
package org.beamsheet.input.schedule;

import org.jspecify.annotations.NullMarked;
