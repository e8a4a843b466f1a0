package org.beamsheet.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.beamsheet.trace.Digits;
import org.jspecify.annotations.Nullable;

/**
 * The factored forces along one member, or a line of them, as an analysis program gave them.
 *
 * @param file the export, as the project file names it
 * @param gravityCase the combination of 1.2 times dead and imposed load that the user named, or
 *     empty
 * @param rows those of the combinations that are designed for, and of the gravity case
 * @param warnings what looked amiss in the export, and what was assumed of it
 * @param unknowns what the member cannot pass without; a warning says what to export or give
 * @param line where the rows lie, if they are those of a line of members; else null
 */
public record MemberForces(
    String file,
    Coverage coverage,
    String gravityCase,
    List<Row> rows,
    List<String> warnings,
    Set<Unknown> unknowns,
    @Nullable LineForces line) {

  /** Those of a line of members, each of whose cases has stations from end to end. */
  public static MemberForces ofLine(
      String file,
      String gravityCase,
      LineForces line,
      List<String> warnings,
      Set<Unknown> unknowns) {
    return new MemberForces(
        file, Coverage.STATIONS, gravityCase, line.rows(), warnings, unknowns, line);
  }

  public MemberForces(
      String file,
      Coverage coverage,
      String gravityCase,
      List<Row> rows,
      List<String> warnings,
      Set<Unknown> unknowns) {
    this(file, coverage, gravityCase, rows, warnings, unknowns, null);
  }

  public MemberForces(
      String file, Coverage coverage, String gravityCase, List<Row> rows, List<String> warnings) {
    this(file, coverage, gravityCase, rows, warnings, Set.of());
  }

  public MemberForces(String file, Coverage coverage, String gravityCase, List<Row> rows) {
    this(file, coverage, gravityCase, rows, List.of());
  }

  /** What neither the export nor the project file shows. The check that needs it fails. */
  public enum Unknown {
    /** The member carries load between its ends, and nothing bounds the moment there. */
    SPAN_MOMENT,
    /** The member is a piece of a longer beam, so its length is no span for span/depth. */
    SPAN
  }

  /** How much of the member the rows describe. */
  public enum Coverage {
    /** Stations from end to end, as exported or as worked out from the forces at the ends. */
    STATIONS,
    /** The two ends, which may hide a moment in the span. */
    ENDS,
    /** The greatest moments and shear, with no place and no combination. */
    PEAKS
  }

  /** Whether the forces of a row act together, or each is the greatest or least of an envelope. */
  public enum Bound {
    TOGETHER,
    MAX,
    MIN
  }

  /**
   * One row, in kN and kNm. Sagging and compression are positive, and so is the shear at the left
   * end of a simple span.
   *
   * @param number its line or row in the file, from 1
   * @param station mm from the start of the member; 0 for a peak, and 1 at an end of unknown place
   */
  public record Row(
      int number,
      String combination,
      Bound bound,
      double station,
      double moment,
      double shear,
      double axial,
      double torsion,
      double minorMoment) {

    Row withoutTorsion() {
      return new Row(number, combination, bound, station, moment, shear, axial, 0, minorMoment);
    }
  }

  /** With compatibility torsion left out (41.1), and a warning that says how much there was. */
  public MemberForces withoutTorsion() {
    Row most = Collections.max(rows, Comparator.comparingDouble(row -> Math.abs(row.torsion())));
    if (most.torsion() == 0) {
      return this;
    }
    List<String> all = new ArrayList<>(warnings);
    all.add(
        "Torsion of up to %s kNm (row %s%s) is ignored, as the project file asks. IS 456 41.1 allows that only if equilibrium does not need it, and the analysis gave the beam no torsional stiffness."
            .formatted(
                Digits.showRounded(Math.abs(most.torsion())),
                most.number(),
                coverage == Coverage.PEAKS ? "" : ", " + most.combination()));
    return new MemberForces(
        file,
        coverage,
        gravityCase,
        rows.stream().map(Row::withoutTorsion).toList(),
        List.copyOf(all),
        unknowns,
        line == null ? null : line.withoutTorsion());
  }
}
