/**
 * The files that a user edits: the starter project, the project file that {@code serve} has open,
 * and a copy of the templates. It stands on the facade, and is no part of the public API.
 */
@NullMarked
package org.beamsheet.editor;

import org.jspecify.annotations.NullMarked;
