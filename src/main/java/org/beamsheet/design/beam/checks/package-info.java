/**
 * The checks of a beam whose forces and bars are known, a class for each part of the sheet. {@code
 * BeamChecks.run} calls them in order. Each settles what is still open, such as a spacing, a
 * cut-off or a bend, and then checks it as it would a given one. One that lacks its data fails or
 * says so.
 */
@NullMarked
package org.beamsheet.design.beam.checks;

import org.jspecify.annotations.NullMarked;
