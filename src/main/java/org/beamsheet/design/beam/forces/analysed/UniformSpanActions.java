package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Unit.M;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamsheet.analysis.HeldSpan;
import org.beamsheet.analysis.UniformSpan;
import org.beamsheet.design.beam.forces.CriticalSection;
import org.beamsheet.design.beam.forces.SpanActions;
import org.beamsheet.design.beam.forces.Statics;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.design.beam.geometry.SpanLengths;
import org.beamsheet.design.loads.LoadedSpan;
import org.beamsheet.design.service.ServiceSpan;
import org.beamsheet.model.Load;
import org.beamsheet.model.Method;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Chapter;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/**
 * A simple span or a cantilever under one uniform load, by the formulas that every engineer knows.
 */
final class UniformSpanActions implements SpanActions {
  private static final Expression IN_SIMPLE_SPAN = Expression.parse("wu * x * (l - x) / 2");
  private static final Expression FROM_ROOT = Expression.parse("wu * (l - x)^2 / 2");
  private static final Expression FROM_TIP = Expression.parse("wu * x^2 / 2");

  private final LineLoads loads;
  private final SpanLengths lengths;
  private final Nodes nodes;
  private final UniformSpan statics;
  private final Value wu;
  private final Value mu;
  private final Value shear;
  private final RecordedOnce<Boolean, ServiceSpan.State> inService = new RecordedOnce<>();

  private UniformSpanActions(Calc calc, LineLoads loads, Method method) {
    this.loads = loads;
    lengths = loads.geometry().spans().get(0);
    nodes = loads.geometry().nodes();
    statics = isCantilever() ? UniformSpan.CANTILEVER : UniformSpan.SIMPLY_SUPPORTED;
    wu = loads.combined(calc, 0, true, true).uniform().as("wu");
    calc.heading(Chapter.ANALYSIS, "Moment and shear");
    mu = calc.apply(statics.moment(), wu, lengths.metres());
    Formula reaction = statics.shear();
    shear =
        calc.apply(
                method.shearAt() == Method.ShearAt.SUPPORT
                    ? reaction
                    : reaction.giving("Ru", reaction.title()),
                wu,
                lengths.metres())
            .as("Vu");
  }

  static LineAnalysis record(Calc calc, LineLoads loads, Method method) {
    UniformSpanActions span = new UniformSpanActions(calc, loads, method);
    Reactions.ofUniformSpan(calc, loads, span.shear);
    List<Value> hogging =
        Stream.of(0, 1)
            .map(node -> span.nodes.carriesMoment(node) ? span.mu : Value.absent("Mu_hog"))
            .toList();
    return new LineAnalysis(
        List.of(span), hogging, Collections.nCopies(2, CriticalSection.NOT_REDISTRIBUTED), span.wu);
  }

  private boolean isCantilever() {
    return nodes.spans().isCantilever(0);
  }

  /**
   * From the section that has no shear, the middle or the free end, as a share of the way to a
   * support.
   */
  private double fromZeroShear(double x) {
    double share = x / lengths.effective().base();
    if (isCantilever()) {
      return nodes.isFree(0) ? share : share - 1;
    }
    return 2 * share - 1;
  }

  @Override
  public boolean isUniformSpan() {
    return true;
  }

  @Override
  public Value sagging() {
    return isCantilever() ? Value.absent("Mu_sag") : mu;
  }

  @Override
  public double saggingAt() {
    return lengths.effective().base() / 2;
  }

  @Override
  public double maxMoment(double x) {
    double share = fromZeroShear(x);
    return mu.number() * ((isCantilever() ? 0 : 1) - share * share);
  }

  @Override
  public double minMoment(double x) {
    return maxMoment(x);
  }

  @Override
  public double maxShear(double x) {
    return 0 - shear.number() * fromZeroShear(x);
  }

  @Override
  public double minShear(double x) {
    return maxShear(x);
  }

  @Override
  public List<Double> pointLoads() {
    return List.of();
  }

  @Override
  public double concentratedNear(Side side, double reach) {
    return 0;
  }

  @Override
  public Value endShear(Side side) {
    return nodes.isFree(Nodes.node(0, side)) ? Value.absent("Vu") : shear;
  }

  @Override
  public Value shearAt(Calc calc, Reading reading, Side side, Value distance) {
    return calc.apply(UniformSpan.SHEAR_AT.as(reading), shear.as("V0"), wu, distance.in(M).as("x"));
  }

  @Override
  public Statics shearLine(Calc calc, Side side, Value x, int sign) {
    Expression end = Expression.of(endShear(side));
    Expression load = Expression.of(wu).times(x.in(M));
    return new Statics(sign > 0 ? end.minus(load) : load.minus(end), "");
  }

  @Override
  public Optional<Statics> momentLine(Calc calc, Side side, Value x, Face tension) {
    Expression shape =
        !isCantilever() ? IN_SIMPLE_SPAN : side == nodes.root(0) ? FROM_ROOT : FROM_TIP;
    Expression moment = shape.with(wu, x.in(M).as("x"), lengths.metres());
    return Optional.of(
        new Statics(
            isCantilever() == (tension == Face.TOP) ? moment : Expression.NOTHING.minus(moment),
            ""));
  }

  @Override
  public Expression gravityLoad(Calc calc, Side side, Value t, Value x) {
    return Expression.of(wu).factored(GravityShear.SHARE).times(t.in(M));
  }

  private GravityShear gravity() {
    LoadedSpan loaded = Calc.quietly(quiet -> loads.combined(quiet, 0, true, true)).orElseThrow();
    return new GravityShear(loads.geometry(), 0, loaded, new HeldSpan(loaded.simple(), 0, 0));
  }

  @Override
  public double gravityShear(Side side, double x) {
    double middle = lengths.leftOffset() + lengths.clear().base() / 2;
    return (side == Side.LEFT ? 1 : -1) * GravityShear.SHARE * wu.number() * M.fromBase(middle - x);
  }

  @Override
  public Value gravityShear(Calc calc, Side side) {
    return gravity().record(calc, side);
  }

  @Override
  public ServiceSpan service(Calc calc) {
    ServiceSpan.State total = state(calc, true);
    return new ServiceSpan(
        lengths.effective(),
        isCantilever() ? ServiceSpan.Fixity.CANTILEVER : ServiceSpan.Fixity.SIMPLE,
        total,
        loads.has(Load.Kind.IMPOSED) ? state(calc, false) : total,
        null);
  }

  @Override
  public Value serviceHogging(Calc calc, Side side) {
    return serviceSagging(calc);
  }

  @Override
  public Value serviceSagging(Calc calc) {
    return state(calc, true).moment();
  }

  private ServiceSpan.State state(Calc calc, boolean withImposed) {
    return inService.get(
        calc,
        withImposed,
        () -> {
          Value w = loads.combined(calc, 0, false, withImposed).uniform();
          if (w.isAbsent()) {
            return new ServiceSpan.State(Value.absent("M"), Value.absent("B"));
          }
          String subscript = withImposed ? "s" : "d";
          String when = withImposed ? "in service" : "under dead load alone";
          return new ServiceSpan.State(
              calc.apply(
                  statics
                      .moment()
                      .keyed(
                          withImposed ? "uniform_span.service_moment" : "uniform_span.dead_moment")
                      .giving("M" + subscript, "Moment " + when),
                  w.as("wu"),
                  lengths.metres()),
              calc.apply(
                  statics.bending().giving("B" + subscript, "EI times the deflection " + when),
                  w,
                  lengths.metres()));
        });
  }
}
