package org.beamsheet.input.forces;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.beamsheet.framing.Correction;
import org.beamsheet.framing.Framing;
import org.beamsheet.framing.Line;
import org.beamsheet.framing.Structure;
import org.beamsheet.model.ForceImport;
import org.beamsheet.model.Level;

/** An analysis model, read once, and which of its lines the entries have taken. */
final class FramedModel {
  private final String name;
  private final Structure structure;
  private final Set<Correction> corrections;
  private final Map<Export, Framing> framings = new LinkedHashMap<>();
  private final Map<String, Level.Line> designed = new HashMap<>();

  FramedModel(String name, Structure structure, Set<Correction> corrections) {
    this.name = name;
    this.structure = structure;
    this.corrections = corrections;
  }

  Set<Correction> corrections() {
    return corrections;
  }

  /** The lines are the same for every export. Only who carries whom depends on the forces. */
  Framing framing(Export export, Set<String> weight) {
    return framings.computeIfAbsent(
        export,
        unused -> {
          Framing framing =
              Framing.of(structure, List.copyOf(corrections), new Stations(export, weight)::mean);
          framing.others().forEach((id, other) -> export.explainMember(id, reason(other)));
          return framing;
        });
  }

  void designedBy(Line line, LoadedLines beam) {
    designed.put(line.id(), line.inPlan(beam.id(), beam.shape().sizes()));
  }

  private static String reason(Framing.Other other) {
    return switch (other) {
      case COLUMN -> "columns";
      case SLOPING -> "sloping members";
      case STUB -> "members that lie within a support";
    };
  }

  /** What became of every member, once every entry is read. */
  ForceImport account() {
    Set<String> used =
        designed.values().stream()
            .flatMap(line -> line.members().stream())
            .collect(Collectors.toSet());
    Map<String, List<String>> leftOut = new LinkedHashMap<>();
    String unloaded = "beams without forces in the export";
    for (Structure.Member member : structure.members()) {
      if (!used.contains(member.id())) {
        Framing.Other other = first().others().get(member.id());
        String reason =
            other != null
                ? reason(other)
                : framings.keySet().stream().allMatch(export -> export.member(member.id()) == null)
                    ? unloaded
                    : "members of lines that no entry selects";
        leftOut.computeIfAbsent(reason, unused -> new ArrayList<>()).add(member.id());
      }
    }
    List<String> warnings = new ArrayList<>(structure.notes());
    if (leftOut.containsKey(unloaded)) {
      warnings.add("Some beams of the model have no forces in the export, and are not designed.");
    }
    return new ForceImport(
        ForceImport.Kind.MODEL,
        name,
        designed.size(),
        used.size(),
        List.of(),
        leftOut.entrySet().stream()
            .map(
                some ->
                    new ForceImport.LeftOut(
                        some.getKey(), some.getValue().size(), List.copyOf(some.getValue())))
            .toList(),
        List.copyOf(warnings));
  }

  /** The plans, with the beam that designs each line and the sizes that it is designed with. */
  List<Level> levels() {
    return first().levels().stream()
        .map(
            level ->
                new Level(
                    level.name(),
                    level.elevation(),
                    level.grids(),
                    level.columns(),
                    level.walls(),
                    level.lines().stream()
                        .map(line -> designed.getOrDefault(line.id(), line))
                        .toList()))
        .toList();
  }

  private Framing first() {
    return framings.values().iterator().next();
  }
}
