package org.beamsheet.input.forces;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.ForceImport;

/** Which members and cases of an export an entry asks for. */
final class ExportChoice {
  private final Export export;
  private final Fields forces;

  ExportChoice(Export export, Fields forces) {
    this.export = export;
    this.forces = forces;
  }

  /** In the order of the file; empty once an error is reported. */
  List<ExportMember> members() {
    Set<ExportMember> named = members(Key.MEMBERS, export.byName(), "member");
    Set<ExportMember> storeys = members(Key.STORIES, export.byStorey(), "storey");
    Set<ExportMember> excepted = excepted();
    if ((forces.has(Key.MEMBERS) && named.isEmpty())
        || (forces.has(Key.STORIES) && storeys.isEmpty())) {
      return List.of();
    }
    Predicate<ExportMember> onStorey = member -> storeys.isEmpty() || storeys.contains(member);
    // A member that is asked for by name must not drop out in silence.
    forces.values(
        Key.MEMBERS,
        name -> {
          if (matching(name, export.byName().keySet(), "member").stream()
              .flatMap(each -> requireNonNull(export.byName().get(each)).stream())
              .noneMatch(onStorey)) {
            throw new BadValue(
                Words.quote(name) + " is on none of these stories; remove it, or add its storey");
          }
          return name;
        });
    List<ExportMember> chosen =
        export.members().stream()
            .filter(
                member ->
                    (named.isEmpty() || named.contains(member))
                        && onStorey.test(member)
                        && !excepted.contains(member))
            .toList();
    if (chosen.isEmpty() && !excepted.isEmpty()) {
      forces.reject(Key.EXCEPT, "except leaves no member; name fewer, or remove the entry");
    }
    return chosen;
  }

  Set<ExportMember> excepted() {
    return members(Key.EXCEPT, export.byName(), "member");
  }

  private Set<ExportMember> members(Key key, Map<String, List<ExportMember>> index, String noun) {
    return forces.values(key, name -> matching(name, index.keySet(), noun)).stream()
        .flatMap(List::stream)
        .flatMap(name -> requireNonNull(index.get(name)).stream())
        .collect(Collectors.toSet());
  }

  /** Those that are named, or else the combinations; empty once an error is reported. */
  Set<String> cases() {
    Set<String> chosen = new LinkedHashSet<>();
    if (forces.has(Key.CASES)) {
      forces.values(Key.CASES, this::designable).forEach(chosen::addAll);
      return chosen;
    }
    export.cases().keySet().stream()
        .filter(name -> export.cases().get(name) == Export.CaseKind.COMBINATION)
        .forEach(chosen::add);
    String all = ForceImport.some(export.cases().keySet());
    if (export.cases().containsValue(Export.CaseKind.UNSTATED)) {
      forces.reject(
          Key.FORCES_FILE,
          export.name()
              + " does not say which cases are combinations; list the factored ones under cases. It has "
              + all);
      return Set.of();
    } else if (chosen.isEmpty() && !all.isEmpty()) {
      forces.reject(
          Key.FORCES_FILE,
          export.name()
              + " has no load combination, only "
              + all
              + "; export the factored combinations, or list under cases those that are already factored");
    }
    return chosen;
  }

  /** Empty if none is named. */
  String gravity() {
    return requireNonNullElse(
        forces.value(
            Key.GRAVITY,
            name -> {
              List<String> found = designable(name);
              if (found.size() > 1) {
                throw new BadValue(
                    Words.quote(name) + " stands for " + ForceImport.some(found) + "; name one");
              }
              return found.get(0);
            }),
        "");
  }

  private List<String> designable(String name) {
    Set<String> known = export.cases().keySet();
    // STAAD.Pro puts a case's number before its title.
    List<String> numbered =
        known.contains(name) || !name.chars().allMatch(Character::isDigit)
            ? List.of()
            : known.stream()
                .filter(each -> each.startsWith(name + " ") || each.startsWith(name + ":"))
                .toList();
    List<String> found =
        (numbered.isEmpty() ? matching(name, known, "case") : numbered)
            .stream().filter(each -> export.cases().get(each) != Export.CaseKind.MODAL).toList();
    if (found.isEmpty()) {
      throw new BadValue(
          Words.quote(name)
              + " is a mode or a response spectrum, which cannot be designed for alone; name a combination");
    }
    return found;
  }

  /**
   * The name itself if it is known; else those that it fits in any letter case, with * for any
   * text, or that it lists by number.
   */
  private List<String> matching(String name, Set<String> known, String noun) {
    if (known.contains(name)) {
      return List.of(name);
    }
    if (NumberList.isOne(name)) {
      return NumberList.select(
          name,
          known,
          number ->
              new BadValue(
                  export.name()
                      + " has no "
                      + noun
                      + " "
                      + number
                      + "; each number in "
                      + Words.quote(name)
                      + " must be one of "
                      + ForceImport.some(known)));
    }
    String[] parts = name.toLowerCase(Locale.ROOT).split("\\*", -1);
    List<String> found =
        known.stream().filter(each -> fits(each.toLowerCase(Locale.ROOT), parts)).toList();
    if (found.isEmpty()) {
      String advice =
          known.isEmpty()
              ? "it names none, so remove the key"
              : Words.nearest(name, List.copyOf(known))
                  .filter(near -> !near.chars().allMatch(Character::isDigit))
                  .map(near -> "did you mean " + Words.quote(near) + "?")
                  .orElse("it has " + ForceImport.some(known));
      throw new BadValue(
          export.name() + " has no " + noun + " " + Words.quote(name) + "; " + advice);
    }
    return found;
  }

  private static boolean fits(String text, String[] parts) {
    int last = parts.length - 1;
    if (last == 0) {
      return text.equals(parts[0]);
    }
    int from = parts[0].length();
    for (int i = 1; i < last; i++) {
      int at = text.indexOf(parts[i], from);
      if (at < 0) {
        return false;
      }
      from = at + parts[i].length();
    }
    return text.startsWith(parts[0])
        && text.endsWith(parts[last])
        && from <= text.length() - parts[last].length();
  }
}
