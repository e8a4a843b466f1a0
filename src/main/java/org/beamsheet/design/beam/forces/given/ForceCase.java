package org.beamsheet.design.beam.forces.given;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.beamsheet.model.Actions;
import org.beamsheet.model.MemberForces.Row;
import org.beamsheet.trace.Face;

/** Forces taken to act together, each with the row that gave it. They may all be one row. */
record ForceCase(Row momentRow, Row shearRow, Row axialRow, Row torsionRow) {
  /** In kN or kNm. Analysis programs print zero as 1e-31 and the like. */
  static final double NOISE = 0.005;

  static ForceCase of(Row row) {
    return new ForceCase(row, row, row, row);
  }

  /** This moment and axial force, with the greatest shear and torsion of all the rows. */
  static ForceCase pairing(Row moment, Row axial, List<Row> rows) {
    return new ForceCase(
        moment,
        greatest(rows, moment, row -> Math.abs(row.shear())),
        axial,
        greatest(rows, moment, row -> Math.abs(row.torsion())));
  }

  /** The row with most of something; {@code preferred} wins a tie. */
  static Row greatest(List<Row> rows, Row preferred, ToDoubleFunction<Row> measure) {
    Row most = preferred;
    for (Row row : rows) {
      most = clean(measure.applyAsDouble(row)) > clean(measure.applyAsDouble(most)) ? row : most;
    }
    return most;
  }

  static double clean(double force) {
    return Math.abs(force) < NOISE ? 0 : force;
  }

  double moment() {
    return clean(momentRow.moment());
  }

  double shear() {
    return clean(Math.abs(shearRow.shear()));
  }

  double axial() {
    return clean(axialRow.axial());
  }

  double torsion() {
    return clean(Math.abs(torsionRow.torsion()));
  }

  double station() {
    return momentRow.station();
  }

  /** With no moment, the member's main face counts as in tension. */
  Face tension(Face main) {
    return moment() == 0 ? main : Face.inTension(moment());
  }

  Actions actions(String name) {
    return new Actions(name, moment(), null, shear(), axial(), torsion());
  }
}
