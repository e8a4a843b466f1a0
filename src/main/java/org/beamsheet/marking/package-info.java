/**
 * A class: the folders and tables that go with its papers, and the marking of its answers. The
 * verdict on a number is always that of {@link org.beamsheet.audit.Auditor}.
 */
@NullMarked
package org.beamsheet.marking;

import org.jspecify.annotations.NullMarked;
