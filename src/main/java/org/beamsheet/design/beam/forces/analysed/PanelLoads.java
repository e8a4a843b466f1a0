package org.beamsheet.design.beam.forces.analysed;

import static java.util.Objects.requireNonNull;
import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.M;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.beamsheet.codes.is456.LoadFactors;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.loads.LoadShape;
import org.beamsheet.design.loads.LoadTakeDown;
import org.beamsheet.design.loads.Placement;
import org.beamsheet.design.loads.SpanLoad;
import org.beamsheet.model.Load;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Value;

/** The triangle or trapezoid of load that a two-way panel puts on a beam: clause 24.5. */
final class PanelLoads {
  private static final double ONE_WAY_RATIO = 2;

  private final Calc calc;
  private final BeamLine geometry;
  private final Load.Slab slab;
  private final int number;
  private final LoadPositions positions;
  private final Map<Load.Kind, Value> area = new EnumMap<>(Load.Kind.class);
  private final Map<Load.Kind, List<SpanLoad>> loads = new EnumMap<>(Load.Kind.class);

  PanelLoads(Calc calc, BeamLine geometry, Load.Slab slab, int number, LoadPositions positions) {
    this.calc = calc;
    this.geometry = geometry;
    this.slab = slab;
    this.number = number;
    this.positions = positions;
  }

  /** {@code carrying} tells the spans that have the reaction of another beam. */
  Map<Load.Kind, List<SpanLoad>> record(IntPredicate carrying) {
    area.putAll(LoadTakeDown.floor(calc, slab, number));
    area.keySet().forEach(kind -> loads.put(kind, new ArrayList<>()));
    Value other =
        calc.input(
            "lp_" + number,
            "Other side of the two-way panel",
            M.fromBase(requireNonNull(slab.panel())),
            M);
    for (int span : positions.whole().keySet()) {
      if (geometry.isOverhang(span) && !carrying.test(span)) {
        calc.warn(
            is456("24.5"),
            "The panel of load {} is taken to rest on four beams in span {}, which has a free end. Give the reaction of the beam at that end as a point load.",
            number,
            span + 1);
      }
    }
    if (slab.from() == null && slab.to() == null) {
      Map<Integer, Placement> shapes = shapes(other);
      area.forEach((kind, q) -> overSpans(kind, q, shapes));
    } else {
      positions.stretch().forEach((span, side) -> overPart(span, side, other));
    }
    return loads;
  }

  private Map<Integer, Placement> shapes(Value other) {
    Map<Integer, Placement> shapes = new LinkedHashMap<>();
    Value slope = null;
    for (int span : positions.whole().keySet()) {
      if (isTriangle(span, geometry.spans().get(span).metres(), other)) {
        shapes.put(span, Placement.whole(LoadShape.TRIANGLE));
        continue;
      }
      slope =
          slope != null
              ? slope
              : calc.apply(
                  LoadFactors.PANEL_SLOPE.giving("c_" + number, LoadFactors.PANEL_SLOPE.title()),
                  other.as("lp"));
      shapes.put(span, new Placement(LoadShape.TRAPEZOID, Placement.NIL, slope, Placement.NIL));
    }
    return shapes;
  }

  /** It also warns of a panel that may not span two ways. Lengths are in m. */
  private boolean isTriangle(int span, Value length, Value other) {

    if (length.number() > ONE_WAY_RATIO * other.number()) {
      calc.warn(
          is456("24.5"),
          "The panel of load {} is more than twice as long as it is wide in span {}. If it is reinforced to span one way, give it a width instead.",
          number,
          span + 1);
    }
    return 2 * Digits.round(other.number() / 2) >= length.number();
  }

  private void overSpans(Load.Kind kind, Value q, Map<Integer, Placement> shapes) {
    Map<Double, SpanLoad> byReach = new HashMap<>();
    shapes.forEach(
        (span, placement) -> {
          boolean triangle = placement.shape() == LoadShape.TRIANGLE;
          Value length = geometry.spans().get(span).metres();
          SpanLoad like =
              byReach.computeIfAbsent(
                  triangle ? length.number() : 0,
                  key -> {
                    Formula formula =
                        triangle ? LoadFactors.PANEL_TRIANGLE : LoadFactors.PANEL_TRAPEZOID;
                    String tag =
                        "_" + number + (triangle && shapes.size() > 1 ? "_s" + (span + 1) : "");
                    Value peak =
                        calc.apply(
                            peak(formula, kind, tag, formula.title()),
                            q.as("q"),
                            length,
                            placement.operands());
                    return new SpanLoad(span, placement, kind, peak, tag);
                  });
          requireNonNull(loads.get(kind))
              .add(new SpanLoad(span, placement, kind, like.w(), like.tag()));
        });
  }

  private static Formula peak(Formula formula, Load.Kind kind, String tag, String shape) {
    boolean dead = kind == Load.Kind.DEAD;
    return formula.giving(
        (dead ? "wd" : "wi") + tag,
        (dead ? "Dead" : "Imposed") + " load at the top of the " + shape);
  }

  /**
   * A panel along part of a span is a rising load, a level one if it has room, and a falling one.
   */
  private void overPart(int span, Placement side, Value other) {
    Value length = side.c().in(M);
    boolean triangle = isTriangle(span, length, other);
    String tag = "_" + number + (positions.whole().size() > 1 ? "_s" + (span + 1) : "");
    Value slope =
        calc.apply(
            LoadFactors.PANEL_SLOPE.giving("s" + tag, LoadFactors.PANEL_SLOPE.title()),
            (triangle ? length : other).as("lp"));
    Value level =
        triangle
            ? Placement.NIL
            : Expression.of(length)
                .minus(Expression.of(slope).factored(2))
                .record(calc, part("m" + tag, "Length of the level top"));
    Value topFromLeft = sum(side.a(), slope, part("aL" + tag, "Left end to the top"));
    Value topFromRight = sum(side.b(), slope, part("bR" + tag, "Right end to the top"));
    List<Placement> pieces = new ArrayList<>();
    pieces.add(
        new Placement(
            LoadShape.RISING,
            side.a(),
            slope,
            sum(topFromRight, level, part("bL" + tag, "Right end to the left slope"))));
    if (!triangle) {
      pieces.add(new Placement(LoadShape.PATCH, topFromLeft, level, topFromRight));
    }
    pieces.add(
        new Placement(
            LoadShape.FALLING,
            sum(topFromLeft, level, part("aR" + tag, "Left end to the right slope")),
            slope,
            side.b()));
    area.forEach(
        (kind, q) -> {
          Value peak =
              calc.apply(
                  peak(LoadFactors.PANEL_TRAPEZOID, kind, tag, triangle ? "triangle" : "trapezoid"),
                  q.as("q"),
                  slope.as("c"));
          pieces.forEach(
              piece ->
                  requireNonNull(loads.get(kind))
                      .add(new SpanLoad(span, piece, kind, peak, tag, true)));
        });
  }

  private static Reading part(String name, String title) {
    return new Reading("line_take_down.panel_part", name, M, GEOMETRY, title);
  }

  private Value sum(Value first, Value second, Reading reading) {
    return Expression.of(first.isAbsent() ? first : first.in(M))
        .plus(Expression.of(second))
        .recordIfNew(calc, reading);
  }
}
