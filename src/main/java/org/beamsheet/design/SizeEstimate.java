package org.beamsheet.design;

import java.util.List;
import java.util.Map;
import org.beamsheet.codes.is456.AxialForce;
import org.beamsheet.codes.is456.Shear;
import org.beamsheet.codes.is456.SpanRules;
import org.beamsheet.design.beam.BeamProcedure;
import org.beamsheet.design.beam.checks.Findings;
import org.beamsheet.design.result.Result;
import org.beamsheet.design.section.Cage;
import org.beamsheet.design.section.Size;
import org.beamsheet.model.Beam;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Value;

/**
 * A quick look at a size, with nominal bars in it.
 *
 * @param objection the title of a failed check that a larger section would mend, or empty
 */
record SizeEstimate(Map<Result, Value> results, String objection) {
  private static final List<Rule> OF_SIZE =
      List.of(Shear.WEB_CRUSHING, SpanRules.LATERAL_STABILITY, AxialForce.IS_A_BEAM);

  static SizeEstimate of(Beam beam, Size size) {
    BeamProcedure procedure = new BeamProcedure(beam, size);
    Findings findings = new Findings();
    String objection =
        procedure.failures(procedure.nominalBars(Cage.NOMINAL_BAR), findings).stream()
            .map(Check::rule)
            .filter(rule -> OF_SIZE.stream().anyMatch(rule::is))
            .map(Rule::title)
            .findFirst()
            .orElse("");
    return new SizeEstimate(findings.results(), objection);
  }

  /** The steel required over the balanced steel, at the worst section. */
  double steelShare() {
    Value required = results.get(Result.AST_REQ);
    Value balanced = results.get(Result.AST_LIM);
    return required == null || balanced == null
        ? Double.MAX_VALUE
        : required.number() / balanced.number();
  }
}
