/**
 * Parses the text of a project file into items, with the parser's errors put into a user's words.
 */
@NullMarked
package org.beamsheet.input.yaml;

import org.jspecify.annotations.NullMarked;
