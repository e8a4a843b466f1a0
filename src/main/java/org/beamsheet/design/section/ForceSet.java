package org.beamsheet.design.section;

import java.util.List;
import org.beamsheet.codes.is456.Torsion;
import org.beamsheet.design.result.Result;
import org.beamsheet.design.result.Results;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * Factored forces that act together on a section. Those that do not act are absent.
 *
 * @param loadCase null if it is the only one
 * @param name its subheading, or empty if it is the only one
 * @param mu the size of the moment; null where the question is what the section can carry
 * @param pu the axial force, compression positive
 */
public record ForceSet(
    Place.@Nullable LoadCase loadCase,
    String name,
    Face tension,
    @Nullable Value mu,
    Value vu,
    Value pu,
    Value tu) {
  /** A moment with whatever axial force and torsion act all along the beam. */
  public static ForceSet bending(Face tension, @Nullable Value mu, Value pu, Value tu) {
    return new ForceSet(null, "", tension, mu, Value.absent("Vu"), pu, tu);
  }

  public Calc scope(Calc calc) {
    return loadCase == null ? calc : calc.at(loadCase);
  }

  public boolean isTwisted() {
    return !tu.isAbsent();
  }

  /** The same forces as a case of shear. */
  public ShearCase inShear(Calc calc, boolean bentUp) {
    return new ShearCase(scope(calc), name, tension, vu, pu, tu, bentUp);
  }

  /**
   * The cases of bending that it makes: itself or, with torsion, the equivalent moments of 41.4.2.
   */
  public List<BendingCase> inBending(Calc outer, SectionData data, Results results) {
    Calc calc = scope(outer);
    if (mu == null || !isTwisted()) {
      return List.of(new BendingCase(calc, name, tension, mu, pu));
    }
    if (!name.isEmpty()) {
      calc.subheading(name);
    }
    Value mt = calc.apply(Torsion.MOMENT, tu, data);
    Value first = calc.apply(Torsion.EQUIVALENT_MOMENT, mu.as("Mu"), mt);
    results.offer(Result.ME1, first);
    if (calc.isAtMost(mt, mu, Torsion.REVERSES)) {
      return List.of(new BendingCase(calc, name, tension, first, pu));
    }
    Value second = calc.apply(Torsion.OPPOSITE_MOMENT, mu.as("Mu"), mt);
    results.offer(Result.ME2, second);
    return List.of(
        new BendingCase(calc, heading(tension), tension, first, pu),
        new BendingCase(
            calc.within("opposite", ""),
            heading(tension.opposite()),
            tension.opposite(),
            second,
            pu));
  }

  private String heading(Face face) {
    return (name.isEmpty() ? "" : name + ": ")
        + (face == Face.TOP ? "Top" : "Bottom")
        + " face in tension";
  }
}
