package org.beamsheet.framing;

import java.util.List;
import java.util.Optional;
import org.beamsheet.model.Level;
import org.beamsheet.model.Level.Point;
import org.beamsheet.model.Section;
import org.beamsheet.model.Support;
import org.jspecify.annotations.Nullable;

/**
 * Members in line that make one beam. Distances are in mm from the left end of its first member.
 *
 * @param id that of the member that comes first in the model
 * @param pieces from the left
 * @param nodes its ends and the supports between, from the left
 * @param remarks sentences on what was assumed of it
 * @param fault empty, or why it cannot be designed as one beam, in words that follow "it"
 */
public record Line(
    String id,
    List<Piece> pieces,
    List<Node> nodes,
    List<Carried> carried,
    List<String> remarks,
    String fault) {

  /**
   * A member at its place in the line.
   *
   * @param reversed whether it runs from right to left
   */
  public record Piece(Structure.Member member, double from, double to, boolean reversed) {
    public double length() {
      return to - from;
    }

    /** The place in the line of a station, which is measured from the member's start. */
    public double x(double station) {
      return reversed ? to - station : from + station;
    }

    Structure.End left() {
      return reversed ? member.end() : member.start();
    }

    Structure.End right() {
      return reversed ? member.start() : member.end();
    }

    Plane.Segment segment() {
      return new Plane.Segment(Plane.of(left().joint()), Plane.of(right().joint()));
    }

    Point at(double x) {
      return segment().at(x - from);
    }
  }

  /**
   * A support, or a free end.
   *
   * @param width along the line; 0 if it is not known
   * @param name of the column, wall or beam; may be empty
   * @param column null unless it is a column of known size
   * @param rigid whether it is a column or a wall that takes moment from the line
   */
  public record Node(
      double x,
      Support.Kind kind,
      double width,
      String name,
      Support.@Nullable Column column,
      boolean rigid) {
    static Node of(double x, Support.Kind kind, double width, String name) {
      return new Node(x, kind, width, name, null, false);
    }

    boolean covers(double place) {
      return Math.abs(place - x) <= width / 2 + Plane.NEAR;
    }
  }

  /**
   * Another line that bears on this one.
   *
   * @param along the place in that line
   * @param twists whether it is a cantilever that only the torsion of this line holds up
   */
  public record Carried(String line, double x, double along, boolean twists) {}

  public List<String> members() {
    return pieces.stream().map(piece -> piece.member().id()).toList();
  }

  public int spanCount() {
    return nodes.size() - 1;
  }

  /** Between centres, to the nearest mm, of a span counted from 0. */
  public double length(int span) {
    return Math.rint(nodes.get(span + 1).x() - nodes.get(span).x());
  }

  /** The members that lie in a span, counted from 0. */
  public List<Piece> piecesIn(int span) {
    double from = nodes.get(span).x();
    double to = nodes.get(span + 1).x();
    return pieces.stream()
        .filter(piece -> Math.min(to, piece.to()) - Math.max(from, piece.from()) > Plane.NEAR / 2)
        .toList();
  }

  /** Empty unless the members of the span are all one rectangle. */
  Optional<Section.InSpan> size(int span) {
    List<Structure.Profile> profiles =
        piecesIn(span).stream().map(piece -> piece.member().profile()).toList();
    List<Section.InSpan> sizes =
        profiles.stream()
            .map(one -> new Section.InSpan(Math.rint(one.width()), Math.rint(one.depth())))
            .distinct()
            .toList();
    return sizes.size() == 1
            && profiles.stream().allMatch(one -> one.shape() == Structure.Shape.RECTANGLE)
        ? Optional.of(sizes.get(0))
        : Optional.empty();
  }

  /** For a key plan, with the beam that designs it. */
  public Level.Line inPlan(String beam, List<Section.InSpan> sizes) {
    return new Level.Line(
        id,
        beam,
        members(),
        nodes.stream().map(node -> pieceAt(node.x()).at(node.x())).toList(),
        sizes);
  }

  /** The member at a place; the left one at a joint. */
  public Piece pieceAt(double x) {
    return at(pieces, x);
  }

  static Piece at(List<Piece> pieces, double x) {
    return pieces.stream()
        .filter(piece -> x <= piece.to())
        .findFirst()
        .orElse(pieces.get(pieces.size() - 1));
  }

  /** Whether it is part of the moment frame. */
  public boolean isInFrame() {
    return nodes.stream().anyMatch(Node::rigid);
  }
}
