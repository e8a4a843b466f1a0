/**
 * A project's problems with other numbers for each student. It draws numbers, designs each draw,
 * and keeps those that are the same kind of problem.
 */
@NullMarked
package org.beamsheet.variants;

import org.jspecify.annotations.NullMarked;
