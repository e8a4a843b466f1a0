/**
 * Reads an analysis program's model into a {@link org.beamsheet.framing.Structure}.
 *
 * <p>{@link org.beamsheet.input.models.ModelReader} is the way in. STAAD.Pro's commands are a whole
 * model, and are run in order. The files of ETABS and SAP2000 each state some facts by name, which
 * meet in a {@code ModelDraft}.
 */
@NullMarked
package org.beamsheet.input.models;

import org.jspecify.annotations.NullMarked;
