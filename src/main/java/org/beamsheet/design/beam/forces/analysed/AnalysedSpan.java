package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamsheet.analysis.Envelope;
import org.beamsheet.analysis.HeldSpan;
import org.beamsheet.analysis.LoadPattern;
import org.beamsheet.analysis.SimpleSpan;
import org.beamsheet.design.beam.forces.SpanActions;
import org.beamsheet.design.beam.forces.Statics;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.design.beam.geometry.SpanLengths;
import org.beamsheet.design.loads.CarriedBeam;
import org.beamsheet.design.service.ServiceSpan;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/** One span of an analysed line, in the units of the design. */
final class AnalysedSpan implements SpanActions {
  /** The most by which a value can exceed its printed figures. */
  private static final double LAST_DIGIT = 1.002;

  private final int span;
  private final SpanLengths lengths;

  private final HeldSpan allLoaded;
  private final SpanForces forces;
  private final Envelope envelope;
  private final GravityShear gravity;
  private final ServiceActions service;
  private final List<CarriedBeam> carried;
  private final Rounding sagging;

  /** Within a column that is designed at its face, the hogging moment stays that of the face. */
  private final double hogsFrom;

  private final double hogsTo;

  private final List<Rounding> hogging = new ArrayList<>();
  private final List<Rounding> shear = new ArrayList<>();

  /** The sheet carries forward what it prints, so an envelope stops at a peak as printed. */
  private record Rounding(double exact, Value printed) {
    double of(double size) {
      return size > printed.number() && size <= exact + 1e-6 ? printed.number() : size;
    }
  }

  AnalysedSpan(
      int span,
      SupportMoments loaded,
      LineForces line,
      ServiceActions service,
      List<CarriedBeam> carried) {
    this.carried = carried;
    LoadPattern all = loaded.beam().allLoaded();
    this.span = span;
    this.lengths = loaded.lengths(span);
    this.allLoaded = loaded.beam().span(all, span);
    this.forces = line.spans().get(span);
    this.envelope = forces.envelope();
    this.gravity = new GravityShear(loaded.geometry(), span, loaded.span(all, span), allLoaded);
    this.service = service;
    sagging = rounding(envelope.maxMoment(forces.saggingAt()), forces.sagging());
    hogsFrom = line.atFaces().contains(span) ? lengths.leftOffset() : 0;
    hogsTo =
        lengths.effective().base()
            - (line.atFaces().contains(span + 1) ? lengths.rightOffset() : 0);
    for (Side side : Side.values()) {
      double x = side == Side.LEFT ? 0 : lengths.metres().number();
      double peak = -envelope.minMoment(M.fromBase(side == Side.LEFT ? hogsFrom : hogsTo));
      hogging.add(rounding(peak, line.hogging().get(Nodes.node(span, side))));
      double exact = Math.max(envelope.maxShear(x), -envelope.minShear(x));
      shear.add(
          new Rounding(Math.min(exact, LAST_DIGIT * endShear(side).number()), endShear(side)));
    }
  }

  /** Beside a couple a moment can really exceed the one printed for its support or its span. */
  private Rounding rounding(double exact, Value printed) {
    return new Rounding(
        hasCouple() ? Math.min(exact, LAST_DIGIT * printed.number()) : exact, printed);
  }

  @Override
  public Value sagging() {
    return forces.sagging();
  }

  @Override
  public double saggingAt() {
    return M.toBase(forces.saggingAt());
  }

  @Override
  public double maxMoment(double x) {
    return sagging.of(denoised(envelope.maxMoment(M.fromBase(x))));
  }

  @Override
  public double minMoment(double x) {
    double at = Math.max(hogsFrom, Math.min(hogsTo, x));
    return 0 - hogging.get(nearerEnd(x)).of(denoised(-envelope.minMoment(M.fromBase(at))));
  }

  @Override
  public double maxShear(double x) {
    return designShear(x, envelope.maxShear(M.fromBase(x)));
  }

  @Override
  public double minShear(double x) {
    return 0 - designShear(x, -envelope.minShear(M.fromBase(x)));
  }

  /** A load over a support goes into it, so no shear there is more than the end's. */
  private double designShear(double x, double size) {
    Side side = nearerEnd(x) == 0 ? Side.LEFT : Side.RIGHT;
    double rounded = shear.get(nearerEnd(x)).of(denoised(size));
    boolean overSupport = !endShear(side).isAbsent() && lengths.isOverSupport(side, M.fromBase(x));
    return overSupport ? Math.min(rounded, endShear(side).number()) : rounded;
  }

  private int nearerEnd(double x) {
    return 2 * x < lengths.effective().number() ? 0 : 1;
  }

  private static double denoised(double force) {
    return Math.abs(force) < 1e-6 ? 0 : force;
  }

  @Override
  public List<Double> pointLoads() {
    return Stream.concat(
            allLoaded.simple().points().stream().map(load -> M.toBase(load.at())),
            allLoaded.simple().couples().stream()
                .map(load -> M.toBase(load.at()))
                .flatMap(at -> Stream.of(Math.max(at - 1, 0), at)))
        .map(Digits::roundInput)
        .sorted()
        .toList();
  }

  @Override
  public boolean hasCouple() {
    return !allLoaded.simple().couples().isEmpty();
  }

  @Override
  public List<CarriedBeam> carried() {
    return carried;
  }

  @Override
  public double concentratedNear(Side side, double reach) {
    double from = M.fromBase(lengths.leftOffset());
    double to = lengths.metres().number() - M.fromBase(lengths.rightOffset());
    double start = side == Side.LEFT ? from : to - M.fromBase(reach);
    double end = start + M.fromBase(reach);
    double even = spread(from, to) * (end - start) / (to - from);
    double points =
        allLoaded.simple().points().stream()
            .filter(
                load ->
                    load.at() >= start - 1e-9
                        && load.at() <= end + 1e-9
                        && !lengths.isOverSupport(side, load.at()))
            .mapToDouble(SimpleSpan.Point::force)
            .sum();
    return points + Math.max(0, spread(start, end) - even);
  }

  /** The distributed load between two sections, in m. */
  private double spread(double from, double to) {
    double points =
        allLoaded.simple().points().stream()
            .filter(load -> load.at() > from && load.at() < to)
            .mapToDouble(SimpleSpan.Point::force)
            .sum();
    return allLoaded.shearAfter(from) - allLoaded.shearBefore(to) - points;
  }

  @Override
  public Value endShear(Side side) {
    return side == Side.LEFT ? forces.leftShear() : forces.rightShear();
  }

  @Override
  public Value shearAt(Calc calc, Reading reading, Side side, Value distance) {
    return forces.working().shearAt(calc, reading, side, distance);
  }

  @Override
  public Statics shearLine(Calc calc, Side side, Value x, int sign) {
    return forces.working().shearLine(calc, side, x, sign);
  }

  @Override
  public Optional<Statics> momentLine(Calc calc, Side side, Value x, Face tension) {
    double at = side == Side.LEFT ? x.in(M).number() : lengths.metres().number() - x.in(M).number();
    return forces
        .working()
        .momentLine(
            calc,
            side,
            x,
            tension,
            tension == Face.TOP ? envelope.minMoment(at) : envelope.maxMoment(at));
  }

  @Override
  public Expression gravityLoad(Calc calc, Side side, Value t, Value x) {
    return gravity.loadTo(calc, side, t, x);
  }

  @Override
  public double gravityShear(Side side, double x) {
    return (side == Side.LEFT ? 1 : -1) * gravity.at(M.fromBase(x));
  }

  @Override
  public Value gravityShear(Calc calc, Side side) {
    return gravity.record(calc, side);
  }

  @Override
  public ServiceSpan service(Calc calc) {
    return service.span(calc, span);
  }

  @Override
  public Value serviceHogging(Calc calc, Side side) {
    return service.hogging(calc, Nodes.node(span, side));
  }
}
