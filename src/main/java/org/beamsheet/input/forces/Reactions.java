package org.beamsheet.input.forces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.beamsheet.framing.Line;
import org.beamsheet.model.LineForces.Station;
import org.jspecify.annotations.Nullable;

/** The greatest force that passes between two lines where they meet. */
final class Reactions {
  /** In mm: a station this close to a place is at it. */
  private static final double NEAR = 10;

  /** In kN, with the row that gives the greater part of it. */
  record Reaction(double force, Station source) {}

  private Reactions() {}

  /**
   * The greatest step in a line's shear at a place, as the sum of the worst on each side. No one
   * case exceeds that, and an envelope gives no better. Null if the export lacks a member there.
   *
   * @param upwards 1 for the force that holds the line up, -1 for one that bears on it
   */
  static @Nullable Reaction at(Line line, double x, int upwards, Stations stations) {
    List<Reaction> sides = new ArrayList<>();
    for (Line.Piece piece : line.pieces()) {
      for (int side : new int[] {-1, 1}) {
        double beside = x + side * NEAR;
        if (beside > piece.from() && beside <= piece.to()) {
          Reaction worst = worst(piece, x, side, side * upwards, stations);
          if (worst == null) {
            return null;
          }
          sides.add(worst);
        }
      }
    }
    return sides.stream()
        .max(Comparator.comparingDouble(Reaction::force))
        .map(most -> new Reaction(sides.stream().mapToDouble(Reaction::force).sum(), most.source()))
        .orElse(null);
  }

  private static @Nullable Reaction worst(
      Line.Piece piece, double x, int side, int sign, Stations stations) {
    boolean peaks = stations.arePeaks(piece.member());
    return stations.curves(piece.member()).stream()
        .map(curve -> beside(Stations.inLine(piece, curve), x, side))
        .map(
            one ->
                new Reaction(peaks ? Math.abs(one.row().shear()) : sign * one.row().shear(), one))
        .max(Comparator.comparingDouble(Reaction::force))
        .orElse(null);
  }

  /** The station next to a place on one side. A lone one at the place may be on the other side. */
  private static Station beside(List<Station> curve, double x, int side) {
    int first = (int) curve.stream().filter(one -> one.x() < x - NEAR).count();
    int past = (int) curve.stream().filter(one -> one.x() <= x + NEAR).count();
    boolean isHere = past - first > 1 || (past > first && (first == 0 || past == curve.size()));
    int index = side < 0 ? (isHere ? first : first - 1) : (isHere ? past - 1 : past);
    return curve.get(Math.max(0, Math.min(curve.size() - 1, index)));
  }
}
