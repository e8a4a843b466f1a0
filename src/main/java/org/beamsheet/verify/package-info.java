/**
 * Reads a PDF that somebody sent, and compares it with a fresh calculation of the project attached
 * to it. Nothing in the file is trusted. {@code Verification} is the way in.
 */
@NullMarked
package org.beamsheet.verify;

import org.jspecify.annotations.NullMarked;
