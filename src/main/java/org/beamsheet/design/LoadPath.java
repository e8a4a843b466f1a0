package org.beamsheet.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.model.Beam;
import org.beamsheet.model.CarriedEnd;
import org.beamsheet.model.Load;
import org.beamsheet.model.Project;
import org.beamsheet.model.Spans;
import org.beamsheet.model.Support;
import org.beamsheet.model.Tiers;
import org.beamsheet.trace.Calc;
import org.jspecify.annotations.Nullable;

/** Designs the beams of a project, each after those that it carries. */
public final class LoadPath {
  private final List<Beam> wanted;
  private final Map<String, Beam> byId = new LinkedHashMap<>();

  /** For each beam that is carried, what rests where. */
  private final Map<String, List<Bearing>> bearings = new HashMap<>();

  /** For each name of a support that is a beam, the beams that rest on it. */
  private final Map<String, Set<String>> namedBy = new HashMap<>();

  /** A support of one beam on another. */
  private record Bearing(String carrier, Load.Reaction load) {}

  /** All that is kept of a carried beam's design. */
  private record Source(List<CarriedEnd> ends, boolean passes) {}

  public LoadPath(Project project) {
    wanted = project.beams();
    Stream.concat(project.linked().stream(), wanted.stream())
        .forEach(beam -> byId.put(beam.id(), beam));
    for (Beam beam : byId.values()) {
      beam.restsOn()
          .forEach(name -> namedBy.computeIfAbsent(name, id -> new TreeSet<>()).add(beam.id()));
      for (Load.Reaction load : beam.carried()) {
        // One entry on several spans rests there once for each.
        bearings
            .computeIfAbsent(load.beam(), id -> new ArrayList<>())
            .addAll(
                Collections.nCopies(
                    Math.max(1, load.spans().size()), new Bearing(beam.id(), load)));
      }
    }
  }

  /** Those beams, and all whose load reaches them: everything on which their design rests. */
  public List<Beam> withSources(List<Beam> beams) {
    List<Beam> all = new ArrayList<>(beams);
    Set<String> ids = beams.stream().map(Beam::id).collect(Collectors.toCollection(HashSet::new));
    for (int i = 0; i < all.size(); i++) {
      for (Load.Reaction load : all.get(i).carried()) {
        if (byId.containsKey(load.beam()) && ids.add(load.beam())) {
          all.add(byId.get(load.beam()));
        }
      }
    }
    return all;
  }

  /**
   * Designs each tier on all cores, and keeps what is taken from each of the project's beams, in
   * their order.
   */
  public <T> List<T> designEach(Function<BeamDesign, T> digest) {
    Set<Beam> asked = Collections.newSetFromMap(new IdentityHashMap<>());
    asked.addAll(wanted);
    Map<String, Source> sources = new ConcurrentHashMap<>();
    Map<Beam, T> taken = Collections.synchronizedMap(new IdentityHashMap<>());
    for (List<Beam> tier : Tiers.of(withSources(wanted))) {
      tier.parallelStream()
          .forEach(
              beam -> {
                BeamDesign design = design(beam, sources);
                if (bearings.containsKey(beam.id())) {
                  sources.put(beam.id(), new Source(CarriedEnds.of(design), design.passes()));
                }
                if (asked.contains(beam)) {
                  taken.put(beam, digest.apply(design));
                }
              });
    }
    if (taken.size() < asked.size()) {
      throw new IllegalArgumentException("The beams carry each other in a loop");
    }
    return wanted.stream().map(taken::get).toList();
  }

  private BeamDesign design(Beam beam, Map<String, Source> sources) {
    try {
      BeamDesign design =
          BeamDesigner.design(
              beam.with(beam.loads().stream().map(load -> resolved(load, sources)).toList()));
      return design.followedBy(
          Calc.record(
              calc -> {
                beam.carried().forEach(load -> warnCarrier(calc, load, sources.get(load.beam())));
                bearings
                    .getOrDefault(beam.id(), List.of())
                    .forEach(bearing -> warnCarried(calc, beam, bearing));
                listUncarried(calc, beam);
                warnUnloaded(calc, beam);
              }));
    } catch (RuntimeException e) {
      throw new IllegalStateException("beam " + beam.id() + ": " + e, e);
    }
  }

  private static Load resolved(Load load, Map<String, Source> sources) {
    if (!(load instanceof Load.Reaction reaction)) {
      return load;
    }
    Source source = sources.get(reaction.beam());
    return reaction.with(
        source == null || reaction.support() > source.ends().size()
            ? CarriedEnd.UNKNOWN
            : source.ends().get(reaction.support() - 1));
  }

  private void warnCarrier(Calc calc, Load.Reaction load, @Nullable Source source) {
    Beam carried = byId.get(load.beam());
    if (source == null || carried == null) {
      return;
    }
    if (!source.passes()) {
      calc.warn(null, "{} fails. Its reaction may change when it is corrected.", load.beam());
    }
    List<String> carriers =
        bearings.getOrDefault(load.beam(), List.of()).stream()
            .filter(bearing -> bearing.load().support() == load.support())
            .map(Bearing::carrier)
            .toList();
    if (carriers.size() > 1) {
      calc.warn(
          null,
          "The reaction of {} is carried {} times, each in full: by {}.",
          load.label(),
          carriers.size(),
          String.join(", ", new LinkedHashSet<>(carriers)));
    }
    Support.Kind kind = kind(carried, load);
    if (kind == Support.Kind.FIXED || kind == Support.Kind.COLUMN) {
      calc.warn(
          null,
          "{} is designed as held against rotation. Its moment is not passed to this beam: add it as a torque.",
          load.label());
      calc.notChecked("Torsion from the moment of {}.", load.label());
    } else if (kind != Support.Kind.BEAM) {
      calc.warn(
          null,
          "{} is not designed as resting on a beam: write beam for it under supports.",
          load.label());
    }
    if (carried.loads().stream().anyMatch(Load::twists)
        || carried.actions().stream().anyMatch(each -> each.torsion() != 0 || each.axial() != 0)) {
      calc.notChecked(
          "What the torsion or axial force of {} puts on this beam: only its vertical reaction is passed down.",
          load.beam());
    }
  }

  /** A reaction that no beam takes has left the load path, perhaps by an oversight. */
  private void listUncarried(Calc calc, Beam beam) {
    Spans spans = beam.spans();
    List<Bearing> taken = bearings.getOrDefault(beam.id(), List.of());
    for (int node = 0; spans != null && beam.forces() == null && node <= spans.count(); node++) {
      int support = new Nodes(spans).support(node);
      String name = spans.at(node).name();
      if (spans.at(node).kind() != Support.Kind.BEAM
          || taken.stream().anyMatch(one -> one.load().support() == support)) {
        continue;
      }
      calc.notChecked("The beam under support {}: none here is given its reaction.", support);
      if (byId.containsKey(name)) {
        calc.warn(
            null,
            "Support {} is named after beam {}, which is not given its reaction: add that to its loads.",
            support,
            name);
      }
    }
  }

  /** The same oversight, on the sheet of the beam that lacks the load. */
  private void warnUnloaded(Calc calc, Beam carrier) {
    for (String carried : namedBy.getOrDefault(carrier.id(), Set.of())) {
      if (carrier.carried().stream().noneMatch(load -> load.beam().equals(carried))) {
        calc.warn(
            null,
            "{} names this beam as a support, but its reaction is not among these loads.",
            carried);
        calc.notChecked("This beam under the reaction of {}.", carried);
      }
    }
  }

  private static void warnCarried(Calc calc, Beam beam, Bearing bearing) {
    if (kind(beam, bearing.load()) != Support.Kind.BEAM) {
      calc.warn(
          null,
          "Support {} rests on beam {}, but is not designed as such: write beam for it under supports.",
          bearing.load().support(),
          bearing.carrier());
    }
  }

  private static Support.Kind kind(Beam carried, Load.Reaction load) {
    Spans spans = requireNonNull(carried.spans());
    return spans.at(CarriedEnds.node(spans, load.support())).kind();
  }
}
