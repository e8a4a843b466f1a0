package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN_M;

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
import org.beamsheet.design.loads.LoadShape;
import org.beamsheet.design.loads.LoadedSpan;
import org.beamsheet.model.Load;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Expression;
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
      Expression.parse(
          "(T_1 * r_1 + T_2 * r_2 - M_1 * l_1 * r_1 - M_2 * l_2 * r_2) / (2 * (l_1 * r_1 + l_2 * r_2))");

  /** The same with a column in place of the second span: M_2 is the moment on its other side. */
  private static final Expression AT_COLUMN =
      Expression.parse("(T_1 * r_1 - M_1 * l_1 * r_1 + M_2 * f) / (2 * l_1 * r_1 + f)");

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
  private final LineStiffness stiffness;
  private final LoadTerms terms;
  private final String subscript;
  private final List<LoadedSpan> bare = new ArrayList<>();
  private final List<LoadedSpan> loaded = new ArrayList<>();
  private final ContinuousBeam beam;
  private final List<Integer> redundant;

  private final RecordedOnce<LoadPattern, String> introduced = new RecordedOnce<>();

  private final RecordedOnce<List<Object>, Value> solved = new RecordedOnce<>();
  private final RecordedOnce<List<Object>, Value> shown = new RecordedOnce<>();
  private final Map<LoadPattern, double[]> settled = new HashMap<>();
  private int patternsNamed;

  /** Records the combinations of load. */
  SupportMoments(Calc calc, LineLoads loads, LineStiffness stiffness, boolean factored) {
    this(
        calc,
        loads,
        stiffness,
        factored ? "" : "s",
        (span, withImposed) -> loads.combined(calc, span, factored, withImposed));
  }

  /** The line under the dead or the imposed load alone, on every span. */
  static SupportMoments under(Calc calc, LineLoads loads, LineStiffness stiffness, Load.Kind kind) {
    return new SupportMoments(
        calc,
        loads,
        stiffness,
        kind == Load.Kind.DEAD ? "d" : "i",
        (span, withImposed) -> loads.only(span, kind));
  }

  private SupportMoments(
      Calc calc,
      LineLoads loads,
      LineStiffness stiffness,
      String subscript,
      BiFunction<Integer, Boolean, LoadedSpan> onSpan) {
    this.geometry = loads.geometry();
    this.nodes = geometry.nodes();
    this.home = calc;
    this.stiffness = stiffness;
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
    beam =
        new ContinuousBeam(
            without, with, nodes.spans().left(), nodes.spans().right(), stiffness.flexibility());
    terms = new LoadTerms(nodes, beam, bare, loaded, symbol("Q"));
    redundant = IntStream.range(0, beam.cutCount()).filter(beam::isRedundant).boxed().toList();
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

  LineStiffness stiffness() {
    return stiffness;
  }

  LoadTerms terms() {
    return terms;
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
        && stiffness.isSymmetrical()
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
      solve(home, pattern, cutsOf(wanted));
    }
  }

  List<Integer> cutsOf(Collection<Integer> some) {
    return some.stream()
        .filter(node -> node >= 0 && node <= nodes.count())
        .flatMap(node -> beam.cuts(node).stream())
        .toList();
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

  /** The hogging moment at one end of a span; absent where there can be none. */
  Value at(Calc calc, LoadPattern pattern, int span, Side side) {
    return at(calc, pattern, beam.cut(span, side));
  }

  /** The same at a cut. */
  Value at(Calc calc, LoadPattern pattern, int cut) {
    if (!nodes.carriesMoment(beam.node(cut))) {
      return Value.absent("M");
    } else if (!beam.isRedundant(cut)) {
      return atRoot(calc, pattern, cut);
    }
    if (calc.isRecording()) {
      solve(calc, pattern, List.of(cut));
    }
    return byEquation(calc, pattern, cut);
  }

  /** Records the equations of a pattern at these cuts, or at all on a short line. */
  void solve(Calc calc, LoadPattern pattern, Collection<Integer> wanted) {
    List<Integer> printed =
        redundant.stream()
            .filter(cut -> redundant.size() <= SHORT_LINE || wanted.contains(cut))
            .toList();
    List<Integer> unstated =
        redundant.stream()
            .filter(
                cut ->
                    printed.contains(cut - 1)
                        || printed.contains(cut + 1)
                        || (printed.contains(cut) && redundant.size() > 1))
            .filter(cut -> solved.find(calc, List.of(pattern, cut)) == null)
            .toList();
    unstated.forEach(
        cut -> solved.get(calc, List.of(pattern, cut), () -> state(calc, pattern, cut)));
    printed.forEach(cut -> byEquation(calc, pattern, cut));
  }

  private Value state(Calc calc, LoadPattern pattern, int cut) {
    return in(calc, pattern)
        .within("solved", "")
        .solved(
            SOLUTION.giving(name(calc, pattern, cut), title(calc, pattern, "Moment " + where(cut))),
            moment(pattern, cut),
            Text.of("from the equations, solved together"));
  }

  private double moment(LoadPattern pattern, int cut) {
    return settled.computeIfAbsent(pattern, this::settle)[cut];
  }

  private double[] settle(LoadPattern pattern) {
    double[] exact = new double[beam.cutCount()];
    for (int cut : redundant) {
      double moment = beam.hogging(pattern, cut);
      exact[cut] = Math.abs(moment) < 1e-9 ? 0 : moment;
    }
    return redundant.size() > MOST_SETTLED
        ? Arrays.stream(exact).map(Digits::round).toArray()
        : SettledMoments.near(exact, moments -> returned(pattern, moments));
  }

  private double[] returned(LoadPattern pattern, double[] stated) {
    double[] moments = new double[stated.length];
    for (int cut : redundant) {
      moments[cut] =
          Calc.quietly(
                  quiet ->
                      equation(quiet, pattern, cut, other -> Value.constant(stated[other], KN_M))
                          .record(quiet, SOLUTION))
              .orElseThrow()
              .number();
    }
    return moments;
  }

  private Value atRoot(Calc calc, LoadPattern pattern, int cut) {
    int after = beam.spanBeside(cut, Side.RIGHT);
    int span = beam.isOverhang(after) ? after : beam.spanBeside(cut, Side.LEFT);
    LoadedSpan loads = span(pattern, span);
    boolean isBare = !loads.equals(loaded.get(span));
    String name = symbol("M") + tag(cut) + (isBare ? "_prime" : "");
    String title =
        "Moment of the loads beyond support "
            + nodes.support(beam.node(cut))
            + (isBare ? ", without imposed load" : "");
    return shown.get(
        calc,
        List.of(isBare, cut),
        () ->
            loads
                .sum(nodes.root(span), LoadShape::momentAboutEnd)
                .recordIfNew(
                    calc, new Reading("support_moments.overhang", name, KN_M, STATICS, title)));
  }

  private Value byEquation(Calc calc, LoadPattern pattern, int cut) {
    return shown.get(
        calc,
        List.of(pattern, cut),
        () -> {
          Reading reading =
              new Reading(
                  nodes.spans().isColumn(beam.node(cut))
                      ? "support_moments.column_equation"
                      : "support_moments.three_moment_equation",
                  name(calc, pattern, cut),
                  KN_M,
                  STATICS,
                  title(calc, pattern, "Moment " + where(cut)));
          return equation(calc, pattern, cut, other -> stated(calc, pattern, other))
              .record(in(calc, pattern), reading);
        });
  }

  private Expression equation(Calc calc, LoadPattern pattern, int cut, IntFunction<Value> stated) {
    IntFunction<Value> neighbour =
        other -> beam.isRedundant(other) ? stated.apply(other) : at(calc, pattern, other);
    Value joint = stiffness.joint(beam.node(cut)).flexibility();
    if (joint.isAbsent()) {
      return THREE_MOMENTS.with(
          side(calc, pattern, cut, Side.LEFT, "_1", neighbour),
          side(calc, pattern, cut, Side.RIGHT, "_2", neighbour));
    }
    Side spanSide = beam.spanBeside(cut, Side.LEFT) < 0 ? Side.RIGHT : Side.LEFT;
    int across = spanSide == Side.LEFT ? cut + 1 : cut - 1;
    Value other =
        across < 0 || across == beam.cutCount()
            ? Value.absent("M")
            : unlessZero(neighbour.apply(across));
    return AT_COLUMN.with(
        side(calc, pattern, cut, spanSide, "_1", neighbour), joint, other.as("M_2"));
  }

  /** What the span on one side of a cut brings to its equation; nothing beyond a fixed end. */
  private Operands side(
      Calc calc,
      LoadPattern pattern,
      int cut,
      Side side,
      String role,
      IntFunction<Value> neighbour) {
    int span = beam.spanBeside(cut, side);
    if (span < 0) {
      return Operands.of(
          Value.absent("T" + role),
          Value.absent("M" + role),
          Value.absent("l" + role),
          Value.unity("r" + role));
    }
    return Operands.of(
        terms.of(calc, pattern, span, side.opposite()).as("T" + role),
        unlessZero(neighbour.apply(beam.cut(span, side))).as("M" + role),
        span(pattern, span).length().as("l" + role),
        stiffness.ratio(span).as("r" + role));
  }

  /** Always the stated value, so that no result depends on the order of the working. */
  private Value stated(Calc calc, LoadPattern pattern, int cut) {
    return solved.get(
        calc, List.of(pattern, cut), () -> Value.constant(moment(pattern, cut), KN_M));
  }

  /** A moment of zero drops out of a formula. */
  static Value unlessZero(Value moment) {
    return moment.number() == 0 ? Value.absent("M") : moment;
  }

  private String name(Calc calc, LoadPattern pattern, int cut) {
    return symbol("M") + tag(cut) + suffix(calc, pattern);
  }

  /** What a symbol takes to name a cut: its support, and its side of a column. */
  String tag(int cut) {
    List<Integer> both = beam.cuts(beam.node(cut));
    return "_"
        + nodes.support(beam.node(cut))
        + (both.size() == 1 ? "" : cut == both.get(0) ? "L" : "R");
  }

  /** Such as "at support 2" or "left of support 2". */
  String where(int cut) {
    List<Integer> both = beam.cuts(beam.node(cut));
    return (both.size() == 1 ? "at" : cut == both.get(0) ? "left of" : "right of")
        + " support "
        + nodes.support(beam.node(cut));
  }
}
