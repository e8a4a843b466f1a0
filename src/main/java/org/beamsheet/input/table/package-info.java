/**
 * Reads the rows of a table, whichever way it was saved, without knowing what they mean. What
 * spreadsheets do to cells (merging, formats, formulas, hiding) is dealt with here, once for
 * schedules and exports: a row gives each cell as the user sees it, or says why it cannot be
 * trusted.
 */
@NullMarked
package org.beamsheet.input.table;

import org.jspecify.annotations.NullMarked;
