package org.beamsheet.design.beam.checks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.beamsheet.codes.is456.BarSpacing;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.design.section.Cage;
import org.beamsheet.design.section.Detailing;
import org.beamsheet.design.section.ReinforcedSection;
import org.beamsheet.model.FaceBars;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.jspecify.annotations.Nullable;

/**
 * Where each section's extra bars start and stop, and so which bars a section at any position cuts.
 */
record ExtraBarExtents(CheckedBeam beam, List<CutOffs.Tips> tips) {
  /** The positions of the two ends of some bars; infinite where they do not stop. */
  record Extent(double from, double to) {
    static final Extent WHOLE = new Extent(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    boolean reaches(Side end) {
      return Double.isInfinite(end == Side.LEFT ? from : to);
    }

    boolean covers(double position) {
      return from <= position && position <= to;
    }
  }

  Extent of(CheckedSection curtailed) {
    int index = curtailed.critical().index();
    if (!curtailed.critical().atSupport()) {
      return new Extent(
          position(index, Side.LEFT, tips.get(index).bottom()),
          position(index, Side.RIGHT, tips.get(index).bottom()));
    }
    return new Extent(
        index == 0
            ? Double.NEGATIVE_INFINITY
            : position(index - 1, Side.RIGHT, tips.get(index - 1).top()),
        index == beam.line().count()
            ? Double.POSITIVE_INFINITY
            : position(index, Side.LEFT, tips.get(index).top()));
  }

  private double position(int span, Side side, Map<Side, Double> distances) {
    return beam.line().end(span, side).position(requireNonNull(distances.get(side)));
  }

  /** The sections that have extra bars in one face of a span. */
  List<CheckedSection> in(int span, Face face) {
    return beam.around(span).stream().filter(one -> one.main() == face && one.hasExtras()).toList();
  }

  /** The section whose extra bars in a face run to an end of the beam, if any do. */
  Optional<CheckedSection> reaching(SpanEnd end, Face face) {
    return in(end.span(), face).stream().filter(one -> of(one).reaches(end.side())).findFirst();
  }

  /** All the bars that a section at a position cuts. */
  Cage cageAt(double position) {
    return cage(
        beam.in(beam.line().spanAt(position)),
        face ->
            in(beam.line().spanAt(position), face).stream()
                .filter(one -> of(one).covers(position))
                .findFirst());
  }

  /** Extra top and bottom bars may overlap in length, so the fullest faces must fit together. */
  void checkRoom(Calc calc) {
    beam.stretches().forEach(own -> checkRoom(own.stretch().scope(calc), own));
  }

  private static void checkRoom(Calc calc, CheckedBeam beam) {
    Cage fullest =
        cage(
            beam,
            face ->
                beam.sections().stream()
                    .filter(one -> one.main() == face)
                    .max(Comparator.comparingInt(one -> one.tensionBars().layers().size())));
    Calc.failures(
            quiet ->
                Detailing.checkFit(
                    new ReinforcedSection(quiet, beam.data(), fullest, Face.BOTTOM, true)))
        .stream()
        .filter(check -> check.rule().is(BarSpacing.LAYERS_FIT))
        .findFirst()
        .ifPresent(
            check ->
                calc.facing(requireNonNullElse(check.place().face(), Face.BOTTOM))
                    .fail(
                        BarSpacing.LAYERS_FIT,
                        Text.of("the extra top and bottom bars leave no room between them")));
  }

  private static Cage cage(CheckedBeam beam, Function<Face, Optional<CheckedSection>> adding) {
    Function<Face, @Nullable FaceBars> bars =
        face ->
            adding
                .apply(face)
                .map(one -> one.tensionBars().bars())
                .orElse(beam.bars().through(face));
    return Cage.of(
        Face.BOTTOM,
        bars.apply(Face.BOTTOM),
        bars.apply(Face.TOP),
        beam.bars().stirrups(),
        Cage.Counting.NONE);
  }
}
