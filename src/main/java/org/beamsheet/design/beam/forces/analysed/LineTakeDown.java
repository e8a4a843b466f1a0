package org.beamsheet.design.beam.forces.analysed;

import static java.util.Objects.requireNonNull;
import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.KN_M_PER_M;
import static org.beamsheet.trace.Unit.KN_PER_M;
import static org.beamsheet.trace.Unit.M;
import static org.beamsheet.trace.Unit.MM;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamsheet.codes.is456.LoadFactors;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.loads.LoadShape;
import org.beamsheet.design.loads.LoadTakeDown;
import org.beamsheet.design.loads.Placement;
import org.beamsheet.design.loads.SpanLoad;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.model.Beam;
import org.beamsheet.model.Load;
import org.beamsheet.model.Method;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Chapter;
import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Halt;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/** Puts the entries of a project file on the spans of a line, and sketches them. */
public final class LineTakeDown {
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
  private static final double ONE_WAY_RATIO = 2;

  /**
   * How far the choice of bars can move the effective depth, and so the span, as a share of the
   * depth.
   */
  private static final double DOUBT_OVER_DEPTH = 0.15;

  private final Calc calc;
  private final BeamLine geometry;
  private final double depth;
  private Value selfWeight = Value.absent("wd");
  private final List<SpanLoad> loads = new ArrayList<>();
  private final List<SpanLoad> torques = new ArrayList<>();
  private final LineSketch sketch;

  private LineTakeDown(Calc calc, BeamLine geometry, double depth) {
    this.depth = depth;
    this.calc = calc;
    this.geometry = geometry;
    this.sketch = new LineSketch(geometry);
  }

  public static LineTakeDown record(Calc calc, Beam beam, SectionData data, BeamLine geometry) {
    calc.heading(Chapter.LOADS, "Loads");
    LineTakeDown takeDown =
        new LineTakeDown(
            calc,
            geometry,
            data.sizes().stream().mapToDouble(SectionData::depth).max().orElseThrow());
    List<Load> entries = beam.loads();
    if (beam.selfWeight()) {
      takeDown.addSelfWeight(data, entries.stream().anyMatch(Load.Slab.class::isInstance));
    } else {
      calc.note(null, "Self-weight is not added: the project file leaves it out.");
    }
    for (int i = 0; i < entries.size(); i++) {
      takeDown.entry(entries.get(i), i + 1);
    }
    return takeDown;
  }

  private void addSelfWeight(SectionData data, boolean underSlab) {
    for (SectionData size : data.sizes()) {
      List<Integer> spans =
          IntStream.range(0, geometry.count())
              .filter(span -> data.inSpan(span).equals(size))
              .boxed()
              .toList();
      Calc in = data.sizes().size() == 1 ? calc : geometry.nodes().inSpan(calc, spans.get(0));
      selfWeight = LoadTakeDown.selfWeight(in, size, geometry.widestFlange(), underSlab);
      uniform(spans, new LoadTakeDown.Intensity(Load.Kind.DEAD, "Self-weight", selfWeight));
    }
  }

  /** That of a beam of one size; absent if the user left it out. */
  public Value selfWeight() {
    return selfWeight;
  }

  /** Puts a uniform load on every span. */
  public void everywhere(LoadTakeDown.Intensity load) {
    uniform(IntStream.range(0, geometry.spans().size()).boxed().toList(), load);
  }

  /** Sketches the loads, and adds up those that lie alike. */
  LineLoads gathered(Calc in, Method method) {
    in.figure("Loads, before factors unless said otherwise", sketch::sketch);
    return new LineLoads(
        in,
        geometry,
        method.analysis() == Method.Analysis.COEFFICIENTS
            ? SlightLoads.spread(in, geometry, loads)
            : loads);
  }

  private void entry(Load load, int number) {
    List<Integer> spans =
        IntStream.range(0, geometry.spans().size()).filter(load::isOn).boxed().toList();
    if (!load.spans().isEmpty() && geometry.spans().size() > 1) {
      calc.fact(
          "Load " + number + " is carried by",
          (spans.size() == 1 ? "span " : "spans ")
              + load.spans().stream().map(String::valueOf).collect(Collectors.joining(", ")),
          false);
    }
    if (load instanceof Load.Torque torque) {
      torque(torque, number, spans);
    } else if (!(load instanceof Load.Line || load instanceof Load.Point)
        && (load.point() != null
            || load.from() != null
            || load.to() != null
            || load instanceof Load.Stair
            || (load instanceof Load.Wall wall && wall.plaster() + wall.openings() > 0))) {
      throw calc.stop(ON_SPAN, Text.of("load {} is of a kind that is not designed for", number));
    } else if (load.isUniform()) {
      LoadTakeDown.uniform(calc, load, number).forEach(each -> uniform(spans, each));
    } else if (load instanceof Load.Point point) {
      point(point, number, spans);
    } else if (load instanceof Load.Slab slab) {
      panel(slab, number, spans);
    } else {
      line((Load.Line) load, number, spans);
    }
  }

  private void uniform(List<Integer> spans, LoadTakeDown.Intensity load) {
    List<SpanLoad> placed =
        spans.stream()
            .map(
                span ->
                    new SpanLoad(
                        span, Placement.whole(LoadShape.UNIFORM), load.kind(), load.value(), ""))
            .toList();
    add(load.label(), placed);
  }

  private void add(String label, List<SpanLoad> placed) {
    loads.addAll(placed);
    sketch.add(label, placed);
  }

  private void point(Load.Point load, int number, List<Integer> spans) {
    String label = LoadTakeDown.label(load, load.kind());
    Value force = calc.input("P_" + number, label, load.force(), KN);
    List<SpanLoad> placed = new ArrayList<>();
    at(load.at(), number, spans)
        .forEach(
            (span, where) ->
                placed.add(new SpanLoad(span, where, load.kind(), force, "_" + number)));
    add(label, placed);
  }

  private void torque(Load.Torque load, int number, List<Integer> spans) {
    Double point = load.point();
    Map<Load.Kind, Value> moments = new EnumMap<>(Load.Kind.class);
    load.moments()
        .forEach(
            (kind, moment) ->
                moments.put(
                    kind,
                    calc.input(
                        (point == null ? "t" : "T")
                            + kind.name().toLowerCase(Locale.ROOT).charAt(0)
                            + "_"
                            + number,
                        LoadTakeDown.label(load, kind).replaceFirst(" load", " torque"),
                        moment,
                        point == null ? KN_M_PER_M : KN_M)));
    Map<Integer, Placement> places =
        point == null ? over(load, number, spans) : at(point, number, spans);
    moments.forEach(
        (kind, moment) ->
            places.forEach(
                (span, where) ->
                    torques.add(new SpanLoad(span, where, kind, moment, "_" + number))));
  }

  /** Moments about the axis, unfactored unless given so: in kNm at a point, else in kNm/m. */
  public List<SpanLoad> torques() {
    return List.copyOf(torques);
  }

  private Map<Integer, Placement> at(double point, int number, List<Integer> spans) {
    Value at =
        position("a_" + number, "At, along the effective span", point == Load.TIP ? null : point);
    Map<Integer, Placement> places = new LinkedHashMap<>();
    for (int span : spans) {
      boolean freeEnd = geometry.nodes().isFree(span + 1);
      Value length = geometry.spans().get(span).metres();
      boolean atEnd = at.isAbsent() ? freeEnd : meansTheEnd(span, at, number, freeEnd);
      places.put(
          span,
          atEnd
              ? new Placement(LoadShape.POINT, length, Placement.NIL, Placement.NIL)
              : new Placement(
                  LoadShape.POINT,
                  unlessZero(at),
                  Placement.NIL,
                  at.isAbsent() ? length : remainder(span, at, number)));
    }
    return places;
  }

  private Map<Integer, Placement> over(Load load, int number, List<Integer> spans) {
    if (load.from() != null || load.to() != null) {
      return stretch(load, number, spans);
    }
    Map<Integer, Placement> places = new LinkedHashMap<>();
    spans.forEach(span -> places.put(span, Placement.whole(LoadShape.UNIFORM)));
    return places;
  }

  /** A varying load is two triangles, one falling from its start and one rising to its end. */
  private void line(Load.Line load, int number, List<Integer> spans) {
    String label = LoadTakeDown.label(load, load.kind());
    boolean level = load.start() == load.end();
    String tag = "_" + number;
    Value start =
        calc.input(
            "w" + tag + (level ? "" : "_L"),
            label + (level ? "" : ", at its start"),
            load.start(),
            KN_PER_M);
    Value end =
        level ? start : calc.input("w" + tag + "_R", label + ", at its end", load.end(), KN_PER_M);
    List<SpanLoad> placed = new ArrayList<>();
    for (Map.Entry<Integer, Placement> each : stretch(load, number, spans).entrySet()) {
      int span = each.getKey();
      Value from = each.getValue().a();
      Value length = each.getValue().c();
      Value rest = each.getValue().b();
      if (level) {
        placed.add(
            new SpanLoad(
                span, new Placement(LoadShape.PATCH, from, length, rest), load.kind(), start, tag));
      } else {
        placed.add(
            new SpanLoad(
                span,
                new Placement(LoadShape.FALLING, from, length, rest),
                load.kind(),
                start,
                tag + "_L"));
        placed.add(
            new SpanLoad(
                span,
                new Placement(LoadShape.RISING, from, length, rest),
                load.kind(),
                end,
                tag + "_R"));
      }
    }
    add(label, placed);
  }

  private Map<Integer, Placement> stretch(Load load, int number, List<Integer> spans) {
    String tag = "_" + number;
    Value from = unlessZero(position("a" + tag, "Starts, along the effective span", load.from()));
    Value to = position("e" + tag, "Ends", load.to());
    Map<Integer, Placement> places = new LinkedHashMap<>();
    for (int span : spans) {
      boolean toEnd = to.isAbsent() || meansTheEnd(span, to, number, true);
      Value rest = toEnd ? Placement.NIL : remainder(span, to, number);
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
  private boolean meansTheEnd(int span, Value position, int number, boolean asTyped) {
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

  private Value remainder(int span, Value position, int number) {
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
    return in(span)
        .stop(
            ON_SPAN,
            Text.of(
                "{=} is not within the effective span {=}",
                position,
                geometry.spans().get(span).effective()));
  }

  private void panel(Load.Slab slab, int number, List<Integer> spans) {
    LoadTakeDown.SlabLoad area = LoadTakeDown.slab(calc, slab, number);
    Value other =
        calc.input(
            "lp_" + number,
            "Other side of the two-way panel",
            M.fromBase(requireNonNull(slab.panel())),
            M);
    Map<Integer, Placement> shapes = new LinkedHashMap<>();
    Value slope = null;
    for (int span : spans) {
      double length = geometry.spans().get(span).metres().number();
      if (geometry.nodes().spans().isCantilever(span)) {
        calc.warn(
            is456("24.5"),
            "The panel of load {} is taken to rest on four beams in span {}, which has a free end. Give the reaction of the beam at that end as a point load.",
            number,
            span + 1);
      }
      if (2 * Digits.round(other.number() / 2) >= length) {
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
      if (length > ONE_WAY_RATIO * other.number()) {
        calc.warn(
            is456("24.5"),
            "The panel of load {} is more than twice as long as it is wide in span {}. If it is reinforced to span one way, give it a width instead.",
            number,
            span + 1);
      }
    }
    panelLoad(slab, number, Load.Kind.DEAD, area.dead(), shapes);
    if (!area.imposed().isAbsent()) {
      panelLoad(slab, number, Load.Kind.IMPOSED, area.imposed(), shapes);
    }
  }

  private void panelLoad(
      Load.Slab slab, int number, Load.Kind kind, Value q, Map<Integer, Placement> shapes) {
    boolean dead = kind == Load.Kind.DEAD;
    Map<Double, SpanLoad> byReach = new HashMap<>();
    List<SpanLoad> placed = new ArrayList<>();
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
                    String title =
                        (dead ? "Dead" : "Imposed") + " load at the top of the " + formula.title();
                    Value peak =
                        calc.apply(
                            formula.giving((dead ? "wd" : "wi") + tag, title),
                            q.as("q"),
                            length,
                            placement.operands());
                    return new SpanLoad(span, placement, kind, peak, tag);
                  });
          placed.add(new SpanLoad(span, placement, kind, like.w(), like.tag()));
        });
    add(
        (dead ? "Panel, dead" : "Panel, imposed")
            + (slab.name().isEmpty() ? "" : ": " + slab.name()),
        placed);
  }

  private Calc in(int span) {
    return geometry.nodes().inSpan(calc, span);
  }
}
