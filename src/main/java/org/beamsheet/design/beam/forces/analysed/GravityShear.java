package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Unit.M;
import static org.beamsheet.trace.Unit.MM;

import org.beamsheet.analysis.HeldSpan;
import org.beamsheet.codes.is13920.Links;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.beam.geometry.SpanLengths;
import org.beamsheet.design.loads.LoadShape;
import org.beamsheet.design.loads.LoadedSpan;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/** The shear of a span simply supported at the faces of its supports, under 1.2 times its load. */
final class GravityShear {
  /** 1.2 over the 1.5 that the factored loads hold. */
  static final double SHARE = 0.8;

  private static final Reading FACE =
      new Reading("gravity_shear.face", "x_f", MM, GEOMETRY, "Span end to face");
  private static final Expression UNIFORM = Expression.parse("0.8 * w * ln / 2");

  private final BeamLine line;
  private final int span;
  private final SpanLengths lengths;
  private final RecordedOnce<Side, Value> faces = new RecordedOnce<>();
  private final LoadedSpan loads;
  private final boolean projects;
  private final HeldSpan statics;

  /** {@code held} is the span under all its factored load. */
  GravityShear(BeamLine line, int span, LoadedSpan loads, HeldSpan held) {
    this.line = line;
    this.span = span;
    this.lengths = line.spans().get(span);
    this.loads = loads;
    this.projects = line.isOverhang(span);
    HeldSpan simple = new HeldSpan(held.simple(), 0, 0);
    double length = held.simple().length();
    double from = M.fromBase(lengths.leftOffset());
    double to = length - M.fromBase(lengths.rightOffset());
    // The end moment that leaves the moments at the two faces equal gives the clear span's shears.
    double balance = (simple.moment(to) - simple.moment(from)) / (to - from) * length;
    statics = projects ? held : new HeldSpan(held.simple(), 0, balance);
  }

  /** At x in m; at a point load, on the side where it is greater. */
  double at(double x) {
    double before = statics.shearBefore(x);
    double after = statics.shearAfter(x);
    return SHARE * (Math.abs(before) >= Math.abs(after) ? before : after);
  }

  Value record(Calc calc, Side side) {
    Value clear = lengths.clear().in(M);
    if (!projects && !loads.uniform().isAbsent()) {
      return sized(UNIFORM.with(loads.uniform(), clear), side)
          .record(calc, Links.ANALYSED_GRAVITY_SHEAR);
    } else if (!projects && lengths.leftOffset() + lengths.rightOffset() == 0) {
      return sized(loads.sum(side, LoadShape::reaction).factored(SHARE), side)
          .record(calc, Links.ANALYSED_GRAVITY_SHEAR);
    }
    Value near = face(calc, side);
    Expression overSupport = loads.weightTo(side, near, false);
    if (projects) {
      return sized(loads.sum(side, LoadShape::total).minus(overSupport).factored(SHARE), side)
          .record(calc, Links.ANALYSED_GRAVITY_SHEAR);
    }
    Value far =
        Expression.of(near)
            .plus(Expression.of(lengths.clear()))
            .record(
                calc,
                FACE.keyed("gravity_shear.far_face")
                    .giving("x_g", "From that end to the far face"));
    Expression aboutFarFace = loads.momentTo(side, far).minus(loads.momentTo(side, near));
    return sized(aboutFarFace.over(Expression.of(clear)).minus(overSupport).factored(SHARE), side)
        .record(calc, Links.ANALYSED_GRAVITY_SHEAR);
  }

  /** The load from the face to a section {@code t} beyond it, and {@code x} from the end. */
  Expression loadTo(Calc calc, Side side, Value t, Value x) {
    if (!loads.uniform().isAbsent()) {
      return Expression.of(loads.uniform()).factored(SHARE).times(t.in(M));
    }
    Expression overSupport =
        lengths.offset(side) == 0
            ? Expression.NOTHING
            : loads.weightTo(side, face(calc, side), false);
    return loads.weightTo(side, x, false).minus(overSupport).factored(SHARE);
  }

  private Value face(Calc calc, Side side) {
    return faces.get(calc, side, () -> line.end(span, side).toFace(calc, FACE));
  }

  private Expression sized(Expression shear, Side side) {
    return SpanStatics.shear(statics, side, M.fromBase(lengths.offset(side)), false) > 0
        ? shear
        : shear.size();
  }
}
