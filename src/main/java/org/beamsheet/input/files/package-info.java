/**
 * The files that a project names: where they are found, how large they may be, and whether a font
 * or a logo can be printed. Each is kept, to be attached to the PDF.
 */
@NullMarked
package org.beamsheet.input.files;

import org.jspecify.annotations.NullMarked;
