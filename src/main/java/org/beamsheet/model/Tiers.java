package org.beamsheet.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Beams in the order of the load path. */
public final class Tiers {
  private Tiers() {}

  /** Each tier carries only beams of earlier ones. A beam in a loop, or under one, is left out. */
  public static List<List<Beam>> of(Collection<Beam> beams) {
    Set<String> ids = beams.stream().map(Beam::id).collect(Collectors.toSet());
    Map<String, List<Beam>> carriers = new HashMap<>();
    Map<String, Integer> awaited = new HashMap<>();
    for (Beam beam : beams) {
      for (Load.Reaction load : beam.carried()) {
        if (ids.contains(load.beam())) {
          carriers.computeIfAbsent(load.beam(), id -> new ArrayList<>()).add(beam);
          awaited.merge(beam.id(), 1, Integer::sum);
        }
      }
    }
    List<List<Beam>> tiers = new ArrayList<>();
    List<Beam> tier = beams.stream().filter(beam -> !awaited.containsKey(beam.id())).toList();
    while (!tier.isEmpty()) {
      tiers.add(tier);
      List<Beam> next = new ArrayList<>();
      for (Beam beam : tier) {
        for (Beam carrier : carriers.getOrDefault(beam.id(), List.of())) {
          if (awaited.merge(carrier.id(), -1, Integer::sum) == 0) {
            next.add(carrier);
          }
        }
      }
      tier = next;
    }
    return tiers;
  }
}
