package org.beamsheet.design;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beamsheet.codes.is13920.DuctileBeam;
import org.beamsheet.codes.is456.Coefficients;
import org.beamsheet.codes.is456.Cover;
import org.beamsheet.codes.sp16.AidEquations;
import org.beamsheet.model.Beam;
import org.beamsheet.model.Durability;
import org.beamsheet.model.Exposure;
import org.beamsheet.model.Materials;
import org.beamsheet.model.Method;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Rule;

/** Corrections to the data that no bars or size can make up for: grades, cover and methods. */
record DataChange(Beam beam, List<String> steps, List<Check> cured) {
  static DataChange none(Beam beam) {
    return new DataChange(beam, List.of(), List.of());
  }

  /** With the corrections that these failures call for, each made once. */
  DataChange correcting(List<Check> failures) {
    DataChange change = this;
    for (Check failure : failures) {
      change = change.cures(failure) ? change : change.correcting(failure);
    }
    return change;
  }

  boolean cures(Check failure) {
    return cured.stream()
        .map(Check::rule)
        .anyMatch(
            rule ->
                rule.is(failure.rule()) || (isOfConcrete(rule) && isOfConcrete(failure.rule())));
  }

  private static boolean isOfConcrete(Rule rule) {
    return rule.is(Cover.GRADE) || rule.is(DuctileBeam.CONCRETE);
  }

  private DataChange correcting(Check failure) {
    Rule rule = failure.rule();
    Materials materials = beam.materials();
    Durability durability = beam.durability();
    Method method = beam.method();
    if (isOfConcrete(rule)) {
      // No exposure asks for less than IS 13920 does.
      Materials.Concrete concrete =
          new Materials.Concrete(
              Cover.leastGrade(requireNonNullElse(durability.exposure(), Exposure.MILD)));
      return then(
          beam.with(new Materials(concrete, materials.steel(), materials.stirrupSteel())),
          "use " + concrete.label() + " concrete",
          failure);
    } else if (rule.is(DuctileBeam.STEEL)) {
      return withDuctileSteel(failure);
    } else if (rule.is(Cover.COVER)) {
      double cover = failure.statement().values().get(1).number();
      return then(
          beam.with(
              new Durability(
                  durability.exposure(), durability.fireRating(), cover, durability.aggregate())),
          "increase the cover to " + Digits.showRounded(cover) + " mm",
          failure);
    } else if (rule.is(Coefficients.APPLY)) {
      return then(beam.with(method.analysedElastically()), "write analysis: elastic", failure);
    } else if (rule.is(AidEquations.WITHIN)) {
      return then(
          beam.with(method.using(Method.Flexure.DIRECT, method.axial())),
          "write flexure: direct",
          failure);
    }
    return this;
  }

  private DataChange withDuctileSteel(Check failure) {
    Materials given = beam.materials();
    Materials.Steel main = ductile(given.steel());
    Materials.Steel stirrups = given.stirrupSteel() == null ? null : ductile(given.stirrupSteel());
    List<String> grades = new ArrayList<>();
    if (!main.equals(given.steel())) {
      grades.add(main.label() + " steel");
    }
    if (stirrups != null && !stirrups.equals(given.stirrupSteel())) {
      grades.add(stirrups.label() + " stirrups");
    }
    return grades.isEmpty()
        ? this
        : then(
            beam.with(new Materials(given.concrete(), main, stirrups)),
            "use " + String.join(" and ", grades),
            failure);
  }

  /** The grade itself if IS 13920 admits it, else the nearest that it does. */
  private static Materials.Steel ductile(Materials.Steel steel) {
    return DuctileBeam.elongation(steel).orElse(0) >= DuctileBeam.LEAST_ELONGATION.number()
        ? steel
        : new Materials.Steel(steel.fy() < 500 ? 415 : steel.fy() < 550 ? 500 : 550, "D");
  }

  private DataChange then(Beam changed, String step, Check failure) {
    return new DataChange(
        changed,
        Stream.concat(steps.stream(), Stream.of(step)).toList(),
        Stream.concat(cured.stream(), Stream.of(failure)).toList());
  }
}
