package org.beamsheet.input.forces;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.MemberForces.Row;

/**
 * Sets an export's moments against its shears, which are their slope. A wrong unit shows here and
 * nowhere else.
 */
final class Slopes {
  /** In kNm: less than this shows nothing. */
  private static final double SLIGHT = 2;

  /** Couples and loads between stations can upset the sums, but not by this factor. */
  private static final double FAR = 4;

  private Slopes() {}

  /** Words on how the two disagree, if they are far apart. Envelopes cannot be judged. */
  static Optional<String> mismatch(Collection<List<Row>> curves) {
    double change = 0;
    double least = 0;
    double most = 0;
    for (List<Row> curve : curves) {
      for (int i = 1; i < curve.size(); i++) {
        Row before = curve.get(i - 1);
        Row row = curve.get(i);
        double metres = (row.station() - before.station()) / 1000;
        if (row.bound() == MemberForces.Bound.TOGETHER && metres > 0) {
          change += Math.abs(row.moment() - before.moment());
          least +=
              row.shear() * before.shear() > 0
                  ? metres * Math.min(Math.abs(row.shear()), Math.abs(before.shear()))
                  : 0;
          most += metres * Math.max(Math.abs(row.shear()), Math.abs(before.shear()));
        }
      }
    }
    boolean less = least > SLIGHT && least > FAR * change;
    return less || (change > SLIGHT && change > FAR * most)
        ? Optional.of(
            "the moment changes far "
                + (less ? "less" : "more")
                + " between stations than the shear times their distance")
        : Optional.empty();
  }
}
