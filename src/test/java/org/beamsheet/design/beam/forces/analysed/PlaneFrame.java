package org.beamsheet.design.beam.forces.analysed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A storey of a frame by the direct stiffness method, in kN and m with E = 1: three movements a
 * node, and columns as members of their own. It shares nothing with the program. A point load gets
 * a node, so only uniform load needs fixed-end forces.
 */
final class PlaneFrame {
  /** An area beside which shortening is nothing. */
  private static final double RIGID = 1e5;

  private final List<Member> members = new ArrayList<>();
  private final Set<Integer> held = new HashSet<>();
  private final Map<Integer, Double> forces = new HashMap<>();
  private int nodes;
  private double[] movements;

  /** From left to right, or upwards, with a downward load {@code w} if it is level. */
  record Member(int from, int to, double length, boolean upright, double inertia, double w) {
    double[][] stiffness() {
      double e = RIGID / length;
      double c = 2 * inertia / length;
      double b = 3 * c / length;
      double a = 2 * b / length;
      return upright
          ? new double[][] {
            {a, 0, -b, -a, 0, -b},
            {0, e, 0, 0, -e, 0},
            {-b, 0, 2 * c, b, 0, c},
            {-a, 0, b, a, 0, b},
            {0, -e, 0, 0, e, 0},
            {-b, 0, c, b, 0, 2 * c}
          }
          : new double[][] {
            {e, 0, 0, -e, 0, 0},
            {0, a, b, 0, -a, b},
            {0, b, 2 * c, 0, -b, c},
            {-e, 0, 0, e, 0, 0},
            {0, -a, -b, 0, a, -b},
            {0, b, c, 0, -b, 2 * c}
          };
    }

    double[] fixedEnds() {
      double moment = w * length * length / 12;
      return new double[] {0, w * length / 2, moment, 0, w * length / 2, -moment};
    }

    int movement(int i) {
      return 3 * (i < 3 ? from : to) + i % 3;
    }
  }

  int node() {
    return nodes++;
  }

  /** The movements are 0 along the beam, 1 upwards and 2 anticlockwise. */
  int hold(int node, int... which) {
    IntStream.of(which).forEach(movement -> held.add(3 * node + movement));
    return node;
  }

  void pushDown(int node, double force) {
    forces.put(3 * node + 1, -force);
  }

  Member add(Member member) {
    members.add(member);
    return member;
  }

  void solve() {
    int size = 3 * nodes;
    double[][] system = new double[size][size + 1];
    forces.forEach((movement, force) -> system[movement][size] = force);
    for (Member member : members) {
      double[][] k = member.stiffness();
      for (int i = 0; i < 6; i++) {
        system[member.movement(i)][size] -= member.fixedEnds()[i];
        for (int j = 0; j < 6; j++) {
          system[member.movement(i)][member.movement(j)] += k[i][j];
        }
      }
    }
    for (int movement : held) {
      Arrays.fill(system[movement], 0);
      system[movement][movement] = 1;
    }
    for (int pivot = 0; pivot < size; pivot++) {
      for (int row = 0; row < size; row++) {
        double factor = row == pivot ? 0 : system[row][pivot] / system[pivot][pivot];
        for (int column = pivot; factor != 0 && column <= size; column++) {
          system[row][column] -= factor * system[pivot][column];
        }
      }
    }
    movements = IntStream.range(0, size).mapToDouble(i -> system[i][size] / system[i][i]).toArray();
  }

  /** The force or moment on an end of a member, numbered as its six movements are. */
  double endForce(Member member, int i) {
    double[] row = member.stiffness()[i];
    return member.fixedEnds()[i]
        + IntStream.range(0, 6).mapToDouble(j -> row[j] * movements[member.movement(j)]).sum();
  }

  double shear(Member member, double x) {
    return endForce(member, 1) - member.w() * x;
  }

  /** Sagging is positive. */
  double moment(Member member, double x) {
    return endForce(member, 1) * x - endForce(member, 2) - member.w() * x * x / 2;
  }
}
