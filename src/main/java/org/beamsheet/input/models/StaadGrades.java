package org.beamsheet.input.models;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import org.beamsheet.framing.Structure.Grades;

/** Grades from the parameters of STAAD.Pro's concrete design, or else from a member's material. */
final class StaadGrades {
  private static final List<String> PARAMETERS = List.of("FC", "FYM", "FYS");

  /** A parameter of one member, by its place in {@link #PARAMETERS}. */
  private record Slot(int member, int parameter) {}

  private final StaadLists lists;
  private final NavigableSet<Integer> members;
  private final StaadUnits units;
  private final Notes notes;
  private final Map<String, Double> strengths = new HashMap<>();
  private final Set<String> notConcrete =
      new HashSet<>(Set.of("STEEL", "STAINLESSSTEEL", "ALUMINUM", "TIMBER"));
  private final Map<Integer, String> materials = new HashMap<>();
  private final Map<Slot, Double> current = new HashMap<>();

  /** A parameter may be set anew for the columns once the beams are designed. */
  private final Map<Slot, Double> settled = new HashMap<>();

  private final Set<Integer> designed = new HashSet<>();
  private String material = "";

  StaadGrades(StaadLists lists, NavigableSet<Integer> members, StaadUnits units, Notes notes) {
    this.lists = lists;
    this.members = members;
    this.units = units;
    this.notes = notes;
  }

  /** A line of DEFINE MATERIAL. */
  void define(StaadRecord record) {
    if (record.take("ISO") || record.take("2DO")) {
      material = record.next();
      ModelLimits.count(
          strengths.size() + notConcrete.size(), ModelLimits.CASES, "materials", record.origin());
    } else if (record.take("TYPE") && !record.take("CONC")) {
      notConcrete.add(material);
    } else if (record.take("STRE") && record.take("FCU")) {
      strengths.put(material, record.number() * units.stress(record));
    }
  }

  /** The rest of MATERIAL, under CONSTANTS. */
  void assign(StaadRecord record) {
    String name = record.next();
    if (!record.take("PLATE") && !record.take("SOLID")) {
      lists.readRest(record, members).forEach(member -> materials.put(member, name));
    }
  }

  /** A line of the concrete design. */
  void design(StaadRecord record) {
    if (record.take("DES")) {
      if (record.take("BEA") || record.take("COL")) {
        lists.readRest(record, members).forEach(this::settle);
      }
      return;
    }
    String word = record.next();
    int parameter = PARAMETERS.indexOf(word.substring(0, Math.min(3, word.length())));
    if (parameter < 0) {
      return;
    }
    double strength = record.number() * units.stress(record);
    if ((parameter == 0 ? Strengths.concrete(strength) : Strengths.steel(strength)) == null) {
      notes.add(record.origin(), Strengths.noGrade(strength));
    }
    for (int member : lists.readRest(record, members)) {
      Slot slot = new Slot(member, parameter);
      current.put(slot, strength);
      if (designed.isEmpty()) {
        settled.put(slot, strength);
      }
    }
  }

  private void settle(int member) {
    if (designed.add(member)) {
      for (int parameter = 0; parameter < PARAMETERS.size(); parameter++) {
        Slot slot = new Slot(member, parameter);
        settled.compute(slot, (same, old) -> current.get(slot));
      }
    }
  }

  boolean isConcrete(int member) {
    return !notConcrete.contains(materials.getOrDefault(member, ""));
  }

  Grades of(int member) {
    double own = strengths.getOrDefault(materials.getOrDefault(member, ""), 0.0);
    return new Grades(
        Strengths.concrete(settled.getOrDefault(new Slot(member, 0), own)),
        Strengths.steel(settled.getOrDefault(new Slot(member, 1), 0.0)),
        Strengths.steel(settled.getOrDefault(new Slot(member, 2), 0.0)));
  }
}
