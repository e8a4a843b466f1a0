/** The marking scheme of an exercise: the answers that are right, and the choices behind them. */
@NullMarked
package org.beamsheet.audit.scheme;

import org.jspecify.annotations.NullMarked;
