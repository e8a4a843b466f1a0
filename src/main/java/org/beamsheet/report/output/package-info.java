/**
 * The one place that knows every format. The facade calls it, and it calls the writers beside it.
 */
@NullMarked
package org.beamsheet.report.output;

import org.jspecify.annotations.NullMarked;
