package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Unit.M;
import static org.beamsheet.trace.Unit.MM;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.loads.LoadShape;
import org.beamsheet.design.loads.Placement;
import org.beamsheet.model.Load;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Halt;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/** Where a load lies on each of its spans, with the steps that say so. */
final class LoadPositions {
  private static final Rule ON_SPAN =
      Rule.detailing(
          "load_position",
          GEOMETRY,
          "Load within its span",
          "Measure the load's position from the left end of the effective span, or give effective_span.",
          Cure.NOTHING);
  private static final Formula REMAINDER =
      Formula.of("line_take_down.remainder", "b = l - x", MM, GEOMETRY, "From the right end");
  private static final Formula LENGTH =
      Formula.of("line_take_down.length", "c = x - a", MM, GEOMETRY, "Loaded length");

  /**
   * How far the choice of bars can move the effective depth, and so the span, as a share of the
   * depth.
   */
  private static final double DOUBT_OVER_DEPTH = 0.15;

  private final Calc calc;
  private final BeamLine geometry;
  private final double depth;
  private final Load load;
  private final int number;
  private final List<Integer> spans;

  /** {@code number} tells this load's symbols from the others'. */
  LoadPositions(Calc calc, BeamLine geometry, double depth, Load load, int number) {
    this.calc = calc;
    this.geometry = geometry;
    this.depth = depth;
    this.load = load;
    this.number = number;
    this.spans = IntStream.range(0, geometry.count()).filter(load::isOn).boxed().toList();
  }

  /** By span, counted from 0: a point, a stretch or the whole span. */
  Map<Integer, Placement> record() {
    Double point = load.point();
    if (point != null) {
      return at(point);
    }
    return load.from() == null && load.to() == null ? whole() : stretch();
  }

  Map<Integer, Placement> whole() {
    Map<Integer, Placement> places = new LinkedHashMap<>();
    spans.forEach(span -> places.put(span, Placement.whole(LoadShape.UNIFORM)));
    return places;
  }

  private Map<Integer, Placement> at(double point) {
    Value at =
        position("a_" + number, "At, along the effective span", point == Load.TIP ? null : point);
    Map<Integer, Placement> places = new LinkedHashMap<>();
    for (int span : spans) {
      boolean freeEnd = geometry.nodes().isFree(span + 1);
      Value length = geometry.spans().get(span).metres();
      boolean atEnd = at.isAbsent() ? freeEnd : meansTheEnd(span, at, freeEnd);
      places.put(
          span,
          atEnd
              ? new Placement(LoadShape.POINT, length, Placement.NIL, Placement.NIL)
              : new Placement(
                  LoadShape.POINT,
                  unlessZero(at),
                  Placement.NIL,
                  at.isAbsent() ? length : remainder(span, at)));
    }
    return places;
  }

  Map<Integer, Placement> stretch() {
    String tag = "_" + number;
    Value from = unlessZero(position("a" + tag, "Starts, along the effective span", load.from()));
    Value to = position("e" + tag, "Ends", load.to());
    Map<Integer, Placement> places = new LinkedHashMap<>();
    for (int span : spans) {
      boolean toEnd = to.isAbsent() || meansTheEnd(span, to, true);
      Value rest = toEnd ? Placement.NIL : remainder(span, to);
      Value last = toEnd ? geometry.spans().get(span).effective() : to;
      if (!from.isAbsent() && from.base() >= last.base()) {
        throw outside(span, from);
      }
      Value length =
          from.isAbsent()
              ? last
              : in(span)
                  .apply(
                      LENGTH.giving("c" + tag, geometry.nodes().titled(LENGTH.title(), span)),
                      last.in(MM).as("x"),
                      from.in(MM).as("a"));
      places.put(span, new Placement(LoadShape.PATCH, from, length, rest));
    }
    return places;
  }

  private Value position(String name, String title, @Nullable Double mm) {
    return mm == null ? Placement.NIL : calc.input(name, title, M.fromBase(mm), M);
  }

  private static Value unlessZero(Value length) {
    return length.number() == 0 ? Placement.NIL : length;
  }

  /**
   * Positions run along the effective span, whose length the user cannot know before the bars are
   * chosen. So the span's length as typed means its end, and so does a position a little beyond
   * that.
   */
  private boolean meansTheEnd(int span, Value position, boolean asTyped) {
    Value length = geometry.spans().get(span).effective();
    double typed = geometry.nodes().spans().lengths().get(span);
    double beyond = position.base() - length.base();
    boolean exact = geometry.nodes().spans().measure() == Spans.Measure.EFFECTIVE;
    boolean overshoots =
        beyond > 1e-6
            && (position.base() <= typed + 1e-6 || (!exact && beyond <= DOUBT_OVER_DEPTH * depth));
    boolean fallsShort = asTyped && beyond < -1e-6 && Math.abs(position.base() - typed) < 1e-6;
    if (overshoots || fallsShort) {
      calc.warn(
          GEOMETRY,
          "For load {}, {=} is taken to mean the end of the span, at {=}.",
          number,
          position,
          length.in(M));
    }
    return overshoots || fallsShort;
  }

  private Value remainder(int span, Value position) {
    Value length = geometry.spans().get(span).effective();
    double rest = length.base() - position.base();
    if (rest < -1e-6) {
      throw outside(span, position);
    }

    return rest < 1e-6
        ? Placement.NIL
        : in(span)
            .apply(
                REMAINDER.giving("b_" + number, geometry.nodes().titled(REMAINDER.title(), span)),
                length.as("l"),
                position.in(MM).as("x"));
  }

  private Halt outside(int span, Value position) {
    return geometry
        .nodes()
        .inSpan(calc, span)
        .stop(
            ON_SPAN,
            Text.of(
                "{=} is not within the effective span {=}",
                position,
                geometry.spans().get(span).effective()));
  }

  /** Titles name the span. A label would seem to head the loads that follow as well. */
  Calc in(int span) {
    return calc.at(new Place.Span(span + 1, false));
  }
}
