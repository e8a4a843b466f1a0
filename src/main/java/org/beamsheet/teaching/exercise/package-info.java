/**
 * A beam as a problem for a student. The wording, the sketches and the questions are made from the
 * {@code Beam} alone, so they cannot give away what its calculation found.
 */
@NullMarked
package org.beamsheet.teaching.exercise;

import org.jspecify.annotations.NullMarked;
