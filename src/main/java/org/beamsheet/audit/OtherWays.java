package org.beamsheet.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamsheet.design.Calculation;
import org.beamsheet.model.Beam;
import org.beamsheet.model.Method;
import org.beamsheet.model.Spelling;
import org.beamsheet.trace.StandIn;

/** Works a beam by the other methods that textbooks accept, to see if one gives a hand value. */
final class OtherWays {
  private OtherWays() {}

  static List<String> thatGive(Claim claim, Beam beam, StandIn earlier) {
    List<String> found = new ArrayList<>();
    ways(beam)
        .forEach(
            (name, method) -> {
              boolean gives =
                  !method.equals(beam.method())
                      && Replay.attempt(Calculation.of(beam.with(method)), earlier)
                          .flatMap(design -> new Names(design).find(claim.hand().name()))
                          .filter(
                              value ->
                                  value
                                      .unit()
                                      .dimension()
                                      .equals(claim.target().unit().dimension()))
                          .filter(
                              value ->
                                  claim.isGivenBy(
                                      value.in(claim.target().unit()).number(), Causes.TOLERANCE))
                          .isPresent();
              if (gives) {
                found.add(
                    "another accepted method, which the project file can ask for with " + name);
              }
            });
    return found;
  }

  private static Map<String, Method> ways(Beam beam) {
    Method own = beam.method();
    Map<String, Method> ways = new LinkedHashMap<>();
    for (Method.ShearAt at :
        beam.spans() == null ? List.<Method.ShearAt>of() : List.of(Method.ShearAt.values())) {
      ways.put(
          "shear_at: " + Spelling.of(at),
          varied(own, own.steelCurve(), own.deductDisplacedConcrete(), at, own.analysis()));
    }
    boolean deduct = !own.deductDisplacedConcrete();
    if (own.flexure() == Method.Flexure.DIRECT) {
      ways.put(
          "displaced_concrete: " + (deduct ? "deduct" : "ignore"),
          varied(own, own.steelCurve(), deduct, own.shearAt(), own.analysis()));
      for (Method.SteelCurve curve : Method.SteelCurve.values()) {
        ways.put(
            "steel_curve: " + Spelling.of(curve),
            varied(own, curve, own.deductDisplacedConcrete(), own.shearAt(), own.analysis()));
      }
    }
    boolean axial = beam.actions().stream().anyMatch(actions -> actions.axial() != 0);
    boolean plain =
        beam.section().flange() == null && own.stressBlock() instanceof Method.StressBlock.Code;
    if (plain && axial) {
      Stream.of(Method.Axial.values())
          .forEach(way -> ways.put("axial: " + Spelling.of(way), own.using(own.flexure(), way)));
    } else if (plain && own.steelCurve() == Method.SteelCurve.IS456) {
      ways.put("flexure: sp16-table", own.using(Method.Flexure.SP16_TABLE, own.axial()));
    }
    if (beam.spans() != null && beam.spans().count() > 2 && own.redistribution() == 0) {
      Stream.of(Method.Analysis.values())
          .forEach(
              way ->
                  ways.put(
                      "analysis: " + Spelling.of(way),
                      varied(
                          own,
                          own.steelCurve(),
                          own.deductDisplacedConcrete(),
                          own.shearAt(),
                          way)));
    }
    return ways;
  }

  private static Method varied(
      Method own,
      Method.SteelCurve curve,
      boolean deduct,
      Method.ShearAt at,
      Method.Analysis analysis) {
    return new Method(
        own.flexure(),
        own.compare(),
        curve,
        deduct,
        own.stressBlock(),
        own.capOverReinforced(),
        own.axial(),
        analysis,
        own.redistribution(),
        at,
        own.momentAt(),
        own.calculateDeflection(),
        own.crackWidth());
  }
}
