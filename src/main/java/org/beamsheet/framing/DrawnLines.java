package org.beamsheet.framing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.beamsheet.framing.Line.Node;
import org.beamsheet.model.Level;
import org.beamsheet.model.Level.Point;
import org.beamsheet.model.Support;

/** The beams of a drawn plan as lines. Each is one member, whose start is its left end. */
public final class DrawnLines {
  private final Map<String, List<String>> on;
  private final Function<Point, String> naming;
  private final List<Level.Column> columns;
  private final List<Chain> chains;

  private DrawnLines(Structure plan, Map<String, List<String>> on, Function<Point, String> naming) {
    this.on = on;
    this.naming = naming;
    Map<Boolean, List<Structure.Member>> upright =
        plan.members().stream()
            .collect(Collectors.partitioningBy(member -> Plane.of(member).length() == 0));
    Uprights uprights = new Uprights(plan, upright.getOrDefault(true, List.of()), 0);
    columns = uprights.columnsInPlan();
    chains =
        upright.getOrDefault(false, List.of()).stream()
            .map(
                beam ->
                    new Chain(beam.id(), List.of(new Line.Piece(beam, 0, beam.length(), false))))
            .toList();
    chains.forEach(uprights::support);
  }

  /**
   * In the order of the beams, which lie at Z = 0. A line's {@code carried} has every beam that
   * rests on it, even over a support.
   *
   * @param on by a beam's id, those that it is said to rest on
   * @param naming gives a point in the plan's own terms
   */
  public static List<Line> of(
      Structure plan, Map<String, List<String>> on, Function<Point, String> naming) {
    DrawnLines lines = new DrawnLines(plan, on, naming);
    Map<Chain, Diagram> unknown = new HashMap<>();
    lines.chains.forEach(
        chain -> unknown.put(chain, Diagram.of(chain.pieces(), member -> List.of())));
    new Carrying(lines.chains, unknown)
        .settleAsDrawn((chain, other) -> lines.said(chain).contains(other.id()));
    return lines.chains.stream().map(lines::close).toList();
  }

  private List<String> said(Chain chain) {
    return on.getOrDefault(chain.id(), List.of());
  }

  private Line close(Chain chain) {
    List<Node> nodes = new ArrayList<>(chain.supports());
    List<String> faults = new ArrayList<>();
    for (double end : List.of(0.0, chain.length())) {
      Node support = chain.supportAt(end);
      if (support == null) {
        nodes.add(end == 0 ? 0 : nodes.size(), Node.of(end, Support.Kind.FREE, 0, ""));
        columnAround(chain.pieceAt(end).at(end))
            .ifPresent(column -> faults.add(offCentre(chain, end, "column " + column.label())));
      } else if (!chain.isEnd(support.x())) {
        faults.add(offCentre(chain, end, "its support"));
      }
    }
    faults.addAll(ofCrossings(chain));
    if (!chain.stands()) {
      faults.add(
          chain.supports().isEmpty()
              ? "rests on nothing; end it on a column, a wall or another beam"
              : "rests only at "
                  + name(chain, chain.supports().get(0).x())
                  + ", which cannot hold a cantilever; take it on to the centre line of a second support");
    }
    List<Line.Carried> carried =
        chain.crossings().stream()
            .filter(one -> restsOn(one.other(), one.otherX(), chain))
            .map(one -> new Line.Carried(one.other().id(), one.x(), one.otherX(), false))
            .sorted(Comparator.comparingDouble(Line.Carried::x))
            .toList();
    return new Line(
        chain.id(),
        chain.pieces(),
        List.copyOf(nodes),
        carried,
        remarks(chain),
        faults.isEmpty() ? "" : faults.get(0));
  }

  private String offCentre(Chain chain, double end, String support) {
    return "ends at "
        + name(chain, end)
        + ", within "
        + support
        + " but off its centre; end it at the centre";
  }

  private Optional<Level.Column> columnAround(Point point) {
    return columns.stream()
        .filter(
            column ->
                Math.abs(point.x() - column.at().x()) <= column.depth() / 2
                    && Math.abs(point.y() - column.at().y()) <= column.width() / 2)
        .findFirst();
  }

  private static boolean restsOn(Chain chain, double x, Chain carrier) {
    Node support = chain.supportAt(x);
    return support != null
        && support.kind() == Support.Kind.BEAM
        && support.name().equals(carrier.id());
  }

  /** Where two beams meet, one rests on the other, or each has a support of its own. */
  private List<String> ofCrossings(Chain chain) {
    List<String> faults = new ArrayList<>();
    for (String id : said(chain)) {
      if (chain.supports().stream()
          .noneMatch(node -> node.kind() == Support.Kind.BEAM && node.name().equals(id))) {
        faults.add(
            "cannot rest on "
                + id
                + ": they do not meet, or meet at a support, or "
                + id
                + " rests on it; correct 'on'");
      }
    }
    for (Chain.Crossing one : chain.crossings()) {
      Chain other = one.other();
      boolean settled =
          restsOn(chain, one.x(), other)
              || restsOn(other, one.otherX(), chain)
              || (chain.supportAt(one.x()) != null && other.supportAt(one.otherX()) != null);
      if (!settled && chains.indexOf(chain) > chains.indexOf(other)) {
        faults.add(
            "meets "
                + other.id()
                + " at "
                + name(chain, one.x())
                + ", and neither is named as the carrier; give one of them 'on', as in on: ["
                + other.id()
                + "]");
      }
    }
    return faults;
  }

  /** A tip that meets the side of a beam could as well be carried by it. */
  private List<String> remarks(Chain chain) {
    return chain.crossings().stream()
        .filter(
            one ->
                restsOn(chain, one.x(), one.other())
                    && !chain.isEnd(one.x())
                    && !said(chain).contains(one.other().id()))
        .map(
            one ->
                "It is taken to rest on the end of "
                    + one.other().id()
                    + " at "
                    + name(chain, one.x())
                    + ". Give one of the two beams 'on' to confirm or change that.")
        .toList();
  }

  private String name(Chain chain, double x) {
    return naming.apply(chain.pieceAt(x).at(x));
  }
}
