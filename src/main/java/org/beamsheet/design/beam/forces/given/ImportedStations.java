package org.beamsheet.design.beam.forces.given;

import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamsheet.design.beam.forces.StatedForces;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.result.Result;
import org.beamsheet.design.section.ForceSet;
import org.beamsheet.model.MemberForces;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Value;

/** What the stations of an export tell of the shear along a member. */
record ImportedStations(ForceCases cases, List<ForceSet> shears) implements StatedForces {
  /** The close stirrups cover at least this share of the length at each held end. */
  private static final double END_SHARE = 0.2;

  @Override
  public boolean isCutFromFrame() {
    return true;
  }

  @Override
  public Optional<Gravity> gravity(Calc calc, BeamLine line) {
    return ImportedGravity.record(calc, cases, line);
  }

  /**
   * It starts and ends at stations that every combination has, so that no shear in it is guessed.
   */
  @Override
  public Optional<Stretch> middle(BeamLine line, double keepOut) {
    double length = cases.last() - cases.first();
    // An end station may be at the face or at the centre of its support: this allows for either.
    double end = Math.max(END_SHARE * length, keepOut);
    boolean cantilever = line.isOverhang(0);
    double from = cases.first() + (cantilever && !cases.isHeldAtStart() ? 0 : end);
    double to = cases.last() - (cantilever && cases.isHeldAtStart() ? 0 : end);
    List<Double> within =
        cases.stations().stream().filter(x -> x >= from && x <= to && cases.isComplete(x)).toList();
    if (!cases.hasStations() || within.size() < 2) {
      return Optional.empty();
    }
    double first = within.get(0);
    double last = within.get(within.size() - 1);
    double unmeasured = Math.max(0, line.clear(0) - length) / (cantilever ? 1 : 2);
    return Optional.of(
        new Stretch(
            first,
            last,
            Math.max(first - cases.first(), cases.last() - last) + unmeasured,
            calc -> bounds(calc, first, last)));
  }

  /** The most shear, torsion and tension in a stretch, taken together. */
  private List<ForceSet> bounds(Calc calc, double from, double to) {
    List<MemberForces.Row> rows =
        cases.forces().rows().stream()
            .filter(row -> row.station() >= from && row.station() <= to)
            .toList();
    ForceCase bound =
        ForceCase.pairing(
            rows.get(0), ForceCase.greatest(rows, rows.get(0), row -> -row.axial()), rows);
    Value vu =
        calc.input("Vu", "Maximum shear here, " + cases.cite(bound.shearRow()), bound.shear(), KN);
    Value pu =
        bound.axial() >= 0
            ? Value.absent("Pu")
            : calc.input(
                "Pu", "Maximum tension here, " + cases.cite(bound.axialRow()), bound.axial(), KN);
    Value tu =
        bound.torsion() == 0
            ? Value.absent("Tu")
            : calc.input(
                "Tu",
                "Maximum torsion here, " + cases.cite(bound.torsionRow()),
                bound.torsion(),
                KN_M);
    return rows.stream()
        .map(row -> ForceCase.of(row).tension(cases.main()))
        .distinct()
        .map(face -> new ForceSet(null, "", face, null, vu, pu, tu))
        .toList();
  }

  @Override
  public List<Reported> byPlace() {
    List<Double> stations = cases.stations();
    if (stations.size() < 2 || cases.isPeaks()) {
      return List.of();
    }
    List<Reported> places =
        new ArrayList<>(List.of(greatest(new Place.Support(1), 0, cases.first(), cases.first())));
    if (cases.hasStations()) {
      places.add(
          greatest(
              new Place.Span(1, true), 0.5, stations.get(1), stations.get(stations.size() - 2)));
    }
    places.add(greatest(new Place.Support(2), 1, cases.last(), cases.last()));
    return places;
  }

  private Reported greatest(Place.Site site, double share, double from, double to) {
    return new Reported(
        site,
        share,
        new EnumMap<>(
            Map.of(
                Result.MU,
                    Value.constant(cases.most(from, to, one -> Math.abs(one.moment())), KN_M),
                Result.MU_SAG, Value.constant(cases.most(from, to, ForceCase::moment), KN_M),
                Result.MU_HOG, Value.constant(cases.most(from, to, one -> -one.moment()), KN_M),
                Result.VU, Value.constant(cases.most(from, to, ForceCase::shear), KN))));
  }
}
