package org.beamsheet.design.beam.checks;

import static org.beamsheet.trace.Clause.is13920;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.codes.is13920.DuctileBeam;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.design.result.Results;
import org.beamsheet.design.section.Ductility;
import org.beamsheet.design.section.ReinforcedSection;
import org.beamsheet.model.Spelling;
import org.beamsheet.model.Support;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;

/**
 * What IS 13920 asks of the materials, the proportions and the main bars. Its links are checked
 * with the shear, and its anchorage with the ends.
 */
final class DuctileDetailing {
  private DuctileDetailing() {}

  static void check(Calc calc, CheckedBeam beam, Results results) {
    if (!beam.isDuctile()) {
      return;
    }
    for (CheckedBeam own : beam.stretches()) {
      checkSize(own.stretch().scope(calc), own);
    }
    describeEnds(calc, beam);
    beam.stretches().forEach(own -> checkSteel(calc, own, results));
  }

  private static void checkSize(Calc calc, CheckedBeam beam) {
    BeamLine line = beam.line();
    Ductility.checkMaterialsAndWidth(calc, beam.data());
    beam.stretch()
        .spans()
        .limit(line.count())
        .filter(span -> !line.isOverhang(span))
        .boxed()
        .min(Comparator.comparingDouble(line::clear))
        .ifPresent(
            span ->
                Ductility.checkDepth(
                    line.nodes().inSpan(calc, span), beam.data(), line.spans().get(span).clear()));
  }

  private static void checkSteel(Calc calc, CheckedBeam beam, Results results) {
    calc.subheading(beam.stretch().titled("Longitudinal steel"));
    ReinforcedSection through = beam.through();
    Ductility.checkLeastSteel(through, results);
    through.layouts().forEach(bars -> Ductility.checkMostSteel(through, bars.face(), results));
    beam.worked().stream()
        .filter(CheckedSection::hasExtras)
        .forEach(one -> Ductility.checkMostSteel(one.section(), one.main(), results));
    checkBarsAtColumns(beam);
    if (through.has(Face.TOP) && through.has(Face.BOTTOM)) {
      checkShares(beam);
    }
  }

  private static void describeEnds(Calc calc, CheckedBeam beam) {
    if (beam.line().count() == 0) {
      calc.notChecked(
          "The depth against the span (IS 13920 6.1.3), anchorage in the joints (6.2.5) and laps (6.2.6): they need the span.");
      return;
    }
    List<SpanEnd> simple =
        Stream.of(Side.values())
            .map(beam.line()::end)
            .filter(end -> end.kind() == Nodes.Kind.SIMPLE_END)
            .toList();

    Map<Boolean, String> names =
        simple.stream()
            .collect(
                Collectors.groupingBy(
                    end -> beam.isJoint(end.node()),
                    Collectors.mapping(SpanEnd::name, Collectors.joining(" and "))));
    String joints = names.get(true);
    if (joints != null && !beam.forces().stated().isCutFromFrame()) {
      calc.warn(
          is13920("6.2.5, 6.3.3"),
          beam.forces().hasEnvelopes()
              ? "The kind of support was not given at {}, so a joint is taken there for anchorage and for the shear from hinges, but a simple support for the moments. Columns would put hogging moment there: describe them to get the moments, or give the frame's forces."
              : "The kind of support was not given at {}, so a joint is taken there for anchorage.",
          joints);
    }
    String others = names.get(false);
    if (others != null) {
      calc.warn(
          is13920("6.2.3, 6.2.5, 6.3.3"),
          "The rules for a joint are not applied at {}, where the support was given as {}.",
          others,
          simple.stream()
              .filter(end -> !beam.isJoint(end.node()))
              .map(DuctileDetailing::kind)
              .distinct()
              .collect(Collectors.joining(" or ")));
    }
  }

  private static String kind(SpanEnd end) {
    return (end.restsOn() == Support.Kind.SIMPLE ? "" : "a ") + Spelling.of(end.restsOn());
  }

  /** Clause 7.1.1: the through bars at the narrowest column, and larger extra bars at their own. */
  private static void checkBarsAtColumns(CheckedBeam beam) {
    BeamLine line = beam.line();
    List<Integer> columns =
        IntStream.rangeClosed(
                beam.stretch().first(), Math.min(beam.stretch().last() + 1, line.count()))
            .filter(line.nodes().spans()::isColumn)
            .boxed()
            .sorted(Comparator.comparingDouble(line::width))
            .toList();
    if (columns.isEmpty()) {
      return;
    }
    Calc calc = beam.through().calc();
    int narrowest = columns.get(0);
    Value most = calc.apply(DuctileBeam.LARGEST_BAR, line.widths().get(narrowest));
    for (Face face : Face.values()) {
      if (beam.hasNamedBars(face)) {
        calc.about(face)
            .checkAtMost(DuctileBeam.FITS_COLUMN, beam.through().layout(face).largest(), most);
      }
    }
    for (CheckedSection section : beam.sections()) {
      int index = section.critical().index();
      if (section.hasExtras() && section.extras().diameter() > most.number()) {
        Calc in = section.section().calc();
        columns.stream()
            .filter(node -> node == index || (!section.critical().atSupport() && node == index + 1))
            .findFirst()
            .ifPresent(
                node ->
                    in.checkAtMost(
                        DuctileBeam.FITS_COLUMN,
                        section.tensionBars().largest(),
                        in.apply(DuctileBeam.LARGEST_BAR, line.widths().get(node))));
      }
    }
    if (line.width(narrowest) < DuctileBeam.LEAST_COLUMN) {
      calc.warn(
          is13920("7.1.1"),
          "The column at {} is under the {} mm that a ductile frame needs.",
          line.nodes().name(narrowest),
          DuctileBeam.LEAST_COLUMN);
    }
  }

  /**
   * Clauses 6.2.3 and 6.2.4, from the joint with most top steel. A section with no span may lie at
   * one.
   */
  private static void checkShares(CheckedBeam beam) {
    ReinforcedSection through = beam.through();
    Optional<ReinforcedSection> curtailed =
        beam.sections().stream()
            .filter(one -> one.main() == Face.TOP && one.hasExtras())
            .max(Comparator.comparingDouble(one -> one.tensionBars().area().number()))
            .map(CheckedSection::section);
    if (!beam.forces().hasEnvelopes()
        || IntStream.rangeClosed(beam.stretch().first(), beam.stretch().last() + 1)
            .anyMatch(beam::isJoint)) {
      Ductility.checkJointFace(curtailed.orElse(through));
    }
    // The bottom bars are half of that steel, and top bars that all run through are the whole of
    // it.
    curtailed.ifPresent(
        joint ->
            through
                .calc()
                .about(Face.TOP)
                .checkAtLeast(
                    DuctileBeam.ALL_ALONG,
                    through.layout(Face.TOP).area(),
                    through
                        .calc()
                        .apply(DuctileBeam.QUARTER, joint.layout(Face.TOP).area().as("As"))));
  }
}
