package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamsheet.codes.is456.Torsion;
import org.beamsheet.design.beam.forces.CriticalSection;
import org.beamsheet.design.beam.forces.DesignForces;
import org.beamsheet.design.beam.forces.EnvelopePoint;
import org.beamsheet.design.beam.forces.SpanActions;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.design.section.ForceSet;
import org.beamsheet.model.Section;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Chapter;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/**
 * Gives each critical section its own torsion. The equivalent moments of 41.4.2 may be greatest
 * away from those sections, so a span gains a case for each face where they are.
 */
record TwistedSections(
    DesignForces forces,
    BeamLine line,
    TorsionDiagram diagram,
    List<Section.InSpan> sizes,
    boolean barsBySpan) {
  private static final Reading SECTION =
      new Reading("twisted_sections.section", "x_e", MM, STATICS, "Section, from span end");
  private static final Reading MOMENT =
      new Reading("twisted_sections.moment", "Mu", KN_M, STATICS, "Moment there");
  private static final Reading OPPOSITE =
      new Reading("twisted_sections.opposite", "Mu_o", KN_M, STATICS, "The same, in its own sense");

  /** A case that adds less than this share to a section's own is within the rounding. */
  private static final double ROUNDING = 1.0005;

  DesignForces record(Calc calc) {
    checkUniform(calc);
    calc.heading(Chapter.FLEXURE, "Torsion at the sections");
    List<CriticalSection> sections = new ArrayList<>();
    for (CriticalSection section : forces.sections()) {
      Calc at = section.scope(calc);
      List<ForceSet> sets = new ArrayList<>();
      for (ForceSet set : section.sets()) {
        // A further set has no place along the beam.
        Value tu = sets.isEmpty() ? own(at, section) : diagram.greatest();
        sets.add(
            new ForceSet(
                set.loadCase(),
                set.name(),
                set.tension(),
                set.mu(),
                set.vu(),
                set.pu(),
                tu.as("Tu")));
      }
      for (int span : section.governed()) {
        for (Face face : Face.values()) {
          worst(at, span, face, section, sets).ifPresent(sets::add);
        }
      }
      sections.add(section.with(sets));
    }
    return forces.twisted(diagram, sections);
  }

  private void checkUniform(Calc calc) {
    for (Torque torque : diagram.torques()) {
      if (torque.isHeld(Side.LEFT)
          && torque.isHeld(Side.RIGHT)
          && sizes.subList(torque.first(), torque.last() + 1).stream().distinct().count() > 1) {
        throw calc.stop(
            Torsion.IS_COVERED,
            Text.of("the section changes between the supports that share a torque"));
      }
    }
  }

  /** At a support, the greater of its two sides. */
  private Value own(Calc calc, CriticalSection section) {
    int index = section.index();
    if (!section.atSupport()) {
      double x = forces.span(index).saggingAt();
      return diagram.at(calc, index, x);
    }
    return IntStream.of(index - 1, index)
        .filter(span -> span >= 0 && span < line.count())
        .mapToObj(
            span -> {
              double x = span == index ? 0 : line.spans().get(span).effective().base();
              return diagram.at(calc, span, x);
            })
        .filter(tu -> !tu.isAbsent())
        .map(Expression::of)
        .reduce(Expression::orMore)
        .map(sides -> sides.record(calc, TorsionDiagram.AT_SECTION))
        .orElse(Value.absent("Tu"));
  }

  private double equivalent(int span, double moment, double torsion) {
    Section.InSpan size = sizes.get(span);
    return moment
        + Torsion.MOMENT.unrounded(
            Value.constant(torsion, KN_M).as("Tu"),
            Value.constant(size.width(), MM).as("b"),
            Value.constant(size.depth(), MM).as("D"));
  }

  /** With a moment of the other sense this is Me2. */
  private double equivalent(int span, Face face, double x) {
    SpanActions actions = forces.span(span);
    return equivalent(
        span, face == Face.TOP ? -actions.minMoment(x) : actions.maxMoment(x), diagram.at(span, x));
  }

  /** What the critical sections of a span already ask of a face, whose bars run through. */
  private double covered(int span, Face face, CriticalSection own, ForceSet set) {
    double most =
        own.main() == face
            ? equivalent(span, own.mu().number(), set.isTwisted() ? set.tu().number() : 0)
            : 0;
    for (CriticalSection section : forces.sections()) {
      int index = section.index();
      if (face == Face.TOP
          && section.atSupport()
          && (index == span || index == span + 1)
          && isUniform()) {
        double x = index == span ? 0 : line.spans().get(span).effective().base();
        most = Math.max(most, equivalent(span, section.mu().number(), diagram.at(span, x)));
      }
    }
    return most;
  }

  private boolean isUniform() {
    return !barsBySpan && sizes.stream().distinct().count() == 1;
  }

  private Optional<ForceSet> worst(
      Calc outer, int span, Face face, CriticalSection section, List<ForceSet> sets) {
    SpanEnd left = line.end(span, Side.LEFT);
    SpanEnd right = left.opposite();
    // Hogging within a support is that support's own.
    double from = face == Face.TOP && left.carriesMoment() ? left.x(0) : 0;
    double to =
        face == Face.TOP && right.carriesMoment() ? right.x(0) : left.lengths().effective().base();
    double x =
        DoubleStream.concat(
                forces.stations(span).stream().mapToDouble(DesignForces.Station::x),
                diagram.corners(span))
            .filter(at -> at >= from - 1e-6 && at <= to + 1e-6)
            .map(at -> Math.max(from, Math.min(to, at)))
            .reduce(
                (held, next) ->
                    equivalent(span, face, next) > equivalent(span, face, held) + 1e-6
                        ? next
                        : held)
            .orElse(from);
    if (diagram.at(span, x) == 0
        || equivalent(span, face, x) <= ROUNDING * covered(span, face, section, sets.get(0))) {
      return Optional.empty();
    }
    String where = "worst " + face.bending();
    Place.LoadCase loadCase = new Place.LoadCase(sets.size() + 1, where);
    Calc calc = outer.at(loadCase);
    SpanEnd end =
        right.isFree() || (!left.isFree() && left.distance(x) <= right.distance(x)) ? left : right;
    Value moment =
        EnvelopePoint.found(
                calc,
                forces.from(end),
                end.distance(x),
                SECTION,
                Text.of("from the {}, by trial", end.side().label()))
            .moment(calc, MOMENT, face);
    boolean opposite = moment.number() < 0;
    return Optional.of(
        new ForceSet(
            loadCase,
            "The " + where + " with torsion",
            opposite ? face.opposite() : face,
            opposite ? Expression.of(moment).size().record(calc, OPPOSITE) : moment,
            Value.absent("Vu"),
            sets.get(0).pu(),
            diagram.at(calc, span, x).as("Tu")));
  }
}
