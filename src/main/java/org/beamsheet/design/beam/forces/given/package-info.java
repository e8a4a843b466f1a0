/**
 * Forces found elsewhere: load cases typed for one section, and the rows of an analysis program's
 * export. They have no envelope, so their bars run from end to end.
 */
@NullMarked
package org.beamsheet.design.beam.forces.given;

import org.jspecify.annotations.NullMarked;
