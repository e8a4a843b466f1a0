package org.beamsheet.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamsheet.design.beam.BeamProcedure;
import org.beamsheet.design.beam.checks.Findings;
import org.beamsheet.design.beam.selection.BarSelection;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Result;
import org.beamsheet.design.section.Size;
import org.beamsheet.model.Bars;
import org.beamsheet.model.Beam;
import org.beamsheet.model.Section;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Trace;
import org.beamsheet.trace.Value;

/** For a beam that fails: the smallest change, of bars or of section, with which it would pass. */
final class Remedy {
  private static final int WIDTHS_TRIED = 6;
  private static final double MOST_DEEPENING = 2.5;

  private Remedy() {}

  static Trace advise(BeamDesign design) {
    Beam beam = design.beam();
    Value width = design.result(Result.B).orElse(null);
    Value depth = design.result(Result.D_OVERALL).orElse(null);
    if (!beam.section().isSized()
        || width == null
        || depth == null
        || beam.isCapacityProblem()
        || design.trace().failures().stream()
            .anyMatch(check -> check.rule().cure() == Cure.NOTHING)) {
      return new Trace(List.of());
    }
    Size size = Size.of(width.number(), depth.number());
    return Calc.record(calc -> calc.warn(null, "{}", advice(beam, size)));
  }

  private static Text advice(Beam given, Size size) {
    Beam beam = freed(given, size);
    if (given.bars().hasMainBars() || given.bars().stirrups() != null) {
      Optional<Text> sameSize = passing(beam, size);
      if (sameSize.isPresent()) {
        return Text.of("The same section would pass with {}.", sameSize.get());
      }
    }
    Text best =
        Text.of(
            "None of the sections tried, up to {} times as deep and {} sizes wider, would pass either.",
            MOST_DEEPENING,
            WIDTHS_TRIED - 1);
    double leastArea = Double.MAX_VALUE;
    double width = size.width();
    for (int i = 0; i < WIDTHS_TRIED; i++) {
      List<Size> sizes = new ArrayList<>();
      for (double depth = i == 0 ? Sizes.deeperThan(size.depth()) : size.depth();
          depth <= MOST_DEEPENING * size.depth() && width * depth < leastArea;
          depth = Sizes.deeperThan(depth)) {
        sizes.add(Size.of(width, depth));
      }
      Size larger = shallowestPassing(beam, sizes).orElse(null);
      if (larger != null) {
        leastArea = width * larger.depth();
        best =
            Text.of(
                "The smallest change of section that would pass is to {} mm, with {}.",
                larger.label(),
                passing(beam, larger).orElseThrow());
      }
      width = Sizes.widerThan(width);
    }
    return best;
  }

  /**
   * A search that fails is slow, so this strides ever further until a size passes, then halves
   * back.
   */
  private static Optional<Size> shallowestPassing(Beam beam, List<Size> sizes) {

    int failed = -1;
    int passed = sizes.size();
    while (failed + 1 < passed) {
      int next =
          passed == sizes.size() ? Math.min(2 * failed + 2, passed - 1) : (failed + passed) / 2;
      if (BarSelection.anyPassing(new BeamProcedure(beam, sizes.get(next))).isPresent()) {
        passed = next;
      } else {
        failed = next;
      }
    }
    return sizes.stream().skip(passed).findFirst();
  }

  /** The beam with its bars left to the program, and an effective depth that follows its depth. */
  private static Beam freed(Beam beam, Size size) {
    Section given = beam.section();
    Double cover =
        given.effectiveDepth() == null
            ? given.effectiveCover()
            : Double.valueOf(size.depth() - given.effectiveDepth());
    Section section =
        new Section(null, null, null, cover, null, given.compressionCover(), given.flange());
    return new Beam(
        beam.id(),
        "",
        "",
        beam.materials(),
        beam.durability(),
        section,
        beam.spans(),
        beam.loads(),
        beam.selfWeight(),
        beam.actions(),
        new Bars(null, null, null, beam.bars().bentUp()),
        beam.barSizes(),
        beam.ductile(),
        beam.method(),
        List.of(),
        beam.forces());
  }

  private static Optional<Text> passing(Beam beam, Size size) {
    return BarSelection.anyPassing(new BeamProcedure(beam, size))
        .map(
            proposal -> {
              Findings findings = new Findings();
              Calc.record(calc -> proposal.record(calc, findings));
              BeamDesign.Outline bars = findings.outline();
              return Text.of(
                  "bottom bars {}, top bars {} and stirrups {}",
                  bars.bottom(),
                  bars.top(),
                  bars.stirrups());
            });
  }
}
