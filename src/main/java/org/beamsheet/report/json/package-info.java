/**
 * A design, and the changes between two revisions, as JSON. {@code docs/json.md} fixes the names.
 */
@NullMarked
package org.beamsheet.report.json;

import org.jspecify.annotations.NullMarked;
