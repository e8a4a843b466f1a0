package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.KN_M2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.beamsheet.analysis.ContinuousBeam;
import org.beamsheet.analysis.LoadPattern;
import org.beamsheet.analysis.SimpleSpan;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.design.beam.geometry.SpanLengths;
import org.beamsheet.design.loads.Expression;
import org.beamsheet.design.loads.LoadShape;
import org.beamsheet.design.loads.LoadedSpan;
import org.beamsheet.model.Load;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/**
 * A line under one set of loads, and the working of its support moments. Those of a pattern are
 * stated, then each is shown by the three-moment equation that it satisfies. On a long line only
 * the supports in use are printed, so the sheet grows in step with the number of spans.
 */
final class SupportMoments {
  private static final Expression THREE_MOMENTS =
      Expression.parse("(T_1 + T_2 - M_1 * l_1 - M_2 * l_2) / (2 * (l_1 + l_2))");
  private static final Reading SOLUTION =
      new Reading("support_moments.solution", "M", KN_M, STATICS, "Support moments");
  private static final int LETTERS = 26;

  /** Settling a pattern works all its equations, which on a longer line would slow the search. */
  private static final int MOST_SETTLED = 8;

  /** Up to this many unknown moments, every equation of a pattern is printed. */
  private static final int SHORT_LINE = 4;

  private final BeamLine geometry;
  private final Nodes nodes;
  private final Calc home;
  private final String subscript;
  private final List<LoadedSpan> bare = new ArrayList<>();
  private final List<LoadedSpan> loaded = new ArrayList<>();
  private final ContinuousBeam beam;
  private final List<Integer> redundant;

  private final RecordedOnce<LoadPattern, String> introduced = new RecordedOnce<>();
  private final RecordedOnce<List<Object>, Value> terms = new RecordedOnce<>();
  private final RecordedOnce<List<Object>, Value> solved = new RecordedOnce<>();
  private final RecordedOnce<List<Object>, Value> shown = new RecordedOnce<>();
  private final Map<LoadPattern, double[]> settled = new HashMap<>();
  private int patternsNamed;

  /** Records the combinations of load. */
  SupportMoments(Calc calc, LineLoads loads, boolean factored) {
    this(
        calc,
        loads,
        factored ? "" : "s",
        (span, withImposed) -> loads.combined(calc, span, factored, withImposed));
  }

  /** The line under the dead or the imposed load alone, on every span. */
  static SupportMoments under(Calc calc, LineLoads loads, Load.Kind kind) {
    return new SupportMoments(
        calc,
        loads,
        kind == Load.Kind.DEAD ? "d" : "i",
        (span, withImposed) -> loads.only(span, kind));
  }

  private SupportMoments(
      Calc calc,
      LineLoads loads,
      String subscript,
      BiFunction<Integer, Boolean, LoadedSpan> onSpan) {
    this.geometry = loads.geometry();
    this.nodes = geometry.nodes();
    this.home = calc;
    this.subscript = subscript;
    List<SimpleSpan> without = new ArrayList<>();
    List<SimpleSpan> with = new ArrayList<>();
    for (int span = 0; span < nodes.count(); span++) {
      loaded.add(onSpan.apply(span, true));
      bare.add(onSpan.apply(span, false));
      with.add(loaded.get(span).simple());
      without.add(
          bare.get(span).equals(loaded.get(span)) ? with.get(span) : bare.get(span).simple());
    }
    beam = new ContinuousBeam(without, with, nodes.spans().left(), nodes.spans().right());
    redundant = IntStream.rangeClosed(0, nodes.count()).filter(beam::isRedundant).boxed().toList();
  }

  ContinuousBeam beam() {
    return beam;
  }

  SpanLengths lengths(int span) {
    return geometry.spans().get(span);
  }

  BeamLine geometry() {
    return geometry;
  }

  Nodes nodes() {
    return nodes;
  }

  LoadedSpan span(LoadPattern pattern, int span) {
    return (pattern.loads(span) ? loaded : bare).get(span);
  }

  /** Whether the spans, their ends and their loads read the same from either end. */
  boolean isSymmetrical() {
    int last = nodes.count() - 1;
    return nodes.kind(0) == nodes.kind(last + 1)
        && IntStream.rangeClosed(0, last)
            .allMatch(
                span ->
                    loaded.get(span).mirrors(loaded.get(last - span))
                        && bare.get(span).mirrors(bare.get(last - span)));
  }

  boolean isDeterminate() {
    return redundant.isEmpty();
  }

  /** A symbol for these loads: M stays M at collapse, and is Ms in service. */
  String symbol(String base) {
    return base + subscript;
  }

  /** A title that says which pattern it is for. The first use of a pattern names its spans. */
  String title(Calc calc, LoadPattern pattern, String title) {
    String letter = letter(calc, pattern);
    return letter.isEmpty() ? title : title + ", pattern " + letter;
  }

  /** Such as "pattern A, redistributed"; empty if there is nothing to tell apart. */
  String name(Calc calc, LoadPattern pattern, boolean reduced) {
    String letter = letter(calc, pattern);
    if (letter.isEmpty()) {
      return reduced ? "redistributed" : "";
    }
    return "pattern " + letter + (reduced ? ", redistributed" : "");
  }

  String suffix(Calc calc, LoadPattern pattern) {
    String letter = letter(calc, pattern);
    return letter.isEmpty() ? "" : "_" + letter;
  }

  /** The recorder for the support moments of a pattern, whose place adds nothing to their ids. */
  private Calc in(Calc calc, LoadPattern pattern) {
    String letter = letter(calc, pattern);
    return letter.isEmpty() ? calc : calc.within("", "pattern " + letter);
  }

  /**
   * Works the moments at these nodes among those of the other patterns, wherever they are first
   * needed.
   */
  void prepare(Calc calc, LoadPattern pattern, Collection<Integer> wanted) {
    if (calc.isRecording() && !isDeterminate()) {
      solve(home, pattern, wanted);
    }
  }

  private String letter(Calc calc, LoadPattern pattern) {
    if (!calc.isRecording()) {
      return "";
    }
    LoadPattern all = beam.allLoaded();
    if (pattern.equals(all) && (nodes.count() == 1 || all.equals(LoadPattern.NONE))) {
      return "";
    }
    return introduced.get(
        calc,
        pattern,
        () -> {
          int n = patternsNamed++;
          String letter =
              (char) ('A' + n % LETTERS) + (n < LETTERS ? "" : String.valueOf(n / LETTERS));
          letter = subscript.isEmpty() ? letter : letter.toLowerCase(Locale.ROOT);
          (subscript.isEmpty() ? home : calc)
              .within("", "pattern " + letter)
              .note(is456("22.4.1"), "Pattern {}: {}.", letter, describe(pattern));
          return letter;
        });
  }

  static String describe(LoadPattern pattern) {
    int count = pattern.bits().bitCount();
    return count == 0
        ? "no imposed load"
        : "imposed load on span" + (count == 1 ? " " : "s ") + pattern.label();
  }

  /** Records the load terms that the equations will need, together. */
  void recordLoadTerms(Calc calc) {
    for (int span = 0; span < nodes.count(); span++) {
      for (LoadPattern pattern :
          nodes.count() == 1
              ? List.of(beam.allLoaded())
              : List.of(beam.allLoaded(), LoadPattern.NONE)) {
        recordLoadTerms(nodes.inSpan(calc, span), pattern, span);
      }
    }
  }

  private void recordLoadTerms(Calc calc, LoadPattern pattern, int span) {
    for (Side side : Side.values()) {
      if (beam.isRedundant(Nodes.node(span, side))) {
        loadTerm(calc, pattern, span, side);
      }
    }
  }

  /** Absent for a span without load. Spans of one length and load share a step. */
  Value loadTerm(Calc calc, LoadPattern pattern, int span, Side side) {
    LoadedSpan loads = span(pattern, span);
    boolean isBare = !loads.equals(loaded.get(span));
    String end = loads.isSymmetric() ? "" : side == Side.LEFT ? "_L" : "_R";
    String name = symbol("T") + nodes.suffix(span) + end + (isBare ? "_prime" : "");
    Value term =
        terms.get(
            calc,
            List.of(likeness(span, isBare), isBare, end),
            () -> {
              String title =
                  "Load term of "
                      + (calc.isRecording() ? spansLike(span, isBare) : "")
                      + (end.isEmpty() ? "" : ", " + side.label() + " end")
                      + (isBare ? ", without imposed load" : "");
              return loads
                  .sum(side, LoadShape::loadTerm)
                  .recordIfNew(
                      calc, new Reading("support_moments.load_term", name, KN_M2, STATICS, title));
            });
    return term.isAbsent() ? term : term.part(name, term.number(), KN_M2);
  }

  private List<Object> likeness(int span, boolean isBare) {
    LoadedSpan loads = (isBare ? bare : loaded).get(span);
    return List.of(loads.length().number(), loads.loads(), beam.isOverhang(span));
  }

  private String spansLike(int span, boolean isBare) {
    List<String> like =
        IntStream.range(0, nodes.count())
            .filter(other -> likeness(other, isBare).equals(likeness(span, isBare)))
            .mapToObj(other -> String.valueOf(other + 1))
            .toList();
    return (like.size() == 1 ? "span " : "spans ") + String.join(", ", like);
  }

  /** The hogging moment at a node; absent where there can be none. */
  Value at(Calc calc, LoadPattern pattern, int node) {
    if (!nodes.carriesMoment(node)) {
      return Value.absent("M");
    } else if (!beam.isRedundant(node)) {
      return atRoot(calc, pattern, node);
    }
    if (calc.isRecording()) {
      solve(calc, pattern, List.of(node));
    }
    return byEquation(calc, pattern, node);
  }

  /** Records the equations of a pattern at these nodes, or at all on a short line. */
  void solve(Calc calc, LoadPattern pattern, Collection<Integer> wanted) {
    List<Integer> printed =
        redundant.stream()
            .filter(node -> redundant.size() <= SHORT_LINE || wanted.contains(node))
            .toList();
    List<Integer> unstated =
        redundant.stream()
            .filter(
                node ->
                    printed.contains(node - 1)
                        || printed.contains(node + 1)
                        || (printed.contains(node) && redundant.size() > 1))
            .filter(node -> solved.find(calc, List.of(pattern, node)) == null)
            .toList();
    if (!unstated.isEmpty()) {
      state(calc, pattern, unstated);
    }
    printed.forEach(node -> byEquation(calc, pattern, node));
  }

  /** One step states them all; the last is its result. */
  private void state(Calc calc, LoadPattern pattern, List<Integer> stated) {
    int last = stated.get(stated.size() - 1);
    List<Text> all =
        stated.stream()
            .map(
                node ->
                    Text.of(
                        "$" + name(calc, pattern, node) + "$\u00a0=\u00a0{}",
                        moment(pattern, node)))
            .toList();
    Value step =
        in(calc, pattern)
            .within("solved", "")
            .solved(
                SOLUTION.giving(name(calc, pattern, last), title(calc, pattern, SOLUTION.title())),
                moment(pattern, last),
                Text.of("solved together, {}", Text.join(", ", all)));
    for (int node : stated) {
      solved.get(
          calc,
          List.of(pattern, node),
          () -> step.part(name(calc, pattern, node), moment(pattern, node), KN_M));
    }
  }

  private double moment(LoadPattern pattern, int node) {
    return settled.computeIfAbsent(pattern, this::settle)[node];
  }

  private double[] settle(LoadPattern pattern) {
    double[] exact = new double[nodes.count() + 1];
    for (int node : redundant) {
      double moment = beam.hogging(pattern, node);
      exact[node] = Math.abs(moment) < 1e-9 ? 0 : moment;
    }
    return redundant.size() > MOST_SETTLED
        ? Arrays.stream(exact).map(Digits::round).toArray()
        : SettledMoments.near(exact, moments -> returned(pattern, moments));
  }

  private double[] returned(LoadPattern pattern, double[] stated) {
    double[] moments = new double[stated.length];
    for (int node : redundant) {
      moments[node] =
          Calc.quietly(
                  quiet ->
                      equation(quiet, pattern, node, other -> Value.constant(stated[other], KN_M))
                          .record(quiet, SOLUTION))
              .orElseThrow()
              .number();
    }
    return moments;
  }

  private Value atRoot(Calc calc, LoadPattern pattern, int node) {
    int span = node < nodes.count() && nodes.isFree(node + 1) ? node : node - 1;
    LoadedSpan loads = span(pattern, span);
    boolean isBare = !loads.equals(loaded.get(span));
    String name = symbol("M") + "_" + nodes.support(node) + (isBare ? "_prime" : "");
    String title =
        "Moment of the loads beyond support "
            + nodes.support(node)
            + (isBare ? ", without imposed load" : "");
    return shown.get(
        calc,
        List.of(isBare, node),
        () ->
            loads
                .sum(nodes.root(span), LoadShape::momentAboutEnd)
                .recordIfNew(
                    calc, new Reading("support_moments.overhang", name, KN_M, STATICS, title)));
  }

  private Value byEquation(Calc calc, LoadPattern pattern, int node) {
    return shown.get(
        calc,
        List.of(pattern, node),
        () -> {
          Reading reading =
              new Reading(
                  "support_moments.three_moment_equation",
                  name(calc, pattern, node),
                  KN_M,
                  STATICS,
                  title(calc, pattern, "Moment at support " + nodes.support(node)));
          return equation(calc, pattern, node, other -> stated(calc, pattern, other))
              .record(in(calc, pattern), reading);
        });
  }

  private Expression equation(Calc calc, LoadPattern pattern, int node, IntFunction<Value> stated) {
    IntFunction<Value> neighbour =
        other -> beam.isRedundant(other) ? stated.apply(other) : at(calc, pattern, other);
    return THREE_MOMENTS.with(
        side(calc, pattern, node - 1, Side.RIGHT, neighbour),
        side(calc, pattern, node, Side.LEFT, neighbour));
  }

  /** What one span brings to the equation at its end; nothing beyond a fixed end. */
  private Operands side(
      Calc calc, LoadPattern pattern, int span, Side near, IntFunction<Value> neighbour) {
    String role = near == Side.RIGHT ? "_1" : "_2";
    if (span < 0 || span == nodes.count()) {
      return Operands.of(
          Value.absent("T" + role), Value.absent("M" + role), Value.absent("l" + role));
    }
    return Operands.of(
        loadTerm(calc, pattern, span, near).as("T" + role),
        unlessZero(neighbour.apply(Nodes.node(span, near.opposite()))).as("M" + role),
        span(pattern, span).length().as("l" + role));
  }

  /** Always the stated value, so that no result depends on the order of the working. */
  private Value stated(Calc calc, LoadPattern pattern, int node) {
    return solved.get(
        calc, List.of(pattern, node), () -> Value.constant(moment(pattern, node), KN_M));
  }

  /** A moment of zero drops out of a formula. */
  static Value unlessZero(Value moment) {
    return moment.number() == 0 ? Value.absent("M") : moment;
  }

  private String name(Calc calc, LoadPattern pattern, int node) {
    return symbol("M") + "_" + nodes.support(node) + suffix(calc, pattern);
  }
}
