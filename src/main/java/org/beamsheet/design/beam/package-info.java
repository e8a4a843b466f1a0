/**
 * The one procedure that every beam goes through: geometry, forces, then the checks on the bars
 * proposed. Beams differ only in their source of forces. The searches in {@code selection} and in
 * {@code design} run this same procedure on a recorder that keeps nothing.
 */
@NullMarked
package org.beamsheet.design.beam;

import org.jspecify.annotations.NullMarked;
