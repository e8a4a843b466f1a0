/**
 * Second opinions that share no code with the designer. They read a beam as the project file gave
 * it and the JSON that was printed for it; {@code org.beamsheet.Oracles} makes that from a design.
 * Start at {@code BeamChecker}.
 */
package org.beamsheet.oracle;
