package org.beamsheet.design.beam.selection;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamsheet.design.beam.BeamProcedure;
import org.beamsheet.design.beam.bars.Reinforcement;
import org.beamsheet.design.beam.checks.Findings;
import org.beamsheet.model.Bars;
import org.beamsheet.model.FaceBars;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Place;

/** A beam with its size and bars settled, ready to be worked through. */
public record Proposal(BeamProcedure procedure, Reinforcement bars) {
  /** Of the web, in both faces together. */
  private static final double MODEST_STEEL = 0.025;

  public void record(Calc calc, Findings findings) {
    procedure.run(calc, bars, findings);
  }

  /**
   * The bars with their ends and spacings, as they would be given; empty if the sheet stops short.
   */
  public Optional<Bars> asBuilt() {
    Findings findings = new Findings();
    Calc.record(calc -> record(calc, findings));
    return findings.built();
  }

  /** Whether an office would build it: in two layers at most, and with no section crowded. */
  public boolean isModest() {
    double most = MODEST_STEEL * procedure.size().width() * procedure.size().depth();
    Face main = procedure.source().main();
    return Stream.concat(
            Stream.of(bars.cage(main, Reinforcement.AtSection.PLAIN)),
            bars.sections().entrySet().stream()
                .map(
                    at ->
                        bars.cage(
                            procedure.source().hasOneSection()
                                ? main
                                : at.getKey() instanceof Place.Support ? Face.TOP : Face.BOTTOM,
                            at.getValue())))
        .map(
            cage ->
                Stream.of(Face.values())
                    .flatMap(face -> Stream.ofNullable(cage.bars(face)))
                    .toList())
        .allMatch(
            faces ->
                faces.stream().mapToDouble(FaceBars::area).sum() <= most
                    && faces.stream()
                        .noneMatch(
                            face ->
                                face instanceof FaceBars.Layers real && real.layers().size() > 2));
  }

  public List<Check> failures() {
    return procedure.failures(bars, new Findings());
  }
}
