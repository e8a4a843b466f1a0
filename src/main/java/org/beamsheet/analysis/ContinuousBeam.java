package org.beamsheet.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Side;

/**
 * A line of spans on supports that neither settle nor sway, solved by the three-moment equations.
 * Each span is either bare or carries its imposed load as well. Nodes are the ends of the spans,
 * counted from 0.
 *
 * <p>Moments are found at <i>cuts</i>, counted from 0, and are positive in hogging. A node has one
 * cut, or two where a column between spans takes the difference. So without columns the cuts are
 * the nodes.
 */
public final class ContinuousBeam {
  private final List<SimpleSpan> bare;
  private final List<SimpleSpan> loaded;
  private final Spans.End left;
  private final Spans.End right;

  private final Flexibility flexibility;

  /** The node of each cut, and the first cut of each node. */
  private final int[] nodes;

  private final int[] firstCuts;

  /** For the imposed load on each span alone, the moment at each cut. */
  private final double[][] influence;

  private final Map<LoadPattern, double[]> solutions = new HashMap<>();

  public ContinuousBeam(
      List<SimpleSpan> bare, List<SimpleSpan> loaded, Spans.End left, Spans.End right) {
    this(bare, loaded, left, right, Flexibility.uniform(bare.size()));
  }

  /** An end on a column is given as fixed. */
  public ContinuousBeam(
      List<SimpleSpan> bare,
      List<SimpleSpan> loaded,
      Spans.End left,
      Spans.End right,
      Flexibility flexibility) {
    this.bare = List.copyOf(bare);
    this.loaded = List.copyOf(loaded);
    this.left = left;
    this.right = right;
    this.flexibility = flexibility;
    nodes =
        IntStream.rangeClosed(0, count())
            .flatMap(node -> isSplit(node) ? IntStream.of(node, node) : IntStream.of(node))
            .toArray();
    firstCuts =
        IntStream.range(0, nodes.length)
            .filter(cut -> cut == 0 || nodes[cut - 1] != nodes[cut])
            .toArray();
    influence = new double[count()][];
    for (int span = 0; span < count(); span++) {
      influence[span] = solve(imposedOn(span));
    }
  }

  public int count() {
    return bare.size();
  }

  public boolean isOverhang(int span) {
    return (span == 0 && left == Spans.End.FREE)
        || (span == count() - 1 && right == Spans.End.FREE);
  }

  private boolean isSplit(int node) {
    return node > 0 && node < count() && flexibility.hasColumn(node);
  }

  public int cutCount() {
    return nodes.length;
  }

  /** The cut at one end of a span. */
  public int cut(int span, Side side) {
    return side == Side.LEFT ? firstCuts[span + 1] - 1 : firstCuts[span + 1];
  }

  /** Those of a node, from the left. */
  public List<Integer> cuts(int node) {
    int first = firstCuts[node];
    return isSplit(node) ? List.of(first, first + 1) : List.of(first);
  }

  public int node(int cut) {
    return nodes[cut];
  }

  /** The span on one side of a cut; -1 if a column or an end lies there. */
  public int spanBeside(int cut, Side side) {
    int other = side == Side.LEFT ? cut - 1 : cut + 1;
    return other < 0 || other == cutCount() || nodes[other] == nodes[cut]
        ? -1
        : Math.min(nodes[other], nodes[cut]);
  }

  /** Whether the moment at a cut needs more than statics. */
  public boolean isRedundant(int cut) {
    boolean held =
        (cut > 0 || left == Spans.End.FIXED) && (cut < cutCount() - 1 || right == Spans.End.FIXED);
    return held
        && !isOverhang(spanBeside(cut, Side.LEFT))
        && !isOverhang(spanBeside(cut, Side.RIGHT));
  }

  /** Every span that has an imposed load. */
  public LoadPattern allLoaded() {
    return LoadPattern.of(0, count(), this::hasImposed);
  }

  private boolean hasImposed(int span) {
    return !loaded.get(span).equals(bare.get(span));
  }

  public double hogging(LoadPattern pattern, int cut) {
    return moments(pattern)[cut];
  }

  public HeldSpan span(LoadPattern pattern, int span) {
    double[] moments = moments(pattern);
    return new HeldSpan(
        simple(pattern, span), moments[cut(span, Side.LEFT)], moments[cut(span, Side.RIGHT)]);
  }

  public LoadPattern worstForHogging(int cut) {
    return LoadPattern.of(0, count(), span -> influence[span][cut] > 0);
  }

  /** The moment on the columns of a node: that to its right less that to its left. */
  public double onColumns(LoadPattern pattern, int node) {
    return onColumns(moments(pattern), node);
  }

  private double onColumns(double[] moments, int node) {
    return (node < count() ? moments[cut(node, Side.LEFT)] : 0)
        - (node > 0 ? moments[cut(node - 1, Side.RIGHT)] : 0);
  }

  /** The pattern that makes the size of that moment greatest. */
  public LoadPattern worstForColumns(int node) {
    LoadPattern most = LoadPattern.of(0, count(), span -> onColumns(influence[span], node) > 0);
    LoadPattern least = LoadPattern.of(0, count(), span -> onColumns(influence[span], node) < 0);
    return onColumns(most, node) + onColumns(least, node) >= -1e-9 ? most : least;
  }

  /** The pattern for the greatest reaction if {@code sign} is 1, for the least if it is -1. */
  public LoadPattern worstForReaction(int node, int sign) {
    return LoadPattern.of(
        0, count(), span -> sign * reaction(node, imposedOn(span), i -> influence[span][i]) > 0);
  }

  /** The upward reaction, with the moment at each node held to a limit. */
  public double reaction(LoadPattern pattern, int node, IntToDoubleFunction limit) {
    double[] moments = moments(pattern);
    return reaction(
        node,
        span -> simple(pattern, span).ends(),
        cut -> Math.min(moments[cut], limit.applyAsDouble(nodes[cut])));
  }

  private double reaction(
      int node, IntFunction<SimpleSpan.Ends> loads, IntToDoubleFunction moment) {
    IntToDoubleFunction fromEnds =
        span ->
            (moment.applyAsDouble(cut(span, Side.LEFT))
                    - moment.applyAsDouble(cut(span, Side.RIGHT)))
                / length(span);
    double reaction = 0;
    if (node > 0) {
      reaction += loads.apply(node - 1).rightReaction() - fromEnds.applyAsDouble(node - 1);
    }
    if (node < count()) {
      reaction += loads.apply(node).leftReaction() + fromEnds.applyAsDouble(node);
    }
    return reaction;
  }

  /**
   * The patterns, eight at most, among which lies the worst for every section of a span. Whatever
   * is loaded on one side of a span bends it into the same shape, so only the sign matters: on each
   * side all the spans of one sign are loaded together.
   */
  public List<LoadPattern> patternsFor(int span) {
    Set<LoadPattern> patterns = new LinkedHashSet<>();
    for (LoadPattern own :
        List.of(LoadPattern.of(span, span + 1, this::hasImposed), LoadPattern.NONE)) {
      for (LoadPattern before : bySign(0, span, cut(span, Side.LEFT))) {
        bySign(span + 1, count(), cut(span, Side.RIGHT))
            .forEach(after -> patterns.add(own.and(before).and(after)));
      }
    }
    return List.copyOf(patterns);
  }

  private List<LoadPattern> bySign(int from, int to, int cut) {
    return List.of(
        LoadPattern.of(from, to, span -> influence[span][cut] < 0),
        LoadPattern.of(from, to, span -> influence[span][cut] > 0));
  }

  public LoadPattern worstForDeflection(int span) {
    int held = isOverhang(span) && count() > 1 ? neighbour(span) : span;
    return Collections.max(
        patternsFor(held),
        Comparator.comparingDouble(pattern -> deflection(pattern, span).value()));
  }

  /**
   * The span's own EI times the greatest downward deflection. An overhang turns with the span
   * behind it.
   */
  public Curve.Peak deflection(LoadPattern pattern, int span) {
    Curve own = span(pattern, span).deflection();
    if (!isOverhang(span)) {
      return own.peak();
    }
    boolean rootAtLeft = span == count() - 1 && right == Spans.End.FREE;
    double root = rootAtLeft ? 0 : length(span);
    double slope =
        count() == 1
            ? 0
            : span(pattern, neighbour(span))
                    .deflection()
                    .derivative()
                    .at(rootAtLeft ? length(span - 1) : 0)
                * flexibility.spans().get(neighbour(span))
                / flexibility.spans().get(span);
    double turn = slope - own.derivative().at(root);
    return own.plusLine(1, -turn * root, turn).peak();
  }

  private static int neighbour(int overhang) {
    return overhang == 0 ? 1 : overhang - 1;
  }

  private double length(int span) {
    return bare.get(span).length();
  }

  private SimpleSpan simple(LoadPattern pattern, int span) {
    return (pattern.loads(span) ? loaded : bare).get(span);
  }

  private IntFunction<SimpleSpan.Ends> imposedOn(int span) {
    SimpleSpan.Ends imposed = loaded.get(span).ends().minus(bare.get(span).ends());
    return other -> other == span ? imposed : SimpleSpan.Ends.UNLOADED;
  }

  private double[] moments(LoadPattern pattern) {
    return solutions.computeIfAbsent(pattern, key -> solve(span -> simple(key, span).ends()));
  }

  /** The equations are tridiagonal: one sweep to the right, and one back. */
  private double[] solve(IntFunction<SimpleSpan.Ends> loads) {
    double[] moments = new double[cutCount()];
    double[] carry = new double[cutCount()];
    for (int cut = 0; cut < cutCount(); cut++) {
      if (!isRedundant(cut)) {
        moments[cut] = byStatics(cut, loads);
        continue;
      }
      Link before = link(cut, Side.LEFT, loads);
      Link after = link(cut, Side.RIGHT, loads);
      double pivot = before.own() + after.own();
      double terms = before.load() + after.load();
      if (cut > 0) {
        pivot -= before.next() * carry[cut - 1];
        terms -= before.next() * moments[cut - 1];
      }
      carry[cut] = after.next() / pivot;
      moments[cut] = terms / pivot;
    }
    for (int cut = cutCount() - 2; cut >= 0; cut--) {
      moments[cut] -= carry[cut] * moments[cut + 1];
    }
    return moments;
  }

  /**
   * 6 EI times the turn of what lies on one side of a cut: from unit moments at this cut and the
   * next, and from load.
   */
  private record Link(double own, double next, double load) {}

  private Link link(int cut, Side side, IntFunction<SimpleSpan.Ends> loads) {
    int span = spanBeside(cut, side);
    if (span < 0) {
      double columns = flexibility.hasColumn(nodes[cut]) ? flexibility.joints().get(nodes[cut]) : 0;
      return new Link(columns, -columns, 0);
    }
    double ratio = flexibility.spans().get(span);
    SimpleSpan.Ends ends = loads.apply(span);
    return new Link(
        2 * ratio * length(span),
        ratio * length(span),
        ratio * (side == Side.LEFT ? ends.rightTerm() : ends.leftTerm()));
  }

  private double byStatics(int cut, IntFunction<SimpleSpan.Ends> loads) {
    int last = count() - 1;
    if (right == Spans.End.FREE && cut == cut(last, Side.LEFT)) {
      return loads.apply(last).rightReaction() * length(last);
    }
    return left == Spans.End.FREE && cut == 1 ? loads.apply(0).leftReaction() * length(0) : 0;
  }
}
