/** What the site needs from a finished design: the beams in brief, bars to cut, and quantities. */
@NullMarked
package org.beamsheet.schedule;

import org.jspecify.annotations.NullMarked;
