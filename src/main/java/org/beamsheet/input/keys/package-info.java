/**
 * The keys of a project and what was typed under them, with positions. YAML and the rows of a
 * schedule both become {@code Item}s; readers take values from those through {@code Fields}, which
 * gathers each error in {@code Problems}.
 */
@NullMarked
package org.beamsheet.input.keys;

import org.jspecify.annotations.NullMarked;
