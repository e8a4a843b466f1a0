package org.beamsheet.design.beam.forces.given;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.model.Actions;

/** The few cases of a member that its sheet works through. */
record GoverningCases(List<Pick> picks) {
  /** What a case is worked through for. */
  enum Use {
    BENDING,
    SHEAR
  }

  /**
   * A case and why it is printed.
   *
   * @param greatest the forces of which it has most; none if it came out worst on the bars
   */
  record Pick(ForceCase forces, List<String> greatest, Set<Use> uses) {}

  static GoverningCases of(ForceCases cases) {
    GoverningCases governing =
        new GoverningCases(List.of())
            .withGreatest(cases, "sagging", ForceCase::moment, Use.BENDING)
            .withGreatest(cases, "hogging", one -> -one.moment(), Use.BENDING);
    if (governing.picks.isEmpty()) {
      governing = governing.with(cases.greatest(ForceCase::shear), List.of("moment"), Use.BENDING);
    }
    return governing
        .with(cases.greatest(ForceCase::shear), List.of("shear"), Use.SHEAR)
        .withGreatest(cases, "torsion", ForceCase::torsion, Use.SHEAR)
        .withGreatest(cases, "tension", one -> -one.axial(), Use.BENDING)
        .withGreatest(cases, "compression", ForceCase::axial, Use.BENDING);
  }

  private GoverningCases withGreatest(
      ForceCases cases, String force, ToDoubleFunction<ForceCase> measure, Use use) {
    ForceCase most = cases.greatest(measure);
    return measure.applyAsDouble(most) > 0 ? with(most, List.of(force), use) : this;
  }

  GoverningCases with(ForceCase forces, List<String> greatest, Use use) {
    List<Pick> more = new ArrayList<>(picks);
    for (int i = 0; i < more.size(); i++) {
      Pick held = more.get(i);
      if (held.forces().equals(forces)) {
        Set<Use> uses = EnumSet.of(use);
        uses.addAll(held.uses());
        more.set(
            i,
            new Pick(
                forces, Stream.concat(held.greatest().stream(), greatest.stream()).toList(), uses));
        return new GoverningCases(more);
      }
    }
    more.add(new Pick(forces, greatest, EnumSet.of(use)));
    return new GoverningCases(more);
  }

  List<ForceCase> cases(Use use) {
    return picks.stream().filter(pick -> pick.uses().contains(use)).map(Pick::forces).toList();
  }

  List<Actions> actions() {
    return IntStream.range(0, picks.size())
        .mapToObj(i -> picks.get(i).forces().actions(name(i)))
        .toList();
  }

  private String name(int index) {
    List<String> greatest = picks.get(index).greatest();
    return "Case "
        + (index + 1)
        + ", "
        + (greatest.isEmpty()
            ? "worse on these bars"
            : "maximum " + String.join(", ", greatest).replaceFirst(", (\\w+)$", " and $1"));
  }
}
