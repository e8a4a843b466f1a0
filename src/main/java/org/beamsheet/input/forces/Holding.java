package org.beamsheet.input.forces;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.beamsheet.model.MemberForces.Row;

/**
 * How a member is held, as far as its forces show. A support pushes its end up in some combination,
 * and does not leave it sagging in all of them.
 */
enum Holding {
  BOTH_ENDS,
  /** Hogs at its start, and has little moment at its end, which nothing holds up. */
  CANTILEVER_FROM_START,
  CANTILEVER_FROM_END,
  /** An end that nothing holds up has a moment, so the beam goes on past it. */
  PIECE;

  /** An end may have this share of the greatest moment from the torsion of a beam that it meets. */
  private static final double SLIGHT_MOMENT = 0.25;

  /** A push of less than this share of the greatest shear holds nothing up. */
  private static final double SLIGHT_SHEAR = 0.02;

  /** In kN: below this there is too little load to judge by. */
  private static final double NOISE = 0.005;

  /**
   * The rows at one end.
   *
   * @param upwards the sign of the shear that a support gives there
   * @param inset m from the joint to the station, which may lie at the face of a column
   */
  private record End(List<Row> rows, int upwards, double inset) {
    static End at(List<Row> all, double station, int upwards, double inset) {
      return new End(all.stream().filter(row -> row.station() == station).toList(), upwards, inset);
    }

    double push() {
      return most(rows, row -> upwards * row.shear());
    }

    /** At the joint, and negative where every combination sags. */
    double hogging() {
      return most(rows, row -> upwards * row.shear() * inset - row.moment());
    }

    boolean hasLittleMoment(double slight) {
      return most(rows, row -> Math.abs(row.moment())) <= slight;
    }
  }

  /** From rows at two or more stations. */
  static Holding of(List<Row> rows) {
    double first = -most(rows, row -> -row.station());
    End start = End.at(rows, first, 1, first / 1000);
    End end = End.at(rows, most(rows, Row::station), -1, first / 1000);
    double slightShear = NOISE + SLIGHT_SHEAR * most(rows, row -> Math.abs(row.shear()));
    double slightMoment = SLIGHT_MOMENT * most(rows, row -> Math.abs(row.moment()));
    // With no load, or one that acts upwards, the forces say nothing of the supports.
    if (start.push() <= slightShear && end.push() <= slightShear) {
      return BOTH_ENDS;
    }
    boolean startHeld = start.push() > slightShear && start.hogging() >= -slightMoment;
    boolean endHeld = end.push() > slightShear && end.hogging() >= -slightMoment;
    if (startHeld && endHeld) {
      return BOTH_ENDS;
    } else if (startHeld && end.hasLittleMoment(slightMoment)) {
      return CANTILEVER_FROM_START;
    }
    return endHeld && start.hasLittleMoment(slightMoment) ? CANTILEVER_FROM_END : PIECE;
  }

  boolean isCantilever() {
    return this == CANTILEVER_FROM_START || this == CANTILEVER_FROM_END;
  }

  private static double most(List<Row> rows, ToDoubleFunction<Row> measure) {
    return rows.stream().mapToDouble(measure).max().orElseThrow();
  }
}
