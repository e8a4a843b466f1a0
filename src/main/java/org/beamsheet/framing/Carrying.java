package org.beamsheet.framing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import org.beamsheet.framing.Chain.Crossing;
import org.beamsheet.framing.Line.Node;
import org.beamsheet.model.Support;

/**
 * Decides who carries whom among the lines of one level. A support shortens a span and so eases
 * span/depth: in doubt there is none.
 */
final class Carrying {
  /** An end that is pushed up by this share of the greatest shear beside it is no tip. */
  static final double DECISIVE = 0.25;

  /** A force of less than this share of a line's greatest shear shows nothing. */
  private static final double SLIGHT = 0.02;

  /** A cantilever of this share of a span is twice as stiff as that span with its ends fixed. */
  private static final double PROP = 0.2;

  /** One of this share is a third as stiff as a simple span, and surely rests on it. */
  private static final double PLIANT = 0.6;

  private final List<Chain> chains;
  private final Map<Chain, Diagram> diagrams;

  Carrying(List<Chain> chains, Map<Chain, Diagram> diagrams) {
    this.chains = chains;
    this.diagrams = diagrams;
  }

  /** The surest evidence first: each rule is tried only once those before it find nothing more. */
  void settle() {
    findCrossings();
    rest(this::forcesShowIt);
    boolean found = true;
    while (found) {
      found =
          rest(this::endsInASpan)
              || rest(this::liesOnAStifferOverhang)
              || rest(Carrying::hasNothingElse);
    }
    chains.forEach(Carrying::fixLoneEnd);
  }

  /**
   * On a drawn plan nothing is judged by lengths: a beam rests where it is said to, where it ends
   * in another's span, and where it has nothing else.
   */
  void settleAsDrawn(BiPredicate<Chain, Chain> isSaidToRestOn) {
    findCrossings();
    rest((chain, crossing) -> isSaidToRestOn.test(chain, crossing.other()));
    boolean found = true;
    while (found) {
      found =
          rest(
                  (chain, crossing) ->
                      chain.isEnd(crossing.x())
                          && crossing.other().overhang(crossing.otherX()) == 0)
              || rest(
                  (chain, crossing) ->
                      hasNothingElse(chain, crossing)
                          && (chain.isEnd(crossing.x())
                              || crossing.other().isEnd(crossing.otherX())));
    }
  }

  private void findCrossings() {
    for (int i = 0; i < chains.size(); i++) {
      for (int j = i + 1; j < chains.size(); j++) {
        chains.get(i).cross(chains.get(j));
      }
    }
    chains.forEach(Carrying::prepare);
  }

  /** A line that passes is a likelier carrier than one that ends at the same place. */
  private static void prepare(Chain chain) {
    chain.crossings().sort(Comparator.comparing((Crossing one) -> one.other().isEnd(one.otherX())));
    for (Crossing crossing : chain.crossings()) {
      Node said = chain.supportAt(crossing.x());
      if (said != null && said.kind() == Support.Kind.BEAM && said.name().isEmpty()) {
        chain.replace(said, onBeam(said.x(), crossing));
      }
    }
  }

  /** Gives a support at each crossing that the rule accepts; false if there is none. */
  private boolean rest(BiPredicate<Chain, Crossing> rule) {
    boolean found = false;
    for (Chain chain : chains) {
      for (Crossing crossing :
          chain.crossings().stream()
              .filter(
                  one -> chain.supportAt(one.x()) == null && canHold(one) && rule.test(chain, one))
              .toList()) {
        found |= chain.hold(onBeam(crossing.x(), crossing));
      }
    }
    return found;
  }

  private static Node onBeam(double x, Crossing crossing) {
    Chain other = crossing.other();
    return Node.of(
        x,
        Support.Kind.BEAM,
        other.pieceAt(crossing.otherX()).member().profile().width(),
        other.id());
  }

  /** The other line cannot be the carrier where it is itself held up by a beam. */
  private boolean canHold(Crossing crossing) {
    Node theirs = crossing.other().supportAt(crossing.otherX());
    return theirs == null
        ? !isLifted(crossing.other(), crossing.otherX())
        : theirs.kind() != Support.Kind.BEAM;
  }

  /** Beams of a grid push each other a little; one is held only where it hogs over the other. */
  private boolean forcesShowIt(Chain chain, Crossing crossing) {
    double x = crossing.x();
    if (!isLifted(chain, x)) {
      return false;
    }
    Diagram diagram = diagram(chain);
    return chain.isEnd(x)
        ? diagram.lift(x) >= DECISIVE * greatestBeside(chain, x, Diagram.Sample::shear)
        : diagram.moment(x) < -Diagram.NOISE;
  }

  private boolean endsInASpan(Chain chain, Crossing crossing) {
    Diagram diagram = diagram(chain);
    return chain.isEnd(crossing.x())
        && crossing.other().overhang(crossing.otherX()) == 0
        && (diagram.isKnown()
            ? diagram.lift(crossing.x()) >= -slight(chain)
            : !isShort(PLIANT, chain, crossing.x(), crossing.other(), crossing.otherX()));
  }

  /** Whether an overhang is within a share of the span that its tip meets, at equal sections. */
  private static boolean isShort(double share, Chain tip, double x, Chain span, double spanX) {
    double own = inertia(tip, x);
    double theirs = inertia(span, spanX);
    double scale = own > 0 && theirs > 0 ? Math.cbrt(own / theirs) : 1;
    return tip.isEnd(x) && tip.overhang(x) <= share * scale * span.spanAt(spanX);
  }

  private static double inertia(Chain chain, double x) {
    Structure.Profile profile = chain.pieceAt(x).member().profile();
    return profile.width() * Math.pow(profile.depth(), 3);
  }

  /** Without forces: an edge beam on tips. Two overhangs of like length hold neither the other. */
  private boolean liesOnAStifferOverhang(Chain chain, Crossing crossing) {
    double theirs = crossing.other().overhang(crossing.otherX());
    double own = chain.overhang(crossing.x());
    if (diagram(chain).isKnown() || Double.isInfinite(theirs)) {
      return false;
    } else if (isShort(PROP, crossing.other(), crossing.otherX(), chain, crossing.x())) {
      return true;
    }
    return chain.isEnd(crossing.x())
        ? theirs > 0 && theirs <= own / 2
        : crossing.other().isEnd(crossing.otherX()) && theirs <= Math.min(own, chain.length()) / 2;
  }

  /** Such as the tail of a cantilever, which is held down. */
  private static boolean hasNothingElse(Chain chain, Crossing crossing) {
    return !chain.stands() && crossing.other().stands();
  }

  /** A line on nothing but one beam, at its end, is a cantilever that twists that beam. */
  private static void fixLoneEnd(Chain chain) {
    if (chain.supports().size() == 1) {
      Node only = chain.supports().get(0);
      if (only.kind() == Support.Kind.BEAM
          && chain.isEnd(only.x())
          && !chain.isReleased(only.x())) {
        chain.replace(only, Node.of(only.x(), Support.Kind.FIXED, only.width(), only.name()));
      }
    }
  }

  /** The lines that bear, or may bear, on this one away from its supports. */
  List<Line.Carried> carriedBy(Chain chain) {
    List<Line.Carried> carried = new ArrayList<>();
    for (Crossing crossing : chain.crossings()) {
      Chain other = crossing.other();
      Node theirs = other.supportAt(crossing.otherX());
      boolean isNamed = theirs != null && theirs.name().equals(chain.id());
      boolean bears =
          theirs == null
              ? !diagram(other).isKnown() || isLifted(other, crossing.otherX())
              : isNamed || theirs.kind() == Support.Kind.BEAM;
      if (bears
          && chain.supportAt(crossing.x()) == null
          && (isNamed || !isLifted(chain, crossing.x()))) {
        carried.add(
            new Line.Carried(
                other.id(),
                crossing.x(),
                crossing.otherX(),
                theirs != null && theirs.kind() == Support.Kind.FIXED));
      }
    }
    carried.sort(Comparator.comparingDouble(Line.Carried::x));
    return List.copyOf(carried);
  }

  Diagram diagram(Chain chain) {
    return requireNonNull(diagrams.get(chain));
  }

  /** The greatest of a force between an end and the nearest support. */
  double greatestBeside(Chain chain, double end, ToDoubleFunction<Diagram.Sample> force) {
    List<Node> supports = chain.supports();
    if (supports.isEmpty()) {
      return diagram(chain).greatest(0, chain.length(), force);
    }
    return end <= Plane.NEAR
        ? diagram(chain).greatest(0, supports.get(0).x(), force)
        : diagram(chain).greatest(supports.get(supports.size() - 1).x(), chain.length(), force);
  }

  boolean isLifted(Chain chain, double x) {
    return diagram(chain).isKnown() && diagram(chain).lift(x) > slight(chain);
  }

  private double slight(Chain chain) {
    return Diagram.NOISE
        + SLIGHT * diagram(chain).greatest(0, chain.length(), Diagram.Sample::shear);
  }
}
