/**
 * From joints, members and walls to beam lines: their spans, what each support is, and who carries
 * whom. It knows no file format and no project file. Lengths are in mm, and Z is up.
 */
@NullMarked
package org.beamsheet.framing;

import org.jspecify.annotations.NullMarked;
