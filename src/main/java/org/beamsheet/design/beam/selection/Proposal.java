package org.beamsheet.design.beam.selection;

import java.util.List;
import org.beamsheet.design.beam.BeamProcedure;
import org.beamsheet.design.beam.bars.Reinforcement;
import org.beamsheet.design.beam.checks.Findings;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Check;

/** A beam with its size and bars settled, ready to be worked through. */
public record Proposal(BeamProcedure procedure, Reinforcement bars) {
  public void record(Calc calc, Findings findings) {
    procedure.run(calc, bars, findings);
  }

  public List<Check> failures() {
    return procedure.failures(bars, new Findings());
  }
}
