package org.beamsheet.input.forces;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.beamsheet.input.beam.BeamReader;
import org.beamsheet.input.beam.SpanReader;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.keys.Problems;
import org.beamsheet.model.Beam;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.MemberForces.Coverage;
import org.beamsheet.model.MemberForces.Unknown;
import org.beamsheet.model.Method;
import org.beamsheet.model.Spans;
import org.beamsheet.model.Spelling;
import org.beamsheet.trace.Digits;
import org.jspecify.annotations.Nullable;

/**
 * Makes a beam of one member of an export and the entry that selects it. Whatever has to be assumed
 * on the way goes onto the beam's sheet as a warning.
 */
final class MemberReader {
  static final String IDLE_ANALYSIS =
      "The analysis and redistribution of the defaults are not applied: imported forces are used as they stand.";

  /** By how many mm a typed span may fall short of the model's. */
  private static final double ROUNDING = 50;

  private final Export export;
  private final ExportMember member;
  private final Fields entry;
  private final Problems problems;
  private final List<String> warnings = new ArrayList<>();
  private final Set<Unknown> unknowns = EnumSet.noneOf(Unknown.class);

  MemberReader(Export export, ExportMember member, Fields entry, Problems problems) {
    this.export = export;
    this.member = member;
    this.entry = entry;
    this.problems = problems;
  }

  /** Throws a {@link TableException} for a fault in the member's rows. */
  Beam read(Set<String> cases, String gravity, boolean uniform, boolean ignoreTorsion) {
    MemberRows exported = new MemberRows(export, member, cases, gravity);
    MemberKeys keys = new MemberKeys(export, member, entry);
    warnings.addAll(exported.warnings());
    warnings.addAll(keys.warnings());
    if (member.layout() != ExportLayout.END_FORCES) {
      Slopes.mismatch(Stations.byCurve(exported.all()))
          .ifPresent(words -> warnings.add("Check the export's units: " + words + "."));
    }
    MemberForces forces =
        new MemberForces(export.sourceOf(member), exported.coverage(), gravity, exported.all());
    forces = ignoreTorsion ? forces.withoutTorsion() : forces;
    Beam beam = beam(keys.sized(), forces);
    warnings.addAll(export.sizes().differences(member.id(), beam));
    warnOfIdleKeys(beam.method(), uniform && forces.coverage() != Coverage.ENDS);

    List<MemberForces.Row> rows =
        forces.coverage() == Coverage.ENDS ? withSpan(exported, beam, uniform) : exported.all();
    Holding holding =
        forces.coverage() == Coverage.PEAKS || unknowns.contains(Unknown.SPAN_MOMENT)
            ? Holding.BOTH_ENDS
            : Holding.of(rows);
    if (holding == Holding.PIECE) {
      asPiece(keys.hasTypedSpan());
    } else if (holding.isCantilever()) {
      beam =
          asCantilever(beam, keys.asCantilever(holding == Holding.CANTILEVER_FROM_START), forces);
    }
    Coverage coverage = rows.size() > exported.all().size() ? Coverage.STATIONS : forces.coverage();
    MemberForces whole =
        new MemberForces(
            export.sourceOf(member),
            coverage,
            gravity,
            rows,
            List.copyOf(warnings),
            Collections.unmodifiableSet(unknowns));
    return beam.with(ignoreTorsion ? whole.withoutTorsion() : whole);
  }

  private Beam beam(Item.Mapping keys, MemberForces forces) {
    Fields fields = new Fields(keys, problems, member.id());
    if (fields.map(Key.SECTION).given(Key.WIDTH, Key.DEPTH).size() < 2) {
      fields.reject(
          fields.hasOwn(Key.SECTION) ? Key.SECTION : Key.FORCES,
          export.name()
              + " does not give the size of the member; add that of the model, such as section: {width: 300, depth: 450}");
    }
    Beam beam = BeamReader.read(member.id(), fields, forces);
    checkSpan(beam.spans(), forces.rows(), fields);
    return beam;
  }

  /** Too short a span would pass the check of deflection. */
  private static void checkSpan(@Nullable Spans spans, List<MemberForces.Row> rows, Fields fields) {
    DoubleSummaryStatistics stations =
        rows.stream().mapToDouble(MemberForces.Row::station).summaryStatistics();
    double covered = stations.getMax() - stations.getMin();
    if (spans != null
        && spans.measure() == Spans.Measure.CENTRES
        && covered > spans.lengths().get(0) + ROUNDING) {
      fields.reject(
          Key.SPAN,
          "the span is shorter than the "
              + Digits.show(covered)
              + " mm between the member's first and last stations; give the length of the member in the model");
    }
  }

  private void warnOfIdleKeys(Method method, boolean idleSpanLoad) {
    if (method.shearAt() != Method.ShearAt.SUPPORT) {
      warnings.add(
          "shear_at: "
              + Spelling.of(method.shearAt())
              + " is not applied: imported shear is taken at the export's stations, with no reduction near a support.");
    }
    if (method.redistribution() > 0 || method.analysis() != Method.Analysis.ELASTIC) {
      warnings.add(IDLE_ANALYSIS);
    }
    if (idleSpanLoad) {
      warnings.add("span_load is not applied: it is for an export of end forces only.");
    }
  }

  private List<MemberForces.Row> withSpan(MemberRows exported, Beam beam, boolean uniform) {
    Spans spans = beam.spans();
    Double length =
        member.layout() == ExportLayout.END_FORCES && spans != null
            ? SpanReader.betweenCentres(spans, 0)
            : null;
    SpanFromEnds span = SpanFromEnds.of(exported.byCase(), length, uniform);
    warnings.addAll(span.warnings());
    if (!span.known()) {
      unknowns.add(Unknown.SPAN_MOMENT);
    }
    return span.rows();
  }

  /** A span or supports that the entry gives are the user's word, and stand. */
  private void asPiece(boolean hasTypedSpan) {
    String piece =
        "The forces show that an end of the member is not held, so it is taken as a piece of a longer beam. ";
    if (hasTypedSpan || entry.hasOwn(Key.SUPPORTS)) {
      warnings.add(
          piece
              + "Span/depth holds only if the span and supports given are those of the whole beam.");
    } else {
      warnings.add(
          piece
              + "Its span is not known: give the span of the whole beam, or its supports if both its ends are held.");
      unknowns.add(Unknown.SPAN);
    }
  }

  private Beam asCantilever(Beam beam, Item.Mapping keys, MemberForces forces) {
    String unheld = "The forces show that an end of the member is not held";
    Spans spans = beam.spans();
    if (spans != null && spans.endsGiven()) {
      if (!spans.isCantilever(0)) {
        warnings.add(unheld + ", as in a cantilever, but it is checked with the supports given.");
      }
      return beam;
    }
    warnings.add(
        unheld
            + ", so it is assumed to be a cantilever. If both its ends are held, give its supports.");
    return spans == null ? beam : beam(keys, forces);
  }
}
