/** Exercises that mark themselves: Moodle's questions, and the boxes of the HTML worksheet. */
@NullMarked
package org.beamsheet.report.quiz;

import org.jspecify.annotations.NullMarked;
