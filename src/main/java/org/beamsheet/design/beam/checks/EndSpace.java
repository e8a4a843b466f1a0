package org.beamsheet.design.beam.checks;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Unit.MM;

import java.util.stream.IntStream;
import org.beamsheet.codes.is456.Bond;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.design.result.BarEnd;
import org.beamsheet.design.section.Anchorage;
import org.beamsheet.design.section.FaceLayout;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.model.Support;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/**
 * The space in which the bars of one face end. An inner layer's bend stands a bar and a gap inside
 * the outer one's, and so do the bars that would meet the tails of the other face.
 *
 * @param setback of the outer layer from the cover at the end, in mm
 * @param farSide how much of the depth is lost to tails, at the far face, in mm
 * @param radius of their bends, in bar diameters. All layers share it, so that they nest
 */
record EndSpace(
    SectionData data, SpanEnd end, FaceLayout bars, double setback, double farSide, int radius) {
  private static final Reading SETBACK =
      new Reading("end_space.setback", "s_b", MM, PRACTICE, "Setback of the bars from the cover");
  private static final Formula LEFT_OVER =
      Formula.of("end_space.left_over", "l_in = ls - s_b", MM, GEOMETRY, "Embedment available");

  /** A column's least cover, and a usual tie, in mm. Its own bars are not known. */
  private static final int COLUMN_COVER = 40;

  private static final int TIE = 8;
  private static final Formula IN_CAGE =
      Formula.of(
              "end_space.in_cage",
              "l_in = ls - max(%s{MM} - c, 0{MM}) - %s{MM} - s_b".formatted(COLUMN_COVER, TIE),
              MM,
              PRACTICE,
              "Embedment available")
          .noting("inside the column's cover and ties");

  /** With nothing in the way but the ties of a column. */
  static EndSpace clear(SectionData data, SpanEnd end, FaceLayout bars) {
    return new EndSpace(
        data,
        end,
        bars,
        cage(data, end),
        data.get("c").number() + data.get("phi_s").number(),
        Bond.bendRadius(data.steel(), (int) bars.largest().number()));
  }

  /** The setback that keeps bars inside the ties at the far face of a column. */
  private static double cage(SectionData data, SpanEnd end) {
    return end.restsOn() == Support.Kind.COLUMN
        ? Math.max(COLUMN_COVER - data.get("c").number(), 0) + TIE
        : 0;
  }

  /** With tails that stop at the straight bars of the other face. */
  EndSpace shortOf(FaceLayout other) {
    return new EndSpace(
        data,
        end,
        bars,
        setback,
        other.innermost().number() + other.largest().number() / 2,
        radius);
  }

  EndSpace eased(int newRadius) {
    return new EndSpace(data, end, bars, setback, farSide, newRadius);
  }

  /** How much further than a standard bend these ends cut their corner, in mm. */
  private double easing(BarEnds.InFace ends) {
    double standard = Bond.bendRadius(data.steel(), (int) phi()) * phi();
    return ends.layers().stream()
        .mapToDouble(layer -> layer.end().radius() - standard)
        .reduce(0, Math::max);
  }

  /**
   * The space left to the other face's bars by these ends, given how those would end if nothing
   * were in their way.
   */
  EndSpace leftBy(BarEnds.InFace ends, FaceLayout other, BarEnds.InFace unhindered) {
    EndSpace free = clear(data, end, other);
    double theirs =
        unhindered.isBent()
            ? free.reach(unhindered) + step() - phi()
            : other.innermost().number() + other.largest().number();
    return ends.isBent() && reach(ends) + theirs > data.depth()
        ? new EndSpace(
            data,
            end,
            other,
            behind(ends),
            bars.innermost().number() + 2 * phi() + easing(ends),
            free.radius())
        : free;
  }

  /** The setback that clears every bend and tail of these ends. */
  private double behind(BarEnds.InFace ends) {
    double behind = setback;
    for (BarEnds.Layer layer : ends.layers()) {
      BarEnd shape = layer.end();
      double outside = end.width() - cover() - layer.beyondFace();
      behind =
          switch (shape.shape()) {
            case STRAIGHT -> behind;
            case BEND -> outside + step();
            case HOOK -> outside + shape.radius() + shape.tail() + step();
          };
    }
    return behind;
  }

  BarEnds.Tails tails(BarEnds.InFace ends) {
    double clearOf = behind(ends) + easing(ends);
    return bars.face() == Face.TOP
        ? new BarEnds.Tails(0, reach(ends), clearOf)
        : new BarEnds.Tails(data.depth() - reach(ends), data.depth(), clearOf);
  }

  /** How far across the beam the tails go, from their own face. */
  private double reach(BarEnds.InFace ends) {
    double reach = 0;
    for (int layer = 0; layer < layers(); layer++) {
      BarEnd shape = ends.layer(layer).end();
      double turn = Math.max(shape.radius() + phi(), turn());
      reach =
          Math.max(
              reach,
              outside(layer) + turn + (shape.shape() == BarEnd.Shape.HOOK ? turn : shape.tail()));
    }
    return reach;
  }

  int layers() {
    return bars.levels().size();
  }

  int innermost() {
    return layers() - 1;
  }

  private double phi() {
    return bars.largest().number();
  }

  private double cover() {
    return data.get("c").number();
  }

  /** The length that a bend takes up, to its outside. */
  double turn() {
    return (radius + 1) * phi();
  }

  /** A bar and the least gap beside it. */
  private double step() {
    return phi() + Math.max(phi(), data.get("hg").number() + 5);
  }

  private double outside(int layer) {
    return bars.levels().get(layer).number() - phi() / 2;
  }

  /** What a bend and its leg may take up of the depth of the beam. */
  double height(int layer) {
    return data.depth() - farSide - outside(layer);
  }

  /** The most that a bend of the innermost layer may take up, along the beam and across it. */
  double roomForBend() {
    return Math.min(
        beyondFace(setbackInJoint(innermost())), height(innermost()) - Bond.STANDARD_TAIL * phi());
  }

  /**
   * For a layer inside bent ones. One with no height for a bend of its own stops short of theirs.
   */
  double setback(int layer) {
    boolean bends = turn() + Bond.STANDARD_TAIL * phi() <= height(innermost());
    return setback + layer * step() + (layer == 0 || bends ? 0 : turn());
  }

  /** The same where tails may be of any length. */
  double setbackInJoint(int layer) {
    return setback + layer * step();
  }

  double beyondFace(double back) {
    return end.width() - cover() - back;
  }

  /** Records what a setback leaves of a length that runs to the end of the concrete. */
  Value less(Calc calc, Value length, double back) {
    if (back == 0) {
      return length;
    }
    double cage = cage(data, end);
    Value forBends =
        back == cage
            ? Value.absent("s_b")
            : calc.choose(
                SETBACK,
                back - cage,
                Text.of("a bar and a gap inside the bends that lie outside them"));
    return calc.apply(cage == 0 ? LEFT_OVER : IN_CAGE, length.as("ls"), forBends, data);
  }

  /**
   * Ends one layer so that, with {@code length} to the end of the concrete, it gives {@code wanted}
   * if any end can. An inner layer at a simple support has to follow the outer one's bend, and
   * loses whatever of its own lies before the face.
   */
  Anchorage.Anchored anchor(Calc calc, int layer, Value length, double wanted) {
    return anchor(calc, layer, length, wanted, layer > 0 || hasRoomToBend(layer, length));
  }

  /**
   * In a support, a bend anchors only if it begins beyond the face. At a tip it always does, less
   * whatever of it lies before the section.
   */
  private boolean hasRoomToBend(int layer, Value length) {
    return end.isFree() || length.number() - setback(layer) - cover() >= turn();
  }

  private Anchorage.Anchored anchor(
      Calc calc, int layer, Value length, double wanted, boolean mayBend) {
    Anchorage.Nesting nesting =
        layer > 0
            ? Anchorage.Nesting.INSIDE_A_BEND
            : layers() > 1 ? Anchorage.Nesting.ONE_OF_SEVERAL : Anchorage.Nesting.ONLY_LAYER;
    return Anchorage.within(
        calc,
        data,
        bars.largest(),
        new Anchorage.Room(
            less(calc, length, setback(layer)), mayBend ? height(layer) : 0, nesting, radius),
        wanted);
  }

  /** Ends all the layers alike, as the worst placed of them needs. */
  Anchorage.Anchored anchorAll(Calc calc, Value length, double wanted) {
    boolean straight =
        layers() == 1
            || Calc.quietly(quiet -> anchor(quiet, 0, length, wanted)).orElseThrow().end().shape()
                == BarEnd.Shape.STRAIGHT;
    int worst = straight ? 0 : innermost();
    return anchor(calc, worst, length, wanted, hasRoomToBend(worst, length));
  }

  /** The layers with these ends: the first for the outer one, the second for the rest. */
  BarEnds.InFace ending(BarEnd outer, BarEnd inner, double anchorage) {
    boolean nested = outer.shape() != BarEnd.Shape.STRAIGHT;
    return new BarEnds.InFace(
        IntStream.range(0, layers())
            .mapToObj(
                layer ->
                    new BarEnds.Layer(
                        layer == 0 ? outer : inner, beyondFace(nested ? setback(layer) : setback)))
            .toList(),
        anchorage);
  }
}
