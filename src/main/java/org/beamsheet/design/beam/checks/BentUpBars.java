package org.beamsheet.design.beam.checks;

import static org.beamsheet.trace.Unit.DEGREE;
import static org.beamsheet.trace.Unit.MM;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beamsheet.codes.is456.Bond;
import org.beamsheet.codes.is456.Shear;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.design.result.BarEnd;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.design.section.Anchorage;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.model.Bars;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/**
 * Places the user's bent-up bars in each span. A slope is centred in the length that it serves, and
 * the bar goes on for its development length as clause 26.2.2.4(a) measures it.
 */
final class BentUpBars {
  /** Bends and tips are set out in steps of so many mm. */
  private static final double STEP = 10;

  /** A bar's tip, as a distance into the span from the face of a support. */
  private record Tip(double t, BarEnd end) {}

  private final CheckedBeam beam;
  private final Bars.BentUp given;
  private final int span;
  private final double cover;
  private final double top;
  private final double bottom;
  private final double ld;

  /** A slope's length along the beam, and the distance of its upper end from the face. */
  private final double run;

  private final double start;

  private BentUpBars(CheckedBeam beam, Bars.BentUp given, int span) {
    this.beam = beam;
    this.given = given;
    this.span = span;
    SectionData data = beam.data();
    Value phi = Value.constant(given.bars().diameter(), MM).as("phi");
    cover = data.get("c").number();
    top = cover + data.get("phi_s").number() + phi.number() / 2;
    bottom = data.depth() - top;
    ld =
        Calc.quietly(quiet -> Anchorage.developmentLength(quiet, data, phi)).orElseThrow().number();
    run = Math.max(1, Math.round((bottom - top) / StrictMath.tan(Math.toRadians(given.angle()))));
    double served =
        Shear.BENT_UP_REACH.unrounded(
            beam.leastDepth(span), Value.constant(given.angle(), DEGREE).as("alpha_b"));
    start = Math.max(0, Math.floor((served - run) / 2 / STEP) * STEP);
  }

  /** None if there are none, or if some span is too short for their slopes. */
  static List<Elevation.BarRun> of(CheckedBeam beam) {
    Bars.BentUp given = beam.beam().bars().bentUp();
    if (given == null) {
      return List.of();
    }
    List<BentUpBars> all =
        IntStream.range(0, beam.line().count())
            .mapToObj(span -> new BentUpBars(beam.in(span), given, span))
            .toList();
    return all.stream().allMatch(BentUpBars::fits)
        ? all.stream().map(BentUpBars::asRun).toList()
        : List.of();
  }

  private boolean fits() {
    int slopes = beam.line().isOverhang(span) ? 1 : 2;
    return bottom > top && slopes * (start + run) + 2 * cover < beam.line().clear(span);
  }

  private Elevation.BarRun asRun() {
    SpanEnd left = beam.line().end(span, Side.LEFT);
    SpanEnd right = left.opposite();
    List<Elevation.Crank> cranks = new ArrayList<>();
    if (!left.isFree()) {
      cranks.add(
          new Elevation.Crank(left.position(start), top, left.position(start + run), bottom));
    }
    if (!right.isFree()) {
      cranks.add(
          new Elevation.Crank(right.position(start + run), bottom, right.position(start), top));
    }
    Tip first = tip(left);
    Tip last = tip(right);
    return new Elevation.BarRun(
        CrossSection.Purpose.BOTTOM,
        given.bars(),
        bottom,
        false,
        left.position(first.t()),
        right.position(last.t()),
        first.end(),
        last.end(),
        List.of(),
        cranks);
  }

  /** Straight where the beam is long enough, and otherwise bent at the cover of its end. */
  private Tip tip(SpanEnd end) {
    // Past a slope that ends in the compression zone, its half beyond mid-depth counts.
    double half = Math.hypot(run, bottom - top) / 2;
    double needed = end.carriesMoment() ? ld : ld - half;
    double from = end.isFree() ? end.clear() - start - run : start;
    double behind =
        end.side() == Side.LEFT ? end.position(0) : beam.line().length() - end.position(0);
    double wanted = Math.floor((from - Math.max(needed, STEP)) / STEP) * STEP;
    if (wanted >= cover - behind) {
      return new Tip(wanted, BarEnd.STRAIGHT);
    }
    int phi = given.bars().diameter();
    double radius = Bond.bendRadius(beam.beam().materials().steel(), phi) * phi;
    double straight = from - (cover - behind) - radius - phi;
    double more = Math.max(0, needed - straight - Bond.BEND_VALUE * phi);
    double tail = Math.ceil((Bond.STANDARD_TAIL * phi + more) / STEP) * STEP;
    return new Tip(
        cover - behind,
        new BarEnd(
            BarEnd.Shape.BEND, radius, tail, (Bond.BEND_VALUE - Bond.STANDARD_TAIL) * phi + tail));
  }
}
