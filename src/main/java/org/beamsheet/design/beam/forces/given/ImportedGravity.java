package org.beamsheet.design.beam.forces.given;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.beamsheet.codes.is13920.Links;
import org.beamsheet.design.beam.forces.StatedForces;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.MemberForces.Row;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * The gravity shear of IS 13920 6.3.3 in an imported member: that of the gravity combination, with
 * the effect of its end moments taken out.
 *
 * @param length between the end stations
 * @param continuity the shear that those end moments cause
 */
record ImportedGravity(
    ForceCases cases, BeamLine line, List<Row> gravity, Value length, Value continuity)
    implements StatedForces.Gravity {
  private static final Formula CONTINUITY =
      Formula.of(
          "imported_gravity.continuity",
          "V_c = (M_2 - M_1) / l",
          KN,
          STATICS,
          "Shear from the end moments of the gravity case");
  private static final Formula BETWEEN_HINGES =
      Formula.of(
          "imported_gravity.between_hinges",
          "lh = min(ln, l)",
          MM,
          GEOMETRY,
          "Length between the hinges");

  /** Empty where the shear cannot be found, which fails. */
  static Optional<StatedForces.Gravity> record(Calc calc, ForceCases cases, BeamLine line) {
    String name = cases.forces().gravityCase();
    List<Row> gravity =
        cases.forces().rows().stream()
            .filter(row -> row.combination().equalsIgnoreCase(name))
            .sorted(Comparator.comparingDouble(Row::station))
            .toList();
    String lack =
        line.count() == 0 && !cases.isMeasured() ? "the span is not known" : lack(cases, gravity);
    if (!lack.isEmpty()) {
      calc.fail(Links.HAS_GRAVITY_SHEAR, Text.literal(lack));
      return Optional.empty();
    }
    Row start = gravity.get(0);
    Row end = gravity.get(gravity.size() - 1);
    Value length =
        calc.input(
                "l_g",
                "Length between the end stations",
                cases.isMeasured()
                    ? end.station() - start.station()
                    : line.nodes().spans().lengths().get(0),
                MM)
            .as("l");
    Value continuity =
        calc.apply(
            CONTINUITY,
            calc.input(
                "M_1",
                "Gravity moment, " + cases.cite(start),
                ForceCase.clean(start.moment()),
                KN_M),
            calc.input(
                "M_2", "Gravity moment, " + cases.cite(end), ForceCase.clean(end.moment()), KN_M),
            length);
    noteAssumedSpan(calc, line.nodes().spans());
    return Optional.of(new ImportedGravity(cases, line, gravity, length, continuity));
  }

  /** Says what the length between the hinges rests on, unless it was given. */
  private static void noteAssumedSpan(Calc calc, Spans spans) {
    if (spans.count() == 0) {
      calc.notChecked(
          "The clear span, and the depth against it (IS 13920 6.1.3): the end stations are taken to be at the faces of the joints. If they are at the centres, the hinges' shear is greater: give the clear span.");
    } else if (spans.supportWidths().isEmpty() && spans.measure() != Spans.Measure.CLEAR) {
      calc.notChecked(
          "The clear span between the hinges rests on the end stations and an assumed width of support: wider columns would raise the shear.");
    }
  }

  private static String lack(ForceCases cases, List<Row> gravity) {
    if (cases.isPeaks()) {
      return "the export gives only the maximum forces, and no gravity combination";
    }
    if (cases.forces().gravityCase().isEmpty()) {
      return "no gravity combination is named";
    }
    if (gravity.size() < 2
        || gravity.get(0).station() > cases.first()
        || gravity.get(gravity.size() - 1).station() < cases.last()
        || cases.stations().size() < 2) {
      return "the gravity combination has no forces at both ends of this member";
    }
    return gravity.stream().allMatch(row -> row.bound() == MemberForces.Bound.TOGETHER)
        ? ""
        : "the gravity combination is an envelope, whose forces need not act together";
  }

  @Override
  public Value hingeSpan(Calc calc) {
    return line.count() == 0
        ? length
        : calc.apply(BETWEEN_HINGES, line.spans().get(0).clear().as("ln"), length);
  }

  @Override
  public Value shear(Calc calc, StatedForces.@Nullable Stretch within) {
    Row worst =
        gravity.stream()
            .filter(
                row ->
                    within == null
                        || (row.station() >= within.from() && row.station() <= within.to()))
            .max(Comparator.comparingDouble(row -> Math.abs(row.shear() - continuity.number())))
            .orElseThrow();
    Value shear =
        calc.input("V", "Gravity shear, " + cases.cite(worst), ForceCase.clean(worst.shear()), KN);
    return calc.apply(Links.SIMPLE_GRAVITY_SHEAR, shear, continuity);
  }
}
