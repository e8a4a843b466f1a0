package org.beamsheet.input.project;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.Beam;
import org.beamsheet.model.Load;
import org.beamsheet.model.Loading;
import org.beamsheet.model.Spans;
import org.beamsheet.model.Tiers;

/** Refuses a reaction that names no support of a loaded beam, and beams that carry each other. */
final class BeamLinks {
  private static final int MOST_NAMED = 12;

  private final Map<String, Fields> carriers = new LinkedHashMap<>();
  private final Map<String, Beam> byId = new LinkedHashMap<>();

  /** Keeps the keys of a beam that carries another, for the place of an error. */
  Beam noted(Beam beam, Fields fields) {
    if (!beam.carried().isEmpty()) {
      carriers.put(beam.id(), fields);
    }
    return beam;
  }

  /** Gives the beams that carry or are carried, or that are named as if they did. */
  List<Beam> check(List<Beam> beams) {
    beams.forEach(beam -> byId.put(beam.id(), beam));
    Set<String> linked = new HashSet<>(carriers.keySet());
    for (Beam beam : beams) {
      beam.restsOn().stream()
          .filter(byId::containsKey)
          .forEach(id -> linked.addAll(List.of(id, beam.id())));
    }
    for (String id : carriers.keySet()) {
      List<Load.Reaction> loads = beam(id).carried();
      List<Fields> entries = entries(id);
      for (int i = 0; i < loads.size(); i++) {
        checkSource(loads.get(i), entries.get(i));
        linked.add(loads.get(i).beam());
      }
    }
    List<Beam> all = beams.stream().filter(beam -> linked.contains(beam.id())).toList();
    Set<String> ordered = new HashSet<>();
    Set<String> factored = new HashSet<>();
    for (Beam beam : Tiers.of(all).stream().flatMap(List::stream).toList()) {
      ordered.add(beam.id());
      checkServiceLoads(beam, factored);
    }
    all.stream()
        .filter(beam -> !ordered.contains(beam.id()))
        .findFirst()
        .ifPresent(beam -> reportLoop(beam, ordered));
    return all;
  }

  private Beam beam(String id) {
    return requireNonNull(byId.get(id));
  }

  private List<Fields> entries(String id) {
    return requireNonNull(carriers.get(id)).maps(Key.LOADS).stream()
        .filter(entry -> entry.has(Key.REACTION))
        .toList();
  }

  private void checkSource(Load.Reaction load, Fields entry) {
    Beam source = byId.get(load.beam());
    if (source == null) {
      entry.reject(
          Key.REACTION,
          "there is no beam "
              + Words.quote(load.beam())
              + "; "
              + Words.nearest(load.beam(), List.copyOf(byId.keySet()))
                  .map(near -> "did you mean " + Words.quote(near) + "?")
                  .orElse("write the id of the beam that rests here"));
      return;
    }
    Spans spans = source.spans();
    if (spans == null || !(source.loading() instanceof Loading.OnSpans)) {
      entry.reject(
          Key.REACTION,
          "beam "
              + Words.quote(source.id())
              + " has no loads on a span, and so no reactions; give it loads, or write its reaction here as a point load");
    } else if (load.support() > spans.supportCount()) {
      entry.reject(
          Key.REACTION_SUPPORT,
          "beam "
              + Words.quote(source.id())
              + " has no support "
              + load.support()
              + "; the last is support "
              + spans.supportCount()
              + ", and a free end is not counted");
    }
  }

  /** A load given as factored hides its service value from every beam below it. */
  private void checkServiceLoads(Beam beam, Set<String> factored) {
    List<Load.Reaction> loads = beam.carried();
    for (int i = 0; i < loads.size(); i++) {
      if (factored.contains(loads.get(i).beam())) {
        factored.add(beam.id());
        if (beam.method().calculateDeflection() || beam.method().crackWidth()) {
          entries(beam.id())
              .get(i)
              .reject(
                  Key.REACTION,
                  "a calculated deflection or crack width needs service loads, and a factored load reaches beam "
                      + Words.quote(loads.get(i).beam())
                      + "; give that load as dead and imposed");
        }
      }
    }
    if (beam.loads().stream().anyMatch(Load::isFactored)) {
      factored.add(beam.id());
    }
  }

  /** Each beam that could not be ordered carries another such, so following them comes round. */
  private void reportLoop(Beam start, Set<String> ordered) {
    Set<String> seen = new LinkedHashSet<>();
    String id = start.id();
    while (seen.add(id)) {
      id =
          beam(id).carried().stream()
              .map(Load.Reaction::beam)
              .filter(next -> byId.containsKey(next) && !ordered.contains(next))
              .findFirst()
              .orElseThrow();
    }
    String first = id;
    List<String> loop =
        Stream.concat(
                seen.stream().dropWhile(each -> !each.equals(first)).skip(1), Stream.of(first))
            .toList();
    int entry =
        beam(first).carried().stream().map(Load.Reaction::beam).toList().indexOf(loop.get(0));
    entries(first)
        .get(entry)
        .reject(
            Key.REACTION,
            "the load goes round in a loop: "
                + first
                + " carries "
                + loop.stream().limit(MOST_NAMED).collect(Collectors.joining(", which carries "))
                + (loop.size() > MOST_NAMED ? ", and so on" : "")
                + "; remove one of these reactions");
  }
}
