/**
 * Changes the text of a project file and keeps the rest as it was typed: for the form of {@code
 * serve}, and for variants of an exercise.
 */
@NullMarked
package org.beamsheet.input.edit;

import org.jspecify.annotations.NullMarked;
