package org.beamsheet.design.beam.checks;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Clause.is13920;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.MM;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.design.result.BarEnd;
import org.beamsheet.design.section.FaceLayout;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * The through bars that end at a support inside the beam, because the next span has another depth
 * or other bars. Those that the next span has room for run straight on into it. Those of a deeper
 * span are anchored in the support.
 */
record BarBreaks(Map<Break, BarEnds.InFace> ends) {
  static final BarBreaks NONE = new BarBreaks(Map.of());

  private static final Reading PROVIDED =
      new Reading("bar_breaks.provided", "l_on", MM, PRACTICE, "Run on past the face");
  private static final Formula AVAILABLE =
      Formula.of(
          "bar_breaks.available", "l_av = ls + ln - c", MM, GEOMETRY, "Length to the next support");
  private static final Rule ROOM =
      Rule.detailing(
          "room_to_run_on", GEOMETRY, "Room to run on", "Use smaller bars.", Cure.OTHER_BARS);
  private static final double STEP = 50;

  /** A bar may be cranked on plan by one in this. */
  private static final double CRANK = 6;

  /** The bars of one face at one end of a span. */
  record Break(int span, Side side, Face face) {}

  static BarBreaks check(Calc calc, CheckedBeam beam) {
    Map<Break, BarEnds.InFace> ends = new HashMap<>();
    for (CheckedBeam right : beam.stretches().subList(1, beam.stretches().size())) {
      int node = right.stretch().first();
      CheckedBeam left = beam.in(node - 1);
      for (Face face : List.of(Face.TOP, Face.BOTTOM)) {
        boolean steps = face == Face.BOTTOM && left.data().depth() != right.data().depth();
        if (!steps && Objects.equals(left.bars().through(face), right.bars().through(face))) {
          continue;
        }
        describe(calc, beam, node, face, steps);
        if (beam.hasNamedBars(face)) {
          ends.put(
              new Break(node - 1, Side.RIGHT, face),
              end(calc, left, right, beam.line().end(node - 1, Side.RIGHT), face));
          ends.put(
              new Break(node, Side.LEFT, face),
              end(calc, right, left, beam.line().end(node, Side.LEFT), face));
        }
      }
      checkWidths(calc, beam, node);
    }
    return new BarBreaks(Map.copyOf(ends));
  }

  private static void describe(Calc calc, CheckedBeam beam, int node, Face face, boolean steps) {
    String support = beam.line().nodes().name(node);
    if (!beam.hasNamedBars(face)) {
      calc.notChecked(
          "The anchorage of the {} at {}: only their area is given.", face.bars(), support);
    } else if (beam.isJoint(node)) {
      calc.warn(
          is13920("6.2.5"),
          "The {} do not run through the joint at {}, so those of each span are anchored in it as at an outer column.",
          face.bars(),
          support);
      calc.notChecked("The room for the bends of both spans' {} in {}.", face.bars(), support);
    } else if (!steps) {
      calc.notChecked(
          "The room for the {} of both spans where they pass each other at {}.",
          face.bars(),
          support);
    }
    if (beam.data().spec().bars().in(face) != null) {
      calc.warn(
          is456("26.2.1"),
          "The result rests on the {} being anchored at {} as drawn. If the beam exists, see that they are.",
          face.bars(),
          support);
    }
  }

  /** The bars of the wider span have to come within the stirrups of the narrower one. */
  private static void checkWidths(Calc calc, CheckedBeam beam, int node) {
    double offset = Math.abs(beam.in(node - 1).data().width() - beam.in(node).data().width()) / 2;
    String support = beam.line().nodes().name(node);
    if (offset > beam.line().width(node) / CRANK) {
      calc.warn(
          PRACTICE,
          "The width changes too much at {} for the bars to be cranked by 1 in 6 within it. Detail that change.",
          support);
      calc.notChecked("How the bars pass the change of width at {}.", support);
    } else if (offset > 0) {
      calc.note(
          PRACTICE,
          "Crank the outer bars on plan within {}, by no more than 1 in 6, to pass into the narrower span. The spans share a centre line.",
          support);
    }
  }

  /**
   * In a joint the bars of both spans are bent, since any that ran on would strengthen the next
   * span's hinge.
   */
  private static BarEnds.InFace end(
      Calc root, CheckedBeam own, CheckedBeam next, SpanEnd end, Face face) {
    FaceLayout bars = own.through().layout(face);
    if (own.isJoint(end.node())
        || (face == Face.BOTTOM && own.data().depth() > next.data().depth())) {
      return new FaceAnchorage(
              own, EndSpace.clear(own.data(), end, bars), own.throughResistance(end.span(), face))
          .in(own.line().nodes().inSpan(root, end.span()), FaceAnchorage.Hold.FIXED_SUPPORT);
    }
    root.subheading("The " + face.bars() + " of span " + (end.span() + 1) + " past " + end.name());
    Calc calc = end.scope(own.line().nodes().inSpan(root, end.span())).at(new Place.InFace(face));
    Value ld = own.developmentLength(face);
    Value provided =
        calc.choose(PROVIDED, Math.ceil(ld.number() / STEP) * STEP, Text.of("{=}, rounded up", ld));
    int beyond = end.span() + (end.side() == Side.LEFT ? -1 : 1);
    calc.checkAtLeast(
        ROOM,
        calc.apply(
            AVAILABLE,
            own.line().widths().get(end.node()).as("ls"),
            own.line().spans().get(beyond).clear(),
            own.data()),
        provided);
    return new BarEnds.InFace(
        List.of(new BarEnds.Layer(BarEnd.STRAIGHT, provided.number())), FaceAnchorage.HELD);
  }

  /** Null where the bars go on into the next span, or the beam ends. */
  BarEnds.@Nullable InFace at(SpanEnd end, Face face) {
    return ends.get(new Break(end.span(), end.side(), face));
  }
}
