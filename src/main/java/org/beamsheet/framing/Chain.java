package org.beamsheet.framing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.beamsheet.framing.Line.Node;
import org.beamsheet.framing.Line.Piece;
import org.beamsheet.model.Level.Point;
import org.beamsheet.model.Support;
import org.jspecify.annotations.Nullable;

/** A line while its supports are being found. */
final class Chain {
  /** A place where another line touches or crosses this one. */
  record Crossing(double x, Chain other, double otherX) {}

  private final String id;
  private final List<Piece> pieces;
  private final List<Node> supports = new ArrayList<>();
  private final List<Double> unheld = new ArrayList<>();
  private final List<Double> vouched = new ArrayList<>();
  private final List<Double> columnsOnIt = new ArrayList<>();
  private final List<Crossing> crossings = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

  Chain(String id, List<Piece> pieces) {
    this.id = id;
    this.pieces = pieces;
    for (Piece piece : pieces) {
      for (Structure.End end : List.of(piece.left(), piece.right())) {
        xs.accept(end.joint().x());
        ys.accept(end.joint().y());
      }
    }
  }

  String id() {
    return id;
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** From the left. */
  List<Node> supports() {
    return supports;
  }

  List<Crossing> crossings() {
    return crossings;
  }

  /** The places where a column starts from it. */
  List<Double> columnsOnIt() {
    return columnsOnIt;
  }

  List<String> remarks() {
    return remarks;
  }

  double length() {
    return pieces.get(pieces.size() - 1).to();
  }

  Piece pieceAt(double x) {
    return Line.at(pieces, x);
  }

  /** A place in words that a user can find in the model, and can correct. */
  String describe(double x) {
    Piece piece = pieceAt(x);
    double station = piece.reversed() ? piece.to() - x : x - piece.from();
    String where =
        station <= Plane.NEAR
            ? "the start"
            : station >= piece.length() - Plane.NEAR
                ? "the end"
                : Math.round(station) + " mm from the start";
    return where + " of member " + piece.member().id();
  }

  boolean isEnd(double x) {
    return x <= Plane.NEAR || x >= length() - Plane.NEAR;
  }

  boolean isReleased(double x) {
    return isEnd(x)
        && (x <= Plane.NEAR ? pieces.get(0).left() : pieceAt(length()).right()).released();
  }

  /** Null if the point is not on the line. Close to a joint it is taken as at the joint. */
  @Nullable Double locate(Point point) {
    if (!mayReach(point.x(), point.x(), point.y(), point.y())) {
      return null;
    }
    for (Piece piece : pieces) {
      Double along = piece.segment().locate(point);
      if (along != null) {
        return along <= Plane.NEAR
            ? piece.from()
            : along >= piece.length() - Plane.NEAR ? piece.to() : piece.from() + along;
      }
    }
    return null;
  }

  private boolean mayReach(double left, double right, double bottom, double top) {
    return left <= xs.getMax() + Plane.NEAR
        && right >= xs.getMin() - Plane.NEAR
        && bottom <= ys.getMax() + Plane.NEAR
        && top >= ys.getMin() - Plane.NEAR;
  }

  /** Notes in both lines each place where they meet, whether or not a joint is there. */
  void cross(Chain other) {
    if (!mayReach(other.xs.getMin(), other.xs.getMax(), other.ys.getMin(), other.ys.getMax())) {
      return;
    }
    for (Piece piece : pieces) {
      for (Piece theirs : other.pieces) {
        Point point = piece.segment().meet(theirs.segment());
        Double x = point == null ? null : locate(point);
        Double otherX = point == null ? null : other.locate(point);
        if (x != null
            && otherX != null
            && crossingsAt(x).stream().noneMatch(one -> one.other() == other)) {
          crossings.add(new Crossing(x, other, otherX));
          other.crossings.add(new Crossing(otherX, this, x));
        }
      }
    }
  }

  List<Crossing> crossingsAt(double x) {
    return crossings.stream().filter(one -> Math.abs(one.x() - x) <= 2 * Plane.NEAR).toList();
  }

  /** The support within whose width the place lies. */
  @Nullable Node supportAt(double x) {
    return supports.stream().filter(node -> node.covers(x)).findFirst().orElse(null);
  }

  /** Adds a support, unless it would overlap one or the user has said that there is none. */
  boolean hold(Node node) {
    if (isSaidUnheld(node.x())
        || supports.stream()
            .anyMatch(
                other ->
                    Math.abs(other.x() - node.x())
                        <= (other.width() + node.width()) / 2 + Plane.NEAR)) {
      return false;
    }
    supports.add(node);
    supports.sort(Comparator.comparingDouble(Node::x));
    return true;
  }

  void replace(Node old, Node node) {
    supports.set(supports.indexOf(old), node);
  }

  void sayUnheld(double x) {
    supports.removeIf(node -> node.covers(x));
    unheld.add(x);
  }

  void sayHeld(double x) {
    vouched.add(x);
  }

  boolean isSaidHeld(Node node) {
    return vouched.stream().anyMatch(node::covers);
  }

  boolean isSaidUnheld(double x) {
    return unheld.stream().anyMatch(place -> Math.abs(place - x) <= 2 * Plane.NEAR);
  }

  /** Whether the supports found so far keep it up. */
  boolean stands() {
    return supports.size() > 1
        || supports.stream().anyMatch(node -> node.rigid() || node.kind() == Support.Kind.FIXED);
  }

  /** Between the supports on the two sides of a place; 0 if a side has none. */
  double spanAt(double x) {
    int left = (int) supports.stream().filter(node -> node.x() < x).count();
    return left == 0 || left == supports.size()
        ? 0
        : supports.get(left).x() - supports.get(left - 1).x();
  }

  /** How far a place overhangs the supports: 0 between them, and infinite if it does not stand. */
  double overhang(double x) {
    if (!stands()) {
      return Double.POSITIVE_INFINITY;
    }
    return supportAt(x) != null
        ? 0
        : Math.max(0, Math.max(supports.get(0).x() - x, x - supports.get(supports.size() - 1).x()));
  }
}
