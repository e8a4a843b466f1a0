package org.beamsheet.design.beam.forces.given;

import java.util.List;
import org.beamsheet.model.LineForces.Station;
import org.beamsheet.model.MemberForces.Row;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Side;

/**
 * The greatest forces of one case at one place, in each sense. They differ where the case is an
 * envelope or has several steps.
 *
 * @param onLeft the shear that bears on the left end of the span
 */
record Point(double x, Read sagging, Read hogging, Read onLeft, Read onRight, Read torsion) {

  static Point of(List<Station> rows) {
    return new Point(
        rows.get(0).x(),
        Read.greatest(rows, Row::moment),
        Read.greatest(rows, row -> -row.moment()),
        Read.greatest(rows, Row::shear),
        Read.greatest(rows, row -> -row.shear()),
        Read.greatest(rows, row -> Math.abs(row.torsion())));
  }

  Read moment(Face tension) {
    return tension == Face.TOP ? hogging : sagging;
  }

  Read shear(Side bearingOn) {
    return bearingOn == Side.LEFT ? onLeft : onRight;
  }

  /** The same forces at another place. */
  Point at(double other) {
    return new Point(other, sagging, hogging, onLeft, onRight, torsion);
  }
}
