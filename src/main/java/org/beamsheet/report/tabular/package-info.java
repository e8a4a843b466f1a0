/**
 * Arranges a trace as the standard sheet reads: in chapters, with like places as the columns of a
 * table. It goes by keys and places alone, so it knows no clause and no medium.
 */
@NullMarked
package org.beamsheet.report.tabular;

import org.jspecify.annotations.NullMarked;
