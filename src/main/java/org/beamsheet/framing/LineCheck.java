package org.beamsheet.framing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beamsheet.framing.Chain.Crossing;
import org.beamsheet.framing.Line.Node;
import org.beamsheet.framing.Line.Piece;
import org.beamsheet.model.Support;

/** Closes a chain whose supports are found into a line, with what is assumed or wrong in it. */
final class LineCheck {
  /** In degrees: two members that meet alone at less of a turn are one beam that bends. */
  private static final double BEND = 60;

  /** In degrees. */
  private static final double UPRIGHT = 1;

  private final Chain chain;
  private final Carrying carrying;
  private final List<String> remarks;
  private final List<String> faults = new ArrayList<>();

  private LineCheck(Chain chain, Carrying carrying) {
    this.chain = chain;
    this.carrying = carrying;
    this.remarks = new ArrayList<>(chain.remarks());
  }

  static Line close(Chain chain, Carrying carrying) {
    return new LineCheck(chain, carrying).line();
  }

  private Line line() {
    chain.pieces().forEach(piece -> checkMember(piece.member()));
    List<Node> nodes = new ArrayList<>(chain.supports());
    for (double end : List.of(0.0, chain.length())) {
      checkBend(end);
      Node support = chain.supportAt(end);
      if (support == null) {
        nodes.add(end == 0 ? 0 : nodes.size(), Node.of(end, Support.Kind.FREE, 0, ""));
        checkTip(end);
      } else if (!chain.isEnd(support.x())) {
        remarks.add(
            "The line stops within its support, at "
                + chain.describe(end)
                + ". What lies beyond the support's centre is not designed.");
      }
    }
    if (!chain.stands() && nodes.size() > 1) {
      faults.add(
          0,
          "is not held: it has "
              + (chain.supports().isEmpty() ? "no support" : "one support, which takes no moment"));
    }
    chain.pieces().stream().skip(1).forEach(piece -> checkJoint(piece.from()));
    remarkOnGuesses();
    Line line =
        new Line(
            chain.id(),
            chain.pieces(),
            List.copyOf(nodes),
            carrying.carriedBy(chain),
            List.copyOf(remarks),
            "");
    IntStream.range(0, line.spanCount()).forEach(span -> checkSpan(line, span));
    return faults.isEmpty()
        ? line
        : new Line(
            line.id(), line.pieces(), line.nodes(), line.carried(), line.remarks(), faults.get(0));
  }

  private void checkMember(Structure.Member member) {
    if (!member.unsupported().isEmpty()) {
      faults.add("has member " + member.id() + ", which " + member.unsupported());
    } else if (Plane.turn(member.angle(), 0) > UPRIGHT) {
      faults.add("has member " + member.id() + ", which is turned about its axis");
    }
  }

  private void checkSpan(Line line, int span) {
    List<Piece> pieces = line.piecesIn(span);
    Node left = line.nodes().get(span);
    Node right = line.nodes().get(span + 1);
    if (pieces.isEmpty() || (left.width() + right.width()) / 2 >= right.x() - left.x()) {
      faults.add("has no clear length beside " + chain.describe(right.x()));
    } else if (pieces.stream()
        .anyMatch(
            piece ->
                Plane.turn(piece.segment().bearing(), pieces.get(0).segment().bearing())
                    > Plane.IN_LINE)) {
      faults.add("curves in plan");
    }
    if (span > 0 && left.kind() == Support.Kind.FIXED) {
      faults.add("is fixed between its ends, at " + chain.describe(left.x()));
    } else if (span > 0 && sagsOver(left) && !chain.isSaidHeld(left)) {
      faults.add(
          "sags over its support at "
              + chain.describe(left.x())
              + ", which may hang from it or sink with it");
    }
  }

  /**
   * The torsion of a beam that meets the line makes a small step. A large one shows a member that
   * was redrawn after the analysis.
   */
  private void checkJoint(double x) {
    Diagram diagram = carrying.diagram(chain);
    if (diagram.isKnown()
        && chain.supportAt(x) == null
        && !chain.isSaidUnheld(x)
        && chain.columnsOnIt().stream().noneMatch(place -> Math.abs(place - x) <= Plane.NEAR)
        && diagram.jump(x)
            > Diagram.NOISE
                + Carrying.DECISIVE * diagram.greatest(0, chain.length(), Diagram.Sample::moment)) {
      faults.add(
          "has a step in its moment at "
              + chain.describe(x)
              + ", as if the model and the forces were not of one analysis");
    }
  }

  /** Such a support would shorten the spans that are checked for deflection. */
  private boolean sagsOver(Node node) {
    Diagram diagram = carrying.diagram(chain);
    return diagram.isKnown()
        && diagram.moment(node.x())
            > Diagram.NOISE
                + Carrying.DECISIVE * diagram.greatest(0, chain.length(), Diagram.Sample::moment);
  }

  private void checkBend(double end) {
    List<Crossing> crossings = chain.crossingsAt(end);
    Node support = chain.supportAt(end);
    if (crossings.size() != 1 || chain.isReleased(end)) {
      return;
    }
    Chain other = crossings.get(0).other();
    double otherX = crossings.get(0).otherX();
    if (other.isEnd(otherX)
        && !other.isReleased(otherX)
        && (support == null || support.name().equals(other.id()))
        && Plane.turn(outwards(chain, end), outwards(other, otherX) + 180) < BEND) {
      faults.add("bends in plan with no support, at " + chain.describe(end));
    }
  }

  private static double outwards(Chain line, double end) {
    return line.pieceAt(end).segment().bearing() + (end <= Plane.NEAR ? 180 : 0);
  }

  /** A tip that is pushed up, or has a moment from nothing that is seen, is no tip. */
  private void checkTip(double end) {
    Diagram diagram = carrying.diagram(chain);
    if (!diagram.isKnown()) {
      return;
    }
    boolean isHeld =
        carrying.isLifted(chain, end)
            && diagram.lift(end)
                >= Carrying.DECISIVE * carrying.greatestBeside(chain, end, Diagram.Sample::shear);
    boolean goesOn =
        chain.crossingsAt(end).isEmpty()
            && Math.abs(diagram.moment(end))
                > Diagram.NOISE
                    + Carrying.DECISIVE
                        * carrying.greatestBeside(chain, end, Diagram.Sample::moment);
    if (goesOn || (isHeld && !chain.isSaidUnheld(end))) {
      faults.add(
          "has no support at "
              + chain.describe(end)
              + ", though the forces show "
              + (goesOn ? "a moment" : "one")
              + " there");
    }
  }

  private void remarkOnGuesses() {
    if (carrying.diagram(chain).isKnown()) {
      return;
    }
    List<String> held = new ArrayList<>();
    for (Crossing crossing : chain.crossings()) {
      Node own = chain.supportAt(crossing.x());
      if (own != null && own.name().equals(crossing.other().id())) {
        held.add(own.name());
      } else if (own == null && crossing.other().supportAt(crossing.otherX()) == null) {
        remarks.add(
            "The line meets "
                + crossing.other().id()
                + " at "
                + chain.describe(crossing.x())
                + ". The plan does not show which carries the other, so neither is a support and both get hangers. Give the support under joints.");
      }
    }
    if (!held.isEmpty()) {
      remarks.add(
          "That the line rests on "
              + String.join(", ", held)
              + " is judged from the plan alone, since the forces do not show it.");
    }
  }
}
