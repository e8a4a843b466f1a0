package org.beamsheet.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Changes;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.model.Ask;
import org.beamsheet.model.Beam;
import org.beamsheet.model.TitleBlock;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Derivation;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Trace;
import org.jspecify.annotations.Nullable;

/** Compares two revisions of a project, beam by beam. Beams are paired by their ids. */
public final class Revisions {
  private Revisions() {}

  public static Changes compare(ProjectDesign before, ProjectDesign after) {
    Map<String, BeamDesign> unpaired = new LinkedHashMap<>();
    before.beams().forEach(beam -> unpaired.put(beam.beam().id(), beam));
    List<Changes.BeamChanges> beams = new ArrayList<>();
    for (BeamDesign beam : after.beams()) {
      BeamDesign old = unpaired.remove(beam.beam().id());
      beams.add(
          old == null ? alone(beam, Changes.Fate.ADDED, "", status(beam)) : compare(old, beam));
    }
    unpaired
        .values()
        .forEach(beam -> beams.add(alone(beam, Changes.Fate.REMOVED, status(beam), "")));
    return new Changes(
        changes(titleBlock(before.titleBlock()), titleBlock(after.titleBlock())), beams);
  }

  private static Changes.BeamChanges alone(
      BeamDesign design, Changes.Fate fate, String before, String after) {
    return new Changes.BeamChanges(
        design.beam().id(),
        fate,
        new Changes.Change("status", before, after),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        null);
  }

  private static Changes.BeamChanges compare(BeamDesign before, BeamDesign after) {
    Map<String, Object> old = keys(before.beam());
    List<String> keys =
        keys(after.beam()).entrySet().stream()
            .filter(key -> !key.getValue().equals(old.get(key.getKey())))
            .map(Map.Entry::getKey)
            .toList();
    // The calculation depends on nothing but the beam.
    return new Changes.BeamChanges(
        after.beam().id(),
        keys.isEmpty() ? Changes.Fate.SAME : Changes.Fate.CHANGED,
        new Changes.Change("status", status(before), status(after)),
        keys,
        changes(inputs(before.trace()), inputs(after.trace())),
        changes(bars(before), bars(after)),
        verdicts(before.trace(), after.trace()),
        parting(before.trace(), after.trace()).orElse(null));
  }

  /** Every component of a beam but its id, by its key in the project file. */
  static Map<String, Object> keys(Beam beam) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("title", beam.title());
    keys.put("notes", beam.notes());
    keys.put("grades", beam.materials());
    keys.put("durability", beam.durability());
    keys.put("section", beam.section());
    keys.put("spans", Optional.ofNullable(beam.spans()));
    keys.put("loads", beam.loads());
    keys.put("self_weight", beam.selfWeight());
    keys.put("actions", beam.actions());
    keys.put("forces", Optional.ofNullable(beam.forces()));
    keys.put("bars", beam.bars());
    keys.put("bar_sizes", beam.barSizes());
    keys.put("ductile", beam.ductile());
    keys.put("method", beam.method());
    keys.put(
        "ask",
        List.of(beam.ask().hogging(), beam.ask().names().stream().map(Ask.Name::text).toList()));
    keys.put(
        "hand",
        beam.hand().stream()
            .map(hand -> hand.name() + ": " + hand.written())
            .collect(Collectors.toSet()));
    return keys;
  }

  private static String status(BeamDesign design) {
    return design.passes() ? "pass" : "fail";
  }

  private static Map<String, String> titleBlock(TitleBlock block) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("title", block.title());
    fields.put("number", block.number());
    fields.put("client", block.client());
    fields.put("location", block.location());
    fields.put(
        "engineer", (block.engineer().name() + " " + block.engineer().registration()).strip());
    fields.put("checker", (block.checker().name() + " " + block.checker().registration()).strip());
    fields.put("revision", block.revision());
    fields.put("date", block.date());
    return fields;
  }

  /** By title, since a load's step id shifts when another is put before it. */
  private static Map<String, String> inputs(Trace trace) {
    Map<String, String> inputs = new LinkedHashMap<>();
    for (Entry entry : trace.entries()) {
      if (entry instanceof Entry.Fact fact) {
        list(inputs, fact.title(), fact.text());
      } else if (entry instanceof Step step && isInput(step)) {
        list(inputs, step.title(), shown(step));
      }
    }
    return inputs;
  }

  private static void list(Map<String, String> all, String what, String another) {
    all.merge(what, another, (one, other) -> one + "; " + other);
  }

  private static Map<String, String> bars(BeamDesign design) {
    Map<String, String> bars = new LinkedHashMap<>();
    bars.put("Section", design.outline().size());
    bars.put("Bottom", design.outline().bottom());
    bars.put("Top", design.outline().top());
    bars.put("Stirrups", design.outline().stirrups());
    design
        .elevation()
        .ifPresent(
            elevation -> {
              for (Elevation.BarRun run : elevation.bars()) {
                if (!run.through()) {
                  list(
                      bars,
                      "Curtailed " + run.purpose().name().toLowerCase(Locale.ROOT) + " bars",
                      run.bars().label() + extent(run.from(), run.to()));
                }
              }
              if (elevation.stirrups().size() > 1) {
                elevation
                    .stirrups()
                    .forEach(
                        zone ->
                            list(
                                bars,
                                "Stirrup zones",
                                zone.stirrups().label() + extent(zone.from(), zone.to())));
              }
            });
    return bars;
  }

  private static String extent(double from, double to) {
    return " from " + Math.round(from) + " to " + Math.round(to);
  }

  /** A rule at a place. */
  private record Applied(String rule, Place where) {
    static Applied of(Check check) {
      return new Applied(check.rule().name(), check.place());
    }
  }

  private static List<Changes.Change> verdicts(Trace before, Trace after) {
    Map<Applied, Check> old = checks(before);
    Map<Applied, Check> now = checks(after);
    Map<Applied, Check> either = new LinkedHashMap<>(now);
    old.forEach((applied, check) -> either.merge(applied, check, Revisions::worse));
    List<Changes.Change> verdicts = new ArrayList<>();
    either.forEach(
        (applied, check) -> {
          String was = outcome(old.get(applied));
          String is = outcome(now.get(applied));
          if (!check.ok() && !was.equals(is)) {
            verdicts.add(new Changes.Change(check.label(), was, is));
          }
        });
    verdicts.addAll(changes(governing(before), governing(after)));
    return verdicts;
  }

  /** Where a rule is applied several times at a place, a failure stands for them all. */
  private static Map<Applied, Check> checks(Trace trace) {
    Map<Applied, Check> checks = new LinkedHashMap<>();
    trace.checks().forEach(check -> checks.merge(Applied.of(check), check, Revisions::worse));
    return checks;
  }

  private static Check worse(Check one, Check other) {
    return one.ok() ? other : one;
  }

  private static String outcome(@Nullable Check check) {
    return check == null ? "" : ((check.ok() ? "OK " : "FAIL ") + check.shownUtilisation()).strip();
  }

  private static Map<String, String> governing(Trace trace) {
    return Map.of(
        "Governing check",
        trace
            .governing()
            .map(check -> (check.label() + " " + check.shownUtilisation()).strip())
            .orElse(""));
  }

  /** Walks the two sheets together, to the first step that differs or that one of them lacks. */
  private static Optional<Changes.Parting> parting(Trace before, Trace after) {
    List<Step> old = worked(before);
    List<Step> now = worked(after);
    Map<String, String> oldValues = values(before);
    Map<String, String> newValues = values(after);
    return IntStream.range(0, Math.max(old.size(), now.size()))
        .boxed()
        .flatMap(
            i -> Stream.of(now, old).filter(steps -> i < steps.size()).map(steps -> steps.get(i)))
        .filter(step -> !Objects.equals(oldValues.get(step.id()), newValues.get(step.id())))
        .findFirst()
        .map(
            step ->
                new Changes.Parting(
                    step.id(),
                    step.clause() == null ? "" : step.clause().text(),
                    new Changes.Change(
                        step.title(),
                        oldValues.getOrDefault(step.id(), ""),
                        newValues.getOrDefault(step.id(), ""))));
  }

  private static List<Step> worked(Trace trace) {
    return trace.steps().stream().filter(step -> !isInput(step)).toList();
  }

  private static Map<String, String> values(Trace trace) {
    Map<String, String> values = new HashMap<>();
    trace.steps().forEach(step -> values.put(step.id(), shown(step)));
    return values;
  }

  private static boolean isInput(Step step) {
    return step.derivation() instanceof Derivation.Given;
  }

  private static String shown(Step step) {
    return step.derivation() instanceof Derivation.Chosen chosen && !chosen.what().isEmpty()
        ? chosen.what()
        : step.value().shownWithUnit();
  }

  private static List<Changes.Change> changes(
      Map<String, String> before, Map<String, String> after) {
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .map(
            what ->
                new Changes.Change(
                    what, before.getOrDefault(what, ""), after.getOrDefault(what, "")))
        .filter(change -> !change.before().equals(change.after()))
        .toList();
  }
}
