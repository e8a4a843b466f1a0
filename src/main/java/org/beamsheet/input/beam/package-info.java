/**
 * Reads one beam's keys into the model, a reader for each part, and refuses parts that do not go
 * together. The keys may come from the project file, a schedule or an entry that names an export.
 */
@NullMarked
package org.beamsheet.input.beam;

import org.jspecify.annotations.NullMarked;
