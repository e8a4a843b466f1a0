package org.beamsheet.design;

import java.util.Optional;
import org.beamsheet.codes.is13920.Scope;
import org.beamsheet.model.Beam;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.SeismicZone;
import org.beamsheet.model.Spans;
import org.beamsheet.model.Support;
import org.beamsheet.trace.Calc;
import org.jspecify.annotations.Nullable;

/** Warns of a beam that may be part of a frame, and is not ductile where frames must be. */
public final class SeismicWarning {
  public static final String REFERENCE = Scope.ZONES.text();

  private SeismicWarning() {}

  /** The zone and what it asks for, for the design basis. */
  public static String requirement(@Nullable SeismicZone zone) {
    if (zone == null) {
      return "Not given. Ductile detailing is compulsory in zones III to V.";
    }
    String need = Scope.isCompulsoryIn(zone) ? "compulsory" : "optional";
    return "Zone " + zone + ", in which ductile detailing is " + need + ".";
  }

  public static boolean appliesTo(Beam beam, @Nullable SeismicZone zone) {
    boolean compulsory = zone != null && Scope.isCompulsoryIn(zone);
    return compulsory && !beam.ductile() && signOfColumns(beam).isPresent();
  }

  public static void record(Calc calc, Beam beam, @Nullable SeismicZone zone) {
    if (zone == null || !appliesTo(beam, zone)) {
      return;
    }
    signOfColumns(beam)
        .ifPresent(
            sign ->
                calc.warn(
                    Scope.ZONES,
                    "Ductile detailing is compulsory in seismic zone {}, and this beam does not have it. {}.",
                    zone,
                    sign));
  }

  private static Optional<String> signOfColumns(Beam beam) {
    Spans spans = beam.spans();
    if (spans != null && spans.hasColumns()) {
      return Optional.of("It stands on columns, so design it as a ductile beam");
    }
    MemberForces forces = beam.forces();
    if (spans != null
        && forces != null
        && forces.line() != null
        && spans.count() == 1
        && spans.left() == Spans.End.SIMPLE
        && spans.right() == Spans.End.SIMPLE) {
      // The model shows that neither end passes moment to a column.
      return Optional.empty();
    }
    boolean noneUnknown =
        spans != null
            && !spans.supports().isEmpty()
            && spans.supports().stream()
                .noneMatch(
                    one -> one.kind() == Support.Kind.SIMPLE || one.kind() == Support.Kind.FIXED);
    return noneUnknown
        ? Optional.empty()
        : behaviour(beam)
            .map(
                sign ->
                    sign + ", so it may stand on columns: if it does, design it as a ductile beam");
  }

  /** Where the kinds of the supports are not given, this goes by how they act. */
  private static Optional<String> behaviour(Beam beam) {
    Spans spans = beam.spans();
    if (spans != null && spans.construction() == Spans.Construction.FRAME) {
      return Optional.of("It is described as part of a frame");
    } else if (spans != null
        && (spans.left() == Spans.End.FIXED || spans.right() == Spans.End.FIXED)) {
      return Optional.of("It has a fixed end");
    } else if (spans != null && spans.construction() == Spans.Construction.ON_BEARINGS) {
      return Optional.empty();
    } else if (beam.forces() != null || (!beam.actions().isEmpty() && beam.loads().isEmpty())) {
      return Optional.of("Its forces are from a separate analysis");
    } else if (beam.actions().stream()
        .anyMatch(actions -> actions.axial() != 0 || actions.torsion() != 0)) {
      return Optional.of("Its supports resist an axial force or torsion");
    } else if (spans != null && spans.count() > 1) {
      return Optional.of("It is continuous over a support");
    }
    return Optional.empty();
  }
}
