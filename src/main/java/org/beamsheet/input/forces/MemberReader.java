package org.beamsheet.input.forces;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.input.beam.BeamReader;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.keys.Position;
import org.beamsheet.input.keys.Problems;
import org.beamsheet.input.table.TableException;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.Beam;
import org.beamsheet.model.ForceImport;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Digits;
import org.jspecify.annotations.Nullable;

/** Makes a beam of one member of an export and the entry that selects it. */
final class MemberReader {
  /** The bounds of plausible actions, in kN and kNm. */
  private static final double MOST_FORCE = 20_000;

  private static final double MOST_MOMENT = 50_000;

  /** By how many mm a typed span may fall short of the model's. */
  private static final double ROUNDING = 50;

  private final Export export;
  private final ExportMember member;
  private final Fields entry;
  private final List<String> warnings = new ArrayList<>();

  MemberReader(Export export, ExportMember member, Fields entry) {
    this.export = export;
    this.member = member;
    this.entry = entry;
  }

  /** Throws a {@link TableException} for a fault in the member's rows. */
  Beam read(Set<String> cases, String gravity, Problems problems) {
    List<MemberForces.Row> rows = export.take(member, cases);
    Map<String, List<MemberForces.Row>> byCase =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    MemberForces.Row::combination, LinkedHashMap::new, Collectors.toList()));
    checkRows(rows, byCase, gravity);
    warnOfGaps(cases, byCase);
    Fields fields = new Fields(withSizes(), problems, member.id());
    if (fields.map(Key.SECTION).given(Key.WIDTH, Key.DEPTH).size() < 2) {
      fields.reject(
          fields.hasOwn(Key.SECTION) ? Key.SECTION : Key.FORCES,
          export.name()
              + " does not give the size of the member; add that of the model, such as section: {width: 300, depth: 450}");
    }
    String sheet = member.table().header().sheet();
    String file = export.name() + (sheet.isEmpty() ? "" : ", sheet " + sheet);
    Beam beam =
        BeamReader.read(
            member.id(),
            fields,
            new MemberForces(file, coverage(byCase), gravity, rows, List.copyOf(warnings)));
    checkSpan(beam.spans(), rows, fields);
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

  private MemberForces.Coverage coverage(Map<String, List<MemberForces.Row>> byCase) {
    if (member.layout() == ExportLayout.PEAKS) {
      return MemberForces.Coverage.PEAKS;
    }
    return byCase.values().stream().allMatch(rows -> stations(rows) > 2)
        ? MemberForces.Coverage.STATIONS
        : MemberForces.Coverage.ENDS;
  }

  private static long stations(List<MemberForces.Row> rows) {
    return rows.stream().mapToDouble(MemberForces.Row::station).distinct().count();
  }

  private void checkRows(
      List<MemberForces.Row> rows, Map<String, List<MemberForces.Row>> byCase, String gravity) {
    if (rows.isEmpty() || (!gravity.isEmpty() && !byCase.containsKey(gravity))) {
      throw member.error(
          member.id()
              + " has no row for "
              + (rows.isEmpty() ? "the combinations" : Words.quote(gravity))
              + "; export them, or name the member under except");
    }
    for (MemberForces.Row row : rows) {
      TableRow place = member.row(row.number());
      if (Math.max(Math.abs(row.shear()), Math.abs(row.axial())) > MOST_FORCE
          || Math.max(
                  Math.abs(row.moment()),
                  Math.max(Math.abs(row.torsion()), Math.abs(row.minorMoment())))
              > MOST_MOMENT) {
        throw place.error(
            "a force above "
                + Digits.show(MOST_FORCE)
                + " kN or a moment above "
                + Digits.show(MOST_MOMENT)
                + " kNm is not plausible; check the units");
      } else if (row.station() < 0 || row.station() > 60_000) {
        throw place.error("the station does not lie between 0 and 60 m; check the units");
      } else if (!gravity.isEmpty()
          && row.combination().equals(gravity)
          && row.bound() != MemberForces.Bound.TOGETHER) {
        throw place.error(
            Words.quote(gravity)
                + " is an envelope; under gravity name the one combination of 1.2 times dead and imposed load");
      }
    }
    for (List<MemberForces.Row> pair : byCase.values()) {
      if (member.layout() == ExportLayout.END_FORCES
          && (pair.size() != 2 || pair.get(0).station() != 0 || pair.get(1).station() != 1)) {
        throw member
            .row(pair.get(0).number())
            .error(
                "end forces need two rows for each member and case, the start node first; paste the whole table, unsorted");
      }
    }
  }

  /** What a filtered or cut-off export may have lost. */
  private void warnOfGaps(Set<String> cases, Map<String, List<MemberForces.Row>> byCase) {
    warn(
        "The export has no column for {}, taken as zero.",
        member.table().lacking(member.layout().expected()).stream().map(String::valueOf));
    if (member.layout() == ExportLayout.PEAKS) {
      return;
    }
    warn(
        "The export has no row of this member for {}.",
        cases.stream().filter(name -> !byCase.containsKey(name)));
    warn(
        "Taken as factored, though the export calls it a load case: {}.",
        byCase.keySet().stream()
            .filter(name -> export.cases().get(name) == Export.CaseKind.LOAD_CASE));
    warn(
        "The export has unequal numbers of Max and Min rows for {}: rows may be missing.",
        byCase.entrySet().stream()
            .filter(
                rows ->
                    count(rows.getValue(), MemberForces.Bound.MAX)
                        != count(rows.getValue(), MemberForces.Bound.MIN))
            .map(Map.Entry::getKey));
    long most = byCase.values().stream().mapToLong(MemberReader::stations).max().orElse(0);
    warn(
        "The export has fewer stations for {} than for other cases: rows may be missing.",
        byCase.entrySet().stream()
            .filter(rows -> stations(rows.getValue()) < most)
            .map(Map.Entry::getKey));
  }

  private static long count(List<MemberForces.Row> rows, MemberForces.Bound bound) {
    return rows.stream().filter(row -> row.bound() == bound).count();
  }

  private void warn(String pattern, Stream<String> names) {
    String some = ForceImport.some(names.toList());
    if (!some.isEmpty()) {
      warnings.add(pattern.replace("{}", some));
    }
  }

  /** The entry's own sizes come first, then the file's, then those of the defaults. */
  private Item.Mapping withSizes() {
    Position at = entry.map(Key.FORCES).mapping().position();
    Map<String, Item.Member> keys = new LinkedHashMap<>(entry.mapping().members());
    Fields section = entry.map(Key.SECTION);
    Map<String, Item.Member> sides = new LinkedHashMap<>(section.mapping().members());
    size(section, Key.WIDTH, ExportColumn.WIDTH, sides, at);
    size(section, Key.DEPTH, ExportColumn.DEPTH, sides, at);
    keys.put(
        Key.SECTION.word(),
        new Item.Member(
            section.mapping().position(),
            new Item.Mapping(section.mapping().position(), sides),
            !entry.hasOwn(Key.SECTION)));
    if (Key.SPAN.rivals().stream().noneMatch(entry::hasOwn)) {
      size(entry, Key.SPAN, ExportColumn.SPAN, keys, at);
    }
    return new Item.Mapping(entry.mapping().position(), keys);
  }

  private void size(
      Fields fields, Key key, ExportColumn column, Map<String, Item.Member> keys, Position at) {
    Double found;
    try {
      found = export.sizes().find(member.id(), column, requireNonNull(key.quantity()));
    } catch (TableException e) {
      if (!fields.hasOwn(key)) {
        throw e;
      }
      warnings.add("The " + key + " is that of the project file; the export's could not be read.");
      return;
    }
    if (found != null && fields.hasOwn(key)) {
      for (double own : fields.numbers(key)) {
        if (Math.abs(own - found) >= 1) {
          warnings.add(
              "The "
                  + key
                  + " is "
                  + Digits.show(own)
                  + " mm in the project file but "
                  + Digits.show(found)
                  + " mm in the export, whose forces rest on the latter.");
        }
      }
    } else if (found != null) {
      key.rivals().forEach(rival -> keys.remove(rival.word()));
      keys.put(key.word(), new Item.Member(at, new Item.Scalar(at, found + " mm"), false));
    }
  }
}
