/**
 * Reads a whole project file, starting from {@code ProjectReader}, and describes the format to
 * editors as a JSON Schema.
 */
@NullMarked
package org.beamsheet.input.project;

import org.jspecify.annotations.NullMarked;
