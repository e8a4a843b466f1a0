/**
 * One value as a person types it: its characters, its number and its unit. Nothing here knows which
 * file or key a value belongs to, so a bad one is thrown as a {@code BadValue} for the caller to
 * place.
 */
@NullMarked
package org.beamsheet.input.value;

import org.jspecify.annotations.NullMarked;
