/**
 * Reads an analysis program's export into beams. {@code ExportReader} reads a file once, {@code
 * ExportChoice} picks an entry's members and cases, and {@code MemberReader} makes a beam of each
 * member.
 */
@NullMarked
package org.beamsheet.input.forces;

import org.jspecify.annotations.NullMarked;
