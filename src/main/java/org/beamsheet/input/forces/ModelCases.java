package org.beamsheet.input.forces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.beamsheet.framing.Structure;
import org.beamsheet.framing.Structure.Factoring;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.ForceImport;

/** Which cases of an export are factored, as the model's combinations show. */
final class ModelCases {
  /** The factor on dead and imposed load in IS 13920 6.3.3. */
  private static final double GRAVITY = 1.2;

  private final Export export;
  private final Map<String, Map<String, Double>> factors = new HashMap<>();
  private final Map<String, Factoring> inModel = new HashMap<>();

  ModelCases(Export export, Structure structure) {
    this.export = export;
    structure.cases().forEach(one -> inModel.put(one.name(), one.factoring()));
    structure.cases().forEach(one -> factors.put(one.name(), one.factors()));
  }

  /** Those that the entry names, or else the factored ones; empty once an error is reported. */
  Set<String> chosen(ExportChoice choice, Fields forces) {
    if (forces.has(Key.CASES) || inModel.isEmpty() || export.cases().isEmpty()) {
      return choice.cases();
    }
    Set<String> chosen = new LinkedHashSet<>();
    List<String> unclear = new ArrayList<>();
    export
        .cases()
        .forEach(
            (name, kind) -> {
              Factoring factoring = factoring(name);
              if (factoring == Factoring.FACTORED
                  || (kind == Export.CaseKind.COMBINATION && factoring != Factoring.SERVICE)) {
                chosen.add(name);
              } else if (factoring == Factoring.SERVICE) {
                export.explainCase(name, "service combinations, by their factors in the model");
              } else if (factoring == Factoring.PRIMARY && kind == Export.CaseKind.UNSTATED) {
                export.explainCase(name, "load cases that are not combinations");
              } else if (kind == Export.CaseKind.UNSTATED) {
                unclear.add(name);
              }
            });
    if (!unclear.isEmpty()) {
      forces.reject(
          Key.MODEL,
          "the model does not show whether these cases of "
              + export.name()
              + " are factored: "
              + ForceImport.some(unclear)
              + "; list the factored ones under cases");
      return new LinkedHashSet<>();
    } else if (chosen.isEmpty()) {
      forces.reject(
          Key.FORCES_FILE,
          export.name()
              + " has no factored combination of the model, only "
              + ForceImport.some(export.cases().keySet())
              + "; export the factored combinations, or list under cases those that are already factored");
    }
    return chosen;
  }

  /** Refuses a gravity combination that the model shows to have a factor under 1.2. */
  void checkGravity(String gravity, Fields forces) {
    if (factorsOf(gravity).values().stream().anyMatch(factor -> factor < GRAVITY - 1e-6)) {
      forces.reject(
          Key.GRAVITY,
          "in the model "
              + Words.quote(gravity)
              + " has a factor under 1.2; name the combination of 1.2 times dead and imposed load");
    }
  }

  /**
   * The model does not say which cases are gravity, but a part of this one may be a combination
   * too.
   */
  Optional<String> doubtOfGravity(String gravity) {
    Map<String, Double> own = factorsOf(gravity);
    boolean other =
        own.values().stream().anyMatch(factor -> Math.abs(factor - GRAVITY) > 1e-6)
            || factors.values().stream()
                .anyMatch(
                    part ->
                        part.size() > 1
                            && part.size() < own.size()
                            && own.entrySet().containsAll(part.entrySet()));
    return other
        ? Optional.of(
            "By its factors in the model, "
                + gravity
                + " may not be 1.2 times dead and imposed load alone, which the shear from the hinges needs.")
        : Optional.empty();
  }

  private Map<String, Double> factorsOf(String name) {
    return factors.getOrDefault(nameInModel(name), Map.of());
  }

  /**
   * For every sheet of the entry: cases that may be too light, and those that are not designed for.
   */
  List<String> warnings(Set<String> chosen) {
    List<String> warnings = new ArrayList<>();
    List<String> light =
        chosen.stream()
            .filter(
                name ->
                    factoring(name) == Factoring.SERVICE || factoring(name) == Factoring.PRIMARY)
            .toList();
    if (!light.isEmpty()) {
      warnings.add(
          "Taken as factored, though the model does not factor it: "
              + ForceImport.some(light)
              + ".");
    }
    Set<String> used = chosen.stream().map(this::nameInModel).collect(Collectors.toSet());
    List<String> unused =
        inModel.keySet().stream()
            .filter(name -> inModel.get(name) == Factoring.FACTORED && !used.contains(name))
            .sorted(
                Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
            .toList();
    if (!unused.isEmpty() && !chosen.isEmpty()) {
      warnings.add(
          "Factored combinations of the model that are not designed for by name: "
              + ForceImport.some(unused)
              + ".");
    }
    return warnings;
  }

  private Factoring factoring(String name) {
    return inModel.getOrDefault(nameInModel(name), Factoring.UNKNOWN);
  }

  /** STAAD.Pro puts a case's number before its title, and its model has the number alone. */
  private String nameInModel(String name) {
    return inModel.containsKey(name) ? name : name.replaceFirst("(?s)^(\\d++)[ :].*", "$1");
  }
}
