/** The sheets for a browser: the whole HTML file, and the strips that {@code serve} shows. */
@NullMarked
package org.beamsheet.report.html;

import org.jspecify.annotations.NullMarked;
