package org.beamsheet.input.forces;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beamsheet.input.table.RowAccount;
import org.beamsheet.model.ForceImport;
import org.beamsheet.model.MemberForces;
import org.jspecify.annotations.Nullable;

/** An analysis program's export, read once, and which of its rows the beams have taken. */
final class Export {
  /** What the file says a case is. */
  enum CaseKind {
    COMBINATION,
    LOAD_CASE,
    /** A mode or a response spectrum, whose forces have no scale or no sign. */
    MODAL,
    UNSTATED
  }

  private final String name;
  private final Map<String, ExportMember> members;
  private final Map<String, CaseKind> cases;
  private final ExportSizes sizes;
  private final RowAccount otherRows;
  private final Map<String, List<ExportMember>> byName = new LinkedHashMap<>();
  private final Map<String, List<ExportMember>> byStorey = new LinkedHashMap<>();
  private final Map<String, Set<String>> taken = new HashMap<>();
  private final Map<String, String> memberReasons = new HashMap<>();
  private final Map<String, String> caseReasons = new HashMap<>();

  Export(
      String name,
      Map<String, ExportMember> members,
      Map<String, CaseKind> cases,
      ExportSizes sizes,
      RowAccount otherRows) {
    this.name = name;
    this.members = members;
    this.cases = cases;
    this.sizes = sizes;
    this.otherRows = otherRows;
    for (ExportMember member : members.values()) {
      byName.computeIfAbsent(member.label(), unused -> new ArrayList<>()).add(member);
      if (!member.storey().isEmpty()) {
        byName.computeIfAbsent(member.id(), unused -> new ArrayList<>()).add(member);
        byStorey.computeIfAbsent(member.storey(), unused -> new ArrayList<>()).add(member);
      }
    }
  }

  String name() {
    return name;
  }

  Collection<ExportMember> members() {
    return members.values();
  }

  @Nullable ExportMember member(String id) {
    return members.get(id);
  }

  /** The file, and the sheet that the member is on. */
  String sourceOf(ExportMember member) {
    String sheet = member.table().header().sheet().name();
    return name + (sheet.isEmpty() ? "" : ", sheet " + sheet);
  }

  /** What a model shows a member to be, for the account of rows that no entry takes. */
  void explainMember(String id, String reason) {
    memberReasons.put(id, reason);
  }

  /** The same for a case. */
  void explainCase(String combination, String reason) {
    caseReasons.put(combination, reason);
  }

  /** By label, and by id. */
  Map<String, List<ExportMember>> byName() {
    return byName;
  }

  Map<String, List<ExportMember>> byStorey() {
    return byStorey;
  }

  /** A table of one row a beam has none. */
  Map<String, CaseKind> cases() {
    return cases;
  }

  ExportSizes sizes() {
    return sizes;
  }

  /** The member's rows for these cases, which now count as used. */
  List<MemberForces.Row> take(ExportMember member, Set<String> chosen) {
    taken.put(member.id(), chosen);
    return member.rows().stream().filter(row -> isAmong(row, chosen)).toList();
  }

  private static boolean isAmong(MemberForces.Row row, Set<String> chosen) {
    return row.combination().isEmpty() || chosen.contains(row.combination());
  }

  ForceImport account() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    Map<String, Set<String>> names = new HashMap<>();
    for (ExportMember member : members.values()) {
      Set<String> chosen = taken.get(member.id());
      int last = 0;
      for (MemberForces.Row row : member.rows()) {
        String reason =
            chosen == null
                ? memberReasons.getOrDefault(member.id(), "members that no entry selects")
                : isAmong(row, chosen)
                    ? ""
                    : caseReasons.getOrDefault(row.combination(), reason(row));
        // One row of peaks gives two rows of forces.
        counts.merge(reason, row.number() == last ? 0 : 1, Integer::sum);
        names
            .computeIfAbsent(reason, unused -> new LinkedHashSet<>())
            .add(chosen == null ? member.id() : row.combination());
        last = row.number();
      }
    }
    int used = requireNonNullElse(counts.remove(""), 0);

    Function<String, List<String>> named =
        reason ->
            names.getOrDefault(reason, Set.of()).stream().filter(each -> !each.isEmpty()).toList();
    Stream<ForceImport.LeftOut> ofMembers =
        counts.entrySet().stream()
            .map(
                count ->
                    new ForceImport.LeftOut(
                        count.getKey(), count.getValue(), named.apply(count.getKey())));
    return new ForceImport(
        ForceImport.Kind.EXPORT,
        name,
        taken.size(),
        used,
        named.apply(""),
        Stream.concat(ofMembers, otherRows.leftOut().stream()).toList(),
        otherRows.warnings());
  }

  private String reason(MemberForces.Row row) {
    return switch (requireNonNull(cases.get(row.combination()))) {
      case MODAL -> "modes and response spectra";
      case LOAD_CASE -> "load cases that are not combinations";
      case COMBINATION, UNSTATED -> "cases that the entry does not name";
    };
  }
}
