package org.beamsheet.drawing;

import java.util.List;

/**
 * Areas of a drawing that lead somewhere on a click.
 *
 * @param anchor the id of an element of the page
 * @param areas the corners of each
 */
public record Link(String anchor, String title, List<List<Xy>> areas) {}
