package org.beamsheet.framing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.beamsheet.framing.Structure.Member;
import org.beamsheet.model.Level.Point;

/** Joins the beams of one level end to end, where they are in line and the joint takes moment. */
final class Chains {
  private static final int NONE = -1;

  /** Two ends that could be joined. The ends of member i are 2i and 2i + 1. */
  private record Pair(int one, int other, double kink) {}

  private final List<Member> members;
  private final List<Correction> corrections;
  private final int[] partner;

  private Chains(List<Member> members, List<Correction> corrections) {
    this.members = members;
    this.corrections = corrections.stream().filter(Correction::breaks).toList();
    this.partner = new int[2 * members.size()];
    Arrays.fill(partner, NONE);
  }

  /** Each member is in one chain. The chains are in the order of their first members. */
  static List<Chain> of(List<Member> members, List<Correction> corrections) {
    Chains chains = new Chains(members, corrections);
    chains.join();
    List<Chain> all = new ArrayList<>();
    boolean[] used = new boolean[members.size()];
    for (int i = 0; i < members.size(); i++) {
      if (!used[i]) {
        all.add(new Chain(members.get(i).id(), chains.through(i, used)));
      }
    }
    return all;
  }

  /** The straightest pairs first, where more than two members meet. */
  private void join() {
    List<Integer> ends =
        IntStream.range(0, partner.length)
            .filter(this::mayJoin)
            .boxed()
            .sorted(Comparator.comparingDouble(end -> point(end).x()))
            .toList();
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      int one = ends.get(i);
      for (int j = i + 1;
          j < ends.size() && point(ends.get(j)).x() - point(one).x() <= Plane.NEAR;
          j++) {
        int other = ends.get(j);
        if (Plane.distance(point(one), point(other)) <= Plane.NEAR
            && kink(one, other) <= Plane.IN_LINE) {
          pairs.add(new Pair(one, other, kink(one, other)));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::kink));
    for (Pair pair : pairs) {
      if (partner[pair.one()] == NONE && partner[pair.other()] == NONE) {
        partner[pair.one()] = pair.other();
        partner[pair.other()] = pair.one();
      }
    }
  }

  private boolean mayJoin(int end) {
    Member member = members.get(end / 2);
    return !end(end).released()
        && corrections.stream()
            .noneMatch(
                one ->
                    one.member().equals(member.id())
                        && (one.station() <= Plane.NEAR) == (end % 2 == 0));
  }

  private Structure.End end(int end) {
    return end % 2 == 0 ? members.get(end / 2).start() : members.get(end / 2).end();
  }

  private Point point(int end) {
    return Plane.of(end(end).joint());
  }

  private double kink(int one, int other) {
    return Plane.turn(
        new Plane.Segment(point(one ^ 1), point(one)).bearing(),
        new Plane.Segment(point(other), point(other ^ 1)).bearing());
  }

  private List<Line.Piece> through(int member, boolean[] used) {
    int first = 2 * member;
    // A ring has no end, and is opened at this member.
    while (partner[first] != NONE && partner[first] / 2 != member) {
      first = partner[first] ^ 1;
    }
    List<Integer> entered = new ArrayList<>();
    for (int end = first; end != NONE && !used[end / 2]; end = partner[end ^ 1]) {
      used[end / 2] = true;
      entered.add(end);
    }
    if (runsLeft(point(first), point(entered.get(entered.size() - 1) ^ 1))) {
      Collections.reverse(entered);
      entered.replaceAll(end -> end ^ 1);
    }
    List<Line.Piece> pieces = new ArrayList<>();
    double x = 0;
    for (int end : entered) {
      double to = x + Plane.distance(point(end), point(end ^ 1));
      pieces.add(new Line.Piece(members.get(end / 2), x, to, end % 2 == 1));
      x = to;
    }
    return List.copyOf(pieces);
  }

  /** A drawing is read from its bottom edge or from its right. */
  private static boolean runsLeft(Point from, Point to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    return Math.abs(dx) + Plane.NEAR >= Math.abs(dy) ? dx < 0 : dy < 0;
  }
}
