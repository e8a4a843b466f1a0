package org.beamsheet.design;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamsheet.design.beam.BeamProcedure;
import org.beamsheet.design.beam.checks.Findings;
import org.beamsheet.design.beam.selection.BarSelection;
import org.beamsheet.design.beam.selection.Proposal;
import org.beamsheet.model.Bars;
import org.beamsheet.model.Beam;
import org.beamsheet.model.FaceBars;
import org.beamsheet.model.Stirrups;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Place;
import org.jspecify.annotations.Nullable;

/**
 * The fewest of the user's bars that must change for a beam of a given size to pass.
 *
 * @param bars as the user would now give them; what is left out is designed
 */
record BarChange(Bars given, Bars bars) {
  /**
   * Empty if no bars pass. Each change is proved as it is stated.
   *
   * @param any whether {@link #anyPass}, which is too slow to ask twice
   * @param givenFail whether the given bars are already known to fail
   */
  static Optional<BarChange> least(Beam beam, boolean any, boolean givenFail) {
    Bars given = beam.bars();
    Bars allFree = freed(beam);
    Bars newStirrups = given.with(null);
    // A search that fails is slow, so the narrower ones wait until the widest has passed.

    Stream<Bars> choices =
        !any || beam.isCapacityProblem()
            ? Stream.of(given, newStirrups, allFree)
            : Stream.of(
                given,
                newStirrups,
                given.with(Face.BOTTOM, null),
                given.with(Face.TOP, null),
                given.with(Face.BOTTOM, null).with(null),
                given.with(Face.TOP, null).with(null),
                given.with(Face.BOTTOM, null).with(Face.TOP, null),
                allFree);
    for (Bars kept : choices.distinct().skip(givenFail ? 1 : 0).toList()) {
      if (kept.equals(allFree) ? any : passes(beam.with(kept))) {
        return Optional.of(new BarChange(given, named(beam, kept)));
      }
    }
    return Optional.empty();
  }

  static boolean anyPass(Beam beam) {
    return passes(beam.with(freed(beam)));
  }

  /** Without its main bars a problem of capacity would be another problem. */
  private static Bars freed(Beam beam) {
    Bars given = beam.bars();
    return beam.isCapacityProblem() ? given.with(null) : given.toBeDesigned();
  }

  private static BeamProcedure procedure(Beam beam) {
    return new BeamProcedure(beam, Sizing.of(beam));
  }

  static boolean passes(Beam beam) {
    return beam.isCapacityProblem()
        ? BarSelection.best(procedure(beam)).failures().isEmpty()
        : BarSelection.anyPassing(procedure(beam)).isPresent();
  }

  /** The bars found, in place of those set free, if they pass when given from end to end. */
  private static Bars named(Beam beam, Bars kept) {
    Bars given = beam.bars();
    if (kept.equals(given)) {
      return kept;
    }
    Proposal found = BarSelection.best(procedure(beam.with(kept)));
    Findings findings = new Findings();
    Calc.record(calc -> found.record(calc, findings));
    Stirrups closest =
        findings.locations().stream()
            .flatMap(location -> Stream.ofNullable(location.section().stirrups()))
            .min(
                Comparator.comparingDouble(
                    one -> requireNonNullElse(one.spacing(), Double.MAX_VALUE)))
            .orElse(null);
    Bars named =
        new Bars(
            given.bottom() == null || kept.bottom() != null
                ? kept.bottom()
                : heaviest(found, Face.BOTTOM),
            given.top() == null || kept.top() != null ? kept.top() : heaviest(found, Face.TOP),
            given.stirrups() == null || kept.stirrups() != null ? kept.stirrups() : closest,
            given.bentUp());
    return passes(beam.with(named)) ? named : kept;
  }

  private static @Nullable FaceBars heaviest(Proposal found, Face face) {
    FaceBars through = found.bars().through(face);
    return through == null
        ? null
        : found.bars().sections().entrySet().stream()
            .filter(at -> at.getKey() instanceof Place.Support == (face == Face.TOP))
            .map(at -> at.getValue().extras().addedTo(through))
            .max(Comparator.comparingDouble(FaceBars::area))
            .orElse(through);
  }

  boolean changesStirrups() {
    return !Objects.equals(given.stirrups(), bars.stirrups());
  }

  /** Whether the face is known to end with more steel than it had. */
  boolean addsTo(Face face) {
    FaceBars before = given.in(face);
    FaceBars after = bars.in(face);
    return before != null && after != null && after.area() > before.area();
  }

  /** Such as "provide 3-20 at the bottom". None if the bars stay as given. */
  List<String> steps() {
    List<String> provided = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (Face face : List.of(Face.BOTTOM, Face.TOP)) {
      FaceBars after = bars.in(face);
      if (after == null && given.in(face) != null) {
        leftOut.add(face.label());
      } else if (after != null && !after.equals(given.in(face))) {
        provided.add(FaceBars.inWords(after.label()) + " at the " + face.label());
      }
    }
    Stirrups stirrups = bars.stirrups();
    if (changesStirrups() && stirrups == null) {
      leftOut.add("stirrups");
    } else if (changesStirrups() && stirrups != null) {
      provided.add("stirrups " + stirrups.label());
    }
    List<String> steps = new ArrayList<>();
    if (!provided.isEmpty()) {
      steps.add("provide " + String.join(" and ", provided));
    }
    if (!leftOut.isEmpty()) {
      steps.add("leave out bars." + String.join(" and bars.", leftOut) + ", to have them designed");
    }
    return steps;
  }
}
