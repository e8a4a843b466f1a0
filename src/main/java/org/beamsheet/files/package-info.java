/**
 * Writes output safely: a file is drafted under a temporary name and takes its own only when all
 * are whole, and none replaces an input. Whatever writes to the disk goes through {@link
 * org.beamsheet.files.Draft}.
 */
@NullMarked
package org.beamsheet.files;

import org.jspecify.annotations.NullMarked;
