package org.beamsheet.input.forces;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.ForceImport;
import org.beamsheet.model.MemberForces;
import org.beamsheet.trace.Digits;

/** The rows of one member that an entry takes, with what is wrong or missing in them. */
final class MemberRows {
  /** The bounds of plausible actions, in kN and kNm. */
  private static final double MOST_FORCE = 20_000;

  private static final double MOST_MOMENT = 50_000;

  private final Export export;
  private final ExportMember member;
  private final List<MemberForces.Row> rows;
  private final Map<String, List<MemberForces.Row>> byCase;
  private final List<String> warnings = new ArrayList<>();

  /** Throws a {@link TableException} for a fault in the rows. */
  MemberRows(Export export, ExportMember member, Set<String> cases, String gravity) {
    this.export = export;
    this.member = member;
    this.rows = export.take(member, cases);
    this.byCase =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    MemberForces.Row::combination, LinkedHashMap::new, Collectors.toList()));
    checkRows(gravity);
    warnOfGaps(cases);
    warnOfHidden();
  }

  List<MemberForces.Row> all() {
    return rows;
  }

  Collection<List<MemberForces.Row>> byCase() {
    return byCase.values();
  }

  List<String> warnings() {
    return warnings;
  }

  MemberForces.Coverage coverage() {
    if (member.layout() == ExportLayout.PEAKS) {
      return MemberForces.Coverage.PEAKS;
    }
    return byCase.values().stream().allMatch(some -> SpanFromEnds.stations(some) > 2)
        ? MemberForces.Coverage.STATIONS
        : MemberForces.Coverage.ENDS;
  }

  private void checkRows(String gravity) {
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
                "end forces need two rows for each member and case, the start node first; paste the whole table, unsorted, or print it only once");
      }
    }
  }

  /** What a filtered or cut-off export may have lost. */
  private void warnOfGaps(Set<String> cases) {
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
                some ->
                    count(some.getValue(), MemberForces.Bound.MAX)
                        != count(some.getValue(), MemberForces.Bound.MIN))
            .map(Map.Entry::getKey));
    long most = byCase.values().stream().mapToLong(SpanFromEnds::stations).max().orElse(0);
    warn(
        "The export has fewer stations for {} than for other cases: rows may be missing.",
        byCase.entrySet().stream()
            .filter(some -> SpanFromEnds.stations(some.getValue()) < most)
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

  private void warnOfHidden() {
    if (member.table().header().sheet().hidden()) {
      warnings.add("The member's sheet is hidden in the workbook, and is read all the same.");
    }
    warn(
        "Rows that are hidden in the workbook are read all the same: {}.",
        rows.stream()
            .map(MemberForces.Row::number)
            .filter(member.hiddenRows()::contains)
            .distinct()
            .sorted()
            .map(String::valueOf));
  }
}
